// A spec to the tools that it offers.
import type { MatchOptions } from "../match/match.js";
import type { Environment } from "../match/outcome.js";
import { callOf } from "../plan/call.js";
import { entriesOf, linksOf, reachableFrom } from "../plan/graph.js";
import { chainOf, commandsBelow, hasCommands, pathOf } from "../spec/lookup.js";
import type { Command, Spec } from "../spec/spec.js";
import { type Inputs, inputsOf, LONGEST_NAME } from "./inputs.js";

export interface Tool {
  readonly name: string;
  readonly spec: Spec;
  readonly command: Command;
  readonly inputs: Inputs;
  /** Whoever started the server has said yes to every `@confirm`. */
  readonly hasConsent: boolean;
}

/** What else the script will meet when it reads its words. */
export interface Surroundings extends MatchOptions {
  readonly environment: Environment;
  /** As a script's first word, these do not reach its matcher. */
  readonly reservedWords?: readonly string[];
}

/** A command's own function is out of reach if its default command takes over. */
function canRun(command: Command): boolean {
  if (command.defaultCommand && !command.defaultNeedsWords) return false;
  return command.run !== undefined || !hasCommands(command);
}

/** An entry that has `--yes` written in it is answered by the script's author. */
function asksThroughEntries(spec: Spec, caller: Command): boolean {
  const call = { command: caller, given: new Map(), key: "", label: "" };
  return entriesOf(linksOf(spec, caller)).some((entry) => {
    const { confirm } = entry.command;
    return confirm !== undefined && !callOf(spec, entry, call, new Map()).given.get(confirm.flag)?.count;
  });
}

/** Whether a task that it leads to would ask. No word of its own can answer that. */
export function leadsToQuestion(spec: Spec, command: Command): boolean {
  return reachableFrom(spec, [command]).some((each) => asksThroughEntries(spec, each));
}

function nameOf(command: Command): string {
  const path = command.parent ? pathOf(command).slice(1) : [command.name];
  return (
    path
      .join("_")
      .replace(/[^\w-]/gu, "_")
      .slice(0, LONGEST_NAME) || "main"
  );
}

/** Two of them may have one name. */
export function toolsOf(spec: Spec, hasConsent: boolean): Tool[] {
  return commandsBelow(spec.root)
    .filter((command) => canRun(command) && !chainOf(command).some(({ isPrivate }) => isPrivate))
    .filter((command) => hasConsent || !(command.confirm || leadsToQuestion(spec, command)))
    .map((command) => ({ name: nameOf(command), spec, command, inputs: inputsOf(spec, command), hasConsent }));
}
