// A matcher for the script's own bash, as the sourced and the built form both have it.
import { type Shell, sh } from "../emit/shell.js";
import { isInFunction } from "../emit/step.js";
import type { Toolbox } from "../emit/toolbox.js";
import { message } from "../text/messages.js";
import { helpFunction, respondFunction } from "./answers/answers.js";
import { featuresOf } from "./features.js";
import { type Code, rarely, when } from "./lines.js";
import { usualFunctions } from "./matcher.js";
import { functionOf, numberOf } from "./numbering.js";
import { field, rejection } from "./rejection.js";
import { isInline } from "./run/endings.js";
import { loopHelpers, loopLines, oddFunctions } from "./scan/loop.js";
import { dealsByShifting, settleFunctions, settlingLines } from "./settle/settle.js";
import type { Target } from "./target.js";

const WORDS = sh`"\${_bashtag_argv[@]}"`;

export const RESPOND = rarely(sh`_bashtag_respond`);

export interface RootCode {
  readonly usual: Code;
  readonly rare: Code;
  /** Matches the words in `_bashtag_argv`. It leaves `_bashtag_status` empty if a command is to run, and else responds. */
  readonly matching: Code;
}

/** With one command there is nothing to drive, and bash runs lines faster than it defines a function of them. */
function inlineMatching(target: Target, toolbox: Toolbox, respond: Shell): Code {
  const { spec, root } = target;
  const features = featuresOf(target);
  const isAccepted = sh`[[ -z $_bashtag_asks_help$_bashtag_version$_bashtag_error${features.has("completions") ? sh`$_bashtag_shell` : sh``} ]]`;
  const missing = rejection(message("missing", { labels: field(sh`{_bashtag_missing#??}`) }));
  const settling = [
    dealsByShifting(target, root) ? functionOf(spec, "settle", root) : settlingLines(target, root, true),
    sh`[[ -z $_bashtag_missing ]] || ${missing}`,
    features.has("relations") && sh`[[ -z $_bashtag_clash ]] || ${rarely(sh`_bashtag_reject "$_bashtag_clash"`)}`,
  ];
  return [
    toolbox
      .bodyOf("_bashtag_reset")
      .map((line, index) => (index ? line : sh`_bashtag_at=${numberOf(spec, root)} ${line}`)),
    loopLines(target, root, WORDS),
    sh`[[ -z $_bashtag_wants ]] || ${rarely(sh`_bashtag_close`)}`,
    when(isAccepted, settling),
    sh`if ${isAccepted}; then _bashtag_status=''; else ${respond}; fi`,
  ];
}

export function rootCode(target: Target, toolbox: Toolbox, respond: Shell = RESPOND): RootCode {
  const { spec, root } = target;
  const rare = [oddFunctions(target, root), helpFunction(target, root), respondFunction(target)];
  if (isInline(target)) {
    const usual = [loopHelpers(target, root), dealsByShifting(target, root) && settleFunctions(target, root)];
    return { usual, rare, matching: inlineMatching(target, toolbox, respond) };
  }
  const matching = sh`if _bashtag_match ${numberOf(spec, root)} ${WORDS}; then _bashtag_status=''; else ${respond}; fi`;
  return { usual: usualFunctions(target, root), rare, matching };
}

/** It follows the matching on a line of its own, so that it stops the script even if bash has dropped that. */
export function stoppingLine({ root }: Target): Shell {
  return sh`[[ -z $_bashtag_status ]] || builtin ${isInFunction(root) ? sh`return` : sh`exit`} "$_bashtag_status"`;
}
