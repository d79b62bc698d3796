// Code that checks a parameter's final values in the running script. Each gives a status, and stops nothing itself.
import { expectationOf } from "../render/terms.js";
import { labelWithEnv } from "../spec/parameter.js";
import type { Parameter } from "../spec/spec.js";
import type { Check } from "../tags/tag.js";
import { message, say } from "../text/messages.js";
import { array, elements, name, quote, quoteAll, type Shell, sh } from "./shell.js";

export const PATH_OPERATORS: Partial<Record<Check["kind"], string>> = { file: "-f", dir: "-d", exists: "-e" };

/** An option whose value may be left out is then empty, and there is nothing to check. */
function valuesOf({ variable, min, isList }: Parameter): Shell {
  return min === 0 && !isList ? sh`\${${name(variable)}:+"$${name(variable)}"}` : elements(variable);
}

export function discreetly(parameter: Parameter, call: Shell): Shell {
  return parameter.secret ? sh`_bashtag_secret=1 ${call}` : call;
}

export function isSet({ variable, prefixed }: Parameter): Shell {
  return prefixed ? sh`[[ -n \${${name(variable)}[*]+x} ]]` : sh`[[ -n \${${name(variable)}+x} ]]`;
}

function testOf(check: Check): Shell {
  switch (check.kind) {
    case "int":
    case "number":
      return quoteAll([`_bashtag_is_${check.kind}`, check.min ?? "", check.max ?? ""]);
    case "match":
      return quoteAll(["_bashtag_is_match", check.pattern, ""]);
    case "function":
      return quoteAll(["_bashtag_is_approved", check.name, ""]);
    default:
      return quoteAll(["_bashtag_is_so", PATH_OPERATORS[check.kind] ?? "-n", ""]);
  }
}

export function validation(parameter: Parameter, check: Check): Shell {
  const what = expectationOf(check);
  const wording = quoteAll([
    labelWithEnv(parameter),
    check.message ?? (what ? say(message("expected", { what })) : ""),
  ]);
  return discreetly(parameter, sh`_bashtag_check ${wording} ${testOf(check)} ${valuesOf(parameter)}`);
}

function chooser(parameter: Parameter, functionName: string): Shell {
  return quoteAll([functionName, parameter.kind === "option" ? parameter.variable : ""]);
}

export function enforcesFunction({ choices, prefixed }: Parameter): boolean {
  return choices?.kind === "function" && choices.enforced && !prefixed;
}

/** Checks against a choice function. Fixed choices are the matcher's job. */
export function functionChoiceCheck(parameter: Parameter): Shell | undefined {
  const { choices } = parameter;
  if (choices?.kind !== "function" || !enforcesFunction(parameter)) return undefined;
  const label = quote(labelWithEnv(parameter));
  return discreetly(parameter, sh`_bashtag_choose ${chooser(parameter, choices.name)} ${label} ${valuesOf(parameter)}`);
}

/** Fills `_bashtag_candidates`, for values that arrive after matching. */
export function listCandidates(parameter: Parameter): Shell {
  const { choices } = parameter;
  if (choices?.kind !== "function") return sh`_bashtag_candidates=${array(choices?.values ?? [])}`;
  return sh`_bashtag_run_chooser ${chooser(parameter, choices.name)}; _bashtag_list_offered`;
}

/** Checks against `_bashtag_candidates`. */
export function candidateCheck(parameter: Parameter): Shell | undefined {
  if (parameter.choices?.kind !== "values" && !enforcesFunction(parameter)) return undefined;
  return discreetly(parameter, sh`_bashtag_among ${quote(labelWithEnv(parameter))} ${valuesOf(parameter)}`);
}
