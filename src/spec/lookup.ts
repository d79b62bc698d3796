// Questions about the tree. Inheritance is worked out on demand, since doing it for every command is quadratic.

import { isVariableName } from "../text/variable-name.js";
import { createParameter } from "./parameter.js";
import type { Command, Parameter, Rule, Spec } from "./spec.js";

export function memoize<Key extends object, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const known = new WeakMap<Key, Value>();
  return (key) => {
    const found = known.get(key);
    if (found !== undefined) return found;
    const value = compute(key);
    known.set(key, value);
    return value;
  };
}

/** The root first, the command last. */
export function chainOf(command: Command): Command[] {
  return command.parent ? [...chainOf(command.parent), command] : [command];
}

/** The command and all below it, parents first. */
export function commandsBelow(command: Command): Command[] {
  return [command, ...command.subcommands.flatMap(commandsBelow)];
}

/** The words that name it, the program's name first. */
export function pathOf(command: Command): string[] {
  return chainOf(command).map(({ name }) => name);
}

export function hasVersion(command: Command): boolean {
  return command.version !== undefined || (!command.parent && !command.isFunction);
}

export function hasCommands(command: Command): boolean {
  return command.subcommands.length > 0 || command.hasExternals;
}

/** One call of the script may run several tasks, or skip one. */
export const hasGraph: (spec: Spec) => boolean = memoize(
  (spec: Spec) => spec.chains || commandsBelow(spec.root).some(({ task }) => task),
);

function overlay(inherited: readonly Parameter[], own: readonly Parameter[]): readonly Parameter[] {
  if (inherited.length === 0) return own;
  const ids = new Set(own.map(({ id }) => id));
  return [...inherited.filter(({ id }) => !ids.has(id)), ...own];
}

/** The flags and options that it accepts, inherited ones first, less the built-in ones. */
export const optionsOf: (command: Command) => readonly Parameter[] = memoize((command: Command) =>
  overlay(command.parent && command.inherits ? optionsOf(command.parent) : [], command.options),
);

export function envsOf(command: Command): readonly Parameter[] {
  return overlay(command.parent ? envsOf(command.parent) : [], command.envs);
}

function targetsOf(rule: Rule): readonly Parameter[] {
  return [...("target" in rule ? [rule.target] : []), ...("targets" in rule ? rule.targets : [])];
}

const ownRulesByTarget = memoize((command: Command) => {
  const index = new Map<Parameter, Rule[]>();
  for (const rule of command.rules) {
    for (const target of "target" in rule ? [rule.target] : rule.targets) {
      const rules = index.get(target) ?? [];
      index.set(target, rules);
      rules.push(rule);
    }
  }
  return index;
});

/** The rules about `parameter` that hold for `command`, outermost first. */
export function rulesFor(command: Command, parameter: Parameter): readonly Rule[] {
  const own = command.rules.length > 0 ? (ownRulesByTarget(command).get(parameter) ?? []) : [];
  return command.parent ? [...rulesFor(command.parent, parameter), ...own] : own;
}

/** A command's own rules. Its positionals count only when it is the one that runs. */
export function rulesInForce(command: Command, runs: boolean): readonly Rule[] {
  return runs
    ? command.rules
    : command.rules.filter((rule) => targetsOf(rule).every(({ kind }) => kind !== "positional"));
}

export function isPrivate(command: Command, parameter: Parameter): boolean {
  return rulesFor(command, parameter).some(({ kind }) => kind === "private");
}

/** Whether a missing value may still come from stdin or a prompt. */
export function isFilledLate(command: Command, parameter: Parameter): boolean {
  return rulesFor(command, parameter).some(({ kind }) => kind === "stdin" || kind === "prompt");
}

export function akasOf(command: Command, option: Parameter): string[] {
  return rulesFor(command, option).flatMap((rule) => (rule.kind === "aka" ? rule.names : []));
}

/** Every way to type a flag or option, the long name first. */
export function namesOf(command: Command, option: Parameter): string[] {
  return [option.name, option.short, option.negation, ...akasOf(command, option)].filter((name) => name !== undefined);
}

function createBuiltin(command: Command, request: "help" | "version", short: string, taken: boolean): Parameter {
  const sign = command.options.some(({ name }) => /^-[^-]/.test(name)) ? "-" : "--";
  const description = command.options.some((option) => option.description) ? `Print ${request}` : "";
  const syntax = { sign, name: request, short: taken ? undefined : short, notations: [] };
  const naming = { program: "", prefix: "" };
  return { ...createParameter("flag", syntax, description, command, command.position, naming), request };
}

/** The help and version flags, whether or not the script declares its own. */
const builtinsOf = memoize((command: Command): readonly Parameter[] => {
  const taken = (short: string): boolean => findDeclared(command, short) !== undefined;
  const help = createBuiltin(command, "help", "-h", taken("-h"));
  return hasVersion(command) ? [help, createBuiltin(command, "version", "-V", taken("-V"))] : [help];
});

/** What help, completion and the JSON list: `optionsOf`, then the built-in flags that the script does not declare. */
export function listedOptionsOf(command: Command): Parameter[] {
  const declared = optionsOf(command);
  return [...declared, ...builtinsOf(command).filter((builtin) => !declared.some(({ id }) => id === builtin.id))];
}

interface OwnNames {
  readonly byName: ReadonlyMap<string, Parameter>;
  readonly ids: ReadonlySet<string>;
  readonly namesById: ReadonlyMap<string, readonly string[]>;
}

/** The names that the command itself gives to flags and options; with `@aka`, also to inherited ones. */
export const ownNamesOf: (command: Command) => OwnNames = memoize((command: Command) => {
  const byName = new Map<string, Parameter>();
  for (const option of command.options) {
    for (const name of [option.short, option.name, option.negation]) if (name) byName.set(name, option);
  }
  for (const rule of command.rules)
    if (rule.kind === "aka") for (const name of rule.names) byName.set(name, rule.target);
  const namesById = new Map<string, string[]>();
  for (const [name, { id }] of byName) namesById.set(id, [...(namesById.get(id) ?? []), name]);
  return { byName, namesById, ids: new Set(command.options.map(({ id }) => id)) };
});

function findDeclared(command: Command, name: string): Parameter | undefined {
  const { byName, ids } = ownNamesOf(command);
  const own = byName.get(name);
  if (own || !command.parent || !command.inherits) return own;
  const inherited = findDeclared(command.parent, name);
  return inherited && !ids.has(inherited.id) ? inherited : undefined;
}

const BUILTIN_NAMES: ReadonlyMap<string, number> = new Map([
  ...["-h", "--help", "-help"].map((name) => [name, 0] as const),
  ...["-V", "--version", "-version"].map((name) => [name, 1] as const),
]);

export function findOption(command: Command, name: string): Parameter | undefined {
  const builtin = BUILTIN_NAMES.get(name);
  return findDeclared(command, name) ?? (builtin === undefined ? undefined : builtinsOf(command)[builtin]);
}

/** The prefixed options that it accepts, longest name first. */
export const prefixedOptionsOf: (command: Command) => readonly (readonly [string, Parameter])[] = memoize(
  (command: Command) =>
    optionsOf(command)
      .filter(({ prefixed }) => prefixed)
      .flatMap((option) => namesOf(command, option).map((name) => [name, option] as const))
      .sort(([a], [b]) => b.length - a.length),
);

/** Whether some command on the way to it, whose options it accepts, passes `test`. */
function inheritsAny(command: Command, test: (level: Command) => boolean): boolean {
  return test(command) || (command.inherits && command.parent !== undefined && inheritsAny(command.parent, test));
}

const declaresPlusName = memoize((command: Command) =>
  [...ownNamesOf(command).byName.keys()].some((name) => name.startsWith("+")),
);

export function hasPlusNames(command: Command): boolean {
  return inheritsAny(command, declaresPlusName);
}

/** It declares no flag, option or subcommand, so a word that looks like an option is a positional. */
export function isBare(command: Command): boolean {
  return !hasCommands(command) && !command.others && !inheritsAny(command, ({ options }) => options.length > 0);
}

/** Subcommands by name and alias, less the wildcards. A name beats the `-` alias that another name implies. */
export const subcommandsByName: (command: Command) => ReadonlyMap<string, Command> = memoize((command: Command) => {
  const byName = new Map<string, Command>();
  for (const subcommand of command.subcommands) {
    for (const alias of subcommand.aliases) if (!alias.endsWith("*")) byName.set(alias, subcommand);
  }
  for (const subcommand of command.subcommands) byName.set(subcommand.name, subcommand);
  return byName;
});

/** The wildcard aliases without their `*`, longest first. */
export const wildcardsOf: (command: Command) => readonly (readonly [string, Command])[] = memoize((command: Command) =>
  command.subcommands
    .flatMap((each) =>
      each.aliases.filter((alias) => alias.endsWith("*")).map((alias) => [alias.slice(0, -1), each] as const),
    )
    .sort(([a], [b]) => b.length - a.length),
);

/** The names and aliases of the subcommands that may be shown, in the order declared. */
export function publicCommandNames(command: Command, showsPrivate = false): [string, Command][] {
  return command.subcommands
    .filter((each) => showsPrivate || !each.isPrivate)
    .flatMap((each) => [each.name, ...each.aliases].map((name): [string, Command] => [name, each]))
    .filter(([name]) => !name.endsWith("*"));
}

export function publicOptionNames(command: Command, showsPrivate = false): string[] {
  return listedOptionsOf(command)
    .filter((option) => showsPrivate || !isPrivate(command, option))
    .flatMap((option) => namesOf(command, option));
}

/** Its own `@env` parameters, less those whose names no shell variable can have. */
export function usableEnvsOf(command: Command): Parameter[] {
  return command.envs.filter(({ variable }) => isVariableName(variable));
}

/** A dotenv path may start with `~/`, `$NAME/` or `${NAME}/`. `rest` keeps the slash. */
export function splitDotenvPath(path: string): { readonly variable?: string; readonly rest: string } {
  const [start, plain, braced] = /^(?:~|\$([A-Za-z_]\w*)|\$\{([A-Za-z_]\w*)\})(?=\/|$)/.exec(path) ?? [];
  return start ? { variable: plain ?? braced ?? "HOME", rest: path.slice(start.length) } : { rest: path };
}
