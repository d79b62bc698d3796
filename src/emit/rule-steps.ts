// The steps that a command's rules add.
import { rulesFor } from "../spec/lookup.js";
import { labelOf, labelWithEnv } from "../spec/parameter.js";
import type { Command, Parameter, Rule, Spec } from "../spec/spec.js";
import type { Check } from "../tags/tag.js";
import { type Message, message, say } from "../text/messages.js";
import { unlessHidden } from "./hiding.js";
import { noteOrigin } from "./origins.js";
import { elements, join, name, quote, type Shell, sh } from "./shell.js";
import { orStop, type Phase, type Step } from "./step.js";
import { rebasePaths, rebasingSteps } from "./task-paths.js";
import { candidateCheck, isSet, listCandidates, validation } from "./value-checks.js";
import { comesLate, isAsked, phaseForFunctions, promptsIn } from "./waiting.js";

export function failure(problem: Message): Shell {
  return sh`_bashtag_fail ${quote(say(problem))}`;
}

export function deprecationWarning(label: string, advice: string): Shell {
  return sh`_bashtag_warn ${quote(say(message("deprecated", { label })) + (advice ? `: ${advice}` : ""))}`;
}

export function wasAsked({ variable }: Parameter): Shell {
  return sh`[[ \${_bashtag_asked-} == *" ${name(variable)} "* ]]`;
}

export function wasPiped({ variable }: Parameter): Shell {
  return sh`[[ -n \${_bashtag_piped_${name(variable)}-} ]]`;
}

export function dropRepeats({ variable }: Parameter): Shell {
  return sh`_bashtag_unique ${name(variable)} ${elements(variable)}`;
}

/** For a required parameter that the matcher let pass, since stdin or a prompt might still fill it. */
export function demandSteps(command: Command, parameter: Parameter, phase: Phase): Step[] {
  const fail = failure(message("missing", { labels: labelWithEnv(parameter) }));
  const code = orStop(command, sh`${isSet(parameter)} || ${fail}`);
  return parameter.required ? [{ phase, when: { parameter, is: "absent" }, code }] : [];
}

function stdinSteps(spec: Spec, command: Command, target: Parameter, nul: boolean, phase: Phase): Step[] {
  const variable = name(target.variable);
  const when = { parameter: target, is: "absent" } as const;
  const read = sh`_bashtag_read_stdin ${variable} ${quote(target.separator ?? "")} ${nul ? sh`''` : sh`$'\\n'`}`;
  const reading = join([
    orStop(command, read),
    sh`if [[ -n $_bashtag_piped ]]; then _bashtag_piped_${variable}=1`,
    rebasePaths(spec, command, target),
    noteOrigin(spec, target, "stdin"),
    sh`fi`,
  ]);
  const among = candidateCheck(target);
  const check =
    among && join([sh`if ${wasPiped(target)}; then`, listCandidates(target), orStop(command, among), sh`fi`]);
  const checkPhase = target.choices?.kind === "function" ? phaseForFunctions(spec, command) : "checks";
  return [
    { phase: "setup", code: sh`_bashtag_piped_${variable}=` },
    { phase, when, code: reading },
    ...(check ? [{ phase: checkPhase, when, code: check }] : []),
    ...demandSteps(command, target, isAsked(command, target) ? "rechecks" : "checks"),
  ];
}

/** The steps that give a value to a parameter that has none, or change it. */
export function fillSteps(spec: Spec, command: Command, rules: readonly Rule[], phase: Phase): Step[] {
  return [
    ...rebasingSteps(spec, command, rules, phase),
    ...rules.flatMap((rule) => (rule.kind === "stdin" ? stdinSteps(spec, command, rule.target, rule.nul, phase) : [])),
    ...rules.flatMap((rule) => (rule.kind === "unique" ? [{ phase, code: dropRepeats(rule.target) }] : [])),
  ];
}

function validationSteps(spec: Spec, command: Command, target: Parameter, check: Check): Step[] {
  const phase = check.kind === "function" ? phaseForFunctions(spec, command) : "checks";
  const checking = (guard?: Shell | false): Shell =>
    orStop(command, unlessHidden(command, target, join([guard, validation(target, check)], " ")));
  if (!comesLate(spec, command, target)) return [{ phase, code: checking() }];
  // A validator runs once, and an answer has passed the rules that its prompt knew: those of no command below it.
  const isAskedAbove = command.parent && promptsIn(rulesFor(command.parent, target)).length > 0;
  return [
    { phase, when: { parameter: target, is: "present" }, code: checking() },
    {
      phase: "rechecks",
      when: { parameter: target, is: "absent" },
      code: checking(!isAskedAbove && sh`${wasAsked(target)} ||`),
    },
  ];
}

export function checkSteps(spec: Spec, command: Command, rule: Rule): Step[] {
  if (!("target" in rule)) return [];
  const { target } = rule;
  const when = { parameter: target, is: "given" } as const;
  switch (rule.kind) {
    case "validate":
      return validationSteps(spec, command, target, rule.check);
    case "needs":
      return rule.targets.map((needed) => {
        const fail = failure(message("needs", { label: labelOf(target), needed: labelWithEnv(needed) }));
        const phase = comesLate(spec, command, needed) ? "rechecks" : "checks";
        return { phase, when, code: orStop(command, sh`${isSet(needed)} || ${fail}`) };
      });
    case "deprecated":
      return [{ phase: "tools", when, code: deprecationWarning(labelOf(target), rule.text) }];
    default:
      return [];
  }
}
