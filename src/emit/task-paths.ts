// A task runs in its file's folder, but the user names a path from where they stand.
import { rulesFor } from "../spec/lookup.js";
import type { Command, Parameter, Rule, Spec } from "../spec/spec.js";
import { unlessHidden } from "./hiding.js";
import { name, quote, type Shell, sh } from "./shell.js";
import { isInFunction, type Phase, type Step } from "./step.js";
import { PATH_OPERATORS } from "./value-checks.js";

function operatorOf(rule: Rule): string | undefined {
  return rule.kind === "validate" ? PATH_OPERATORS[rule.check.kind] : undefined;
}

/** Rewrites the paths in the variable so that they work from the task's folder. */
export function rebasePaths(spec: Spec, command: Command, target: Parameter): Shell | undefined {
  if (spec.taskFolder === undefined || isInFunction(command) || target.prefixed) return undefined;
  const operator = rulesFor(command, target).map(operatorOf).find(Boolean);
  return operator ? sh`_bashtag_rebase_paths ${quote(operator)} ${name(target.variable)}` : undefined;
}

/** A default, and a value from a file of the project, start in the task's folder already. */
export function rebasingSteps(spec: Spec, command: Command, rules: readonly Rule[], phase: Phase): Step[] {
  return rules.flatMap((rule) => {
    if (rule.kind !== "validate" || rulesFor(command, rule.target).find(operatorOf) !== rule) return [];
    const { target: parameter } = rule;
    const rebase = rebasePaths(spec, command, parameter);
    if (!rebase) return [];
    const sources = [parameter.kind !== "env" && "typed", parameter.env !== undefined && "environment"] as const;
    const code = unlessHidden(command, parameter, rebase);
    return sources.flatMap((is) => (is ? [{ phase, code, when: { parameter, is } }] : []));
  });
}
