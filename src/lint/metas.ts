// A @meta that does not do what it says, because of its place, its spelling or its value.
import { positionOfWord } from "../tags/fault.js";
import { META_GLOSSES, ROOT_META_GLOSSES } from "../tags/glossary.js";
import type { TagOf } from "../tags/tag.js";
import { editDistance } from "../text/suggest.js";
import { removeLine, replaceWord } from "./edits.js";
import type { Finding } from "./finding.js";
import type { Subject } from "./subject.js";

export const META_KEYS: readonly string[] = Object.keys(META_GLOSSES);

function findingOf(tag: TagOf<"meta">, isRoot: boolean): Finding | undefined {
  const { key } = tag;
  const position = positionOfWord(tag.position, key);
  if (!isRoot && Object.hasOwn(ROOT_META_GLOSSES, key)) {
    const message = `@meta ${key} does nothing on a command`;
    return { rule: "misplaced-meta", position, message, fix: "move it above the first @cmd" };
  }
  if (isRoot && key === "default-subcommand") {
    const message = `@meta ${key} does nothing on the root`;
    return { rule: "misplaced-meta", position, message, fix: "move it below the default command's @cmd" };
  }
  if (key === "config" && !tag.value) {
    return { rule: "meta-value", position, message: "@meta config names no file", fix: "add a path, such as app.ini" };
  }
  if (META_GLOSSES[key]?.[0] === "" && /^(?:false|no|off|0)$/i.test(tag.value ?? "")) {
    const message = `@meta ${key} takes no value, and is on even with '${tag.value}'`;
    return { rule: "meta-value", position, message, fix: "remove the line", edits: removeLine(position) };
  }
  // Any other key is allowed, and the plural of a plain word, such as `authors`, is a likely one.
  if (META_KEYS.some((known) => key === known || key === `${known}s`)) return undefined;
  const limit = key.length > 10 ? 2 : 1;
  const meant = META_KEYS.find((known) => editDistance(key, known, limit) <= limit);
  const message = `@meta ${key} means nothing to bashtag; did you mean ${meant}?`;
  return meant
    ? { rule: "misspelt-meta", position, message, fix: `write ${meant}`, edits: replaceWord(position, key, meant) }
    : undefined;
}

export function metaFindings({ tagGroups }: Subject): Finding[] {
  return tagGroups.flatMap((tags, index) =>
    tags.flatMap((tag) => (tag.tag === "meta" && findingOf(tag, index === 0)) || []),
  );
}
