// Which task needs which. It holds for every call, so its faults are the script's.
import { commandsBelow, memoize } from "../spec/lookup.js";
import type { Command, Spec } from "../spec/spec.js";
import type { Fault } from "../tags/fault.js";
import { message } from "../text/messages.js";
import { readEntries } from "./entries.js";
import { type Entry, type Links, taskName } from "./entry.js";

/** The planner follows dependencies by recursion, and hand-on can double the tasks at each level. */
export const TASK_LIMITS = { depth: 1000, tasks: 10_000 } as const;

export interface Graph {
  /** For each command that has one of the task tags. */
  readonly links: ReadonlyMap<Command, Links>;
  readonly faults: readonly Fault[];
}

const NO_LINKS: Links = { depends: [], finally: [] };

export function entriesOf({ depends, finally: cleanups }: Links): Entry[] {
  return [...depends, ...cleanups];
}

interface Visit {
  readonly command: Command;
  readonly entries: readonly Entry[];
  next: number;
  /** The longest chain of entries found below it. */
  depth: number;
}

function cycleFault(trail: readonly Visit[], { command, position }: Entry): Fault {
  const start = trail.findLastIndex((visit) => visit.command === command);
  const names = [...trail.slice(start).map((visit) => visit.command), command].map(taskName);
  const shown = names.length > 40 ? [...names.slice(0, 20), "...", ...names.slice(-19)] : names;
  return { message: message("taskCycle", { cycle: shown.join(" -> ") }), position };
}

/** The first cycle, or the first chain that is too deep. It keeps its own stack, since a chain may be of any length. */
function shapeFault(links: Graph["links"]): Fault | undefined {
  const depths = new Map<Command, number | "open">();
  const trail: Visit[] = [];
  const open = (command: Command): void => {
    depths.set(command, "open");
    trail.push({ command, entries: entriesOf(links.get(command) ?? NO_LINKS), next: 0, depth: 0 });
  };
  for (const start of links.keys()) {
    if (!depths.has(start)) open(start);
    for (let visit = trail.at(-1); visit; visit = trail.at(-1)) {
      const entry = visit.entries[visit.next];
      const below = entry && depths.get(entry.command);
      if (!entry) {
        depths.set(visit.command, visit.depth);
        trail.pop();
      } else if (below === undefined) open(entry.command);
      else if (below === "open") return cycleFault(trail, entry);
      else if (below >= TASK_LIMITS.depth) {
        const fault = message("tooDeep", { what: "dependencies", limit: TASK_LIMITS.depth });
        return { message: fault, position: entry.position };
      } else {
        visit.depth = Math.max(visit.depth, below + 1);
        visit.next++;
      }
    }
  }
  return undefined;
}

export const graphOf: (spec: Spec) => Graph = memoize((spec: Spec) => {
  const links = new Map<Command, Links>();
  const faults: Fault[] = [];
  for (const caller of commandsBelow(spec.root)) {
    const { task } = caller;
    if (!task) continue;
    const read = (tag: keyof Links): Entry[] =>
      task[tag].flatMap((line) => readEntries(line, { spec, caller, tag, faults }));
    links.set(caller, { depends: read("depends"), finally: read("finally") });
  }
  const shape = shapeFault(links);
  return { links, faults: shape ? [...faults, shape] : faults };
});

export function linksOf(spec: Spec, command: Command): Links {
  return (command.task && graphOf(spec).links.get(command)) ?? NO_LINKS;
}

/** The commands themselves, and all that their entries lead to. */
export function reachableFrom(spec: Spec, commands: readonly Command[]): Command[] {
  const found = new Set(commands);
  for (const command of found) for (const entry of entriesOf(linksOf(spec, command))) found.add(entry.command);
  return [...found];
}

/** The command whose `taskName` this is. */
export function findTask(spec: Spec, name: string): Command | undefined {
  return tasksByName(spec).get(name);
}

const tasksByName = memoize((spec: Spec) => new Map(commandsBelow(spec.root).map((each) => [taskName(each), each])));

const numbersOf = memoize((spec: Spec) => new Map(commandsBelow(spec.root).map((each, number) => [each, number])));

/** How shell code knows the task. */
export function taskNumber(spec: Spec, command: Command): number {
  return numbersOf(spec).get(command) ?? 0;
}
