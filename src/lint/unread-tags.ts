// Comments that look like tags, and that bashtag passes over in silence.

import type { Line } from "../spec/lines.js";
import { isTagLine, readCommentBlock } from "../tags/comment-block.js";
import { TAGS } from "../tags/readers.js";
import { at, type Finding } from "./finding.js";
import type { Subject } from "./subject.js";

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

function indented(line: Line, indent: number): Finding[] {
  const [tag] = readCommentBlock([line.source.slice(indent)], line.file, line.line).tags;
  // Documentation tools use these words too, and allow an indent.
  if (!tag || TAGS[tag.tag].family === "note" || tag.tag === "version" || tag.tag === "author") return [];
  const message = `@${tag.tag} is indented, so it is a plain comment`;
  return [{ rule: "indented-tag", position: at(line, indent), message, fix: "start the line with the #" }];
}

function ignored(line: Line, followsTag: boolean): Finding[] {
  const position = at(line, line.source.indexOf("@"));
  const { tags, faults } = readCommentBlock([line.source], line.file, line.line);
  const [fault] = faults;
  if (fault?.message.fields.known === "cmd") {
    const message = `@${fault.message.fields.tag} is no tag, so the function below is no command`;
    return [{ rule: "ignored-tag", position, message, fix: "write @cmd" }];
  }
  if (!followsTag || tags.length > 0 || !/^#+[ \t]*@example[ \t]+\S/.test(line.source)) return [];
  const message = "@example has no $ before its words, so it is left out of the help";
  return [{ rule: "ignored-tag", position, message, fix: "write it as: @example [TEXT] $ WORDS" }];
}

export function unreadTagFindings(subject: Subject): Finding[] {
  const { lines } = subject;
  const read = linesRead(subject);
  let followsTag = false;
  return lines.flatMap((line, index) => {
    const { kind, source, commentAt = 0 } = line;
    followsTag &&= kind === "comment" && lines[index - 1]?.line === line.line - 1;
    if (kind !== "comment" || !isTagLine(source.slice(commentAt))) return [];
    if (commentAt > 0) return indented(line, commentAt);
    const isRead = read.get(line.file)?.has(line.line) === true;
    followsTag ||= isRead;
    return isRead ? [] : ignored(line, followsTag);
  });
}
