// A spec and words to the tasks of that call, in the order in which they run if none fails.
// compile/plan/sh/schedule.sh is its twin.
import { conclude, type MatchOptions, match } from "../match/match.js";
import type { Environment, Outcome, Run } from "../match/outcome.js";
import type { Command, Spec } from "../spec/spec.js";
import { message } from "../text/messages.js";
import { type Call, callOf, namedCall, scannerAfter } from "./call.js";
import { type Entry, handsOn } from "./entry.js";
import { linksOf, reachableFrom, TASK_LIMITS } from "./graph.js";

export interface PlannedTask {
  readonly command: Command;
  /** Its name and its own words, less any secret. */
  readonly label: string;
  readonly depends: readonly PlannedTask[];
  readonly finally: readonly PlannedTask[];
  /** The command line names it. */
  readonly isNamed: boolean;
}

export interface Plan {
  readonly kind: "plan";
  readonly tasks: readonly PlannedTask[];
}

interface Debt {
  readonly call: Call;
  readonly entry: Entry;
  /** The `finally` of each task that waits for it. */
  readonly lists: PlannedTask[][];
}

/** The same for the entries of several tasks that are sure to mean one run. */
export function sharedCleanupName(entry: Entry): string | undefined {
  const words = entry.parts.flatMap((part) => ("text" in part ? [part.text] : []));
  return handsOn(entry) ? undefined : JSON.stringify(words);
}

export function sharedCleanupsOf(spec: Spec, command: Command): string[] {
  return [...new Set(linksOf(spec, command).finally.flatMap((entry) => sharedCleanupName(entry) ?? []))];
}

class Planner {
  readonly tasks: PlannedTask[] = [];
  private readonly done = new Map<string, PlannedTask>();
  private readonly ended = new Set<Command>();
  /** For each cleanup, how many of the commands that name it are still to end. */
  private readonly awaited = new Map<string | undefined, number>();
  private readonly namedKeys: ReadonlySet<string>;
  private readonly debts: (Debt | undefined)[] = [];
  private debtsFrom = 0;

  constructor(
    private readonly spec: Spec,
    private readonly environment: Environment,
    named: readonly Call[],
  ) {
    this.namedKeys = new Set(named.map(({ key }) => key));
    const commands = named.map(({ command }) => command);
    for (const command of reachableFrom(spec, commands)) this.count(command, 1);
    for (const call of named) this.visit(call);
    this.pay(true);
  }

  get isTooLarge(): boolean {
    return this.tasks.length > TASK_LIMITS.tasks;
  }

  private count(command: Command, change: number): void {
    for (const name of sharedCleanupsOf(this.spec, command))
      this.awaited.set(name, (this.awaited.get(name) ?? 0) + change);
  }

  private visit(call: Call): PlannedTask {
    const known = this.done.get(call.key);
    if (known) return known;
    const { command, key, label } = call;
    const links = linksOf(this.spec, command);
    const depends = new Set<PlannedTask>();
    for (const entry of links.depends) {
      if (!this.isTooLarge) depends.add(this.visit(callOf(this.spec, entry, call, this.environment)));
    }
    const cleanups: PlannedTask[] = [];
    const task = { command, label, depends: [...depends], finally: cleanups, isNamed: this.namedKeys.has(key) };
    for (const entry of links.finally) this.owe(entry, callOf(this.spec, entry, call, this.environment), cleanups);
    this.tasks.push(task);
    this.done.set(key, task);
    if (!this.ended.has(command)) this.count(command, -1);
    this.ended.add(command);
    this.pay(false);
    return task;
  }

  /** A cleanup has to follow the task, so a run before it does not count. */
  private owe(entry: Entry, call: Call, list: PlannedTask[]): void {
    const earlier = this.debts.findIndex((debt) => debt?.call.key === call.key);
    const lists = new Set([...(this.debts[earlier]?.lists ?? []), list]);
    if (earlier >= 0) this.debts[earlier] = undefined;
    this.debts.push({ call, entry, lists: [...lists] });
    this.done.delete(call.key);
  }

  private pay(isLast: boolean): void {
    const { debts, debtsFrom } = this;
    for (let at = debtsFrom; at < debts.length && !this.isTooLarge; at++) {
      const debt = debts[at];
      if (!debt || (!isLast && this.awaited.get(sharedCleanupName(debt.entry)))) continue;
      debts[at] = undefined;
      this.debtsFrom = debts.length;
      const task = this.visit(debt.call);
      for (const list of debt.lists) list.push(task);
    }
    this.debtsFrom = debtsFrom;
    while (debts.length > debtsFrom && !debts.at(-1)) debts.pop();
  }
}

/** Anything but a plan is what the call would print in place of running. */
export function planOf(
  spec: Spec,
  words: readonly string[],
  environment: Environment = new Map(),
  options: MatchOptions = {},
): Plan | Exclude<Outcome, Run> {
  const outcome = match(spec, words, environment, options);
  if (outcome.kind !== "run") return outcome;
  const loaded = new Map([...outcome.loaded, ...environment]);
  const runs = [outcome];
  for (const run of runs) {
    if (!run.next?.length) break;
    const scan = scannerAfter(spec, run);
    for (const word of run.next) scan.feed(word);
    const next = conclude(spec, scan, loaded);
    if (next.kind !== "run") return next;
    runs.push(next);
  }
  const planner = new Planner(spec, loaded, runs.map(namedCall));
  if (!planner.isTooLarge) return { kind: "plan", tasks: planner.tasks };
  const problem = message("tooManyTasks", { limit: TASK_LIMITS.tasks });
  return { kind: "error", error: { message: problem, notes: [], command: outcome.command } };
}
