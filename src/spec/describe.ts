// Applies the tags that describe one command, less those that name a target.
import { type Position, placeOf, positionOfWord } from "../tags/fault.js";
import { splitNames } from "../tags/readers.js";
import type { ParameterSyntax, Tag, TagOf } from "../tags/tag.js";
import { message } from "../text/messages.js";
import { suggest } from "../text/suggest.js";
import { isVariableName } from "../text/variable-name.js";
import { amend, type CommandDraft, report, type Workshop } from "./draft.js";
import { hasVersion } from "./lookup.js";
import { createParameter } from "./parameter.js";
import type { Parameter } from "./spec.js";

/** The names taken in one scope, and where. */
export class Names {
  private readonly places = new Map<string, Position>();

  constructor(private readonly workshop: Workshop) {}

  claim(name: string, position: Position, shown: string = name): boolean {
    const earlier = this.places.get(name);
    if (!earlier) this.places.set(name, position);
    else if (earlier !== position) {
      const fault = message("duplicate", { name: shown, place: placeOf(earlier) });
      report(this.workshop, positionOfWord(position, shown), fault);
    }
    return !earlier;
  }
}

export function requireFunction(name: string, position: Position, workshop: Workshop): void {
  if (workshop.functions.has(name)) return;
  const suggestion = suggest(name, workshop.functions.keys());
  report(workshop, positionOfWord(position, name), message("undefinedFunction", { name }), suggestion);
}

function addParameter(command: CommandDraft, parameter: Parameter, names: Names, workshop: Workshop): void {
  const { kind, position } = parameter;
  if (parameter.choices?.kind === "function") requireFunction(parameter.choices.name, position, workshop);
  if (parameter.default?.kind === "function") requireFunction(parameter.default.name, position, workshop);
  if (parameter.notations.length > 1 && (parameter.assigned || parameter.prefixed || parameter.separator)) {
    report(workshop, position, message("severalNotations", {}));
  }
  if (parameter.prefixed && parameter.env) report(workshop, position, message("prefixWithEnv", {}));
  if (kind === "flag" || kind === "option") {
    if (parameter.short) names.claim(parameter.short, position);
    names.claim(parameter.name, position);
    if (parameter.negation) names.claim(parameter.negation, position);
    command.options.push(parameter);
  } else if (kind === "positional") {
    names.claim(`arg ${parameter.name}`, position, parameter.name);
    command.positionals.push(parameter);
  } else {
    // argc lets these repeat, and the later one counts.
    const list = kind === "env" ? command.envs : command.symbols;
    const earlier = list.findIndex(({ name }) => name === parameter.name);
    list[earlier < 0 ? list.length : earlier] = parameter;
  }
}

function symbolSyntax(value: string): ParameterSyntax | undefined {
  const [, sign, name, source] = /^([+@])([\w.:@-]+)(?:\[\??`([^`]+)`\])?(?:[ \t]|$)/.exec(value) ?? [];
  if (!sign || !name) return undefined;
  return {
    sign,
    name,
    notations: [],
    choices: source ? { kind: "function", name: source, enforced: false } : undefined,
  };
}

function applyMeta(command: CommandDraft, tag: TagOf<"meta">, names: Names, workshop: Workshop): void {
  const { key, value, position } = tag;
  const expects = (expected: string): void => report(workshop, position, message("badMeta", { key, expected }));
  command.metadata.set(key, value);
  if (key === "version") command.version = value;
  else if (key === "author") command.author = value;
  else if (key === "extensible") command.extensible = { program: value };
  else if (key === "require-tools") for (const name of splitNames(value ?? "")) command.tools.push({ names: [name] });
  else if (key === "man-section" && !/^[1-8]$/.test(value ?? "")) expects("a number from 1 to 8");
  else if (key === "prefix" && !isVariableName(value ?? "")) expects("the start of a variable's name");
  else if (key === "symbol") {
    const syntax = symbolSyntax(value ?? "");
    if (!syntax) expects("+name or @name");
    else addParameter(command, createParameter("symbol", syntax, "", command, position, workshop), names, workshop);
  }
}

function othersOf(command: CommandDraft, tag: TagOf<"any">, workshop: Workshop): Parameter {
  const modifier = tag.required ? "+" : "*";
  const syntax: ParameterSyntax = { sign: "", name: "other_args", modifier, notations: [tag.notation ?? "ARGS"] };
  return createParameter("positional", syntax, tag.text, command, tag.position, workshop);
}

/** A wrapper collects words as `@any` does, and may have that tag too, to name them or to require one. */
function wrap(command: CommandDraft, { words, position }: TagOf<"wraps">, workshop: Workshop): void {
  const others = command.others ?? othersOf(command, { tag: "any", required: false, text: "", position }, workshop);
  const target = words.join(" ");
  amend(others, {
    description: others.description ? `${others.description} [passed to ${target}]` : `Passed to ${target}`,
  });
  command.others = others;
  command.wraps = [...words];
}

function applyTag(command: CommandDraft, tag: Tag, names: Names, workshop: Workshop): void {
  switch (tag.tag) {
    case "cmd":
    case "describe":
    case "description":
      command.description = tag.text;
      break;
    case "version":
    case "author":
    case "group":
      command[tag.tag] = tag.text || undefined;
      break;
    case "flag":
    case "option":
    case "env":
    case "arg": {
      const kind = tag.tag === "arg" ? "positional" : tag.tag;
      const parameter = createParameter(kind, tag.syntax, tag.text, command, tag.position, workshop);
      addParameter(command, parameter, names, workshop);
      break;
    }
    case "meta":
      applyMeta(command, tag, names, workshop);
      break;
    case "any":
      command.others = othersOf(command, tag, workshop);
      break;
    case "dep":
      for (const tool of tag.tools) command.tools.push(tool);
      break;
    case "example":
      command.examples.push({ text: tag.text, words: tag.words, position: tag.position });
      break;
    case "footer":
      command.footer = command.footer === undefined ? tag.text : `${command.footer}\n${tag.text}`;
      break;
    case "help":
      command.helpCommand = tag.text;
      break;
  }
}

/** Gives the names that the command's flags and options have taken. */
export function describeCommand(command: CommandDraft, tags: readonly Tag[], workshop: Workshop): Names {
  const names = new Names(workshop);
  for (const tag of tags) applyTag(command, tag, names, workshop);
  const wraps = tags.findLast((tag): tag is TagOf<"wraps"> => tag.tag === "wraps");
  if (wraps) wrap(command, wraps, workshop);
  for (const option of command.options) {
    if (option.id === "help") amend(option, { request: "help" });
    if (option.id === "version" && hasVersion(command)) amend(option, { request: "version" });
  }
  return names;
}
