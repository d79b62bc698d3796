// The command lines that might say a meaning, the safest first. Whether one does is for the matcher to tell: see words.ts.
import { chainOf } from "../spec/lookup.js";
import type { Command, Parameter } from "../spec/spec.js";
import type { Meaning, Meant } from "./arguments.js";

/** One use of a flag, option or symbol. */
interface Use {
  readonly parameter: Parameter;
  readonly words: readonly string[];
}

/** Deals an option's values to as few uses as can hold them, or one to each where that will do. */
function groupsOf({ repeats, min, max }: Parameter, values: readonly string[]): string[][] {
  const fewest = Math.max(1, Math.ceil(values.length / max));
  const uses = !repeats ? 1 : min <= 1 ? values.length : fewest;
  const start = (use: number): number => Math.ceil((use * values.length) / uses);
  return Array.from({ length: uses }, (_, use) => values.slice(start(use), start(use + 1)));
}

/** After a `=`, a value can look like anything. */
function wordsOfUses(parameter: Parameter, { values, count }: Meant): string[][] {
  const { kind, name, negation } = parameter;
  if (count === 0) return negation ? [[negation]] : [];
  if (kind === "flag") return Array.from({ length: count }, () => [name]);
  if (kind === "symbol") return [[name + values[0]]];
  if (parameter.prefixed)
    return values.flatMap((key, at) => (at % 2 === 0 ? [[`${name}=${key}=${values[at + 1]}`]] : []));
  return groupsOf(parameter, values).map((group) => (group.length === 1 ? [`${name}=${group[0]}`] : [name, ...group]));
}

/** It would take the next plain word as a further value. */
function isOpen({ parameter, words }: Use): boolean {
  return words.length > 1 && words.length - 1 < parameter.max;
}

function takesRest(use: Use): boolean {
  return isOpen(use) && use.parameter.takesRest;
}

/** A symbol is a plain word, and any later option ends an open one. */
function inOrder(uses: readonly Use[]): string[] {
  const rankOf = (use: Use): number => (use.parameter.kind === "symbol" ? 0 : isOpen(use) ? 1 : 2);
  // The uses of one option keep their order.
  const ranks = new Map(uses.map((use) => [use.parameter, rankOf(use)]));
  const rank = ({ parameter }: Use): number => ranks.get(parameter) ?? 0;
  return uses.toSorted((a, b) => rank(a) - rank(b)).flatMap(({ words }) => words);
}

/** What follows the command's name. */
function* endingsOf(command: Command, uses: readonly Use[], meaning: Meaning): Generator<string[]> {
  const valuesOf = (parameter?: Parameter): readonly string[] => (parameter && meaning.get(parameter)?.values) ?? [];
  const positionals = command.positionals.flatMap(valuesOf);
  const options = inOrder(uses.filter((use) => !takesRest(use)));
  const rest = inOrder(uses.filter(takesRest));
  // Behind `--` is the safest place, but it also ends the first of two lists, and starts what @any collects.
  for (const at of new Set([0, valuesOf(command.positionals[0]).length, positionals.length])) {
    const [before, after] = [positionals.slice(0, at), [...positionals.slice(at), ...valuesOf(command.others)]];
    const tails = after.length > 0 ? [["--", ...after], after] : [[], ["--"]];
    for (const tail of tails) {
      yield [...options, ...before, ...tail, ...rest];
      if (before.length > 0 && options.length > 0) yield [...before, ...options, ...tail, ...rest];
    }
  }
}

export function* spellingsOf(command: Command, meaning: Meaning): Generator<string[]> {
  const uses = [...meaning]
    .filter(([{ kind }]) => kind !== "positional")
    .flatMap(([parameter, meant]) => wordsOfUses(parameter, meant).map((words) => ({ parameter, words })));
  // A parent's option stands before the next command's name, or else behind the last if that one inherits it.
  for (const movesDown of command.inherits ? [false, true] : [false]) {
    const usesAt = (level: Command): Use[] =>
      uses.filter(({ parameter }) => (movesDown && parameter.kind !== "symbol" ? command : parameter.owner) === level);
    const lead = chainOf(command).flatMap(({ parent, name }) => (parent ? [...inOrder(usesAt(parent)), name] : []));
    for (const ending of endingsOf(command, usesAt(command), meaning)) yield [...lead, ...ending];
  }
}
