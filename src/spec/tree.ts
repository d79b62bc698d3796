// Joins the commands into a tree: names, aliases, defaults, and the function that each one runs.

import { type Position, positionOfWord } from "../tags/fault.js";
import type { Tag } from "../tags/tag.js";
import { message } from "../text/messages.js";
import { suggest } from "../text/suggest.js";
import { addCompletionsOption } from "./completions-option.js";
import { configPathsOf } from "./config-paths.js";
import { describeCommand, Names } from "./describe.js";
import { type CommandDraft, draftCommand, report, type Workshop } from "./draft.js";
import { applyRules } from "./rules.js";
import type { Section } from "./sections.js";
import { type Command, LIMITS, type Spec } from "./spec.js";
import { taskOf } from "./task.js";

interface Node {
  readonly command: CommandDraft;
  readonly tags: readonly Tag[];
  /** The function below its `@cmd`; the root has none. */
  readonly functionName?: string;
  readonly childNames: Names;
  readonly parent?: Node;
}

function withoutTrailingUnderscores(name: string): string {
  let end = name.length;
  while (end > 1 && name[end - 1] === "_") end--;
  return name.slice(0, end);
}

function fill(command: CommandDraft, tags: readonly Tag[], workshop: Workshop): void {
  const names = describeCommand(command, tags, workshop);
  if (!command.parent && !command.isFunction) addCompletionsOption(command, tags, workshop);
  applyRules(command, tags, names, workshop);
  if (!command.parent && !command.isFunction) command.config = configPathsOf(command, tags, workshop);
  if (!command.isFunction) command.task = taskOf(tags, workshop);
}

function setDefault(parent: CommandDraft, command: Command, position: Position, workshop: Workshop): void {
  const earlier = parent.defaultCommand;
  if (earlier && earlier !== command) report(workshop, position, message("secondDefault", { name: earlier.name }));
  else if (parent.positionals.length > 0) report(workshop, position, message("defaultBesideArg", {}));
  else parent.defaultCommand = command;
}

function addChild(parent: Node, name: string, { tags, line }: Section, workshop: Workshop): Node {
  const command = draftCommand(name, line.position, parent.command);
  command.inherits = parent.command.inherits;
  fill(command, tags, workshop);
  if (parent.childNames.claim(name, line.position)) parent.command.subcommands.push(command);
  const aliases = new Set<string>();
  for (const tag of tags) {
    if (tag.tag !== "alias") continue;
    for (const alias of tag.names) {
      if (alias !== name && !aliases.has(alias) && parent.childNames.claim(alias, tag.position)) aliases.add(alias);
    }
  }
  const dashed = name.replace(/(?<=[^_])_+/g, (run) => "-".repeat(run.length));
  command.aliases = [...new Set(dashed === name ? aliases : [dashed, ...aliases])];
  return { command, tags, functionName: line.name, childNames: new Names(workshop), parent };
}

function applyDefaultTag(node: Node, tag: Tag, workshop: Workshop): void {
  const { command, parent } = node;
  const marksItself = tag.tag === "meta" && tag.key === "default-subcommand";
  if (marksItself && parent) {
    setDefault(parent.command, command, tag.position, workshop);
    if (tag.value === "with-words") parent.command.defaultNeedsWords = true;
  }
  if (tag.tag !== "default") return;
  const isNamed = ({ name, aliases }: Command): boolean =>
    name === withoutTrailingUnderscores(tag.text) || aliases.includes(tag.text);
  const named = command.subcommands.find(isNamed);
  if (named) setDefault(command, named, tag.position, workshop);
  else if (parent && isNamed(command)) setDefault(parent.command, command, tag.position, workshop);
  else {
    const suggestion = suggest(
      tag.text,
      command.subcommands.map(({ name }) => name),
    );
    report(workshop, positionOfWord(tag.position, tag.text), message("unknownDefault", { name: tag.text }), suggestion);
  }
}

function finish(node: Node, workshop: Workshop): void {
  const { command, functionName } = node;
  const main = functionName ? `${functionName}::main` : "main";
  if (functionName && command.subcommands.length === 0) command.run = functionName;
  else if (workshop.functions.has(main)) command.run = main;
  for (const tag of node.tags.filter(({ tag }) => tag === "meta" || tag === "default"))
    applyDefaultTag(node, tag, workshop);
}

export function buildTree(
  tags: readonly Tag[],
  sections: readonly Section[],
  start: Position,
  workshop: Workshop,
): Command {
  const command = draftCommand(workshop.program, start);
  fill(command, tags, workshop);
  command.inherits = command.metadata.has("inherit-flag-options");
  command.hasExternals = command.metadata.has("external-subcommands");
  for (const { tag, position } of tags) {
    if (tag === "alias") report(workshop, position, message("commandOnlyTag", { tag }));
  }
  const root: Node = { command, tags, childNames: new Names(workshop) };
  const nodes = new Map<string, Node>([["", root]]);
  // Parents come first, so that a subcommand may stand in a file that is included before its parent's.
  const byDepth = sections.map((section) => ({ section, path: section.line.name.split("::") }));
  for (const { section, path } of byDepth.sort((a, b) => a.path.length - b.path.length)) {
    const { name, position } = section.line;
    const names = path.map(withoutTrailingUnderscores);
    const key = names.map((part) => `/${part}`);
    const parent = nodes.get(key.slice(0, -1).join(""));
    if (path.length > LIMITS.commandDepth) {
      report(workshop, position, message("tooDeep", { what: "commands", limit: LIMITS.commandDepth }));
    } else if (!parent) report(workshop, position, message("noParent", { name, parent: path.slice(0, -1).join("::") }));
    else nodes.set(key.join(""), addChild(parent, names.at(-1) ?? "", section, workshop));
  }
  for (const node of nodes.values()) finish(node, workshop);
  return command;
}

/** The root for a function that parses its own words. */
export function buildFunctionRoot(name: string, tags: readonly Tag[], position: Position, workshop: Workshop): Command {
  const command = draftCommand(name, position);
  command.isFunction = true;
  fill(command, tags, workshop);
  command.extensible = undefined;
  return command;
}

/** For an editor: a command that has its tags and no function yet. The root does not list it. */
export function buildUnfinished({ root, prefix, functions }: Spec, tags: readonly Tag[], position: Position): Command {
  const command = draftCommand("COMMAND", position, root);
  command.inherits = root.inherits;
  fill(command, tags, { program: root.name, prefix, functions, faults: [] });
  return command;
}
