// A finding's fix in a form that an editor can apply.
import type { Position } from "../tags/fault.js";

/** In the finding's own file. It counts as a position does, and its end is not included. */
export interface Edit {
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
  readonly text: string;
}

export function replaceAt({ line, column }: Position, length: number, text: string): Edit[] {
  return [{ line, column, endLine: line, endColumn: column + length, text }];
}

/** Nothing, unless `word` does stand at the position. */
export function replaceWord(position: Position, word: string, text?: string): Edit[] | undefined {
  const isThere = position.source.startsWith(word, position.column - 1);
  return isThere && text !== undefined ? replaceAt(position, word.length, text) : undefined;
}

/** Makes the position's line read `mended`. Nothing, if it does already. */
export function rewriteLine(position: Position, mended: string): Edit[] | undefined {
  const [before, after] = [[...position.source], [...mended]];
  const shortest = Math.min(before.length, after.length);
  let [start, end] = [0, 0];
  while (start < shortest && before[start] === after[start]) start++;
  while (start + end < shortest && before.at(-1 - end) === after.at(-1 - end)) end++;
  if (mended === position.source) return undefined;
  const middle = (characters: readonly string[]): string => characters.slice(start, characters.length - end).join("");
  const column = before.slice(0, start).join("").length + 1;
  return replaceAt({ ...position, column }, middle(before).length, middle(after));
}

export function insertBelow(position: Position, text: string): Edit[] {
  return replaceAt({ ...position, column: position.source.length + 1 }, 0, `\n${text}`);
}

/** Only for a line that another one follows. */
export function removeLine({ line }: Position): Edit[] {
  return [{ line, column: 1, endLine: line + 1, endColumn: 1, text: "" }];
}
