// An outcome to the bash that carries it out.
import type { PartialRun } from "../match/match.js";
import type { Outcome, Run } from "../match/outcome.js";
import { renderFault, renderUsageError } from "../render/errors.js";
import { renderPage } from "../render/help.js";
import { type PageOptions, pageOf, renderVersion } from "../render/page.js";
import { COLORED, PLAIN, type Style } from "../render/style.js";
import { chainOf, envsOf } from "../spec/lookup.js";
import type { Command, Spec } from "../spec/spec.js";
import type { Fault } from "../tags/fault.js";
import { assignGiven } from "./assignments.js";
import {
  extensionCall,
  externalCall,
  finalSteps,
  hookOf,
  loading,
  opening,
  pieceContext,
  placeContext,
} from "./frame.js";
import { hideOwnBuiltin } from "./own-builtin.js";
import { piecesOf } from "./pieces.js";
import { array, join, name, quote, quoteAll, quoteUnsplittable, type Shell, sh } from "./shell.js";
import { allOrStop } from "./state.js";
import { type Condition, isInFunction, orStop, PHASES, type Phase, type Step, stop } from "./step.js";
import { commandSteps, parameterSteps, parametersOf, phaseOf } from "./steps.js";

export interface EmitOptions extends PageOptions {
  /** Wraps help wherever it goes. */
  readonly width?: number;
  /** Wraps help if it goes to a terminal. */
  readonly terminalWidth?: number;
}

function withPieces(code: Shell, spec?: Spec): Shell {
  const whole = join([piecesOf(spec).definitionsFor(code), code]);
  const hide = spec && hideOwnBuiltin(spec);
  if (!spec?.hasUnquotedLine) return sh`${join([hide, whole])}\n`;
  return sh`${join([hide, sh`builtin eval ${quoteUnsplittable(whole)}`], "; ")}\n`;
}

function show(stream: 1 | 2, ...renderers: ((style: Style) => string)[]): Shell {
  return sh`_bashtag_show ${stream} ${quoteAll(renderers.flatMap((render) => [render(PLAIN), render(COLORED)]))}`;
}

/** Stops the script, or the function, with the fault's message. The plain `exit` is for a shell that is not bash. */
export function emitFault(fault: Fault, scope: "script" | "function" = "script"): Shell {
  const end = scope === "script" ? sh`builtin exit 1; exit 1` : sh`builtin return 1`;
  // Without quotes around the parser's call, the lines are joined: the newline becomes a blank, and # hides the rest.
  const ifJoined = sh`case '\n' in ' ') builtin printf %s ${quoteUnsplittable(renderFault(fault))} >&2; ${end} ;; esac #`;
  return join([ifJoined, withPieces(join([show(2, (style) => renderFault(fault, style)), end]))]);
}

function helpCode(command: Command, options: EmitOptions): Shell {
  const { width, terminalWidth } = options;
  const page = pageOf(command, options);
  const piped = (style: Style): string => renderPage(page, { style, width });
  const onTerminal = (style: Style): string => renderPage(page, { style, width: terminalWidth, adapts: true });
  return width === undefined && terminalWidth !== undefined ? show(1, piped, onTerminal) : show(1, piped);
}

function holds({ parameter, is }: Condition, run: Run): boolean {
  const given = run.given.get(parameter);
  return is === "absent" ? !given : (given?.count ?? 0) > 0;
}

/** One command's share of a run. What was typed comes first, so that default functions see it. */
function levelSteps(spec: Spec, run: Run, level: Command): Step[] {
  const runs = level === run.command && !run.handover;
  const envs = new Set(envsOf(run.command));
  const steps: Step[] = [];
  for (const [parameter, given] of run.given) {
    if (parameter.owner !== level || given.source !== "typed" || parameter.kind === "positional") continue;
    steps.push({ phase: "values", code: assignGiven(parameter, given), assigns: true });
  }
  for (const parameter of parametersOf(level, runs)) {
    if (parameter.kind === "env" && !envs.has(parameter)) continue;
    const given = parameter.kind === "env" ? undefined : run.given.get(parameter);
    if (given && (given.source !== "typed" || parameter.kind === "positional")) {
      steps.push({ phase: phaseOf(parameter), code: assignGiven(parameter, given), assigns: true });
    }
    steps.push(...parameterSteps(spec, parameter));
  }
  return [...steps, ...commandSteps(spec, level, runs)].filter(
    ({ when, needsSurplus }) => (!when || holds(when, run)) && (!needsSurplus || run.passed.length > 0),
  );
}

function lastSteps(spec: Spec, { command, handover, others }: Run): Step[] {
  if (handover?.kind === "external") {
    const code = externalCall(spec, quote(handover.path), quoteAll(handover.parentWords), quoteAll(others));
    return [{ phase: "call", code }];
  }
  if (handover) return [{ phase: "call", code: extensionCall(command, quote(handover.word), quoteAll(others)) }];
  const hasOthers = command.others !== undefined || others.length > 0;
  const collected: Step = { phase: "values", code: sh`${name(spec.prefix)}other_args=${array(others)}`, assigns: true };
  return [...(hasOthers ? [collected] : []), ...finalSteps(spec, command)];
}

function runCode(spec: Spec, run: Run, keeps: (step: Step) => boolean): Shell {
  const { command } = run;
  const prefix = name(spec.prefix);
  const steps = [...chainOf(command).flatMap((level) => levelSteps(spec, run, level)), ...lastSteps(spec, run)].filter(
    keeps,
  );
  const codeOf = (phase: Phase): Shell => join(steps.filter((step) => step.phase === phase).map(({ code }) => code));
  const [checked, call] = [join(PHASES.filter((phase) => phase !== "call").map(codeOf)), codeOf("call")];
  const prepared = join([
    opening(spec, command),
    sh`${prefix}_args=${array([isInFunction(command) ? command.name : spec.scriptName, ...run.words])}`,
    sh`${prefix}_positionals=${array(run.passed)}`,
    ...[...run.loaded].map(([key, value]) => orStop(command, sh`_bashtag_export ${name(key)} ${quote(value)}`)),
    loading(spec, command),
    pieceContext(command),
    placeContext(run.commandIndex, run.dashAt ?? sh``),
    checked,
  ]);
  return join([allOrStop(command, prepared), call]);
}

export function emit(spec: Spec, outcome: Outcome, options: EmitOptions = {}): Shell {
  if (outcome.kind === "run") return withPieces(runCode(spec, outcome, Boolean), spec);
  if (outcome.kind === "error") {
    const { error } = outcome;
    return withPieces(join([show(2, (style) => renderUsageError(error, style)), stop(error.command, 1)]), spec);
  }
  const { command } = outcome;
  const shown =
    outcome.kind === "help" ? helpCode(command, options) : sh`builtin printf %s ${quote(renderVersion(command))}`;
  return withPieces(join([shown, stop(command, 0)]), spec);
}

/** For completion: the variables so far, then the choice function, then the end of the script. Nothing else runs. */
export function emitChoiceCall(spec: Spec, { run, optionVariable }: PartialRun, functionName: string): Shell {
  const code = join([
    runCode(spec, run, (step) => step.assigns === true),
    sh`builtin declare -F -- ${quote(functionName)} >/dev/null || builtin exit 0`,
    sh`_bashtag_call_chooser ${quoteAll([functionName, optionVariable ?? ""])}`,
    sh`builtin exit`,
  ]);
  return withPieces(code, spec);
}

/** For one job of `--parallel`: the caller's variables, then the function, then the end of the script. */
export function emitJob(spec: Spec, variables: Shell, functionName: string, words: readonly string[]): Shell {
  const call = sh`${quote(functionName)} ${quoteAll(words)}`;
  return withPieces(
    join([variables, loading(spec, spec.root), hookOf(spec, "_argc_before"), call, sh`builtin exit`]),
    spec,
  );
}
