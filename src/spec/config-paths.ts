// Reads the root's `@meta config` lines. A path in braces names an option, so this follows `describeCommand`.
import { positionOfWord } from "../tags/fault.js";
import type { Tag, TagOf } from "../tags/tag.js";
import { message } from "../text/messages.js";
import { suggest } from "../text/suggest.js";
import { report, type Workshop } from "./draft.js";
import { findTarget, targetNamesOf } from "./rules.js";
import type { Command, ConfigPath } from "./spec.js";

function resolve(word: string, line: TagOf<"meta">, root: Command, workshop: Workshop): ConfigPath[] {
  if (!word.includes("{-")) return [word];
  const [, target] = /^\{([^{}]+)\}$/.exec(word) ?? [];
  const option = target === undefined ? undefined : findTarget(root, target);
  // The files are read before any function of the script can run.
  if (option?.kind === "option" && !option.prefixed && option.default?.kind !== "function") return [option];
  const [tag, position] = ["meta config", positionOfWord(line.position, word)];
  if (target === undefined) {
    report(
      workshop,
      position,
      message("badMeta", { key: "config", expected: "an option in braces to be a whole path" }),
    );
  } else if (option) {
    const expected = "an option with a plain value or default";
    report(workshop, position, message("wrongTarget", { tag, target, expected }));
  } else {
    const meant = suggest(target, targetNamesOf(root));
    report(workshop, position, message("unknownTarget", { tag, target }), meant && `{${meant}}`);
  }
  return [];
}

export function configPathsOf(root: Command, tags: readonly Tag[], workshop: Workshop): ConfigPath[] {
  return tags.flatMap((tag) =>
    tag.tag === "meta" && tag.key === "config"
      ? (tag.value?.match(/[^ \t]+/g) ?? []).flatMap((word) => resolve(word, tag, root, workshop))
      : [],
  );
}
