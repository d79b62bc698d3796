// The names that may be typed next: of commands, of flags and options, and clusters of short ones.
import type { Scanner } from "../match/scanner.js";
import { dealPositionals } from "../match/settle.js";
import { splitCluster } from "../match/words.js";
import {
  hasCommands,
  isPrivate,
  listedOptionsOf,
  namesOf,
  publicCommandNames,
  rulesFor,
  subcommandsByName,
} from "../spec/lookup.js";
import type { Command, Parameter } from "../spec/spec.js";
import type { Candidate } from "./offer.js";

export interface Surroundings {
  readonly showsPrivate: boolean;
  /** The commands that are programs of their own: external and extension commands. */
  readonly programsOf: (command: Command) => readonly { readonly name: string; readonly description?: string }[];
}

function isTyped(scan: Scanner, parameter: Parameter): boolean {
  if (parameter.kind !== "positional") return (scan.typed.given.get(parameter)?.count ?? 0) > 0;
  const { positionals } = scan.command;
  const counts = dealPositionals(positionals, scan.positionals.length, scan.dashAt);
  return (counts[positionals.indexOf(parameter)] ?? 0) > 0;
}

/** It is not private, and nothing that was typed conflicts with it. */
export function isOpen(scan: Scanner, command: Command, parameter: Parameter, around: Surroundings): boolean {
  const conflicts = rulesFor(command, parameter).some(
    (rule) =>
      (rule.kind === "conflicts" || rule.kind === "one-of") &&
      rule.targets.some((other) => other !== parameter && isTyped(scan, other)),
  );
  return !conflicts && (around.showsPrivate || !isPrivate(command, parameter));
}

function unusedOptions(scan: Scanner, command: Command, around: Surroundings): Parameter[] {
  return listedOptionsOf(command).filter(
    (option) => (option.repeats || !scan.typed.given.has(option)) && isOpen(scan, command, option, around),
  );
}

function optionCandidate(option: Parameter, name: string): Candidate {
  return {
    value: option.assigned && !option.prefixed ? `${name}=` : name,
    description: option.description,
    color: option.kind === "flag" ? "cyan" : "cyan,bold",
    noSpace: option.assigned || option.prefixed,
  };
}

export function optionNames(scan: Scanner, command: Command, around: Surroundings): Candidate[] {
  return unusedOptions(scan, command, around).flatMap((option) =>
    namesOf(command, option).map((name) => optionCandidate(option, name)),
  );
}

/** An alias of one letter is left out, since there is nothing to complete. */
export function commandNames(command: Command, around: Surroundings): Candidate[] {
  const declared = publicCommandNames(command, around.showsPrivate)
    .filter(([name, each]) => name.length > 1 || name === each.name)
    .map(([name, { description }]) => ({ name, description }));
  const help = { name: "help", description: command.helpCommand || "Show help for a command" };
  const hasHelp = hasCommands(command) && !subcommandsByName(command).has("help");
  return [...declared, ...around.programsOf(command), ...(hasHelp ? [help] : [])].map(({ name, description }) => ({
    value: name,
    description,
    color: "magenta",
  }));
}

/** `-ab` and each way to add a letter to it. `after` has read the word, and `before` has not. */
export function clusters(before: Scanner, after: Scanner, word: string, around: Surroundings): Candidate[] | undefined {
  if (!/^-[^-]/.test(word)) return undefined;
  const { command } = after;
  const startsWithCommand = subcommandsByName(before.command).get(word.slice(0, 2)) === command;
  const letters = word.slice(startsWithCommand ? 2 : 1);
  const used = splitCluster(command, `-${letters}`).map(({ option }) => option);
  const isHidden = (option: Parameter): boolean => !isOpen(before, command, option, around);
  if (used.length < letters.length || used.some((option) => option.request || isHidden(option))) return undefined;
  const last = used.at(-1);
  if (last?.kind === "option") return [optionCandidate(last, word)];
  const longer = unusedOptions(after, command, around)
    .filter((option) => !option.request && !used.includes(option))
    .flatMap((option) =>
      namesOf(command, option)
        .filter((name) => /^-[^-]$/.test(name))
        .map((name) => optionCandidate(option, word + name.slice(1))),
    );
  // A shell inserts a sole candidate, and must not add a flag that nobody asked for.
  const listsItself = letters.length > 0 && (word.length > 2 || longer.length < 2);
  return [...(listsItself ? [{ value: word, color: "cyan" }] : []), ...longer];
}
