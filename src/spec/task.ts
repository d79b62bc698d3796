// Gathers the tags that make a command a task of the graph. src/plan works out what the entries name.
import type { Position } from "../tags/fault.js";
import type { Tag, TaskTagName } from "../tags/tag.js";
import { unquote } from "../tags/task-syntax.js";
import { message } from "../text/messages.js";
import { report, type Workshop } from "./draft.js";
import type { EntryWord, Glob, Task } from "./spec.js";

function linesOf(tags: readonly Tag[], name: TaskTagName): EntryWord[][] {
  return tags.flatMap((tag) => {
    if (tag.tag !== name || !("taskWords" in tag)) return [];
    const at = (fromEnd: number): Position => ({ ...tag.position, column: tag.position.source.length - fromEnd + 1 });
    return [tag.taskWords.map(({ written, fromEnd }) => ({ written, position: at(fromEnd) }))];
  });
}

function globsOf(tags: readonly Tag[], tag: "sources" | "outputs", workshop: Workshop): Glob[] {
  return linesOf(tags, tag)
    .flat()
    .map(({ written, position }) => {
      const text = unquote(written);
      const excludes = text.startsWith("!");
      const pattern = excludes ? text.slice(1) : text;
      if (!pattern) report(workshop, position, message("malformedTag", { tag, expected: "a path or a glob" }));
      return { pattern, excludes, position };
    });
}

export function taskOf(tags: readonly Tag[], workshop: Workshop): Task | undefined {
  const isParallel = tags.some((tag) => tag.tag === "meta" && tag.key === "parallel");
  if (!tags.some((tag) => "taskWords" in tag)) return undefined;
  return {
    depends: linesOf(tags, "depends"),
    finally: linesOf(tags, "finally"),
    sources: globsOf(tags, "sources", workshop),
    outputs: globsOf(tags, "outputs", workshop),
    isParallel,
  };
}
