// Recognises the ways in which a script calls the parser.
import type { Position } from "./fault.js";
import type { ParserLine } from "./tag.js";

export const PARSER_LINE = 'eval "$(bashtag --eval "$0" "$@")"';

/** The line for scripts that bashtag writes, which also stops one that cannot find bashtag. `script` is shell text. */
export function guardedParserLine(script = '"$0"'): string {
  return `eval "$(bashtag --eval ${script} "$@" || echo exit 1)"`;
}

const WORD = String.raw`(?:"[^"]{0,200}"|'[^']{0,200}'|[^\s"'();&|#]){1,200}`;
const WORDS = String.raw`((?:[ \t]+${WORD}){0,50})[ \t]*`;
const PROGRAM = String.raw`(?:[^\s()]{0,200}/)?(?:bashtag|argc)"?`;
const NAMES_PROGRAM = /(?:bashtag|argc)(?!\w)/;
/** For when the program is not installed. */
const GUARD = String.raw`(?:\|\|[ \t]*echo[ \t]+["']?(?:exit|return)(?: \d+)?["']?[ \t]*)?`;
/** argc 0.x had no verb: the script's path came first. */
const SCRIPT_VERB = String.raw`(?:[ \t]+--(?:argc-)?eval[ \t]+${WORD}|[ \t]+"?\$\{?(?:0|BASH_SOURCE)[^\s)]{0,20})`;

function evalOf(verb: string): RegExp {
  return new RegExp(
    String.raw`\b(?:(?:command|builtin)[ \t]+)?eval[ \t]+("?)\$\([ \t]*(?:TERM_WIDTH=.{0,80}?[ \t])?${PROGRAM}${verb}${WORDS}${GUARD}\)\1`,
  );
}

const FORMS: readonly (readonly [ParserLine["scope"], RegExp])[] = [
  ["script", evalOf(SCRIPT_VERB)],
  ["function", evalOf(String.raw`[ \t]+--(?:argc-)?eval-fn`)],
  ["script", new RegExp(String.raw`(?<![^\s;&|{(])(source|\.)[ \t]+"?${PROGRAM}(?![^\s;])${WORDS}`)],
];

/** In a substitution that opens on this line or above it. The program may be in a variable. */
const ANY_CALL =
  /(?:(?:[$<]\(|`)[^()]{0,200}|^\s*[^\s()]{0,200})(?:(?:bashtag|argc)"?[ \t]+--(?:argc-)?eval(?![\w-])|(?:\$\w+|\})"?[ \t]+--(?:argc-eval[ \t]|eval[ \t]+"?\$0))/;

/** Whether the text before a call leaves it outside quotes and comments. */
function isCode(before: string): boolean {
  return !/["']|(^|\s)#/.test(before.replace(/\\.|"[^"]*"|'[^']*'/g, ""));
}

/** Whether a line of code seems to call the parser, in any form. Such a script is never given a second call. */
export function mentionsEval(source: string): boolean {
  if (!source.includes("eval")) return false;
  return ANY_CALL.test(source.replace(/'[^'"]*'|\\./g, "").replace(/^\s*(?:echo|printf)\s+'.*/, ""));
}

/** Whether the shell will split the printed code into words, and join them with blanks. */
export function isUnquotedEval(source: string): boolean {
  return source.includes("eval") && /\beval[ \t]+(?:\$\(|`)[^()]{0,200}\b(?:bashtag|argc)"?[ \t]/.test(source);
}

export function findParserLine(position: Position): ParserLine | undefined {
  const { source } = position;
  if (source.length > 4096 || !NAMES_PROGRAM.test(source)) return undefined;
  for (const [scope, form] of FORMS) {
    const found = form.exec(source);
    if (!found || !isCode(source.slice(0, found.index))) continue;
    const length = found[0].trimEnd().length;
    // A file that is sourced without words sees the script's own.
    const words = found[2]?.trim() || (found[1] === "source" || found[1] === "." ? '"$@"' : "");
    return { scope, position: { ...position, column: found.index + 1 }, length, words };
  }
  return undefined;
}
