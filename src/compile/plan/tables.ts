// What the scheduler asks about each task, as small functions that end in the task's number.
import { forwardWords } from "../../emit/forwarding.js";
import { callCode } from "../../emit/frame.js";
import { hideOwnBuiltin } from "../../emit/own-builtin.js";
import { array, elements, join, quote, quoteAll, type Shell, sh, verbatim } from "../../emit/shell.js";
import { showsSecret } from "../../plan/call.js";
import { type Entry, handsOn, type Links, type Part, taskName } from "../../plan/entry.js";
import { entriesOf, graphOf, linksOf, taskNumber } from "../../plan/graph.js";
import { sharedCleanupName, sharedCleanupsOf } from "../../plan/plan.js";
import { isConfigurable } from "../../spec/config.js";
import { chainOf, memoize } from "../../spec/lookup.js";
import type { Command, Parameter, Spec } from "../../spec/spec.js";
import { type Code, definition } from "../lines.js";
import type { Target } from "../target.js";
import { typedOperandLines, typedOptionLines } from "./typed.js";
import { extrasOf, forEachKind, valuesOf } from "./variables.js";

/** A number for each cleanup that several commands name. */
export const sharedCleanups: (spec: Spec) => ReadonlyMap<string | undefined, number> = memoize((spec: Spec) => {
  const met = new Set<string>();
  const shared = new Map<string, number>();
  for (const cleanup of [...graphOf(spec).links.keys()].flatMap((command) => sharedCleanupsOf(spec, command))) {
    if (met.has(cleanup) && !shared.has(cleanup)) shared.set(cleanup, shared.size);
    met.add(cleanup);
  }
  return shared;
});

function parametersOf(level: Command): Parameter[] {
  return [...level.options, ...level.positionals, ...level.envs];
}

/** Nothing about it can fail, ask or run code, so it does not matter that its steps follow its dependencies. */
export function isUnguarded(level: Command): boolean {
  const isInert = (each: Parameter): boolean =>
    !each.env && !isConfigurable(each) && each.default?.kind !== "function" && each.choices?.kind !== "function";
  const guards = [...level.tools, ...level.rules, ...level.preconditions];
  return guards.length === 0 && !level.confirm && parametersOf(level).every(isInert);
}

/** sh/schedule.sh reads these. */
function traitsOf(spec: Spec, command: Command, isBuilt: boolean): string[] {
  const { task } = command;
  const links = linksOf(spec, command);
  const tracked = !isBuilt && task !== undefined && task.sources.length + task.outputs.length > 0;
  const isKnown = !tracked && !entriesOf(links).some(handsOn) && chainOf(command).slice(1).every(isUnguarded);
  const traits = {
    plain: !task || isKnown,
    tracked,
    followed: tracked || links.finally.length > 0,
    parallel: task?.isParallel && links.depends.length > 0,
    secret: chainOf(command).some((level) => parametersOf(level).some((each) => each.secret && each.kind !== "env")),
  };
  return Object.entries(traits).flatMap(([trait, holds]) => (holds ? [trait] : []));
}

function partCode(spec: Spec, part: Part): Shell {
  if ("text" in part) return sh`_bashtag_forwarded+=(${quote(part.text)})`;
  const { target } = part;
  const values = elements(target.variable);
  if (part.kind === "option" && target.max > 1 && !target.takesRest && !target.prefixed) {
    const [typed, most] = [quote(target.name), Number.isFinite(target.max) ? target.max : 0];
    const mayRepeat = target.repeats && target.min <= 1 ? sh`repeats` : sh`once`;
    return sh`_bashtag_hand_on_several ${typed} ${most} ${mayRepeat} ${values}`;
  }
  if (part.kind === "option" || (!part.lead && target.kind !== "env")) return forwardWords(spec, target);
  return sh`_bashtag_forward_each ${quote(part.lead)} ${values}`;
}

function entryCode(spec: Spec, list: keyof Links, entry: Entry): Shell {
  const { command, parts, operands } = entry;
  const isBare = operands.length === 0 && parts.every(({ kind }) => kind === "name");
  const trait = isBare ? "bare" : showsSecret(entry) ? "secret" : "words";
  const cleanup = list === "finally" ? sharedCleanups(spec).get(sharedCleanupName(entry)) : undefined;
  const about = quoteAll([`_bashtag_task_${list}`, `${taskNumber(spec, command)}`, `${cleanup ?? ""}`, trait]);
  return join(
    [
      sh`_bashtag_forwarded=()`,
      ...parts.map((part) => partCode(spec, part)),
      sh`_bashtag_start_operands`,
      ...operands.map((part) => partCode(spec, part)),
      sh`_bashtag_add_entry ${about}`,
    ],
    "; ",
  );
}

function linksCode(spec: Spec, command: Command): Shell {
  const links = entriesOf(linksOf(spec, command)).map((entry) => `${taskNumber(spec, entry.command)}`);
  const cleanups = sharedCleanupsOf(spec, command).flatMap((each) => sharedCleanups(spec).get(each)?.toString() ?? []);
  return sh`_bashtag_task_links=${array(links)} _bashtag_task_cleanups=${array(cleanups)}`;
}

export function tablesOf(target: Target, command: Command, isBuilt: boolean): Code {
  const { spec } = target;
  const links = linksOf(spec, command);
  const traits = quote(traitsOf(spec, command, isBuilt).join());
  const define = (job: string, body: Code): Code =>
    definition(sh`_bashtag_task_${verbatim(job)}_${taskNumber(spec, command)}`, body);
  const entries = (["depends", "finally"] as const).flatMap((list) =>
    links[list].map((entry) => entryCode(spec, list, entry)),
  );
  const typed = chainOf(command).map((level) => level.parent && typedOptionLines(target, level));
  return [
    define("about", sh`_bashtag_task_name=${quote(taskName(command))} _bashtag_task_traits=${traits}`),
    define("typed", [typed, typedOperandLines(target, command)]),
    define("values", forEachKind(valuesOf(spec, command))),
    define("extras", forEachKind(extrasOf(spec, command))),
    define("entries", entries),
    define("call", [callCode(spec, command), sh`_bashtag_task_result=$?`, hideOwnBuiltin(spec)]),
    sharedCleanups(spec).size > 0 && define("links", linksCode(spec, command)),
  ];
}
