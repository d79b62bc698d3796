// A value to the text that a user would type for it, for the shells that insert a candidate as it stands.
import type { Word } from "./line.js";

const CONTROL = /[\x00-\x1f\x7f]/g;

function hexOf(character: string): string {
  return character.charCodeAt(0).toString(16).padStart(2, "0");
}

/** For bash and zsh, where `quote` is open. What a quote cannot hold is put outside it, `!` for history's sake. */
export function escaped(text: string, quote: string): string {
  const outside = (character: string): string => `${quote}\\${character}${quote}`;
  const special = quote === "'" ? /'/g : quote ? /[$`"\\!]/g : /[^\w@%+=:,./\x00-\x1f\x7f-\uffff-]/g;
  return text
    .replace(special, (character) => (quote === '"' && character !== "!" ? `\\${character}` : outside(character)))
    .replace(CONTROL, (character) => `${quote}$'\\x${hexOf(character)}'${quote}`);
}

/** A whole word for bash or zsh. zsh expands a leading `=`, and a typed `~/` is meant to be expanded. */
export function escapedWord(value: string, { raw, quote }: Word): string {
  if (raw.startsWith("~") && value.startsWith("~/")) return `~${escaped(value.slice(1), quote)}`;
  return (value.startsWith("=") && !quote ? "\\" : "") + escaped(value, quote);
}

/** What was typed stays, with its `~`, `$HOME` and quotes, and the rest of the value follows it. */
export function continued(value: string, word: Word): string | undefined {
  if (word.raw === "" || !value.startsWith(word.value)) return undefined;
  if (word.raw === "~" && !value.startsWith("~/")) return undefined;
  return word.raw + escaped(value.slice(word.value.length), word.quote);
}

export function nushellString(value: string): string {
  return `"${value.replace(/["\\]/g, "\\$&").replace(CONTROL, (character) => `\\u{${hexOf(character)}}`)}"`;
}

/** Xonsh expands `$NAME` and `~` even in quotes, but not in the result of `@(...)`. */
export function xonshString(value: string): string {
  const literal = `'${value.replace(/['\\]/g, "\\$&").replace(CONTROL, (character) => `\\x${hexOf(character)}`)}'`;
  return /[$~]/.test(value) ? `@(${literal})` : literal;
}

/** PowerShell takes typographic quotes for quotes. */
export function powershellString(value: string): string {
  return `'${value.replace(/['\u2018-\u201b]/g, "$&$&")}'`;
}
