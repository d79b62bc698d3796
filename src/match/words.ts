// What a word stands for in a command, with no regard to the words around it.
import { findOption, hasPlusNames, publicCommandNames, publicOptionNames, subcommandsByName } from "../spec/lookup.js";
import type { Command, Parameter } from "../spec/spec.js";

const NEGATIVE_NUMBER = /^-(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][-+]?\d+)?$/;

/** `--name=value` gives both parts. The name of `-=` is `-=`. */
export function splitAtEquals(word: string): readonly [name: string, value?: string] {
  const at = word.indexOf("=", 2);
  return at < 0 ? [word] : [word.slice(0, at), word.slice(at + 1)];
}

export function looksLikeOption(command: Command, word: string): boolean {
  if (word.length < 2 || word.startsWith("---") || word.startsWith("++")) return false;
  if (word[0] !== "-" && !(word[0] === "+" && hasPlusNames(command))) return false;
  if (/[ \t\n]/.test(splitAtEquals(word)[0])) return false;
  return !NEGATIVE_NUMBER.test(word) || findOption(command, word) !== undefined || subcommandsByName(command).has(word);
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
