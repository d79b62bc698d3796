// `@validate TARGET match ERE` with a pattern that is no POSIX ERE, or that cannot mean what it seems to.
import type { Tag } from "../tags/tag.js";
import { replaceAt } from "./edits.js";
import { at, type Finding } from "./finding.js";
import type { Subject } from "./subject.js";

interface Flaw {
  readonly message: string;
  readonly mended?: string;
  readonly advice?: string;
}

/** A bracket expression, an escape, an interval, the opening of one of Perl's groups, or any one character. */
const PIECE = /\[\^?\]?(?:\[([:=.])[^\]]*?\1\]|[^\]])*\]|\\.|\{\d*,?\d*\}|\(\?<?[:=!]?|./gsu;
const CLASSES = /^(?:alnum|alpha|blank|cntrl|digit|graph|lower|print|punct|space|upper|xdigit)$/;
/** Perl's classes, as they are written within brackets. */
const MEMBERS: Readonly<Record<string, string>> = { d: "0-9", w: "[:alnum:]_", s: "[:space:]" };

const isRepeat = (piece = ""): boolean => /^(?:[*+?]|\{\d.*\})$/.test(piece);
const isBracket = (piece: string): boolean => piece.length > 1 && piece.startsWith("[");

/** The piece in ERE, if Perl's spelling has a like there. */
function translate(piece: string, previous?: string): string {
  if (piece === "(?:") return "(";
  if (piece === "?" && isRepeat(previous)) return "";
  if (/^\[:\w+:\]$/.test(piece)) return `[${piece}]`;
  if (isBracket(piece)) return piece.replace(/\\([dws\\])/g, (escaped, letter: string) => MEMBERS[letter] ?? escaped);
  const members = piece.startsWith("\\") ? MEMBERS[piece.slice(1).toLowerCase()] : undefined;
  if (members) return `[${/[DWS]/.test(piece) ? "^" : ""}${members}]`;
  return piece === "\\A" ? "^" : /^\\[zZ]$/.test(piece) ? "$" : piece;
}

function dialectFlaw(pieces: readonly string[]): Flaw | undefined {
  const translated = pieces.map((piece, index) => translate(piece, pieces[index - 1]));
  const said = (piece: string): string => `${piece} does not mean that in a POSIX regular expression on every system`;
  const foreign = translated.find((piece) => /^(?:\\[A-Za-z<>]|\(\?)/.test(piece));
  if (foreign) return { message: said(foreign), advice: "do without it, or check the value in a function" };
  const index = translated.findIndex((piece, at) => piece !== pieces[at]);
  const first = pieces[index] === "?" ? `${pieces[index - 1]}?` : pieces[index];
  return first === undefined ? undefined : { message: said(first), mended: translated.join("") };
}

function bracketProblem(piece: string): string | undefined {
  const unknown = [...piece.slice(1).matchAll(/\[:(\w*):\]/g)].find(([, name = ""]) => !CLASSES.test(name));
  if (unknown) return `there is no class ${unknown[0]}`;
  const ranges = piece.replace(/^\[\^?|\[:\w+:\]|\]$/g, "").match(/.-./g) ?? [];
  const backwards = ranges.find((range) => range.charAt(0) > range.charAt(2) && !/^[a-z]-[A-Z]$/.test(range));
  return backwards && `the range ${backwards} runs backwards`;
}

function syntaxProblem(pieces: readonly string[]): string | undefined {
  let depth = 0;
  for (const [index, piece] of pieces.entries()) {
    const [, min, max] = /^\{(\d+),(\d+)\}$/.exec(piece) ?? [];
    if (piece === "[") return "a [ is never closed";
    if (piece === "{" && /\d/.test(pieces[index + 1] ?? "")) return "a { is never closed";
    if (piece === "\\") return "it ends in a backslash";
    if (Number(min) > Number(max)) return `${piece} runs backwards`;
    if (isRepeat(piece) && /^[(|^]?$/.test(pieces[index - 1] ?? "")) return `${piece} has nothing to repeat`;
    if (piece === "(") depth++;
    if (piece === ")" && --depth < 0) return "a ) closes nothing";
    const problem = isBracket(piece) && bracketProblem(piece);
    if (problem) return problem;
  }
  return depth > 0 ? "a ( is never closed" : undefined;
}

function flawOf(pattern: string): Flaw | undefined {
  const [, quote, quoted] = /^(["'])(.*)\1$/.exec(pattern) ?? /^(\/)(\^.*|.*\$)\/$/.exec(pattern) ?? [];
  if (quoted) return { message: `the ${quote} on each side is part of the pattern`, mended: quoted };
  const [, beforeRemark] = /^(.*[^\\]\$)[ \t]+\S/.exec(pattern) ?? [];
  const pieces = pattern.match(PIECE) ?? [];
  if (beforeRemark && pieces.some((piece, index) => piece === "$" && /\s/.test(pieces[index + 1] ?? ""))) {
    return { message: "the text after the $ is part of the pattern, so nothing can match", mended: beforeRemark };
  }
  if (/(?<!\\)\\\\[dws][*+{]/.test(pattern)) {
    const single = pattern.replaceAll("\\\\", "\\");
    return {
      message: "a doubled backslash matches a backslash",
      mended: dialectFlaw(single.match(PIECE) ?? [])?.mended,
      advice: "write a class such as [0-9]",
    };
  }
  if (pieces.some((piece, index) => isBracket(piece) && piece.endsWith("\\]") && pieces[index + 1] === "]")) {
    return {
      message: "a backslash does not escape a ] within brackets",
      advice: "put the ] first, as in []a-z] or [^]]",
    };
  }
  if (/^\*\.\w+$/.test(pattern)) return { message: "this is a glob, not a pattern", mended: `\\${pattern.slice(1)}$` };
  const problem = syntaxProblem(pieces.map((piece) => (piece.startsWith("(?") ? "(" : piece)));
  if (!problem) return dialectFlaw(pieces);
  return {
    message: `the pattern is not a valid extended regular expression: ${problem}`,
    advice: "correct it; a backslash makes the next sign plain",
  };
}

function findingsOf(tag: Tag): Finding[] {
  if (tag.tag !== "validate" || tag.check.kind !== "match" || tag.check.pattern.length > 1000) return [];
  const { pattern } = tag.check;
  const { message, mended, advice = `write ${mended}` } = flawOf(pattern) ?? {};
  const position = at(tag.position, tag.position.source.lastIndexOf(pattern));
  const edits = mended === undefined ? undefined : replaceAt(position, pattern.length, mended);
  return message ? [{ rule: "bad-pattern", position, message, fix: advice, edits }] : [];
}

export function patternFindings({ tags }: Subject): Finding[] {
  return tags.filter(({ tag }) => tag === "validate").flatMap(findingsOf);
}
