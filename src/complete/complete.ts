// What may stand at the cursor. It feeds the matcher's own scanner and asks it; it does no I/O and runs nothing.
import type { Handover } from "../match/outcome.js";
import { type FindExternal, Scanner } from "../match/scanner.js";
import { dealPositionals } from "../match/settle.js";
import { looksLikeOption } from "../match/words.js";
import { hasCommands, hasPlusNames, isBare, prefixedOptionsOf, rulesFor } from "../spec/lookup.js";
import type { Command, Parameter, Spec } from "../spec/spec.js";
import { clusters, commandNames, isOpen, optionNames, type Surroundings } from "./names.js";
import { type Candidate, type Offer, offerOf, pathsFor } from "./offer.js";
import { pathKindOf } from "./path-kind.js";

export interface CompleteOptions extends Surroundings {
  readonly findExternal?: FindExternal;
}

/** The rest of the line belongs to another program. */
export interface Delegation {
  readonly handover: Handover;
  readonly command: Command;
  readonly words: readonly string[];
}

/** The notation, unless only a `@validate` rule tells that the value is a path. */
function kindOf(command: Command, parameter: Parameter, index: number): string {
  if (parameter.kind === "symbol") return parameter.id;
  const at = Math.min(index, parameter.notations.length - 1);
  const [notation = "", glob] = [parameter.notations[at], parameter.globs[at]];
  if (glob) return `${notation}:${glob}`;
  const checks = rulesFor(command, parameter).map((rule) => (rule.kind === "validate" ? rule.check.kind : undefined));
  if (checks.includes("dir")) return "dir";
  return !pathKindOf(notation) && (checks.includes("file") || checks.includes("exists")) ? "path" : notation;
}

/** The values of a parameter. `text` is the word less `head`, and `index` counts the values that it has taken. */
function valuesOf(command: Command, parameter: Parameter, head: string, text: string, index = 0): Offer {
  const { choices, separator } = parameter;
  const items = separator ? text.split(separator) : undefined;
  const stem = items?.pop() ?? text;
  const values =
    choices?.kind === "values" ? choices.values.filter((value) => value !== "" && value.startsWith(stem)) : [];
  return {
    head: head + text.slice(0, text.length - stem.length),
    stem,
    items,
    candidates: values.map((value) => ({ value })),
    controls: choices ? {} : { value: kindOf(command, parameter, index) },
    choosers: choices?.kind === "function" ? [choices.name] : [],
  };
}

/** Puts whole words before the offer's own candidates. */
function withNames(offer: Offer, names: readonly Candidate[]): Offer {
  const { head, stem } = offer;
  const fitting = names
    .filter(({ value }) => value.startsWith(head + stem))
    .map((name) => ({ ...name, value: name.value.slice(head.length) }))
    .filter(({ value }) => value !== "");
  return { ...offer, candidates: [...fitting, ...offer.candidates] };
}

/** Who may get the next positional: the one that does if the line ends there, and a list that could go on instead. */
function takersOf(scan: Scanner, command: Command): Parameter[] {
  const { positionals, others } = command;
  const count = scan.positionals.length;
  const takerIn = (total: number): Parameter | undefined => {
    let dealt = 0;
    const counts = dealPositionals(positionals, total, scan.dashAt);
    return positionals.find((_, index) => {
      dealt += counts[index] ?? 0;
      return dealt > count;
    });
  };
  const takers = new Set([takerIn(count + 1 + positionals.length), takerIn(count + 1)].filter((each) => !!each));
  return others && (takers.size === 0 || scan.dashAt !== undefined) ? [others] : [...takers];
}

function positionalsOf(scan: Scanner, command: Command, word: string, around: Surroundings): Offer {
  if (scan.namesHelpTopic) return offerOf(word);
  if (command.positionals.length === 0 && !command.others) return hasCommands(command) ? offerOf(word) : pathsFor(word);
  if (hasCommands(command) && !command.run) return offerOf(word);
  const [first = offerOf(word), second] = takersOf(scan, command)
    .filter((positional) => isOpen(scan, command, positional, around))
    .map((positional) => valuesOf(command, positional, "", word));
  if (!second || second.head !== first.head) return first;
  return {
    ...first,
    candidates: [...first.candidates, ...second.candidates],
    controls: pathKindOf(first.controls.value) ? first.controls : { ...first.controls, ...second.controls },
    choosers: [...new Set([...first.choosers, ...second.choosers])],
  };
}

/** The command, and the default commands that would take a word that it does not know. */
function withDefaults(command: Command): Command[] {
  return [command, ...(command.defaultCommand ? withDefaults(command.defaultCommand) : [])];
}

/** A value that shares its word with its option's name: `--tag=a`, `-Dkey`, `-j8`. */
function attachedValue(after: Scanner, word: string): Offer | undefined {
  const { command, typed } = after;
  const { lastValued, lastValue } = typed;
  if (lastValued) return valuesOf(command, lastValued, word.slice(0, word.length - lastValue.length), lastValue);
  const prefixed = prefixedOptionsOf(command).find(([name]) => name === word)?.[1];
  return prefixed && valuesOf(command, prefixed, word, "");
}

export function complete(
  spec: Spec,
  words: readonly string[],
  word: string,
  options: CompleteOptions,
): Offer | Delegation {
  const scanOf = (all: readonly string[]): Scanner => {
    const scanner = new Scanner(spec, spec.root, options.findExternal);
    for (const each of all) scanner.feed(each);
    return scanner;
  };
  const scan = scanOf(words);
  const { command, handover } = scan;
  if (handover) return { handover, command, words: scan.others };
  if (scan.optionsEnded) return positionalsOf(scan, command, word, options);

  const isSigned = word.startsWith("-") || (word.startsWith("+") && hasPlusNames(command));
  const { pending } = scan.typed;
  // A lone sign is a value to the scanner, but here it is more likely the start of a name.
  const startsName = isSigned && word.length === 1 && pending && !pending.option.takesRest;
  if (pending && scan.isValue(word) && !(startsName && pending.taken >= pending.option.min)) {
    return valuesOf(command, pending.option, "", word, pending.taken);
  }

  const isFirst = scan.positionals.length === 0;
  const levels = isFirst && !scan.namesHelpTopic ? withDefaults(command) : [command];
  const commands = (isFirst ? commandNames(command, options) : []).filter(({ value }) => word || value[0] !== "-");
  const names = [...(isSigned ? levels.flatMap((level) => optionNames(scan, level, options)) : []), ...commands];
  const symbol = levels.flatMap(({ symbols }) => symbols).find(({ name }) => name === word[0]);
  if (symbol) return withNames(valuesOf(command, symbol, symbol.name, word.slice(1)), names);
  const positionals = (): Offer => positionalsOf(scan, levels.at(-1) ?? command, word, options);
  if (!isSigned) return withNames(positionals(), names);

  const after = scanOf([...words, word]);
  const attached = word.length > 1 ? attachedValue(after, word) : undefined;
  if (attached) return withNames(attached, names);
  const longer = spec.combinesShorts ? clusters(scan, after, word, options) : undefined;
  // A short flag is not offered beside its own clusters, unless they list it.
  const isLeftOut = ({ value }: Candidate): boolean =>
    value === word && after.command === command && longer?.every((each) => each.value !== word) === true;
  const offer = withNames(offerOf(word), [...names.filter((name) => !isLeftOut(name)), ...(longer ?? [])]);
  const isPositional = command.positionals.length > 0 && (isBare(command) || !looksLikeOption(command, word));
  return offer.candidates.length === 0 && isPositional ? positionals() : offer;
}
