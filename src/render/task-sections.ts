// What a task's help says of its place in the graph. The words are the author's own.
import type { Command, EntryWord, Glob } from "../spec/spec.js";

interface TaskSection {
  readonly title: string;
  readonly terms: readonly string[];
}

function lineTerms(lines: readonly (readonly EntryWord[])[]): string[] {
  return lines.map((line) =>
    line
      .map(({ written }) => written)
      .join(" ")
      .replace(/ ?,$/, ""),
  );
}

function globTerms(globs: readonly Glob[]): string[] {
  return globs.map(globText);
}

export function globText({ pattern, excludes }: Glob): string {
  return excludes ? `!${pattern}` : pattern;
}

export function taskSections({ task }: Command): TaskSection[] {
  if (!task) return [];
  return [
    { title: task.isParallel ? "DEPENDS ON, ALL AT ONCE" : "DEPENDS ON", terms: lineTerms(task.depends) },
    { title: "FINALLY", terms: lineTerms(task.finally) },
    { title: "SOURCES", terms: globTerms(task.sources) },
    { title: "OUTPUTS", terms: globTerms(task.outputs) },
  ];
}
