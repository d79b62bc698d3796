// What follows a match, for each way in which it can end. `runCode` in emit/emit.ts is its twin.

import {
  chooserCall,
  collectedStep,
  extensionCall,
  externalCall,
  finalSteps,
  loading,
  opening,
  pieceContext,
  placeContext,
  wordVariables,
} from "../../emit/frame.js";
import { join, name, quote, type Shell, sh, verbatim } from "../../emit/shell.js";
import { guardedEnd, RESTORE_ATTRIBUTES } from "../../emit/state.js";
import { PHASES, type Phase } from "../../emit/step.js";
import { chainOf, hasGraph, memoize, optionsOf } from "../../spec/lookup.js";
import type { Command } from "../../spec/spec.js";
import { reportingSteps } from "../config/config.js";
import { hole } from "../dialect.js";
import { arm, type Code, caseOf, definition, indented, linesOf, textOf } from "../lines.js";
import { type Ending, functionOf, numberOf } from "../numbering.js";
import { isIdle, leadsOn } from "../settle/settle.js";
import { hasChooser, readsDotenv, storesStraight, type Target } from "../target.js";
import { inPhase, type PieceSupply, stepLines, stepsOf, type TestedStep, tested } from "./steps.js";

const CHECKING_PHASES = PHASES.filter((phase) => phase !== "call");
const OTHERS = hole("list", sh`_bashtag_others`);
/** For a function that parses its words while the script's includes are read: the script's own match is still needed. */
export const KEEP_OUTER_MATCH = sh`builtin local _bashtag_at _bashtag_ending _bashtag_count _bashtag_place _bashtag_dashes _bashtag_others _bashtag_other_count _bashtag_before _bashtag_next _bashtag_target _bashtag_valued`;
const NO_PIECES: PieceSupply = () => false;

const stepsOnTheWay = memoize((target: Target) => memoize((level: Command) => stepsOf(target, level, false)));

function keptFor(ending: Ending, steps: readonly TestedStep[]): readonly TestedStep[] {
  return ending === "choose" ? steps.filter(({ assigns }) => assigns) : steps;
}

/** The steps of a command on the way stand once, in a function for each phase. */
function phaseFunction({ spec }: Target, level: Command, phase: Phase, ending: Ending): Shell {
  return sh`_bashtag_${ending === "choose" ? sh`assigning` : sh`phase`}_${verbatim(phase)}_${numberOf(spec, level)}`;
}

function ownSteps(target: Target, command: Command, ending: Ending): TestedStep[] {
  const { spec } = target;
  const [word, before] = [hole("word", sh`_bashtag_target`), hole("list", sh`_bashtag_before`)];
  if (ending === "external") return [{ phase: "call", code: externalCall(spec, word, before, OTHERS) }];
  if (ending === "extension") return [{ phase: "call", code: extensionCall(command, word, OTHERS) }];
  const collected = collectedStep(spec, OTHERS);
  const wasCollected = { ...collected, test: sh`[ "$_bashtag_other_count" != 0 ]` };
  const steps = [
    ...stepsOf(target, command, true),
    ...(command.others ? [collected] : chainOf(command).some(({ others }) => others) ? [wasCollected] : []),
    ...finalSteps(spec, command).map((step) => tested(target, step)),
  ];
  if (ending === "run") return steps;
  const call = chooserCall(hole("word", sh`_bashtag_chooser`), hole("word", sh`_bashtag_chosen_for`));
  return [...keptFor(ending, steps), { phase: "call", code: join([sh`builtin unset ARGC_INNER_CALL`, call]) }];
}

function startLines(target: Target, command: Command): Code {
  const { spec, dialect } = target;
  const passed = command.positionals.length === 0 ? hole("list", sh`_bashtag_words`) : sh``;
  const isStraight = storesStraight(target);
  return [
    dialect.perform([
      opening(spec, command, isStraight),
      wordVariables(spec, command, hole("list", sh`_bashtag_argv`), passed),
    ]),
    // The scan has stored its values with set -a off.
    isStraight && sh`[[ $- != *a* ]] || builtin export "\${!argc_@}"`,
    readsDotenv(target) &&
      (dialect.name === "direct" ? sh`_bashtag_export_dotenv || builtin exit 1` : sh`_bashtag_put_dotenv`),
  ];
}

function chosenForLines(command: Command): Code {
  const chosen = optionsOf(command).filter(({ choices }) => choices?.kind === "function");
  const arms = chosen.map((option) => arm([quote(option.name)], sh`_bashtag_chosen_for=${name(option.variable)}`));
  return [sh`_bashtag_chosen_for=''`, arms.length > 0 && caseOf(sh`$_bashtag_valued`, arms)];
}

interface Parts {
  /** Defaults and checks. */
  readonly checks: Code;
  readonly call: Code;
  /** The script's bash that these may come to. */
  readonly bash: string;
}

function partsOf(target: Target, command: Command, ending: Ending, supply: PieceSupply): Parts {
  const { spec, dialect } = target;
  const levels = chainOf(command).slice(0, ending === "external" || ending === "extension" ? undefined : -1);
  const passing = levels.map((level) => ({ level, steps: keptFor(ending, stepsOnTheWay(target)(level)) }));
  const own = [...keptFor(ending, reportingSteps(target)), ...ownSteps(target, command, ending)];
  const all = [...passing.flatMap(({ steps }) => steps), ...own];
  const bash = all.flatMap(({ code, needsSurplus }) => (needsSurplus ? [] : code)).join("\n");
  const places = placeContext(hole("number", sh`_bashtag_place`), hole("number", sh`_bashtag_dashes`));
  const context = join([pieceContext(spec, command), dialect.name === "printed" && places], " ");
  const checks = CHECKING_PHASES.map((phase) => [
    passing.map(({ level, steps }) => inPhase(steps, phase).length > 0 && phaseFunction(target, level, phase, ending)),
    stepLines(target, inPhase(own, phase), supply),
  ]);
  return {
    checks: [
      ending === "choose" && chosenForLines(command),
      all.some(callsPiece) && dialect.perform([context]),
      checks,
    ],
    call: stepLines(target, inPhase(all, "call"), supply),
    bash,
  };
}

const callsPiece = ({ code }: TestedStep): boolean => code.replace(/\0.*?\0/g, "").includes("_bashtag_");

/** Nothing but one command's own function can follow, so its steps need no function around them. */
export function isInline({ spec, root, dialect, answersChoosers }: Target): boolean {
  if (dialect.name !== "direct") return false;
  return root.isFunction === true || !(leadsOn(root) || answersChoosers || hasGraph(spec));
}

/** What is loaded between the two must be loaded outside any function, and once. */
function startsApart({ spec, root }: Target): boolean {
  return spec.includes.length > 0 || loading(spec, root) !== "";
}

function endingLines(target: Target, command: Command, ending: Ending, supply: PieceSupply): Code {
  const { spec, dialect, root } = target;
  const { checks, call, bash } = partsOf(target, command, ending, supply);
  const start = startLines(target, command);
  if (dialect.name === "direct")
    return [!startsApart(target) && start, checks, sh`_bashtag_call=${quote(textOf(call))}`];
  const loads = loading(spec, root);
  return [
    supply(`${opening(spec, command)} ${readsDotenv(target) ? "_bashtag_export" : ""} ${loads} ${bash}`),
    dialect.perform([sh`{`]),
    start,
    loads && sh`_bashtag_put_loading`,
    spec.chains && dialect.perform([sh`_bashtag_handover=${hole("number", sh`_bashtag_handover`)}`]),
    checks,
    dialect.perform([guardedEnd(command)]),
    call,
  ];
}

function phaseFunctions(target: Target, level: Command, ending: Ending, supply: PieceSupply): Code {
  const steps = keptFor(ending, stepsOnTheWay(target)(level));
  return CHECKING_PHASES.map((phase) => {
    const lines = linesOf(stepLines(target, inPhase(steps, phase), supply));
    return lines.length > 0 && definition(phaseFunction(target, level, phase, ending), lines);
  });
}

/** `supply` is for the printed dialect; in the script's own bash, pieces are functions like the matcher's. */
export function endingFunctions(target: Target, command: Command, supply: PieceSupply = NO_PIECES): Code {
  if (isInline(target)) return false;
  const { spec, dialect, root } = target;
  const define = (ending: Ending): Code =>
    definition(functionOf(spec, ending, command), endingLines(target, command, ending, supply));
  const loads = command === root && dialect.name === "printed" && loading(spec, root);
  return [
    loads && definition(sh`_bashtag_put_loading`, dialect.perform([loads])),
    leadsOn(command) && phaseFunctions(target, command, "run", supply),
    dialect.name === "direct" &&
      startsApart(target) &&
      definition(functionOf(spec, "start", command), startLines(target, command)),
    !isIdle(command) && define("run"),
    command.hasExternals && define("external"),
    command.extensible && define("extension"),
  ];
}

/** For the call that completion makes. */
export function choosingFunctions(target: Target, command: Command, supply: PieceSupply = NO_PIECES): Code {
  const { spec, dialect, answersChoosers } = target;
  if (!answersChoosers) return false;
  const hasNoChoice = dialect.name === "direct" ? sh`_bashtag_call='builtin exit'` : sh`_bashtag_code='builtin exit'`;
  const body = chainOf(command).some(hasChooser) ? endingLines(target, command, "choose", supply) : hasNoChoice;
  return [
    leadsOn(command) && phaseFunctions(target, command, "choose", supply),
    definition(functionOf(spec, "choose", command), body),
  ];
}

/** What the script's own bash runs after a match, outside any function of ours. Its includes follow `start`. */
export function runningLines(target: Target): Readonly<Record<"start" | "checks" | "call", Code>> {
  const { spec, root } = target;
  const guarded = (code: Code): Code => linesOf(code).length > 0 && [sh`{`, indented(code), guardedEnd(root)];
  const parts = isInline(target) ? partsOf(target, root, "run", NO_PIECES) : undefined;
  const start = parts ? startLines(target, root) : startsApart(target) && sh`"_bashtag_start_$_bashtag_at"`;
  const checks = parts ? parts.checks : sh`"_bashtag_\${_bashtag_ending}_$_bashtag_at"`;
  const call = parts ? parts.call : [spec.mayDeclare && RESTORE_ATTRIBUTES, sh`builtin eval "$_bashtag_call"`];
  if (startsApart(target)) return { start: guarded(start), checks: guarded(checks), call };
  return { start: false, checks: guarded([start, checks]), call };
}
