// A file's lines as bash sees them, roughly: what is expanded, what is a comment, and which function a line is in.

import type { Position } from "../tags/fault.js";
import { cleanText } from "../text/decode.js";
import type { Source } from "./sources.js";

export interface Line extends Position {
  /** `text` is a line of a here-document, or a comment's look-alike within quotes. */
  readonly kind: "code" | "comment" | "text";
  /** The line with blanks in place of what bash does not expand: single quotes, escapes and comments. */
  readonly live: string;
  /** The index of the `#` that starts its comment. */
  readonly commentAt?: number;
  readonly inFunction?: string;
  /** It starts within quotes or parentheses that an earlier line opened. */
  readonly isNested: boolean;
}

type Context = "'" | "$'" | '"' | "(";

const CODE = /^\s*[^\s#]/;
const ONE_LINE_FUNCTION = /(?:[;&\s]\}|\)\s*\(.*\))[\s;]*$/;

/** `open` holds the quotes and substitutions that are open, and carries over to the next line. */
function readCode(source: string, open: Context[]): Pick<Line, "live" | "commentAt"> {
  let live = "";
  for (let index = 0; index < source.length; index++) {
    const inside = open.at(-1);
    const character = source.charAt(index);
    const before = source.charAt(index - 1);
    const isLiteral = inside === "'" || inside === "$'";
    if (character === "\\" && inside !== "'") {
      live += "  ";
      index++;
      continue;
    }
    if (isLiteral || inside === '"') {
      if (character === inside.at(-1)) open.pop();
      else if (!isLiteral && character === "(" && before === "$") open.push("(");
    } else if (character === "#" && /^[\s;&|(]?$/.test(before)) return { live, commentAt: index };
    else if (character === "'") open.push(before === "$" ? "$'" : "'");
    else if (character === '"' || character === "(") open.push(character);
    else if (character === ")") open.pop();
    live += isLiteral ? " " : character;
  }
  return { live };
}

/** The tokenizer leaves here-documents out of the code, so a closing line looks like code and is not listed. */
function hereDocumentEnd(sources: readonly string[], opener: number, codeLines: ReadonlySet<number>): number {
  let last = opener;
  for (let line = opener + 1; line <= sources.length && !codeLines.has(line); line++) {
    if (CODE.test(sources[line - 1] ?? "")) last = line;
  }
  return last;
}

/** Every line that is not blank. */
export function readLines({ file, text, tokens }: Source): Line[] {
  const sources = cleanText(text).split("\n");
  const codeLines = new Set(tokens.code.map(({ line }) => line));
  const starts = new Map(
    tokens.tokens.map((token) => [token.position.line, token.tag === "function" ? token.name : undefined]),
  );
  const lines: Line[] = [];
  const open: Context[] = [];
  let inFunction: string | undefined;
  let hereDocument = { end: 0, expands: false };
  sources.forEach((source, index) => {
    const line = index + 1;
    // A tag or a function in column 0 is better evidence than this rough lexing.
    if (starts.has(line)) open.length = 0;
    const isNested = open.length > 0;
    const add = (kind: Line["kind"], live: string, commentAt?: number): void => {
      lines.push({ file, line, column: 1, source, kind, live, commentAt, inFunction, isNested });
    };
    const inQuotes = isNested && open.at(-1) !== "(";
    if (line <= hereDocument.end) add("text", hereDocument.expands ? source.replace(/\\./g, "  ") : "");
    else if (codeLines.has(line)) {
      const defined = starts.get(line);
      const { live, commentAt } = readCode(source, open);
      inFunction = defined ?? inFunction;
      add("code", live, commentAt);
      if (defined ? ONE_LINE_FUNCTION.test(live.slice(-4096)) : !inQuotes && /^[})]/.test(live)) inFunction = undefined;
      if (source.includes("<<")) {
        const isQuoted = /(?<!<)<<-?[ \t]*\w*['"\\]/.test(source);
        hereDocument = { end: hereDocumentEnd(sources, line, codeLines), expands: !isQuoted };
      }
    } else if (inQuotes) add("text", readCode(source, open).live);
    else if (source.includes("#")) add("comment", "", source.indexOf("#"));
  });
  return lines;
}

/** The words of a line's code that might name a function. */
export function namesIn({ source, commentAt }: Line): string[] {
  return source.slice(0, commentAt).match(/[^\s"'`(){};&|<>=$]+/g) ?? [];
}
