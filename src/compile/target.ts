// What the parts of the compiler share: for which shell a matcher is written, and what it has to do there.
import { commandsBelow, hasGraph, memoize } from "../spec/lookup.js";
import type { Command, ExternalCommand, Parameter, Spec } from "../spec/spec.js";
import type { Dialect } from "./dialect.js";

export interface Target {
  readonly spec: Spec;
  readonly dialect: Dialect;
  /** The script's root, or a function's. */
  readonly root: Command;
  /** It also answers the call that completion makes for a choice function. */
  readonly answersChoosers?: boolean;
  /** Bash reads all of it on every call, and runs little of it. */
  readonly isTerse?: boolean;
  /** The dotenv files are loaded already. */
  readonly skipsDotenv?: boolean;
  /** For `@meta external-subcommands`: the script's real folder, and the commands that help lists. */
  readonly siblings?: { readonly folder: string; readonly commands: readonly ExternalCommand[] };
}

export function parametersIn({ options, symbols, positionals, envs }: Command): Parameter[] {
  return [...options, ...symbols, ...positionals, ...envs];
}

export function hasChooser(command: Command): boolean {
  return parametersIn(command).some(({ choices }) => choices?.kind === "function");
}

export function readsDotenv({ spec, root, skipsDotenv }: Target): boolean {
  return spec.dotenv.length > 0 && !root.isFunction && !skipsDotenv;
}

/** Whether two parameters on one way through the commands have the same variable. */
function sharesVariable(command: Command, above: Set<string>): boolean {
  const own = [...command.options, ...command.symbols, ...command.positionals].map(({ variable }) => variable);
  const count = above.size;
  for (const variable of own) above.add(variable);
  if (above.size < count + own.length || command.subcommands.some((each) => sharesVariable(each, above))) return true;
  for (const variable of own) above.delete(variable);
  return false;
}

/** The script's own code runs while values are still being assigned. */
function runsCodeEarly(command: Command): boolean {
  return (
    parametersIn(command).some((each) => each.default?.kind === "function" || each.env?.startsWith("argc_")) ||
    command.rules.some(({ kind }) => kind === "prompt" || kind === "stdin")
  );
}

const orderShows = memoize(
  (spec: Spec): boolean =>
    spec.prefix !== "argc_" ||
    spec.includes.length > 0 ||
    spec.presetVariables.length > 0 ||
    hasGraph(spec) ||
    commandsBelow(spec.root).some(runsCodeEarly) ||
    sharesVariable(spec.root, new Set(["argc_other_args"])),
);

/**
 * Whether a value goes into its variable as it is read. Where the script could tell that order from the one in which
 * `--eval` assigns them, it is held until its step.
 */
export function storesStraight({ spec, dialect, root }: Target): boolean {
  return dialect.name === "direct" && !root.isFunction && !orderShows(spec);
}
