// The line with which a matcher notes an error.
import { join, quote, quoteAll, type Shell, sh, verbatim } from "../emit/shell.js";
import { type Message, say } from "../text/messages.js";
import { rarely } from "./lines.js";

/** Stands in a message's field for what the matcher has in `variable`. No other text holds a NUL. */
export function field(variable: Shell): string {
  return `\0${variable}\0`;
}

/** One word. Double quotes read best, where the text has nothing that means something in them. */
export function wordOf(text: string): Shell {
  const parts = text.split("\0");
  if (parts.length === 1) return quote(text);
  if (/[^\0 -~]|["$`\\!]/.test(text) || /\0\w+\0\w/.test(text)) {
    return verbatim(parts.map((part, index) => (index % 2 ? `"$${part}"` : part && quote(part))).join(""));
  }
  return verbatim(`"${parts.map((part, index) => (index % 2 ? `$${part}` : part)).join("")}"`);
}

export interface Detail {
  readonly note?: Message;
  /** The variable that holds the refused word, and the words that would have done. */
  readonly near?: readonly [Shell, readonly string[]];
}

export function rejection(problem: Message, { note, near }: Detail = {}): Shell {
  const noted = note ? wordOf(say(note)) : near && sh`''`;
  return join(
    [rarely(sh`_bashtag_reject`), wordOf(say(problem)), noted, near && sh`"$${near[0]}"`, near && quoteAll(near[1])],
    " ",
  );
}
