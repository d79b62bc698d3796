// Which parts of the matcher's fixed shell a script needs. A script pays nothing for a tag that it does not use.

import { isQuestion } from "../match/words.js";
import { configOf } from "../spec/config.js";
import {
  chainOf,
  commandsBelow,
  findOption,
  hasCommands,
  hasGraph,
  hasPlusNames,
  memoize,
  ownNamesOf,
  subcommandsByName,
} from "../spec/lookup.js";
import type { Command } from "../spec/spec.js";
import { countsOf } from "./scan/counts.js";
import { storesStraight, type Target } from "./target.js";

const isNumeral = (name: string): boolean => /^-[\d.]/.test(name);
const ownNumeralsOf = memoize((command: Command) => [...ownNamesOf(command).byName.keys()].filter(isNumeral));

/** The names that a command accepts and that could be read as a negative number. */
export function numeralsOf(command: Command): string[] {
  const options = chainOf(command).flatMap(ownNumeralsOf);
  return [
    ...options.filter((name) => findOption(command, name)),
    ...[...subcommandsByName(command).keys()].filter(isNumeral),
  ];
}

export const featuresOf: (target: Target) => ReadonlySet<string> = memoize((target: Target) => {
  const { spec, root, dialect } = target;
  // A task's function that parses its own words must leave the script's matcher as it was.
  const commands = (hasGraph(spec) ? [spec.root, ...spec.functionRoots.values()] : [root]).flatMap(commandsBelow);
  const options = commands.flatMap((command) => command.options.filter(({ kind }) => kind === "option"));
  const branches = commands.some(hasCommands);
  const handsOver = spec.chains || commands.some(({ extensible, hasExternals }) => extensible ?? hasExternals);
  const hasDefaults = commands.some(({ defaultCommand }) => defaultCommand);
  const completes = options.some(({ request }) => request === "completions");
  // Completion reads what the printed dialect's scan leaves.
  const tracks = dialect.name === "printed" || target.answersChoosers;
  const needs = {
    assigned: options.some(({ assigned }) => assigned),
    choosers: target.answersChoosers,
    clusters: spec.combinesShorts,
    commands: branches,
    completions: completes,
    counts:
      completes || spec.isLenient || spec.combinesShorts || options.some((each) => countsOf(spec, each).length > 0),
    "dash-options": spec.dashMeansOption,
    defaults: hasDefaults,
    handover: handsOver,
    indexes: branches || handsOver || spec.helpComesFirst || hasGraph(spec),
    lenient: spec.isLenient,
    maps: options.some(({ prefixed }) => prefixed),
    numerals: commands.some((command) => numeralsOf(command).length > 0),
    others: tracks || handsOver || hasDefaults || commands.some(({ others }) => others),
    plus: commands.some(hasPlusNames),
    questions: options.some(isQuestion),
    relations: commands.some(({ rules }) => rules.some(({ kind }) => kind === "conflicts" || kind === "one-of")),
    "rest-options": options.some(({ takesRest }) => takesRest),
    "reads-config": configOf(root).length > 0,
    straight: storesStraight(target),
    tracks,
    tuples: options.some(({ min }) => min > 1),
  };
  return new Set([
    dialect.name,
    ...Object.entries(needs).flatMap(([feature, isNeeded]) => (isNeeded ? [feature] : [])),
  ]);
});
