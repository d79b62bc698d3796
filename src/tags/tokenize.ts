// A script's text to its tags and functions, in order. It decides what is a tag, not what a tag means.
import { message } from "../text/messages.js";
import { type CommentBlock, isTagLine, readCommentBlock } from "./comment-block.js";
import type { Fault, Position } from "./fault.js";
import { HereDocuments } from "./here-documents.js";
import { findParserLine } from "./parser-line.js";
import { isTagName, TAGS } from "./readers.js";
import type { CodeLine, FunctionLine, ParserLine, Tag, Token, Tokens } from "./tag.js";

const NAME = String.raw`([^\s"'\`()[\]{}<>$&\\;|=#][^\s"'\`()[\]{}<>$&\\;|=]*)`;
const FUNCTION = new RegExp(String.raw`^(?:function[ \t]+${NAME}|${NAME}[ \t]*\([ \t]*\))`);

/** These belong to the file wherever they stand, and not to a command. */
export function isFileTag(token: Token): boolean {
  return token.tag === "include" || token.tag === "use";
}

interface Definition {
  readonly name: string;
  readonly position: Position;
  readonly above?: CommentBlock;
  /** Only blank lines and plain comments part it from the tags of some parameters. */
  readonly isApart: boolean;
  parsesOwnWords: boolean;
}

function isDocumentation(block: CommentBlock, functionName: string): boolean {
  if (block.tags.some((tag) => TAGS[tag.tag].family === "argc")) return false;
  return functionName !== "main" || block.looksForeign;
}

/** Above its `@cmd`, or with none, a task's tag is a plain comment, well-formed or not. */
function withoutStrayTaskTags(block: CommentBlock): CommentBlock {
  if (block.tags[0]?.tag === "cmd" && block.faults.length === 0) return block;
  const firstLine = block.tags.find(({ tag }) => tag === "cmd")?.position.line ?? Infinity;
  const counts = (name: string, position?: Position): boolean =>
    !isTagName(name) || TAGS[name].family !== "task" || (position?.line ?? 0) > firstLine;
  const tags = block.tags.filter(({ tag, position }) => counts(tag, position));
  const faults = block.faults.filter(({ message: { fields }, position }) =>
    counts(String(fields.known ?? fields.tag), position),
  );
  return { ...block, tags, faults };
}

/** Flattens the blocks and functions, less the blocks that only document a plain function. */
function flatten(parts: readonly (CommentBlock | Definition)[]): Pick<Tokens, "tokens" | "faults"> {
  const tokens: Token[] = [];
  const faults: Fault[] = [];
  let commandIsOpen = false;
  const keep = (kept: readonly Tag[], found: readonly Fault[]): void => {
    for (const tag of kept) tokens.push(tag);
    for (const fault of found) faults.push(fault);
  };
  for (const part of parts) {
    const written = "name" in part ? part.above : part;
    const isTask: boolean = commandIsOpen || ("name" in part && part.name === "main");
    const block: CommentBlock | undefined = written && !isTask ? withoutStrayTaskTags(written) : written;
    commandIsOpen ||= block?.tags.some((tag) => tag.tag === "cmd") ?? false;
    if (!("name" in part)) {
      keep(block?.tags ?? [], block?.faults ?? []);
      continue;
    }
    const { tags = [], faults: found = [] } = block ?? {};
    const line: FunctionLine = { tag: "function", name: part.name, position: part.position };
    if (part.parsesOwnWords) {
      if (part.isApart) faults.push({ message: message("noOwnTags", { name: part.name }), position: part.position });
      // A command that also parses its own words keeps its tags for both.
      keep(commandIsOpen ? tags : tags.filter(isFileTag), found);
      tokens.push({ ...line, ownTags: tags.filter((tag) => !isFileTag(tag)) });
    } else {
      if (block && !commandIsOpen && isDocumentation(block, part.name)) keep(tags.filter(isFileTag), []);
      else keep(tags, found);
      tokens.push(line);
    }
    commandIsOpen = false;
  }
  return { tokens, faults };
}

export function tokenize(text: string, file: string): Tokens {
  const lines = text.split("\n");
  const hereDocuments = new HereDocuments(lines);
  const parts: (CommentBlock | Definition)[] = [];
  const parserLines: ParserLine[] = [];
  const code: CodeLine[] = [];
  let above: CommentBlock | undefined;
  let sinceCode: CommentBlock | undefined;
  let current: Definition | undefined;
  for (let index = 0; index < lines.length; index++) {
    const source = lines[index] ?? "";
    if (source.startsWith("#")) {
      const first = index;
      while (lines[index + 1]?.startsWith("#")) index++;
      const comments = lines.slice(first, index + 1);
      if (!comments.some(isTagLine)) continue;
      above = readCommentBlock(comments, file, first + 1);
      parts.push(above);
      sinceCode = above;
      hereDocuments.reset();
      continue;
    }
    if (/^\s*[^\s#]/.test(source)) {
      const position: Position = { file, line: index + 1, column: 1, source };
      const [, keywordName, name = keywordName] = FUNCTION.exec(source) ?? [];
      if (name) {
        if (above) parts.pop();
        const isApart = !above && (sinceCode?.tags.some((tag) => "syntax" in tag) ?? false);
        current = { name, position, above, isApart, parsesOwnWords: false };
        parts.push(current);
        hereDocuments.reset();
      }
      const parserLine = findParserLine(position);
      if (parserLine) parserLines.push(parserLine);
      if (current && parserLine?.scope === "function") current.parsesOwnWords = true;
      if (source.startsWith("}")) current = undefined;
      code.push(position);
      sinceCode = undefined;
      index = hereDocuments.lastLineOf(index);
    }
    above = undefined;
  }
  return { ...flatten(parts), parserLines, code };
}
