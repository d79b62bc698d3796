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

/** Where `word` first stands from `from` on, and is no part of a longer name. */
function indexOfWhole(source: string, word: string, from: number): number {
  for (let at = source.indexOf(word, from); word && at >= 0; at = source.indexOf(word, at + 1)) {
    if (!/[\w@-]/.test(source.charAt(at - 1)) && !/[\w-]/.test(source.charAt(at + word.length))) return at;
  }
  return -1;
}

/** The position moved to `word`, if the line holds it. */
export function positionOfWord(position: Position, word: string): Position {
  const whole = indexOfWhole(position.source, word, position.column);
  const index = whole >= 0 ? whole : position.source.indexOf(word, position.column);
  return index < 0 ? position : { ...position, column: index + 1 };
}
