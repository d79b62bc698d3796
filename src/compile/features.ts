// Which parts of the shell matcher a script needs. A script pays nothing for a tag that it does not use.
import {
  hasCommands,
  hasPlusNames,
  isBare,
  memoize,
  ownNamesOf,
  subcommandsByName,
  wildcardsOf,
} from "../spec/lookup.js";
import type { Command, Spec } from "../spec/spec.js";

/** The names that a command declares and that could be read as a negative number. */
export const numeralsOf: (command: Command) => readonly string[] = memoize((command: Command) =>
  [...ownNamesOf(command).byName.keys(), ...subcommandsByName(command).keys()].filter((name) => /^-[\d.]/.test(name)),
);

export function featuresOf(spec: Spec, commands: readonly Command[]): string[] {
  const parameters = commands.flatMap(({ options, positionals, envs }) => [...options, ...positionals, ...envs]);
  const options = parameters.filter(({ kind }) => kind === "option");
  const positionals = parameters.filter(({ kind }) => kind === "positional");
  const needs: Record<string, boolean> = {
    abbreviations: spec.abbreviates,
    assigned: options.some(({ assigned }) => assigned),
    bare: commands.some(isBare),
    choices: parameters.some(({ choices }) => choices?.kind === "values"),
    clusters: spec.combinesShorts,
    commands: commands.some(hasCommands),
    defaults: commands.some(({ defaultCommand }) => defaultCommand),
    divided: commands.some((command) => command.positionals.filter(({ isList }) => isList).length === 2),
    dotenv: spec.dotenv.length > 0 && commands.includes(spec.root),
    extensible: commands.some(({ extensible }) => extensible),
    externals: commands.some(({ hasExternals }) => hasExternals),
    handover: commands.some(({ extensible, hasExternals }) => extensible ?? hasExternals),
    lenient: spec.isLenient,
    levels: commands.length > 1,
    "one-level": commands.length === 1,
    maps: options.some(({ prefixed }) => prefixed),
    numerals: commands.some((command) => numeralsOf(command).length > 0),
    others: commands.some(({ others }) => others),
    plus: commands.some(hasPlusNames),
    "positional-lists": positionals.some(({ isList }) => isList),
    relations: commands.some(({ rules }) => rules.some(({ kind }) => kind === "conflicts" || kind === "one-of")),
    "rest-options": options.some(({ takesRest }) => takesRest),
    "rest-positionals": positionals.some(({ takesRest }) => takesRest),
    separators: parameters.some(({ separator }) => separator),
    symbols: commands.some(({ symbols }) => symbols.length > 0),
    toggles: parameters.some(({ negation }) => negation),
    tuples: options.some(({ min }) => min > 1),
    wildcards: commands.some((command) => wildcardsOf(command).length > 0),
  };
  // Another program may take over from any command, so every level is then settled as one on the way.
  needs.commands ||= needs.handover ?? false;
  return Object.keys(needs).filter((feature) => needs[feature]);
}
