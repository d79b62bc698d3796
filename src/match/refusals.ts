// The errors for a word that names nothing.
import { publicCommandNames } from "../spec/lookup.js";
import type { Command } from "../spec/spec.js";
import { type Message, message } from "../text/messages.js";
import { suggest } from "../text/suggest.js";
import type { Near, UsageError } from "./outcome.js";

const MOST_LISTED = 20;

export function usageError(command: Command, problem: Message, notes: readonly Message[], near?: Near): UsageError {
  const meant = near && suggest(near.word, near.candidates);
  const hint = meant === undefined ? [] : [message("didYouMean", { word: meant })];
  return { message: problem, notes: [...hint, ...notes], near, command };
}

/** The note that lists the subcommands, if they are few. */
export function commandList(command: Command): Message[] {
  const shown = command.subcommands.filter((each) => !each.isPrivate).map(({ name }) => name);
  return shown.length > 0 && shown.length <= MOST_LISTED ? [message("commands", { commands: shown.join(", ") })] : [];
}

export function commandCandidates(command: Command): string[] {
  return publicCommandNames(command).map(([name]) => name);
}
