// The marked block that `--build` puts in place of a parser line, and the way back from it.
import { HereDocuments } from "./here-documents.js";
import { mentionsEval, PARSER_LINE } from "./parser-line.js";

export const BLOCK_START = "# >>> bashtag: generated parser. Edit the tags and build again; edits in here are lost.";
export const BLOCK_END = "# <<< bashtag";
/** Follows the start when the parser's call shared its line with other code, which then frames the block in braces. */
export const INLINE_MARK = "# bashtag: within a line";
/** Follows the start of a block that stands for no line: it holds what the blocks of several functions share. */
export const LIBRARIES_MARK = "# bashtag: libraries";
export const INCLUDE_END = "# bashtag: end of included file";

/** argc's builds mark their parser in the same way. */
export const ARGC_BLOCK_START = "# ARGC-BUILD {";
const ARGC_BLOCK = /^# ARGC-BUILD \{\r?$[\s\S]*?(?:^# ARGC-BUILD \}(?=\r?$)|$(?![\s\S]))/m;

/** `origin` tells which `@include` named the file. */
export function includeStart(origin: string, file: string): string {
  return `# bashtag: included file ${JSON.stringify([file, origin])}`;
}

/** The call that a block ends its definitions with. `scope` is the verb that it stands for. */
export function blockCall(scope: "script" | "function", words: string): string {
  return `_bashtag_parse ${scope} ${words}`.trimEnd();
}

export interface EmbeddedFile {
  readonly file: string;
  readonly origin: string;
  readonly text: string;
}

export interface Unbuilt {
  /** The script with a parser line in place of each block. */
  readonly text: string;
  /** Set for a built script: the files that it includes, all of which it holds. */
  readonly embedded?: readonly EmbeddedFile[];
}

export interface Unbuilding {
  /** Blank lines fill the room of each block, so that a line's number is the one in the file. */
  readonly keepsLines?: boolean;
}

/** The author's own text, such as help, stands in here-documents, where a line that looks like a marker is none. */
function lineOf(lines: readonly string[], from: number, opens: (line: string) => boolean, closer: string): number {
  const hereDocuments = new HereDocuments(lines);
  for (let at = from, depth = 0; at < lines.length; at++) {
    const line = lines[at]?.trim() ?? "";
    if (opens(line)) depth++;
    else if (line === closer && --depth === 0) return at;
    else if (line.startsWith("_bashtag_define <<")) at = hereDocuments.lastLineOf(at);
  }
  return -1;
}

const isIncludeStart = (line: string): boolean => line.startsWith("# bashtag: included file [");

function readHeader(line: string): string[] {
  try {
    return (JSON.parse(line.slice(line.indexOf("["))) as unknown[]).map(String);
  } catch {
    return [];
  }
}

/** Gives the parser line that the block stands for, and adds its included files to `embedded`. */
function readBlock(block: readonly string[], embedded: EmbeddedFile[]): string | undefined {
  let parserLine: string | undefined;
  const hereDocuments = new HereDocuments(block);
  for (let at = 0; at < block.length; at++) {
    const line = block[at]?.trim() ?? "";
    if (line.startsWith("_bashtag_define <<")) at = hereDocuments.lastLineOf(at);
    const [, scope, words] = /^_bashtag_parse (script|function)(.*)$/.exec(line) ?? [];
    if (scope) parserLine ??= `eval "$(bashtag ${scope === "script" ? '--eval "$0"' : "--eval-fn"}${words})"`;
    const end = isIncludeStart(line) ? lineOf(block, at, isIncludeStart, INCLUDE_END) : -1;
    if (end < 0) continue;
    const [file = "", origin = ""] = readHeader(line);
    embedded.push({ file, origin, text: unbuild(`${block.slice(at + 1, end).join("\n")}\n`).text });
    at = end;
  }
  return parserLine;
}

/** In a script that has a parser line as well, the marks are only text. */
function withoutArgcBlock(text: string, { keepsLines }: Unbuilding): string {
  const found = text.includes(ARGC_BLOCK_START) ? ARGC_BLOCK.exec(text) : null;
  if (!found?.[0].endsWith("ARGC-BUILD }")) return text;
  const around = [text.slice(0, found.index), text.slice(found.index + found[0].length)];
  const padding = keepsLines ? found[0].replace(/[^\n]+/g, "") : "";
  return around.join("").split("\n").some(mentionsEval) ? text : around.join(PARSER_LINE + padding);
}

export function unbuild(text: string, how: Unbuilding = {}): Unbuilt {
  if (!text.includes(BLOCK_START)) return { text: withoutArgcBlock(text, how) };
  const lines = text.split("\n");
  const hereDocuments = new HereDocuments(lines);
  const kept: string[] = [];
  const embedded: EmbeddedFile[] = [];
  let holdsIncludes = false;
  for (let at = 0; at < lines.length; at++) {
    const line = lines[at] ?? "";
    const end = line.trim() === BLOCK_START ? lineOf(lines, at, (each) => each === BLOCK_START, BLOCK_END) : -1;
    const parserLine = end < 0 ? undefined : readBlock(lines.slice(at, end), embedded);
    if (end >= 0 && lines[at + 1]?.trim() === LIBRARIES_MARK) at = end;
    else if (parserLine === undefined) {
      const last = hereDocuments.lastLineOf(at);
      while (at < last) kept.push(lines[at++] ?? "");
      kept.push(lines[at] ?? "");
    } else if (lines[at + 1]?.trim() === INLINE_MARK) {
      kept.push((kept.pop() ?? "").replace(/\{\s*$/, "") + parserLine + (lines[end + 1] ?? "").replace(/^\s*\}/, ""));
      at = end + 1;
    } else {
      kept.push(line.slice(0, line.indexOf("#")) + parserLine);
      at = end;
    }
    while (how.keepsLines && kept.length <= at) kept.push("");
    holdsIncludes ||= parserLine?.includes('"$0"') ?? false;
  }
  return { text: kept.join("\n"), embedded: holdsIncludes ? embedded : undefined };
}
