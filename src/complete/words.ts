// Words that a hook has split itself, as argc's hooks do. They have lost their backslashes but kept their quotes.
import type { Environment } from "../match/outcome.js";
import { expandHome, type Line, unescaped, type Word } from "./line.js";
import type { ShellName } from "./shells.js";

const REDIRECTION = /^(?:\d*|&)[<>]{1,2}$/;

function unquotedBody(body: string, opener: string, shell: ShellName): string {
  if (shell === "powershell") return body.replaceAll(opener + opener, opener);
  const hasEscapes = shell === "xonsh" ? !opener.startsWith("r") : shell === "nushell" && opener === '"';
  return hasEscapes ? unescaped(body) : body;
}

/** A quote counts at the start of the word or of its value; one elsewhere, as in `it's`, is text. */
function unquoted(raw: string, shell: ShellName): Word {
  const text = shell === "xonsh" ? raw.replace(/^@\((['"].*)\)$/s, "$1") : raw;
  const opening = shell === "xonsh" ? /^([^'"]*?=)??(r?['"])(.*)$/s : /^([^'"`]*?=)??(['"`])(.*)$/s;
  const [, head = "", opener = "", rest = ""] = opening.exec(text) ?? [];
  const quote = opener.slice(-1);
  if (!quote || (quote === "`" && shell !== "nushell")) return { raw, value: raw, quote: "" };
  const end = rest.lastIndexOf(quote);
  const body = unquotedBody(end < 0 ? rest : rest.slice(0, end), opener, shell);
  return { raw, value: head + body + (end < 0 ? "" : rest.slice(end + 1)), quote: end < 0 ? quote : "" };
}

export function readWords(given: readonly string[], shell: ShellName, environment: Environment): Line {
  const last = given.length > 1 ? (given.at(-1) ?? "") : "";
  const before = given.length > 1 ? given.slice(0, -1) : given;
  // Elvish hands over values.
  if (shell === "elvish") return { words: before, last: { raw: last, value: last, quote: "" }, redirects: false };
  const isRedirection = (index: number): boolean => REDIRECTION.test(before[index] ?? "");
  const words = before
    .filter((_, index) => !isRedirection(index) && !isRedirection(index - 1))
    .map((raw) => {
      const { value, quote } = unquoted(raw, shell);
      return expandHome(quote ? raw : value, environment);
    });
  return { words, last: unquoted(last, shell), redirects: isRedirection(before.length - 1) };
}
