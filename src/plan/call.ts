// A task with its words: typed, or an entry with the caller's values filled in.
import type { Environment, Given, Run } from "../match/outcome.js";
import { DIVIDER, Scanner } from "../match/scanner.js";
import { settle } from "../match/settle.js";
import { splitValue } from "../match/values.js";
import { isFilledLate } from "../spec/lookup.js";
import type { Parameter, Spec } from "../spec/spec.js";
import { type Entry, type Part, taskName } from "./entry.js";

export interface Call extends Run {
  /** The same for the same task with the same words, however they are spelled. */
  readonly key: string;
  readonly label: string;
}

type Caller = Pick<Run, "command" | "given">;

/** A value that only the running script knows stands as its parameter's name in braces. */
function settledValue({ command, given }: Caller, target: Parameter): Pick<Given, "values" | "count"> | undefined {
  const known = given.get(target);
  const fallback = target.default;
  if (known) return known;
  if (fallback?.kind === "value") {
    const values = target.prefixed ? fallback.value.split(/=(.*)/, 2) : splitValue(target, fallback.value);
    return { values, count: target.kind === "flag" && fallback.value !== "true" ? 0 : 1 };
  }
  return fallback || isFilledLate(command, target) ? { values: [`{${target.name}}`], count: 1 } : undefined;
}

function optionWords(
  { kind, name, negation, prefixed, min }: Parameter,
  values: readonly string[],
  count: number,
): string[] {
  if (kind === "flag") return count === 0 && negation ? [negation] : Array<string>(count).fill(name);
  if (prefixed) return values.flatMap((key, at) => (at % 2 === 0 ? [`${name}${key}=${values[at + 1] ?? 1}`] : []));
  if (min > 1) return values.flatMap((value, at) => (at % min === 0 ? [name, value] : [value]));
  return values.length > 0 ? values.map((value) => `${name}=${value}`) : [name];
}

function wordsOf(part: Part, caller: Caller): string[] {
  if ("text" in part) return [part.text];
  const value = settledValue(caller, part.target);
  if (!value) return [];
  if (part.kind === "values") return value.values.map((each) => part.lead + each);
  return optionWords(part.target, value.values, value.count);
}

function typedIn(given: Run["given"]): [Parameter, Given][] {
  return [...given].filter(([, { source }]) => source === "typed");
}

function callFrom(run: Run, words: readonly string[]): Call {
  const { command, given, passed, others } = run;
  const typed = typedIn(given).map(([{ owner, name }, { values, count }]) =>
    JSON.stringify([taskName(owner), name, values, count]),
  );
  const name = taskName(command);
  const label = [name || command.name, ...([...given.keys()].some(({ secret }) => secret) ? [] : words)].join(" ");
  return { ...run, label, key: JSON.stringify([name, typed.sort(), passed, others]) };
}

export function namedCall(run: Run): Call {
  const own = run.words.slice(run.commandIndex, run.words.length - (run.next?.length ?? 0));
  return callFrom(run, run.next && own.at(-1) === DIVIDER ? own.slice(0, -1) : own);
}

/** It keeps what was typed for the root's options. */
export function scannerAfter(spec: Spec, caller: Pick<Run, "given">): Scanner {
  const scan = new Scanner(spec);
  for (const [option, { values, count }] of typedIn(caller.given)) {
    const isRootOption = !option.owner.parent && option.kind !== "positional";
    if (isRootOption) scan.typed.given.set(option, { source: "typed", values: [...values], count });
  }
  return scan;
}

/** Words that the task refuses are not minded here: it reports them when it starts. */
function runOf(spec: Spec, entry: Entry, caller: Caller, environment: Environment): Run {
  const scan = scannerAfter(spec, caller);
  for (const word of entry.parts.flatMap((part) => wordsOf(part, caller))) scan.feed(word);
  scan.typed.close();
  scan.optionsEnded = true;
  for (const word of entry.operands.flatMap((part) => wordsOf(part, caller))) scan.feed(word);
  scan.end();
  return settle(scan, environment, new Map());
}

export function callOf(spec: Spec, entry: Entry, caller: Caller, environment: Environment): Call {
  const run = runOf(spec, entry, caller, environment);
  return callFrom(run, showsSecret(entry) ? [] : run.words.slice(run.commandIndex));
}

/** For an entry that hands nothing on: what its own words give. */
export function fixedCallOf(spec: Spec, entry: Entry): Call {
  return callOf(spec, entry, { command: spec.root, given: new Map() }, new Map());
}

export function showsSecret({ parts, operands }: Entry): boolean {
  return [...parts, ...operands].some((part) => "target" in part && part.target.secret);
}
