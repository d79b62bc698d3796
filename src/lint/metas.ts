// A @meta that does nothing, because of its place or its spelling.
import { positionOfWord } from "../tags/fault.js";
import type { TagOf } from "../tags/tag.js";
import { editDistance } from "../text/suggest.js";
import type { Finding } from "./finding.js";
import type { Subject } from "./subject.js";

const ROOT_KEYS = [
  "abbreviations",
  "binname",
  "chain",
  "combine-shorts",
  "commands-first",
  "completions",
  "dash-options",
  "dotenv",
  "external-subcommands",
  "help-first",
  "inherit-flag-options",
  "init-vars",
  "lenient-options",
  "man-section",
  "prefix",
  "strict",
];
export const META_KEYS = [
  ...ROOT_KEYS,
  "author",
  "default-subcommand",
  "extensible",
  "parallel",
  "require-tools",
  "symbol",
  "version",
];

function findingOf(tag: TagOf<"meta">, isRoot: boolean): Finding | undefined {
  const { key } = tag;
  const position = positionOfWord(tag.position, key);
  if (!isRoot && ROOT_KEYS.includes(key)) {
    const message = `@meta ${key} does nothing on a command`;
    return { rule: "misplaced-meta", position, message, fix: "move it above the first @cmd" };
  }
  if (isRoot && key === "default-subcommand") {
    const message = `@meta ${key} does nothing on the root`;
    return { rule: "misplaced-meta", position, message, fix: "move it below the default command's @cmd" };
  }
  // Any other key is allowed, and the plural of a plain word, such as `authors`, is a likely one.
  if (META_KEYS.some((known) => key === known || key === `${known}s`)) return undefined;
  const limit = key.length > 10 ? 2 : 1;
  const meant = META_KEYS.find((known) => editDistance(key, known, limit) <= limit);
  const message = `@meta ${key} means nothing to bashtag; did you mean ${meant}?`;
  return meant ? { rule: "misspelt-meta", position, message, fix: `write ${meant}` } : undefined;
}

export function metaFindings({ tagGroups }: Subject): Finding[] {
  return tagGroups.flatMap((tags, index) =>
    tags.flatMap((tag) => (tag.tag === "meta" && findingOf(tag, index === 0)) || []),
  );
}
