// The table of tags: how each is read, and how strictly.
import { readValidate } from "./check-syntax.js";
import type { Cursor, Malformed } from "./cursor.js";
import { readNotation, readParameter } from "./parameter-syntax.js";
import type { TagBody, TagName } from "./tag.js";
import { readTaskTag } from "./task-syntax.js";

type Reader = (cursor: Cursor) => TagBody | Malformed;
type NameWith<Fields> = Extract<TagBody, Fields>["tag"];

export interface TagDefinition {
  /**
   * `argc`: argc defines it. `rule`: ours, and it changes what a script does. `note`: ours, but documentation
   * tools use the same word, so one that is malformed or out of place is passed over. `task`: ours, and a comment
   * anywhere but in the block of a `@cmd` or of `main`.
   */
  readonly family: "argc" | "rule" | "note" | "task";
  readonly read: Reader;
  /** Plain comment lines below it continue its text. */
  readonly continues?: boolean;
  /** Scripts that are older than the tag may have a word near it as a comment, so only --check minds a near miss. */
  readonly toleratesNearMiss?: boolean;
}

export const LIBRARY_NAMES = ["ui", "color", "log", "args", "ini", "yaml"] as const;
export type LibraryName = (typeof LIBRARY_NAMES)[number];

const PROMPT_WORDS = ["secret", "confirm", "always"] as const;
export type PromptWord = (typeof PROMPT_WORDS)[number];

export function splitNames(text: string): string[] {
  return text.split(/[\s,]+/).filter(Boolean);
}

function text(
  tag: Exclude<NameWith<{ text: string }>, NameWith<{ syntax: unknown }> | "deprecated" | "any" | "example">,
  expected?: string,
): Reader {
  return (cursor) => (expected && !cursor.rest() ? cursor.expected(expected) : { tag, text: cursor.rest() });
}

function names(tag: NameWith<{ names: unknown }>, least: number, expected: string): Reader {
  return (cursor) => {
    const found = splitNames(cursor.rest());
    return found.length < least ? cursor.expected(expected) : { tag, names: found };
  };
}

function targetWith(tag: "aka" | "stdin" | "prompt", allowed: RegExp, expected: string): Reader {
  return (cursor) => {
    const [target, ...words] = splitNames(cursor.rest());
    const valid = target && words.every((word) => allowed.test(word)) && (tag !== "aka" || words.length > 0);
    return valid ? { tag, target, words } : cursor.expected(expected);
  };
}

const readMeta: Reader = (cursor) => {
  const key = cursor.take(/[\w.:@-]+/y);
  return key && cursor.atWordEnd() ? { tag: "meta", key, value: cursor.rest() || undefined } : cursor.expected("a key");
};

const readAny: Reader = (cursor) => {
  const required = cursor.match(/![ \t]*/y) !== undefined;
  return { tag: "any", required, notation: readNotation(cursor, cursor.offset), text: cursor.rest() };
};

const readDeprecated: Reader = (cursor) => {
  const target = cursor.take(/[-+]{1,2}[^-\s]\S*/y);
  return { tag: "deprecated", target, text: cursor.rest() };
};

const readExample: Reader = (cursor) => {
  const line = cursor.rest();
  const dollar = /(?:^|[ \t])\$(?:[ \t]|$)/.exec(line);
  if (!dollar) return cursor.expected("'$' before the example's words");
  return { tag: "example", text: line.slice(0, dollar.index).trim(), words: line.slice(dollar.index + 2).trim() };
};

const readDep: Reader = (cursor) => {
  if (cursor.skip("[")) {
    const alternatives = splitNames(cursor.match(/([^\]]*)\]/y)?.[1] ?? "");
    if (alternatives.length === 0) return cursor.expected("names and a closing ']'");
    return { tag: "dep", tools: [{ names: alternatives, label: cursor.word(), hint: cursor.rest() || undefined }] };
  }
  const each = splitNames(cursor.word() ?? "");
  if (each.length === 0) return cursor.expected("a program's name");
  return { tag: "dep", tools: each.map((name) => ({ names: [name], hint: cursor.rest() || undefined })) };
};

const readWraps: Reader = (cursor) => {
  const words = [...cursor.rest().matchAll(/"([^"]*)"(?!\S)|'([^']*)'(?!\S)|\S+/g)].map(
    ([word, double, single]) => double ?? single ?? word,
  );
  return words[0] ? { tag: "wraps", words } : cursor.expected("a program's name");
};

const readUse: Reader = (cursor) => {
  const found = splitNames(cursor.rest());
  const valid = found.length > 0 && found.every((name) => LIBRARY_NAMES.some((known) => known === name));
  return valid ? { tag: "use", names: found } : cursor.expected(`one or more of ${LIBRARY_NAMES.join(", ")}`);
};

export const TAGS: Readonly<Record<TagName, TagDefinition>> = {
  describe: { family: "argc", read: text("describe"), continues: true },
  version: { family: "argc", read: text("version") },
  author: { family: "argc", read: text("author") },
  cmd: { family: "argc", read: text("cmd"), continues: true },
  alias: { family: "argc", read: names("alias", 1, "a name") },
  flag: { family: "argc", read: (cursor) => readParameter("flag", cursor), continues: true },
  option: { family: "argc", read: (cursor) => readParameter("option", cursor), continues: true },
  arg: { family: "argc", read: (cursor) => readParameter("arg", cursor), continues: true },
  env: { family: "argc", read: (cursor) => readParameter("env", cursor), continues: true },
  meta: { family: "argc", read: readMeta },

  validate: { family: "rule", read: readValidate },
  conflicts: { family: "rule", read: names("conflicts", 2, "two or more targets") },
  "one-of": { family: "rule", read: names("one-of", 2, "two or more targets") },
  needs: { family: "rule", read: names("needs", 2, "two or more targets") },
  unique: { family: "rule", read: names("unique", 1, "a target") },
  aka: {
    family: "rule",
    read: targetWith("aka", /^(--?|\+)[\w.:@?][\w.:@-]*$/, "a target, then names such as --name"),
  },
  any: { family: "rule", read: readAny, continues: true },
  stdin: { family: "rule", read: targetWith("stdin", /^nul$/, "a target, then at most 'nul'") },
  prompt: {
    family: "rule",
    read: targetWith(
      "prompt",
      new RegExp(`^(${PROMPT_WORDS.join("|")})$`),
      "a target, then 'secret', 'confirm' or 'always'",
    ),
  },
  confirm: { family: "rule", read: text("confirm") },
  dep: { family: "rule", read: readDep },
  include: { family: "rule", read: text("include", "a path or a glob") },
  use: { family: "rule", read: readUse },

  depends: { family: "task", read: readTaskTag("depends", "a task") },
  finally: { family: "task", read: readTaskTag("finally", "a task"), toleratesNearMiss: true },
  sources: { family: "task", read: readTaskTag("sources", "a path or a glob"), toleratesNearMiss: true },
  outputs: { family: "task", read: readTaskTag("outputs", "a path or a glob"), toleratesNearMiss: true },

  description: { family: "note", read: text("description"), continues: true },
  name: { family: "note", read: text("name", "the program's name") },
  default: { family: "note", read: text("default", "a command's name") },
  private: { family: "note", read: names("private", 0, "") },
  deprecated: { family: "note", read: readDeprecated },
  group: { family: "note", read: text("group", "a title") },
  example: { family: "note", read: readExample },
  footer: { family: "note", read: text("footer"), continues: true },
  help: { family: "note", read: text("help") },
  wraps: { family: "note", read: readWraps, toleratesNearMiss: true },
};

export function isTagName(name: string): name is TagName {
  return Object.hasOwn(TAGS, name);
}
