// Most graphs are only tasks in a fixed order. For those the compiler does the matching, and the shell only forks.
//
// After a fork, each page of memory that either shell writes to is copied. So the scheduler's matching and
// bookkeeping cost several times the fork itself.
import { stepsOf } from "../../emit/emit.js";
import { callCode, collectedStep, lateFunctionChecks, pieceContext, wordVariables } from "../../emit/frame.js";
import { name, quote, quoteAll, type Shell, sh } from "../../emit/shell.js";
import { PHASES } from "../../emit/step.js";
import type { Run } from "../../match/outcome.js";
import { fixedCallOf } from "../../plan/call.js";
import { type Entry, handsOn } from "../../plan/entry.js";
import { graphOf, linksOf, reachableFrom, taskNumber } from "../../plan/graph.js";
import { isConfigurable } from "../../spec/config.js";
import { chainOf, isFilledLate, memoize } from "../../spec/lookup.js";
import type { Command, Spec } from "../../spec/spec.js";
import { arm, type Code, caseOf, definition } from "../lines.js";
import { isUnguarded } from "./tables.js";

/** Those that are not the root's options, which stay as the named task has settled them. */
function ownVariables(command: Command): string[] {
  const below = chainOf(command).flatMap(({ parent, options, symbols }) => (parent ? [...options, ...symbols] : []));
  const others = chainOf(command).flatMap(({ others }) => others ?? []);
  return [...below, ...command.positionals, ...others].map(({ variable }) => variable);
}

function hidesRootOption(spec: Spec, command: Command): boolean {
  const own = new Set(ownVariables(command));
  return [...spec.root.options, ...spec.root.symbols].some(({ variable }) => own.has(variable));
}

function isFixed(spec: Spec, entry: Entry): boolean {
  const { command } = entry;
  if (handsOn(entry) || !chainOf(command).slice(1).every(isUnguarded) || hidesRootOption(spec, command)) return false;
  return [...fixedCallOf(spec, entry).given.keys()].every(({ owner }) => owner.parent);
}

/** Its entries are fixed, and so are theirs, and none of these tasks has another tag than `@depends`. */
const onlyDepends: (spec: Spec) => (command: Command) => boolean = memoize((spec: Spec) =>
  memoize((command: Command) => {
    const { task } = command;
    const hasMore = task && (task.isParallel || task.finally.length + task.sources.length + task.outputs.length > 0);
    const { depends } = linksOf(spec, command);
    return !hasMore && depends.every((entry) => isFixed(spec, entry) && onlyDepends(spec)(entry.command));
  }),
);

/** Whether a call that names this task alone can take the short cut. */
export function isStraight(spec: Spec, command: Command): boolean {
  if (spec.declaresAttributes || spec.presetVariables.length > 0 || spec.libraries.includes("args")) return false;
  // Each task's section of a config file may give the root's options other values.
  if (spec.root.options.some(isConfigurable)) return false;
  const envs = chainOf(command).flatMap((level) => (level.parent ? level.envs : []));
  const exports = envs.some((env) => env.default ?? isFilledLate(command, env));
  return !exports && !hidesRootOption(spec, command) && onlyDepends(spec)(command);
}

export function straightTasks(spec: Spec): Command[] {
  return [...graphOf(spec).links.keys()].filter((command) => isStraight(spec, command));
}

function useCode(spec: Spec, run: Run): Code {
  const { command, others } = run;
  const steps = [
    ...chainOf(command).flatMap((level) => (level.parent ? stepsOf(spec, run, level) : [])),
    ...(command.others || others.length > 0 ? [collectedStep(spec, quoteAll(others))] : []),
  ];
  const values = [
    ...lateFunctionChecks(spec, command),
    ...PHASES.flatMap((phase) => steps.filter((step) => step.phase === phase).map(({ code }) => code)),
  ];
  return [
    // Only the usual prefix has been cleared of what the environment held.
    spec.prefix !== "argc_" && sh`builtin unset -v ${quoteAll(ownVariables(command))}`,
    wordVariables(spec, command, quoteAll(run.words), quoteAll(run.passed)),
    sh`${name(spec.prefix)}_fn=${quote(command.run ?? "")}`,
    values.some((code) => code.includes("_bashtag_")) && pieceContext(spec, command),
    values,
    callCode(spec, command),
  ];
}

/** The functions for calls that name one of `tasks`. sh/straight.sh has the rest. */
export function straightFunctions(spec: Spec, tasks: readonly Command[]): Code {
  const uses = new Map<string, number>();
  const definitions: Code[] = [];
  const need = (entry: Entry): Shell => {
    const call = fixedCallOf(spec, entry);
    const { key, label } = call;
    const use = uses.get(key) ?? uses.size;
    if (!uses.has(key)) definitions.push(definition(sh`_bashtag_use_${use}`, useCode(spec, call)));
    uses.set(key, use);
    return sh`_bashtag_need ${use} ${taskNumber(spec, entry.command)} ${quote(label)}`;
  };
  const needs = reachableFrom(spec, tasks).map((command) =>
    definition(sh`_bashtag_needs_${taskNumber(spec, command)}`, linksOf(spec, command).depends.map(need)),
  );
  const starts = tasks.map((command) =>
    arm([sh`${taskNumber(spec, command)}`], sh`_bashtag_run_straight "$1" ${quoteAll(ownVariables(command))}`),
  );
  return [
    definitions,
    needs,
    definition(sh`_bashtag_open_task`, false),
    definition(sh`_bashtag_reach_task`, caseOf(sh`$1`, starts)),
  ];
}
