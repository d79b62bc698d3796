// The questions of @prompt, in the order of their tags. They follow the checks of all that was given.
import { firstLine } from "../render/terms.js";
import { chainOf, rulesFor, rulesInForce } from "../spec/lookup.js";
import { labelOf } from "../spec/parameter.js";
import type { Command, Parameter, Spec } from "../spec/spec.js";
import { printable } from "../text/screen.js";
import { readyExport } from "./assignments.js";
import { noteOrigin } from "./origins.js";
import { demandSteps, dropRepeats, wasAsked, wasPiped } from "./rule-steps.js";
import { join, name, quote, quoteAll, type Shell, sh } from "./shell.js";
import { putBack, RESTORE_ATTRIBUTES, setAsideExports } from "./state.js";
import { isInFunction, orStop, type Step } from "./step.js";
import { rebasePaths } from "./task-paths.js";
import { candidateCheck, discreetly, isSet, listCandidates, validation } from "./value-checks.js";
import { defaultSteps, passingStep } from "./value-steps.js";
import { hasLateDefault, type PromptRule, promptsIn } from "./waiting.js";

function storeCode(spec: Spec, command: Command, target: Parameter): Shell {
  const variable = name(target.variable);
  const store = target.isList
    ? sh`${variable}=(); _bashtag_add_items ${variable} ${quote(target.separator ?? "")} "$_bashtag_answer"`
    : sh`${variable}=$_bashtag_answer`;
  return join(
    [store, target.kind === "env" && sh`builtin export ${variable}`, rebasePaths(spec, command, target)],
    "; ",
  );
}

function checkCode(spec: Spec, command: Command, target: Parameter): Shell {
  const rules = rulesFor(command, target).flatMap((rule) =>
    rule.kind === "validate" ? [validation(target, rule.check)] : [],
  );
  const asDeclared = spec.mayDeclare && sh`_bashtag_check_integers && { ${RESTORE_ATTRIBUTES}; }`;
  return join([asDeclared, candidateCheck(target), ...rules], " && ") || sh`builtin true`;
}

function readyVariable(spec: Spec, command: Command, target: Parameter): Shell | undefined {
  if (target.kind !== "env") return spec.mayDeclare ? setAsideExports(command, [target.variable]) : undefined;
  // A default has made it local already, and must stay to be offered.
  return isInFunction(command) && target.default ? undefined : readyExport(command, target.variable);
}

function promptCode(spec: Spec, command: Command, { target, confirm, always }: PromptRule): Shell {
  const variable = name(target.variable);
  const traits = [confirm && "confirm", target.required && "required"].filter(Boolean).join();
  const about = printable(firstLine(target.description) || labelOf(target));
  const text = about.endsWith("?") ? `${about} ` : `${about.replace(/(?<!\.)[.:]$/, "")}: `;
  const codes = [storeCode(spec, command, target), checkCode(spec, command, target)];
  const call = sh`_bashtag_prompt ${quoteAll([text, traits, target.separator ?? "", ...codes, target.variable])}`;
  const isUnanswered = join([sh`! ${wasAsked(target)}`, target.isList && sh`! ${wasPiped(target)}`], " && ");
  const isOpen = always ? isUnanswered : sh`! ${isSet(target)}`;
  const note = noteOrigin(spec, target, "prompt");
  return join([
    sh`if ${isOpen} && _bashtag_has_terminal; then`,
    listCandidates(target),
    readyVariable(spec, command, target),
    orStop(command, discreetly(target, call)),
    spec.mayDeclare && putBack(command).code,
    note && sh`[[ -z $_bashtag_answered ]] || ${note}`,
    sh`_bashtag_asked="\${_bashtag_asked-} ${variable} "`,
    sh`fi`,
  ]);
}

/** Gathers the positionals again, since an answer may have added one. */
function passingSteps(spec: Spec, positionals: readonly Parameter[]): Step[] {
  const reset: Step = { phase: "asks", code: sh`${name(spec.prefix)}_positionals=()`, assigns: true };
  return [reset, ...positionals.map((each): Step => passingStep(spec, each, "asks"))];
}

function lateDefaultSteps(spec: Spec, positional: Parameter): Step[] {
  const { owner, variable } = positional;
  const guarded = (code: Shell | undefined): Step[] =>
    spec.mayDeclare && code ? [{ phase: "asks", code, when: { parameter: positional, is: "defaulted" } }] : [];
  return [
    ...guarded(setAsideExports(owner, [variable])),
    ...defaultSteps(spec, positional, "asks"),
    ...guarded(putBack(owner).code),
  ];
}

export function promptSteps(spec: Spec, command: Command, runs: boolean): Step[] {
  const prompts = promptsIn(rulesInForce(command, runs));
  const positionals = runs ? command.positionals : [];
  const waiting = positionals.filter((each) => hasLateDefault(spec, each));
  /** Gives the first `count` positionals their defaults. */
  const settle = (count: number): Step[] =>
    waiting
      .splice(0, waiting.filter((each) => positionals.indexOf(each) < count).length)
      .flatMap((each) => [
        ...passingSteps(spec, positionals.slice(0, positionals.indexOf(each))),
        ...lateDefaultSteps(spec, each),
      ]);
  const changesPositionals = waiting.length > 0 || prompts.some(({ target }) => target.kind === "positional");
  const asking = prompts.flatMap((rule): Step[] => {
    const { target: parameter } = rule;
    const place = positionals.indexOf(parameter);
    return [
      // Its choice function is given the positionals before it.
      ...(place < 0 ? [] : [...settle(place + 1), ...passingSteps(spec, positionals.slice(0, place))]),
      { phase: "asks", when: { parameter, is: "absent" }, code: promptCode(spec, command, rule) },
      ...demandSteps(command, parameter, "rechecks"),
    ];
  });
  const asked = [
    ...chainOf(command)
      .slice(0, -1)
      .flatMap((level) => promptsIn(rulesInForce(level, false))),
    ...prompts,
  ];
  const lists = [...asked.map(({ target }) => target), ...positionals.filter((each) => hasLateDefault(spec, each))];
  const uniques = lists.filter((list) => rulesFor(command, list).some(({ kind }) => kind === "unique"));
  return [
    ...asking,
    ...settle(positionals.length),
    ...uniques.map((list): Step => ({ phase: "asks", code: dropRepeats(list) })),
    ...(changesPositionals ? passingSteps(spec, positionals) : []),
  ];
}
