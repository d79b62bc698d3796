// The bash that runs a script's task graph: the scheduler, the tables that it reads, and a matcher for its tasks.
import { name, quote, type Shell, sh } from "../../emit/shell.js";
import { graphOf, reachableFrom, TASK_LIMITS, taskNumber } from "../../plan/graph.js";
import { chainOf, commandsBelow } from "../../spec/lookup.js";
import type { Command, Spec } from "../../spec/spec.js";
import { helpFunction, respondFunction } from "../answers/answers.js";
import { compact } from "../cache/chunks.js";
import { DIRECT } from "../dialect.js";
import { type Code, definition, textOf } from "../lines.js";
import { commandFunctions, type Fitting, toolboxOf } from "../matcher.js";
import { runningLines } from "../run/endings.js";
import type { Target } from "../target.js";
import call from "./sh/call.sh";
import cleanups from "./sh/cleanups.sh";
import loading from "./sh/loading.sh";
import perform from "./sh/perform.sh";
import pool from "./sh/pool.sh";
import prepare from "./sh/prepare.sh";
import records from "./sh/records.sh";
import saving from "./sh/saving.sh";
import schedule from "./sh/schedule.sh";
import signals from "./sh/signals.sh";
import straight from "./sh/straight.sh";
import survey from "./sh/survey.sh";
import { straightFunctions } from "./straight.js";
import { sharedCleanups, tablesOf } from "./tables.js";
import { answerLines, typedOptionLines } from "./typed.js";
import { forEachKind, rootEnvs } from "./variables.js";

const FILES = [call, schedule, perform, prepare, cleanups, signals, saving, survey, records, pool];

export function schedulerFitting(spec: Spec, isBuilt: boolean): Required<Omit<Fitting, "readable">> {
  const needs = {
    built: isBuilt,
    runner: !isBuilt,
    chain: spec.chains,
    "loads-dotenv": isBuilt && spec.dotenv.length > 0,
    finally: [...graphOf(spec).links.values()].some((links) => links.finally.length > 0),
    shared: sharedCleanups(spec).size > 0,
  };
  return {
    files: FILES,
    features: Object.entries(needs).flatMap(([feature, isNeeded]) => (isNeeded ? [feature] : [])),
    constants: { script: quote(spec.realPath), program: quote(spec.root.name), taskLimit: sh`${TASK_LIMITS.tasks}` },
  };
}

/** Without prepare.sh, whose two ways in `straightFunctions` defines anew. */
export const STRAIGHT_FITTING: Fitting = { files: [straight, call, perform, signals] };

/** Under set -a all that is defined would be exported, and so much text would keep every program from starting. */
function unexported(code: Code): Shell {
  return textOf([
    sh`_bashtag_exports=\${-//[!a]/}; builtin set +a`,
    code,
    sh`[[ -z $_bashtag_exports ]] || builtin set -a`,
  ]);
}

/** In place of `graphCode`, for a call that names one of `tasks` alone and has none of the runner's flags. */
export function straightCode(spec: Spec, tasks: readonly Command[]): Shell {
  const functions = textOf(straightFunctions(spec, tasks));
  const toolbox = toolboxOf({ spec, root: spec.root, dialect: DIRECT }, STRAIGHT_FITTING);
  return unexported([toolbox.definitionsFor(functions), functions]);
}

/** The commands that a call may come to if it starts at one of these, and those on the way to them. */
export function commandsFrom(spec: Spec, first: readonly Command[]): Command[] {
  return [...new Set(reachableFrom(spec, first).flatMap(chainOf))];
}

/** For code that serves any call. */
export function allTaskCommands(spec: Spec): Command[] {
  return spec.chains ? commandsBelow(spec.root) : commandsFrom(spec, [...graphOf(spec).links.keys()]);
}

/** What the scheduler calls that is the same for all tasks. The includes have been read already. */
export function sharedFunctions(target: Target): Code {
  const { spec } = target;
  const { start, checks } = runningLines(target);
  // Bash 5.2 reports a bug of its own when set -e ends a subshell from within an eval in a function.
  const last = [sh`builtin eval "_bashtag_take_call() { :; $_bashtag_call"$'\\n}'`, sh`_bashtag_take_call`];
  return [
    definition(sh`_bashtag_root_envs`, forEachKind(rootEnvs(spec))),
    definition(sh`_bashtag_typed_for_root`, typedOptionLines(target, spec.root)),
    definition(sh`_bashtag_keep_answers`, answerLines(target)),
    definition(sh`_bashtag_take_steps`, [start, checks, last]),
  ];
}

/**
 * For a script that is not built. All of it is text, which the first task's steps turn into functions. Bash reads text
 * faster than code, and a call has use for few of the commands. `launcher` is the path by which bashtag is started.
 */
export function graphCode(
  spec: Spec,
  commands: readonly Command[],
  launcher: string,
  siblings?: Target["siblings"],
): Shell {
  const target: Target = { spec, root: spec.root, dialect: DIRECT, skipsDotenv: true, siblings };
  const texts = commands.map((command) => ({
    variable: name(`_bashtag_task_code_${taskNumber(spec, command)}`),
    code: compact([
      commandFunctions(target, command),
      spec.chains && helpFunction(target, command),
      tablesOf(target, command, false),
    ]),
  }));
  const fitting = schedulerFitting(spec, false);
  const toolbox = toolboxOf(target, {
    ...fitting,
    files: [...fitting.files, loading],
    features: [...fitting.features, "chunks", "wide"],
  });
  const own = [sharedFunctions(target), respondFunction(target)];
  const called = textOf([sh`_bashtag_reach_task`, sh`_bashtag_open_task`, own, texts.map(({ code }) => code)]);
  const scheduler = compact([toolbox.definitionsFor(called), own, sh`_bashtag_launcher=${quote(launcher)}`]);
  return unexported([
    sh`_bashtag_scheduler=${quote(scheduler)}`,
    ...texts.map(({ variable, code }) => sh`${variable}=${quote(code)}`),
    sh`_bashtag_open_task() { _bashtag_define_scheduler; _bashtag_open_task "$1"; }`,
    toolbox.definitions(["_bashtag_define_scheduler", "_bashtag_suspend_options", "_bashtag_resume_options"]),
  ]);
}
