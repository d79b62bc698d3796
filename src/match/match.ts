// A spec, words and an environment to an outcome. It does no I/O of its own, and runs nothing.

import { configOf } from "../spec/config.js";
import { hasCommands, splitDotenvPath } from "../spec/lookup.js";
import type { Command, Spec } from "../spec/spec.js";
import { titleOf } from "../spec/task-file.js";
import { message } from "../text/messages.js";
import { ConfigReader, type ReadFile } from "./config.js";
import { DotenvReader, type LookUp } from "./dotenv.js";
import type { Environment, Outcome, Run, UsageError } from "./outcome.js";
import { commandList } from "./refusals.js";
import { type FindExternal, Scanner } from "./scanner.js";
import { settle } from "./settle.js";

export interface MatchOptions {
  /** One of `spec.functionRoots`, to match a function's words. */
  readonly root?: Command;
  readonly findExternal?: FindExternal;
  /** Gives a dotenv file's clean text, `undefined` if there is no such file, and `null` if it cannot be read. */
  readonly readDotenv?: (path: string, index: number) => string | undefined | null;
  readonly readConfig?: ReadFile;
  /** Gives `UID`, `EUID` and `HOSTNAME`, which a dotenv file may refer to. */
  readonly machine?: LookUp;
}

function scanAll(spec: Spec, words: readonly string[], options: MatchOptions): Scanner {
  const scan = new Scanner(spec, options.root, options.findExternal);
  for (const word of words) scan.feed(word);
  return scan;
}

function loadAndSettle(spec: Spec, scan: Scanner, environment: Environment, options: MatchOptions): Run {
  const { command, complain } = scan;
  const dotenv = new DotenvReader(environment, complain, options.machine);
  for (const [index, path] of options.root?.isFunction ? [] : spec.dotenv.entries()) {
    const { variable, rest } = splitDotenvPath(path);
    const start = variable ? environment.get(variable) : "";
    if (start === undefined) continue;
    const file = start + rest;
    const text = options.readDotenv?.(file, index);
    if (text === null) scan.complain(message("dotenvUnreadable", { file }));
    else if (text !== undefined) dotenv.read(text, file);
  }
  const read = options.readConfig ?? (() => undefined);
  const config =
    configOf(command).length > 0 ? new ConfigReader({ spec, command, environment, read, complain }) : undefined;
  return settle(scan, environment, dotenv.loaded, config);
}

export function match(
  spec: Spec,
  words: readonly string[],
  environment: Environment = new Map(),
  options: MatchOptions = {},
): Outcome {
  return conclude(spec, scanAll(spec, words, options), environment, options);
}

/** What follows the last word. */
export function conclude(spec: Spec, scan: Scanner, environment: Environment, options: MatchOptions = {}): Outcome {
  scan.end();
  const { command, words } = scan;
  if (scan.wantsHelp) return { kind: "help", command };
  if (scan.versionOf) return { kind: "version", command: scan.versionOf };
  const [, asked] = [...scan.typed.given].find(([{ request }]) => request === "completions") ?? [];
  if (asked && !scan.error) return { kind: "completions", command, shell: asked.values[0] ?? "" };
  if (!scan.error && hasCommands(command) && !command.run && !scan.handover) {
    if (scan.commandIndex === words.length) return { kind: "help", command };
    scan.complain(message("missingCommand", { command: titleOf(command) }), commandList(command));
  }
  if (scan.error) return { kind: "error", error: scan.error };
  const run = loadAndSettle(spec, scan, environment, options);
  const error = scan.error as UsageError | undefined;
  return error ? { kind: "error", error: { ...error, warnings: run.warnings } } : run;
}

export interface PartialRun {
  readonly run: Run;
  /** The variable of the option that the last word is a value of. */
  readonly optionVariable?: string;
}

/** What an unfinished command line gives, errors aside: what a choice function sees during completion. */
export function matchPartial(
  spec: Spec,
  words: readonly string[],
  environment: Environment,
  options: MatchOptions = {},
): PartialRun {
  const scan = scanAll(spec, words, options);
  const optionVariable = scan.typed.lastValued?.variable;
  scan.end();
  return { run: loadAndSettle(spec, scan, environment, options), optionVariable };
}
