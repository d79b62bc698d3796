// A bashly command in the terms of bashtag's tags.
import { quote } from "../../emit/shell.js";
import { parsingSettings, usesName, versionFlag } from "../compatibility.js";
import type { Warnings } from "../findings.js";
import type { Helpers } from "../helpers.js";
import { type Example, isSwitch, type Outline, type Parameter, variableOf } from "../outline.js";
import { type Command, chainOf, commandsBelow } from "./config.js";
import type { Input } from "./parameters.js";

export interface Workshop {
  readonly helpers: Helpers;
  readonly warnings: Warnings;
  readonly splitsClusters: boolean;
  /** Gives a function that `@validate` can call in place of the author's `validate_NAME` or `filter_NAME`. */
  readonly adapt: (kind: "validate" | "filter", name: string, near: Input | Command) => string;
}

type Line = readonly [string, string];

/** `-v` is the version unless it is taken. Beside `catch_all`, a tag would take it from any place among the words. */
export function shortVersionOf({ inputs, others }: Command): "tag" | "line" | undefined {
  if (usesName(inputs, "-v") || usesName(inputs, "--version")) return undefined;
  return others ? "line" : "tag";
}

function parameterOf(input: Input, { helpers, warnings, adapt }: Workshop): Parameter {
  const { completions, defaults, choices, name, position } = input;
  const checks = input.validators.map((each) => ["validate", `\`${adapt("validate", each, input)}\``] as const);
  const canOffer = !defaults && !choices;
  if (completions.length > 0 && !canOffer)
    warnings.addCosmetic(position, "'completions' is left out: a tag cannot have both those and a default or choices");
  const offers =
    completions.length > 0 && canOffer
      ? helpers.define(`_complete_${name.replace(/^-+/, "")}`, completions)
      : undefined;
  return { ...input, offers, rules: [...(input.rules ?? []), ...checks] };
}

function relationsOf({ inputs }: Command, { helpers, warnings }: Workshop): Line[] {
  const lines = new Map<string, Line>();
  for (const input of inputs) {
    const { name, position } = input;
    const resolve = (written: readonly string[], key: string): string[] =>
      written.flatMap((other) => {
        const found = inputs.find((each) => isSwitch(each) && each !== input && usesName([each], other));
        if (!found) warnings.add(position, `'${key}: ${other}' is left out: this command has no such other flag`);
        return found?.name ?? [];
      });
    for (const other of resolve(input.conflicts, "conflicts")) {
      const pair = [name, other].sort().join();
      if (!lines.has(pair)) lines.set(pair, ["conflicts", `${name} ${other}`]);
    }
    const needed = resolve(input.needs, "needs");
    if (needed.length > 0) lines.set(`needs ${name}`, ["needs", [name, ...needed].join(" ")]);
    if (input.kind === "flag" && input.required) {
      const check = `[[ -n \${${variableOf(input)}-} ]] || echo ${quote(`missing ${name}`)}`;
      lines.set(`required ${name}`, [
        "validate",
        `\`${helpers.define(`_require_${name.replace(/^-+/, "")}`, [check])}\``,
      ]);
    }
  }
  return [...lines.values()];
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

function settingsOf(command: Command, { splitsClusters }: Workshop): NonNullable<Outline["settings"]> {
  const { name, parent, version, extensible, isDefault, group, isPrivate } = command;
  const lines: (readonly [string, string?] | false | undefined | "")[] = parent
    ? [isDefault && ["meta", "default-subcommand"], group && ["group", `${group} Commands`], isPrivate && ["private"]]
    : [
        ["name", name],
        ["version", version],
        ...parsingSettings(
          commandsBelow(command).flatMap(({ inputs }) => inputs),
          splitsClusters,
        ),
        extensible !== undefined && ["meta", `extensible ${extensible}`],
      ];
  return lines.filter((line) => typeof line === "object");
}

export function outlineOf(command: Command, workshop: Workshop): Outline {
  const { name, parent, position, help, aliases, inputs, others, tools, filters } = command;
  const parameters = inputs.map((input) => parameterOf(input, workshop));
  const hasVersionTag = !parent && shortVersionOf(command) === "tag";
  return {
    position,
    description: help,
    // bashtag drops a final _ from a command's name.
    aliases: name.endsWith("_") && parent ? [name, ...aliases] : aliases,
    settings: settingsOf(command, workshop),
    parameters: [
      ...parameters.filter(({ kind }) => kind !== "env"),
      ...(hasVersionTag ? [versionFlag(position)] : []),
      ...parameters.filter(({ kind }) => kind === "env"),
    ],
    others,
    rules: [
      ...relationsOf(command, workshop),
      ...filters.map((filter): Line => ["validate", `\`${workshop.adapt("filter", filter, command)}\``]),
    ],
    tools,
    ...examplesOf(command),
  };
}
