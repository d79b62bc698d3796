import { type Message, say } from "../text/messages.js";

/** A place in a script. Lines and columns count from 1. */
export interface Position {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  /** The whole line, for drawing a caret under it. */
  readonly source: string;
}

/** Something wrong with a script, as opposed to its command line. A fault of a whole file has no position. */
export interface Fault {
  readonly message: Message;
  readonly position?: Position;
  readonly suggestion?: string;
}

export class ScriptError extends Error {
  constructor(readonly fault: Fault) {
    super(`${fault.position ? `${placeOf(fault.position)}: ` : ""}${say(fault.message)}`);
  }
}

export function placeOf(position: Position): string {
  return `${position.file}:${position.line}`;
}

/** The position moved to `word`, if the line holds it. */
export function positionOfWord(position: Position, word: string): Position {
  const index = position.source.indexOf(word, position.column);
  return index < 0 ? position : { ...position, column: index + 1 };
}
