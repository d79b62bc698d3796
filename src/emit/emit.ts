// An outcome to the bash that carries it out.

import type { PartialRun } from "../match/match.js";
import type { Outcome, Run } from "../match/outcome.js";
import { renderFault } from "../render/errors.js";
import { type PageOptions, renderVersion } from "../render/page.js";
import { COLORED } from "../render/style.js";
import { chainOf, envsOf } from "../spec/lookup.js";
import type { Command, Parameter, Spec } from "../spec/spec.js";
import type { Fault } from "../tags/fault.js";
import { helpLinesOf, refusalOf } from "./answers.js";
import { assignGiven } from "./assignments.js";
import { configSteps } from "./config.js";
import {
  chooserCall,
  collectedStep,
  extensionCall,
  externalCall,
  finalSteps,
  hookOf,
  loading,
  opening,
  pieceContext,
  placeContext,
  wordVariables,
} from "./frame.js";
import { hideOwnBuiltin } from "./own-builtin.js";
import { piecesOf, printedPieces } from "./pieces.js";
import { join, name, quote, quoteAll, quoteUnsplittable, type Shell, sh } from "./shell.js";
import { guardedEnd } from "./state.js";
import { type Condition, orStop, PHASES, type Phase, type Step, stop } from "./step.js";
import { levelSteps } from "./steps.js";

export interface EmitOptions extends PageOptions {
  /** Wraps help wherever it goes. */
  readonly width?: number;
  /** Wraps help if it goes to a terminal. */
  readonly terminalWidth?: number;
}

/** `prelude` brings its own pieces. */
export function withPieces(code: Shell, spec?: Spec, prelude?: Shell): Shell {
  const pieces = piecesOf(spec);
  const whole = join([prelude, printedPieces(pieces, pieces.namesFor(code)), code]);
  const hide = spec && hideOwnBuiltin(spec);
  if (!spec?.hasUnquotedLine) return sh`${join([hide, whole])}\n`;
  return sh`${join([hide, sh`builtin eval ${quoteUnsplittable(whole)}`], "; ")}\n`;
}

/** Stops the script, or the function, with the fault's message. The plain `exit` is for a shell that is not bash. */
export function emitFault(fault: Fault, scope: "script" | "function" = "script"): Shell {
  const end = scope === "script" ? sh`builtin exit 1; exit 1` : sh`builtin return 1`;
  // Without quotes around the parser's call, the lines are joined: the newline becomes a blank, and # hides the rest.
  const ifJoined = sh`case '\n' in ' ') builtin printf %s ${quoteUnsplittable(renderFault(fault))} >&2; ${end} ;; esac #`;
  const shown = sh`_bashtag_show ${quoteAll([renderFault(fault), renderFault(fault, COLORED)])}`;
  return join([ifJoined, withPieces(join([shown, end]))]);
}

function helpCode(spec: Spec, command: Command, options: EmitOptions): Shell {
  const { width, terminalWidth } = options;
  const columns = terminalWidth !== undefined && sh`_bashtag_columns=${terminalWidth}`;
  return join([columns, ...helpLinesOf(spec, command, quote(String(width ?? "")), options)]);
}

function holds({ parameter, is }: Condition, run: Run): boolean {
  const given = run.given.get(parameter);
  if (is === "defaulted") return !given && (parameter.kind !== "env" || envsOf(run.command).includes(parameter));
  if (!given || is === "absent") return !given && is === "absent";
  if (is === "given" || is === "off") return given.count > 0 === (is === "given");
  return is === "present" || (is === "bound" ? given.source !== "typed" : given.source === is);
}

export function stepsOf(spec: Spec, run: Run, level: Command): Step[] {
  const assignment = (parameter: Parameter): Shell | undefined => {
    const given = run.given.get(parameter);
    return given && assignGiven(parameter, given);
  };
  const runs = level === run.command && !run.handover;
  return levelSteps(spec, level, runs, assignment, run.passed.length > 0).filter(
    ({ when }) => !when || holds(when, run),
  );
}

function lastSteps(spec: Spec, { command, handover, others }: Run): Step[] {
  if (handover?.kind === "external") {
    const code = externalCall(spec, quote(handover.path), quoteAll(handover.parentWords), quoteAll(others));
    return [{ phase: "call", code }];
  }
  if (handover) return [{ phase: "call", code: extensionCall(command, quote(handover.word), quoteAll(others)) }];
  const hasOthers = command.others !== undefined || others.length > 0;
  return [...(hasOthers ? [collectedStep(spec, quoteAll(others))] : []), ...finalSteps(spec, command)];
}

function runCode(spec: Spec, run: Run, keeps: (step: Step) => boolean): Shell {
  const { command } = run;
  const steps = [
    ...configSteps(spec, run),
    ...chainOf(command).flatMap((level) => stepsOf(spec, run, level)),
    ...lastSteps(spec, run),
  ].filter(keeps);
  const codeOf = (phase: Phase): Shell => join(steps.filter((step) => step.phase === phase).map(({ code }) => code));
  return join([
    sh`{`,
    opening(spec, command),
    wordVariables(spec, command, quoteAll(run.words), quoteAll(run.passed)),
    ...[...run.loaded].map(([key, value]) => orStop(command, sh`_bashtag_export ${name(key)} ${quote(value)}`)),
    loading(spec, command),
    pieceContext(spec, command),
    placeContext(run.commandIndex, run.dashAt ?? sh``),
    spec.chains && sh`_bashtag_handover=${quote(run.next ? "next" : "")}`,
    ...PHASES.filter((phase) => phase !== "call").map(codeOf),
    guardedEnd(command),
    codeOf("call"),
  ]);
}

function answerCode(spec: Spec, outcome: Exclude<Outcome, Run>, options: EmitOptions): Shell {
  switch (outcome.kind) {
    case "error":
      return join([refusalOf(spec, outcome.error), stop(outcome.error.command, 1)]);
    case "help":
      return join([helpCode(spec, outcome.command, options), stop(outcome.command, 0)]);
    case "version":
      return join([sh`builtin printf %s ${quote(renderVersion(outcome.command))}`, stop(outcome.command, 0)]);
    case "completions":
      return join([sh`_bashtag_print_hook ${quote(outcome.shell)}`, stop(outcome.command, 0)]);
  }
}

/** A call with a task graph needs `graph`, which `emitCall` in compile/plan supplies. */
export function emit(spec: Spec, outcome: Outcome, options: EmitOptions = {}, graph?: Shell): Shell {
  return withPieces(
    outcome.kind === "run" ? runCode(spec, outcome, Boolean) : answerCode(spec, outcome, options),
    spec,
    graph,
  );
}

/** For completion: the variables so far, then the choice function, then the end of the script. Nothing else runs. */
export function emitChoiceCall(spec: Spec, { run, optionVariable }: PartialRun, functionName: string): Shell {
  const call = chooserCall(quote(functionName), quote(optionVariable ?? ""));
  return withPieces(join([runCode(spec, run, (step) => step.assigns === true), call]), spec);
}

/** For one job of `--parallel`: the caller's variables, then the function, then the end of the script. */
export function emitJob(spec: Spec, variables: Shell, functionName: string, words: readonly string[]): Shell {
  const call = sh`${quote(functionName)} ${quoteAll(words)}`;
  return withPieces(
    join([variables, loading(spec, spec.root), hookOf(spec, "_argc_before"), call, sh`builtin exit`]),
    spec,
  );
}
