// The spec as argc's JSON. Keys for our own tags appear only where a script uses them.

import { type Entry, type Part, taskName } from "../plan/entry.js";
import { linksOf } from "../plan/graph.js";
import { configOf, writtenPath } from "../spec/config.js";
import { akasOf, chainOf, envsOf, isPrivate, listedOptionsOf } from "../spec/lookup.js";
import type { Command, Parameter, Rule, Spec } from "../spec/spec.js";
import { globText } from "./task-sections.js";

export type Json = string | number | boolean | null | undefined | readonly Json[] | JsonObject;
export interface JsonObject {
  readonly [key: string]: Json;
}

const ARGC_UNLIMITED = 32767;

const unlessEmpty = <Item extends Json>(items: readonly Item[]): Json => (items.length > 0 ? items : undefined);

function valueJson(command: Command, parameter: Parameter): JsonObject {
  const { default: fallback, choices } = parameter;
  return {
    default: !fallback
      ? null
      : fallback.kind === "value"
        ? { type: "Value", value: fallback.value }
        : { type: "Fn", value: fallback.name },
    choice: !choices
      ? null
      : choices.kind === "values"
        ? { type: "Values", data: choices.values }
        : { type: "Fn", data: [choices.name, choices.enforced] },
    private: isPrivate(command, parameter) || undefined,
    secret: parameter.secret || undefined,
    globs: parameter.globs.some(Boolean) ? parameter.globs.map((glob) => glob ?? null) : undefined,
  };
}

function optionJson(command: Command, option: Parameter): JsonObject {
  return {
    id: option.id,
    long_name: option.name,
    short_name: option.short ?? null,
    describe: option.description,
    flag: option.kind === "flag",
    notations: option.notations,
    required: option.required,
    multiple_values: option.isList || option.repeats,
    multiple_occurs: option.repeats,
    num_args: [option.min, Math.min(option.max, ARGC_UNLIMITED)],
    delimiter: option.separator ?? null,
    terminated: option.takesRest,
    prefixed: option.prefixed,
    assigned: option.assigned,
    ...valueJson(command, option),
    env: option.env ?? null,
    inherited: option.owner !== command,
    negation: option.negation,
    aliases: unlessEmpty(akasOf(command, option)),
  };
}

function positionalJson(command: Command, positional: Parameter): JsonObject {
  return {
    id: positional.id,
    describe: positional.description,
    notation: positional.notations[0],
    required: positional.required,
    multiple: positional.isList,
    delimiter: positional.separator ?? null,
    terminated: positional.takesRest,
    ...valueJson(command, positional),
    env: positional.env ?? null,
  };
}

function envJson(command: Command, env: Parameter): JsonObject {
  const { id, description: describe, required } = env;
  return { id, describe, required, ...valueJson(command, env), inherited: env.owner !== command };
}

function ruleJson(rule: Rule): JsonObject {
  return {
    ...rule,
    target: "target" in rule ? rule.target.name : undefined,
    targets: "targets" in rule ? rule.targets.map(({ name }) => name) : undefined,
  };
}

function additionsJson(command: Command): JsonObject {
  return {
    rules: unlessEmpty(command.rules.map(ruleJson)),
    preconditions: unlessEmpty(command.preconditions),
    dependencies: unlessEmpty(command.tools.filter((tool) => tool.hint ?? tool.names[1]).map((tool) => ({ ...tool }))),
    any: command.others && positionalJson(command, command.others),
    wraps: command.wraps,
    confirm: command.confirm?.question,
    private: command.isPrivate || undefined,
    deprecated: command.deprecated,
    group: command.group,
    examples: unlessEmpty(command.examples.map(({ text, words }) => ({ describe: text, args: words }))),
    footer: command.footer,
    help: command.helpCommand,
  };
}

/** A word is a string, and a parameter that is handed on is an object. */
function partJson(part: Part): Json {
  return "text" in part ? part.text : { target: part.target.name, prefix: ("lead" in part && part.lead) || undefined };
}

function entryJson({ command, parts, operands }: Entry): JsonObject {
  const own = [...parts, ...operands].filter(({ kind }) => kind !== "name");
  return { task: taskName(command), args: own.map(partJson) };
}

function taskJson(spec: Spec, command: Command): JsonObject {
  const links = linksOf(spec, command);
  return {
    depends: unlessEmpty(links.depends.map(entryJson)),
    finally: unlessEmpty(links.finally.map(entryJson)),
    sources: unlessEmpty(command.task?.sources.map(globText) ?? []),
    outputs: unlessEmpty(command.task?.outputs.map(globText) ?? []),
  };
}

function commandJson(spec: Spec, command: Command): JsonObject {
  const tools = chainOf(command).flatMap((level) =>
    level.tools.flatMap(({ names }) => (names.length === 1 ? names : [])),
  );
  return {
    name: command.name,
    describe: command.description,
    version: command.version ?? null,
    author: command.author,
    aliases: command.aliases,
    flag_options: listedOptionsOf(command).map((option) => optionJson(command, option)),
    positionals: command.positionals.map((positional) => positionalJson(command, positional)),
    envs: envsOf(command).map((env) => envJson(command, env)),
    subcommands: command.subcommands.map((each) => commandJson(spec, each)),
    default_subcommand: command.defaultCommand && command.subcommands.indexOf(command.defaultCommand),
    require_tools: unlessEmpty([...new Set(tools)]),
    metadata:
      command.metadata.size > 0
        ? Object.fromEntries([...command.metadata].map(([key, value]) => [key, value ?? null]))
        : undefined,
    ...additionsJson(command),
    ...taskJson(spec, command),
    command_fn: command.run ?? null,
  };
}

export function toJson(spec: Spec): JsonObject {
  const hook = (name: string): string | undefined => (spec.functions.has(name) ? name : undefined);
  return {
    ...commandJson(spec, spec.root),
    combine_shorts: spec.combinesShorts || undefined,
    strict: spec.isStrict || undefined,
    chain: spec.chains || undefined,
    dotenv: spec.dotenv.join(" ") || undefined,
    config: unlessEmpty(configOf(spec.root).map(writtenPath)),
    before_hook: hook("_argc_before"),
    after_hook: hook("_argc_after"),
    includes: unlessEmpty(spec.includes),
    use: unlessEmpty(spec.libraries),
  };
}
