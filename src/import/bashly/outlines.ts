// A bashly command in the terms of bashtag's tags.
import { quote } from "../../emit/shell.js";
import { parsingSettings, usesName, versionFlag } from "../compatibility.js";
import type { Warnings } from "../findings.js";
import type { Helpers } from "../helpers.js";
import { type Example, type Outline, type Parameter, variableOf } from "../outline.js";
import { plainText, wordOf } from "../template.js";
import { type Command, chainOf, commandsBelow } from "./config.js";
import type { Input } from "./parameters.js";
import { type Relations, testOf } from "./relations.js";
import { passesWordsOn } from "./words.js";

export interface Workshop {
  readonly helpers: Helpers;
  readonly warnings: Warnings;
  readonly relations: Relations;
  readonly splitsClusters: boolean;
  readonly offersCompletions: boolean;
  /** Gives a function that `@validate` can call in place of the author's `validate_NAME` or `filter_NAME`. */
  readonly adapt: (kind: "validate" | "filter", name: string, near: Input | Command) => string;
}

type Setting = readonly [string, string?] | false;
type Line = readonly [string, string];

const bareName = ({ name }: Input): string => name.replace(/^-+/, "");

/** The functions for what no tag can say of an input. `validators` are those of its value. */
function checksOf(input: Input, validators: readonly string[], { helpers, relations }: Workshop): string[] {
  const isGiven = `[[ -n \${${variableOf(input)}[*]-} ]]`;
  const lateDefaults = relations.hasLateDefault(input) ? (input.defaults ?? []) : [];
  const lines = [
    ...(input.kind === "flag" && input.required ? [`${isGiven} || echo ${quote(`missing ${input.name}`)}`] : []),
    ...relations.of(input).flatMap((relation) => (relation.fitsTag ? [] : testOf(relation))),
    ...lateDefaults.flatMap((value) => validators.map((validator) => `${isGiven} || ${validator} ${wordOf(value)}`)),
  ];
  return lines.length > 0 ? [helpers.define(`_check_${bareName(input)}`, lines)] : [];
}

function withoutDefault({ help, defaults = [] }: Input): Partial<Parameter> {
  const shown = defaults.map((each) => plainText(each) ?? wordOf(each)).join(", ");
  return { defaults: undefined, help: `${help.trimEnd()} [default: ${shown}]` };
}

function parameterOf(input: Input, workshop: Workshop): Parameter {
  const { helpers, warnings, relations, adapt } = workshop;
  const { completions, defaults, choices, position } = input;
  const validators = input.validators.map((each) => adapt("validate", each, input));
  const canOffer = !defaults && !choices;
  if (completions.length > 0 && !canOffer)
    warnings.addCosmetic(position, "'completions' is left out: a tag cannot have both those and a default or choices");
  const offers =
    completions.length > 0 && canOffer ? helpers.define(`_complete_${bareName(input)}`, completions) : undefined;
  return {
    ...input,
    ...(relations.hasLateDefault(input) && withoutDefault(input)),
    offers,
    rules: [
      ...(input.rules ?? []),
      ...validators.map((validator): Line => ["validate", `\`${validator}\``]),
      ...relations.of(input).flatMap(({ kind, to, fitsTag }): Line[] => (fitsTag ? [[kind, to.name]] : [])),
    ],
    checks: checksOf(input, validators, workshop),
  };
}

/** `@example` supplies the command's own name, so examples of any other form go into the footer as they are. */
function examplesOf(command: Command): Pick<Outline, "examples" | "footer"> {
  const start = chainOf(command)
    .map(({ name }) => name)
    .join(" ");
  const lines = command.examples.flatMap((text) => text.split("\n"));
  if (lines.every((line) => `${line} `.startsWith(`${start} `))) {
    return {
      examples: lines.map((line): Example => ({ text: "", words: line.slice(start.length) })),
      footer: command.footer,
    };
  }
  return { footer: ["EXAMPLES:", ...lines.map((line) => `  ${line}`), "", command.footer].join("\n") };
}

function rootSettings(root: Command, { splitsClusters, offersCompletions }: Workshop): Setting[] {
  const commands = commandsBelow(root);
  // Such a script has split its clusters before the parser line, and what is left, such as -1.5, is none.
  const isSplit = passesWordsOn(root);
  return [
    ["name", root.name],
    ["version", root.version],
    ...parsingSettings(
      commands.map(({ inputs, others }) => ({ parameters: inputs, others })),
      splitsClusters && !isSplit,
    ),
    (isSplit || commands.some(({ isDefault }) => isDefault)) && ["meta", "help-first"],
    offersCompletions && ["meta", "completions"],
    root.extensible !== undefined && ["meta", `extensible ${root.extensible}`],
  ];
}

function commandSettings({ isDefault, group, isPrivate }: Command): Setting[] {
  return [
    isDefault && ["meta", isDefault === "force" ? "default-subcommand" : "default-subcommand with-words"],
    Boolean(group) && ["group", `${group} Commands`],
    isPrivate && ["private"],
  ];
}

export function outlineOf(command: Command, workshop: Workshop): Outline {
  const { name, parent, position, help, aliases, inputs, others, tools, filters } = command;
  const parameters = inputs.map((input) => parameterOf(input, workshop));
  // -v is the version unless it is taken.
  const hasVersionTag = !parent && !usesName(inputs, "-v") && !usesName(inputs, "--version");
  return {
    position,
    description: help,
    // bashtag drops a final _ from a command's name.
    aliases: name.endsWith("_") && parent ? [name, ...aliases] : aliases,
    settings: (parent ? commandSettings(command) : rootSettings(command, workshop)).filter((line) => line !== false),
    parameters: [
      ...parameters.filter(({ kind }) => kind !== "env"),
      ...(hasVersionTag ? [versionFlag(position)] : []),
      ...parameters.filter(({ kind }) => kind === "env"),
    ],
    others,
    rules: filters.map((filter): Line => ["validate", `\`${workshop.adapt("filter", filter, command)}\``]),
    tools,
    ...examplesOf(command),
  };
}
