// How a parameter or command is written and described, for every kind of documentation.
import { akasOf, hasCommands, isPrivate, optionsOf, rulesFor } from "../spec/lookup.js";
import { labelOf } from "../spec/parameter.js";
import type { Command, Parameter, Rule } from "../spec/spec.js";
import { wordsTo } from "../spec/task-file.js";
import type { Check } from "../tags/tag.js";

/** argc shows a value in quotes when it holds one of these. It is for reading, and is never run. */
function shown(value: string): string {
  return value === "" || /[|&;<>()$`\\"'\s*?[#=%]/.test(value) ? `'${value.replaceAll("'", "'\\''")}'` : value;
}

function valuesTerm({ notations, required, repeats, assigned }: Parameter): string {
  const [only, second] = notations;
  if (only === undefined) return "";
  const lead = assigned ? "=" : " ";
  if (second !== undefined || !repeats) return lead + notations.map((notation) => `<${notation}>`).join(" ");
  return lead + (required ? `<${only}>...` : `[${only}]...`);
}

export function optionTerm(option: Parameter): string {
  const { short, negation } = option;
  const name = negation?.length === option.name.length + 3 ? negation.replace("no-", "[no-]") : option.name;
  const long = /^--/.test(name) ? name : ` ${name}`;
  const names = short ? `${short}, ${long}` : name.length === 2 ? name : `    ${long}`;
  return names + (option.kind === "flag" && option.repeats ? "..." : valuesTerm(option));
}

export function positionalTerm({ notations, required, isList }: Parameter): string {
  return (required ? `<${notations[0]}>` : `[${notations[0]}]`) + (isList ? "..." : "");
}

export function envTerm({ name, required }: Parameter): string {
  return required ? `${name}*` : name;
}

export function usageOf(command: Command, showsPrivate = false, hasExternals = false, program?: string): string {
  const isShown = (parameter: Parameter): boolean => showsPrivate || !isPrivate(command, parameter);
  const options = optionsOf(command).filter(isShown);
  const required = options.filter((option) => option.required);
  const operands = [...command.positionals.filter(isShown), ...(command.others ? [command.others] : [])];
  return [
    ...wordsTo(command, program),
    ...(options.length > required.length ? ["[OPTIONS]"] : []),
    ...required.map((option) => option.name + valuesTerm(option)),
    ...(command.subcommands.length > 0 || (hasExternals && hasCommands(command))
      ? ["<COMMAND>"]
      : operands.map(positionalTerm)),
  ].join(" ");
}

/** What a value must be, to follow "expected". A function's verdict cannot be told in advance. */
export function expectationOf(check: Check): string | undefined {
  switch (check.kind) {
    case "int":
    case "number": {
      const range = (check.min ?? check.max) === undefined ? "" : ` in ${check.min ?? ""}..${check.max ?? ""}`;
      return (check.kind === "int" ? "an integer" : "a number") + range;
    }
    case "match":
      return `a match for ${check.pattern}`;
    case "function":
      return undefined;
    default:
      return {
        nonempty: "a non-empty value",
        file: "an existing file",
        dir: "an existing folder",
        exists: "an existing path",
      }[check.kind];
  }
}

function deprecation(text: string): string {
  return text ? `deprecated: ${text}` : "deprecated";
}

function ruleNote(rule: Rule, parameter: Parameter, isShown: (other: Parameter) => boolean): string | undefined {
  const labels = (targets: readonly Parameter[]): string => targets.filter(isShown).map(labelOf).join(", ");
  const listing = (lead: string, list: string): string | undefined => (list ? `${lead}: ${list}` : undefined);
  switch (rule.kind) {
    case "validate":
      return rule.check.message ?? expectationOf(rule.check);
    case "conflicts":
      return listing("conflicts with", labels(rule.targets.filter((target) => target !== parameter)));
    case "one-of":
      return listing("exactly one of", labels(rule.targets));
    case "needs":
      return listing("needs", labels(rule.targets));
    case "unique":
      return "repeats are dropped";
    case "stdin":
      return rule.nul ? "or from stdin, NUL-separated" : "or from stdin";
    case "prompt":
      return rule.always ? "asked for if not given" : "asked for if missing";
    case "deprecated":
      return deprecation(rule.text);
    default:
      return undefined;
  }
}

/** What follows a parameter's description, each in brackets. */
export function notesOf(command: Command, parameter: Parameter, showsPrivate = false): string[] {
  const { choices, description, env } = parameter;
  const values = choices?.kind === "values" ? choices.values : undefined;
  const isTold = values?.every((value) => description.includes(value)) ?? false;
  const fallback = parameter.default?.kind === "value" && !parameter.secret ? parameter.default.value : undefined;
  const akas = akasOf(command, parameter);
  const isShown = (other: Parameter): boolean => showsPrivate || !isPrivate(command, other);
  return [
    values && !isTold ? `possible values: ${values.map(shown).join(", ")}` : undefined,
    fallback !== undefined && !isTold ? `default: ${shown(fallback)}` : undefined,
    env && parameter.kind !== "env" ? `env: ${env}` : undefined,
    akas.length > 0 ? `aliases: ${akas.join(", ")}` : undefined,
    ...rulesFor(command, parameter).map((rule) => ruleNote(rule, parameter, isShown)),
  ].filter((note) => note !== undefined);
}

export function withNotes(description: string, notes: readonly string[]): string {
  const parts = [description, ...notes.map((note) => `[${note}]`)];
  return parts.filter(Boolean).join(description.includes("\n") ? "\n" : " ");
}

export function firstLine(text: string): string {
  return text.split("\n", 1)[0] ?? "";
}

/** A command's line in its parent's list. */
export function summaryOf(command: Command): string {
  const notes = [
    ...(command.aliases.length > 0 ? [`aliases: ${command.aliases.join(", ")}`] : []),
    ...(command.parent?.defaultCommand === command ? ["default"] : []),
    ...(command.deprecated === undefined ? [] : [deprecation(command.deprecated)]),
  ];
  return withNotes(firstLine(command.description), notes);
}

/** A command's own description, with its deprecation. */
export function descriptionOf(command: Command): string {
  return withNotes(command.description, command.deprecated === undefined ? [] : [deprecation(command.deprecated)]);
}
