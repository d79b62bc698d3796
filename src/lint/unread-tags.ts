// Comments that look like tags, and that bashtag passes over in silence.
import type { Line } from "../spec/lines.js";
import { isTagLine, nearestTag, readCommentBlock } from "../tags/comment-block.js";
import { ODD_SPACES } from "../tags/mends.js";
import { isTagName, TAGS } from "../tags/readers.js";
import type { Tag, TagName } from "../tags/tag.js";
import { rewriteLine } from "./edits.js";
import { at, type Finding } from "./finding.js";
import type { Subject } from "./subject.js";

/** A run of comment lines in column 0. */
interface Block {
  readonly unread: Line[];
  /** One of its lines was read as a tag, or reported as a fault. */
  hasTags: boolean;
  /** The next code defines a command's function. */
  isCommands: boolean;
}

/** `mended` is the whole line. */
type Miss = readonly [message: string, fix: string, mended?: string];

/** The names that other tools, and memory, give to our tags. */
const SYNONYMS: ReadonlyMap<string, TagName> = new Map([
  ["argument", "arg"],
  ["positional", "arg"],
  ["opt", "option"],
  ["switch", "flag"],
  ["command", "cmd"],
  ["subcommand", "cmd"],
  ["desc", "describe"],
]);

function tagIn(source: string): Tag | undefined {
  return readCommentBlock([source], "", 1).tags[0];
}

/** For each file, the lines that were read as a tag or reported as a fault. */
function linesRead({ tagGroups, faults }: Subject): Map<string, Set<number>> {
  const read = new Map<string, Set<number>>();
  for (const group of [...tagGroups, faults]) {
    for (const { position } of group) {
      if (position) read.set(position.file, (read.get(position.file) ?? new Set<number>()).add(position.line));
    }
  }
  return read;
}

function blocksOf(subject: Subject): Block[] {
  const read = linesRead(subject);
  const commands = new Set(["main", ...subject.sources.sections.commands.map(({ line }) => line.name)]);
  const blocks: Block[] = [];
  let sinceCode: Block | undefined;
  let previous: Line | undefined;
  for (const line of subject.lines) {
    if (line.kind === "comment" && line.commentAt === 0) {
      const goesOn = previous?.commentAt === 0 && previous.line === line.line - 1;
      const block: Block = (goesOn && sinceCode) || { unread: [], hasTags: false, isCommands: false };
      if (block !== sinceCode) blocks.push(block);
      sinceCode = block;
      if (read.get(line.file)?.has(line.line)) block.hasTags = true;
      else if (line.source.includes("@")) block.unread.push(line);
    } else if (line.kind === "code") {
      if (sinceCode) sinceCode.isCommands = commands.has(line.inFunction ?? "") && previous?.inFunction === undefined;
      sinceCode = undefined;
    }
    previous = line;
  }
  return blocks;
}

/** Documentation tools use some of our words too, and do not mind an indent. */
function isPlainlyOurs(tag: Tag | undefined): tag is Tag {
  return tag !== undefined && TAGS[tag.tag].family !== "note" && tag.tag !== "version" && tag.tag !== "author";
}

function indented(line: Line): Finding[] {
  const { kind, source, commentAt = 0 } = line;
  const comment = source.slice(commentAt);
  const tag = kind === "comment" && commentAt > 0 && isTagLine(comment) ? tagIn(comment) : undefined;
  if (!isPlainlyOurs(tag)) return [];
  const message = `@${tag.tag} is indented, so it is a plain comment`;
  const edits = rewriteLine(line, comment);
  return [{ rule: "indented-tag", position: at(line, commentAt), message, fix: "start the line with the #", edits }];
}

function badSpacing({ source }: Line): Miss | undefined {
  const blanked = source.replace(/^#[^@]*@\S*\s*/, (start) => start.replace(ODD_SPACES, " "));
  const hidden = blanked !== source && tagIn(blanked);
  if (hidden) return [`a no-break or other special space hides this @${hidden.tag}`, "type a plain blank", blanked];
  const joined = source.replace(/^(#+[ \t]*@)[ \t]+/, "$1");
  const parted = joined === source ? undefined : tagIn(joined);
  return isPlainlyOurs(parted) ? [`a blank parts the @ from ${parted.tag}`, `write @${parted.tag}`, joined] : undefined;
}

function badName({ source }: Line, name: string, block: Block): Miss | undefined {
  const lower = name.toLowerCase();
  const meant = isTagName(lower) ? lower : (SYNONYMS.get(lower) ?? nearestTag(name));
  const mended = source.replace(`@${name}`, `@${meant}`);
  const tag = meant && tagIn(mended);
  if (!tag) return undefined;
  const fix = `write @${meant}`;
  if (meant === "cmd") return [`@${name} is no tag, so the function below is no command`, fix, mended];
  const isSurelyOurs = "syntax" in tag && tag.syntax.sign !== "" && !nearestTag(name);
  const isInPlace = TAGS[meant].family === "task" ? block.isCommands : block.hasTags || isSurelyOurs;
  return isInPlace ? [`@${name} is no tag, so it is a plain comment; did you mean @${meant}?`, fix, mended] : undefined;
}

function passedOver({ source }: Line, name: TagName, block: Block): Miss | undefined {
  const tag = tagIn(source);
  if (tag && (TAGS[name].family === "task" || name === "wraps") && block.hasTags) {
    return [`@${name} belongs to no command, so it is a plain comment`, "move it between a @cmd and its function"];
  }
  if (tag || !block.hasTags || !/^#+[ \t]*@example[ \t]+\S/.test(source)) return undefined;
  const mended = /@example[ \t]+-/.test(source) ? source.replace(/@example[ \t]+/, "$&$$ ") : undefined;
  const message = "@example has no $ before its words, so it is left out of the help";
  return [message, "write it as: @example [TEXT] $ WORDS", mended];
}

function ignored(line: Line, block: Block): Finding[] {
  const [, name] = /^#+[ \t]*@([\w-]+)/.exec(line.source) ?? [];
  const byName = name && (isTagName(name) ? passedOver(line, name, block) : badName(line, name, block));
  const [message, fix, mended] = badSpacing(line) ?? (byName || []);
  const edits = mended === undefined ? undefined : rewriteLine(line, mended);
  const position = at(line, line.source.indexOf("@"));
  return message && fix ? [{ rule: "ignored-tag", position, message, fix, edits }] : [];
}

export function unreadTagFindings(subject: Subject): Finding[] {
  return [
    ...subject.lines.flatMap(indented),
    ...blocksOf(subject).flatMap((block) => block.unread.flatMap((line) => ignored(line, block))),
  ];
}
