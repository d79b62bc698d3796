// Reads the tags in one run of comment lines.
import { message } from "../text/messages.js";
import { editDistance } from "../text/suggest.js";
import { Cursor, Malformed } from "./cursor.js";
import type { Fault, Position } from "./fault.js";
import { mend } from "./mends.js";
import { isTagName, TAGS } from "./readers.js";
import type { Tag, TagBody, TagName } from "./tag.js";

export interface CommentBlock {
  readonly tags: readonly Tag[];
  readonly faults: readonly Fault[];
  /** It has a tag that is plainly another tool's, such as `@param`, or `@arg $1`. */
  readonly looksForeign: boolean;
}

const TAG_START = /#+[ \t]*@[\w-]*[ \t]*/y;

/** A comment that turns a rule of --check off is not part of a description. */
const DIRECTIVE = /^#+[ \t]*bashtag[ \t]+disable(-file)?=/;

export function isTagLine(line: string): boolean {
  TAG_START.lastIndex = 0;
  return TAG_START.test(line);
}

function continuation(lines: readonly string[], from: number): string {
  let text = "";
  for (let line = lines[from]; line !== undefined && !isTagLine(line); line = lines[++from]) {
    if (!DIRECTIVE.test(line)) text += `\n${line.replace(/^#+[ \t]?/, "").replaceAll("\\@", "@")}`;
  }
  return text;
}

/** V8 is slow to spread, and nearly all the tags of a large script are parameters. */
function placed(body: TagBody, position: Position): Tag {
  return "syntax" in body ? { tag: body.tag, syntax: body.syntax, text: body.text, position } : { ...body, position };
}

export function nearestTag(name: string): TagName | undefined {
  return Object.keys(TAGS)
    .filter(isTagName)
    .find((known) => editDistance(name, known, 1) === 1);
}

export function readCommentBlock(lines: readonly string[], file: string, firstLine: number): CommentBlock {
  const tags: Tag[] = [];
  const faults: Fault[] = [];
  let looksForeign = false;
  lines.forEach((source, index) => {
    if (!isTagLine(source)) return;
    const start = TAG_START.lastIndex;
    const column = source.indexOf("@") + 1;
    const name = source.slice(column, start).trimEnd();
    const position: Position = { file, line: firstLine + index, column, source };
    if (!isTagName(name)) {
      const known = nearestTag(name);
      if (!known || TAGS[known].toleratesNearMiss) looksForeign ||= name !== "";
      else faults.push({ message: message("misspeltTag", { tag: name, known }), position });
      return;
    }
    const { family, read, continues } = TAGS[name];
    const cursor = new Cursor(name, source.slice(start));
    const runsOn =
      column + name.length === start && cursor.text !== "" && !(name === "any" && cursor.text.startsWith("!"));
    const body = runsOn ? cursor.expected("a blank after the tag's name") : read(cursor);
    if (!(body instanceof Malformed)) {
      const more = continues ? continuation(lines, index + 1) : "";
      tags.push(placed(more && "text" in body ? { ...body, text: (body.text + more).trim() } : body, position));
    } else if (family !== "note") {
      looksForeign ||= name === "arg" && cursor.text.startsWith("$");
      const place = { ...position, column: start + body.offset + 1 };
      const mended = mend(source.slice(column - 1));
      const problem = mended ? message("mistakenTag", { tag: name, reason: mended.reason }) : body.message;
      faults.push({ message: problem, position: place, suggestion: mended?.text ?? body.suggestion });
    }
  });
  return { tags, faults, looksForeign };
}
