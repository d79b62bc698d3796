// Text as a terminal shows it: its width, its wrapping, and control characters made harmless.
import { eastAsianWidth } from "get-east-asian-width";

const ESCAPES: Readonly<Record<string, string>> = { "\n": "\\n", "\r": "\\r", "\t": "\\t" };

function escapeCharacter(character: string): string {
  return ESCAPES[character] ?? `\\x${(character.charCodeAt(0) & 0xff).toString(16).padStart(2, "0")}`;
}

/** One line that cannot move the cursor or change the terminal. */
export function printable(text: string): string {
  return text.replace(/[\x00-\x1f\x7f-\x9f\udc80-\udcff]/gu, escapeCharacter);
}

/** Like `printable`, but tabs and line breaks stay. */
export function printableProse(text: string): string {
  return text.replace(/[\x00-\x08\x0b-\x1f\x7f-\x9f]/g, escapeCharacter);
}

export function screenWidth(text: string): number {
  if (!/[^\x00-\x7f]/.test(text)) return text.length;
  let width = 0;
  for (const character of text) {
    if (!/[\p{Mn}\p{Me}\p{Cf}]/u.test(character)) width += eastAsianWidth(character.codePointAt(0) ?? 0);
  }
  return width;
}

/** Where a line may break: before a blank, and around each character of a script that has no blanks. */
const BREAKS = /(?= )|(?<=[\u3000-\u9fff\uff00-\uff60])(?![\u3001\u3002\uff0c])/;

export function wordsOf(line: string): string[] {
  return line.split(BREAKS);
}

/** Fills lines greedily. A word that is wider than a line stays whole, so that a URL can be copied. */
export function wrap(line: string, width: number): string[] {
  if (screenWidth(line) <= width) return [line];
  const lines: string[] = [];
  let current = "";
  let used = 0;
  for (const word of wordsOf(line)) {
    if (used > 0 && used + screenWidth(word) > width) {
      lines.push(current);
      current = word.replace(/^ /, "");
      used = screenWidth(current);
    } else {
      current += word;
      used += screenWidth(word);
    }
  }
  return [...lines, current];
}
