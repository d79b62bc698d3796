// What a word stands for in a command, with no regard to the words around it.
import {
  findOption,
  hasCommands,
  hasPlusNames,
  isBare,
  namesOf,
  optionsOf,
  prefixedOptionsOf,
  publicCommandNames,
  publicOptionNames,
  subcommandsByName,
} from "../spec/lookup.js";
import type { Command, Parameter, Spec } from "../spec/spec.js";

const NEGATIVE_NUMBER = /^-(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][-+]?\d+)?$/;

/** `--name=value` gives both parts. `-=` can be a name, and `--` is none. */
export function splitAtEquals(word: string): readonly [name: string, value?: string] {
  const at = /^(?:.=[^=]|--=)/s.test(word) ? -1 : word.indexOf("=", 2);
  return at < 0 ? [word] : [word.slice(0, at), word.slice(at + 1)];
}

export function looksLikeOption(command: Command, word: string, dashMeansOption = false): boolean {
  if (dashMeansOption && /^-./s.test(word)) return true;
  if (word.length < 2 || word.startsWith("---") || word.startsWith("++")) return false;
  if (word[0] !== "-" && !(word[0] === "+" && hasPlusNames(command))) return false;
  if (/[ \t\n]/.test(splitAtEquals(word)[0])) return false;
  return !NEGATIVE_NUMBER.test(word) || findOption(command, word) !== undefined || subcommandsByName(command).has(word);
}

/** `--help` or `--version`. */
export function isQuestion({ request }: Parameter): boolean {
  return request === "help" || request === "version";
}

/** Whether the word `help` asks for help, when it comes before any positional. */
export function readsHelpWord(spec: Spec, command: Command): boolean {
  if (spec.helpComesFirst) return false;
  return hasCommands(command) || (command.positionals.length === 0 && !command.isFunction && !command.wraps);
}

/** Under `@meta strict`, it takes no word that it does not declare. */
export function isClosed(spec: Spec, command: Command): boolean {
  return spec.isStrict && command.positionals.length === 0 && !command.others;
}

/** Whether a word that looks like an option, and names none, is a positional. */
export function passesUnknownOptions(spec: Spec, command: Command): boolean {
  return isBare(command) && !isClosed(spec, command) && !spec.dashMeansOption;
}

/** Whether its only parameter takes all words, so that none is an option. */
export function startsEnded(command: Command): boolean {
  const [first, second] = command.positionals;
  return first?.takesRest === true && !second && isBare(command);
}

/** Whether it refuses a positional, as a command that it does not know. */
export function takesOnlyCommands(command: Command): boolean {
  return hasCommands(command) && !(command.run && (command.positionals.length > 0 || command.others));
}

/** How many positionals it can take before the next is a surplus. */
export function roomOf({ positionals }: Command): number {
  return positionals.some(({ isList }) => isList) ? Infinity : positionals.length;
}

/** The letters and digits that are short names: of flags, and of options. */
export function shortLettersOf(command: Command): { readonly flags: string; readonly options: string } {
  const lettersOf = (kind: Parameter["kind"]): string =>
    optionsOf(command)
      .flatMap((option) => (option.kind === kind ? namesOf(command, option) : []))
      .flatMap((name) => /^-([A-Za-z\d])$/.exec(name)?.[1] ?? [])
      .join("");
  return { flags: lettersOf("flag"), options: lettersOf("option") };
}

/** Whether it starts as `-ab` or `-j8` do. */
export function looksLikeCluster(command: Command, name: string): boolean {
  const { flags, options } = shortLettersOf(command);
  const [sign, first = "", second] = name;
  if (sign !== "-" || second === undefined) return false;
  return options.includes(first) || (flags.includes(first) && (flags + options).includes(second));
}

/** The prefixed options, longest name first, less the names that mean something else to this command. */
export function prefixesOf(command: Command): (readonly [string, Parameter])[] {
  return prefixedOptionsOf(command).filter(([name, option]) => findOption(command, name) === option);
}

export interface ClusterItem {
  readonly name: string;
  readonly option: Parameter;
  /** The rest of the word, when it is this option's value. */
  readonly attached?: string;
  readonly hasEquals?: boolean;
}

/** The options of `-abc`; none if a letter is unknown. */
export function splitCluster(command: Command, word: string): ClusterItem[] {
  const items: ClusterItem[] = [];
  for (let at = 1; at < word.length; at++) {
    const name = `-${word[at]}`;
    const option = findOption(command, name);
    if (!option) return [];
    const hasEquals = word[at + 1] === "=";
    if (option.kind === "option" && at + 1 < word.length && (option.min > 0 || hasEquals)) {
      return [...items, { name, option, attached: word.slice(at + (hasEquals ? 2 : 1)), hasEquals }];
    }
    items.push({ name, option });
  }
  return items;
}

/** The long options that start with `word`. */
export function optionsAbbreviatedBy(command: Command, word: string): string[] {
  return word.startsWith("--") ? publicOptionNames(command).filter((name) => name.startsWith(word)) : [];
}

/** The commands that start with `word`, each under the first of its names that does. */
export function commandsAbbreviatedBy(command: Command, word: string): Map<Command, string> {
  const found = new Map<Command, string>();
  for (const [name, subcommand] of word ? publicCommandNames(command) : []) {
    if (name.startsWith(word) && !found.has(subcommand)) found.set(subcommand, name);
  }
  return found;
}
