// Text to roff that shows exactly that text.
import { printable, printableProse, wrap } from "../text/screen.js";

/** mandoc's lint wants lines of at most 80 bytes. */
const LONGEST_LINE = 76;

/** Formatters would turn all but the first two into typographic forms, which cannot be pasted into a shell. */
const GLYPHS: Readonly<Record<string, string>> = {
  "\\": "\\e",
  '"': "\\(dq",
  "-": "\\-",
  "'": "\\(aq",
  "`": "\\(ga",
  "^": "\\(ha",
  "~": "\\(ti",
};

function glyph(character: string): string {
  const code = character.codePointAt(0) ?? 0;
  return GLYPHS[character] ?? `\\[u${code.toString(16).toUpperCase().padStart(4, "0")}]`;
}

/** For a place inside a line. The result is ASCII, since groff reads nothing else without a preprocessor. */
export function inline(text: string): string {
  return printable(text.replaceAll("\t", " ")).replace(/[\\"'`^~-]|[^ -~]/gu, glyph);
}

/** An argument of a macro. */
export function argument(text: string): string {
  return `"${inline(text)}"`;
}

/** Roff text as input lines, none of which can be read as a request. Indentation is kept, and the rest is filled. */
export function filled(roff: string): string[] {
  const [, indent = "", rest = ""] = /^( *)(.*)$/.exec(roff.trimEnd()) ?? [];
  return wrap("\\~".repeat(indent.length) + rest, LONGEST_LINE)
    .map((line) => line.trim())
    .filter(Boolean)
    .map((line) => (line.startsWith(".") ? `\\&${line}` : line));
}

/** The author's lines stay lines. `gap` is the request that stands for an empty one. */
export function prose(text: string, gap: ".PP" | ".IP"): string[] {
  const paragraphs = printableProse(text)
    .replaceAll("\t", "    ")
    .split(/\n(?: *\n)+/)
    .map((paragraph) => paragraph.split("\n").filter((line) => /[^ ]/.test(line)))
    .filter((lines) => lines.length > 0);
  const broken = (lines: readonly string[]): string[] => separated(lines.map(inline).map(filled), ".br");
  return separated(paragraphs.map(broken), gap);
}

/** The blocks that are not empty, with a request between each two. */
export function separated(blocks: readonly (readonly string[])[], request: string): string[] {
  return blocks.filter((block) => block.length > 0).flatMap((block, at) => (at > 0 ? [request, ...block] : block));
}
