// The arms of a command's function that the scan calls: what the command is like, and what its names stand for.

import { assignMap } from "../emit/assignments.js";
import { join, quote, type Shell, sh, verbatim } from "../emit/shell.js";
import {
  chainOf,
  envsOf,
  findOption,
  hasCommands,
  hasPlusNames,
  hasVersion,
  isBare,
  ownNamesOf,
  prefixedOptionsOf,
  publicCommandNames,
  publicOptionNames,
  subcommandsByName,
  wildcardsOf,
} from "../spec/lookup.js";
import type { Command, Parameter } from "../spec/spec.js";
import { titleOf } from "../spec/task-file.js";
import { numeralsOf } from "./features.js";
import { arm, filled, hole, select, type Target, traitsOf } from "./target.js";

function commandTraits(command: Command): string {
  const { positionals, others, run } = command;
  const branches = hasCommands(command);
  const traits = {
    bare: isBare(command),
    commands: branches,
    default: command.defaultCommand,
    extensible: command.extensible && positionals.length === 0,
    externals: command.hasExternals,
    idle: branches && !run,
    "no-words": branches && !(run && (positionals.length > 0 || others)),
    others,
    plus: hasPlusNames(command),
    topics: branches || (positionals.length === 0 && !command.isFunction),
    version: hasVersion(command),
  };
  const numerals = chainOf(command)
    .flatMap(numeralsOf)
    .filter((name) => findOption(command, name) ?? subcommandsByName(command).has(name));
  const held = Object.entries(traits).flatMap(([trait, holds]) => (holds ? [trait] : []));
  return held.join() + numerals.map((name) => ` ${name} `).join("");
}

function abbreviationTables({ numbering }: Target, command: Command): Record<string, string> {
  const longNames = publicOptionNames(command)
    .filter((name) => name.startsWith("--"))
    .map((name) => {
      const option = findOption(command, name);
      return `${option && name !== option.negation ? numbering.id(option) : name}=${name}`;
    });
  const commandNames = publicCommandNames(command).map(([name, each]) => `${numbering.of(each)}=${name}`);
  return { long_names: longNames.join("\t"), command_names: commandNames.join("\t") };
}

function enterArm(target: Target, command: Command): Shell {
  const { spec, numbering } = target;
  const { positionals, defaultCommand, parent } = command;
  const takesRest = positionals.at(-1)?.takesRest;
  const table = [...subcommandsByName(command)].map(([name, each]) => ` ${numbering.of(each)}=${name}`).join("");
  const settings: Record<string, string | number | false | undefined> = {
    title: target.isBuilt && titleOf(command),
    traits: commandTraits(command) || undefined,
    commands: table !== "" && `${table} `,
    default: defaultCommand && numbering.of(defaultCommand),
    rest_at: takesRest && Math.max(1, positionals.length - 1),
    ended: takesRest && positionals.length === 1 && isBare(command) && 1,
    room: command.others && (positionals.some(({ isList }) => isList) ? "many" : positionals.length),
    ...(spec.abbreviates && abbreviationTables(target, command)),
  };
  const note = (variable: string, parameters: readonly Parameter[]): Shell | false =>
    parameters.length > 0 &&
    verbatim(`_bashtag_${variable}="$_bashtag_${variable} ${parameters.map((each) => numbering.id(each)).join(" ")} "`);
  const names = new Set(command.envs.map(({ id }) => id));
  const assignments = Object.entries(settings).map(
    ([key, value]) => value !== undefined && value !== false && sh`_bashtag_${verbatim(key)}=${quote(String(value))}`,
  );
  return arm(
    [sh`enter`],
    join(assignments, " "),
    note("replaced", parent && names.size > 0 ? envsOf(parent).filter(({ id }) => names.has(id)) : []),
    note(
      "excused",
      command.rules.flatMap((rule) => (rule.kind === "stdin" || rule.kind === "prompt" ? [rule.target] : [])),
    ),
  );
}

function optionArms(target: Target, command: Command): Shell[] {
  const namesByOption = new Map<Parameter, string[]>();
  for (const [name, option] of ownNamesOf(command).byName) {
    namesByOption.set(option, [...(namesByOption.get(option) ?? []), name]);
  }
  return [...namesByOption].flatMap(([option, names]) => {
    const { request, negation } = option;
    const plain = names.filter((name) => name !== negation).map(quote);
    if (request) return [arm(plain, sh`_bashtag_is ${target.numbering.of(option.owner)} '' ${verbatim(request)}`)];
    const off =
      negation &&
      names.includes(negation) &&
      arm([quote(negation)], select(target, option, [...traitsOf(option), "off"]));
    return [arm(plain, select(target, option)), ...(off ? [off] : [])];
  });
}

/** Other names go to the parent, unless they lead to an option that this command replaces. */
function inheritingArm({ numbering }: Target, command: Command): Shell[] {
  const { parent } = command;
  if (!parent || !command.inherits) return [];
  const ids = ownNamesOf(command).ids;
  const lost = chainOf(parent)
    .flatMap((level) => [...ids].flatMap((id) => ownNamesOf(level).namesById.get(id) ?? []))
    .filter((name) => ids.has(findOption(parent, name)?.id ?? "") && !ownNamesOf(command).byName.has(name));
  return [
    ...(lost.length > 0 ? [arm([...new Set(lost)].map(quote), sh`builtin false`)] : []),
    arm([sh`[-+]*`], sh`_bashtag_command_${numbering.of(parent)} "$1"`),
  ];
}

/** An arm that looks at the start of the word in `$2`. */
function startArm(selector: Shell, cases: readonly (readonly [Shell, Shell])[]): Shell[] {
  const arms = cases.map(([pattern, action]) => sh`  ${pattern}) ${action} ;;`);
  return arms.length > 0 ? [arm([selector], sh`case $2 in`, ...arms, sh`  *) builtin false ;;`, sh`esac`)] : [];
}

export function scanArms(target: Target, command: Command): Shell[] {
  const { numbering } = target;
  const prefixes = prefixedOptionsOf(command).map(
    ([name, option]) => [sh`${quote(name)}*`, sh`${select(target, option)} && _bashtag_name=${quote(name)}`] as const,
  );
  const symbols = command.symbols.map((symbol) => [sh`${quote(symbol.name)}?*`, select(target, symbol)] as const);
  const wildcards = wildcardsOf(command).map(
    ([start, each]) => [sh`${quote(start)}*`, sh`_bashtag_enter_named ${numbering.of(each)}`] as const,
  );
  const maps = command.options
    .filter(({ prefixed }) => prefixed)
    .map((option) =>
      arm(
        [quote(`map ${numbering.id(option)}`)],
        sh`_bashtag_put values ${filled(assignMap(option, hole("_bashtag_text")))}`,
      ),
    );
  return [
    enterArm(target, command),
    ...optionArms(target, command),
    ...inheritingArm(target, command),
    ...startArm(sh`prefix`, prefixes),
    ...startArm(sh`symbol`, symbols),
    ...startArm(sh`wildcard`, wildcards),
    ...maps,
  ];
}
