// The steps that give a parameter its default, and hand a positional on.
import { isFilledLate } from "../spec/lookup.js";
import type { Parameter, Spec } from "../spec/spec.js";
import { assignDefault } from "./assignments.js";
import { elements, name, sh } from "./shell.js";
import { integerCheck } from "./state.js";
import type { Phase, Step } from "./step.js";

export function defaultSteps(spec: Spec, parameter: Parameter, phase: Phase): Step[] {
  const code = assignDefault(parameter);
  const when = { parameter, is: "defaulted" } as const;
  const runsOwnCode = spec.mayDeclare && parameter.default?.kind === "function";
  return [
    ...(runsOwnCode ? [{ phase, when, code: integerCheck(parameter.owner) }] : []),
    ...(code ? [{ phase, when, code, assigns: true }] : []),
  ];
}

export function passingStep(spec: Spec, positional: Parameter, phase: Phase): Step {
  const code = sh`${name(spec.prefix)}_positionals+=( ${elements(positional.variable)} )`;
  // Without a value of its own it adds nothing, though an option of the same name may have set the variable.
  const isAlwaysSet = positional.default !== undefined || isFilledLate(positional.owner, positional);
  return { phase, when: isAlwaysSet ? undefined : { parameter: positional, is: "given" }, code, assigns: true };
}
