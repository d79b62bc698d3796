// A parameter's present value as the words that would give it again: for `forward`, and for `{TARGET}` in a task's entry.
import type { Parameter, Spec } from "../spec/spec.js";
import { elements, name, quote, type Shell, sh } from "./shell.js";

/** A flag that is off needs a word only if it would be on without one. */
function negationOf({ negation, default: start, env }: Parameter): Shell {
  if (!negation) return quote("");
  if (start?.kind === "value" && start.value === "true") return quote(negation);
  return env ? sh`"\${${name(env)}:+"${quote(negation)}"}"` : quote("");
}

function forwardMap(option: Parameter): Shell {
  const variable = name(option.variable);
  const word = sh`${quote(option.name)}"$_bashtag_key=\${${variable}[$_bashtag_key]}"`;
  const loop = sh`for _bashtag_key in "\${!${variable}[@]}"; do _bashtag_forwarded+=(${word}); done`;
  return sh`[[ -z \${${variable}[*]+x} ]] || ${loop}`;
}

/** Adds the words to the array `_bashtag_forwarded`. An `@env` has none, since the environment hands it on. */
export function forwardWords(spec: Spec, parameter: Parameter): Shell {
  const { kind, isList, min, max } = parameter;
  const [variable, typed] = [name(parameter.variable), quote(parameter.name)];
  if (kind === "env") return sh`builtin true`;
  if (kind === "flag") return sh`_bashtag_forward_flag ${typed} ${negationOf(parameter)} "\${${variable}-}"`;
  if (parameter.prefixed) return forwardMap(parameter);
  // With init-vars, an empty one is one that was not given.
  const values =
    spec.initializesVariables && !isList ? sh`\${${variable}:+"$${variable}"}` : elements(parameter.variable);
  if (kind === "positional") return sh`_bashtag_forwarded+=(${values})`;
  if (max > 1) return sh`_bashtag_forward_groups ${typed} ${Number.isFinite(max) ? max : 0} ${values}`;
  const attached = sh`_bashtag_forward_each ${quote(kind === "symbol" ? parameter.name : `${parameter.name}=`)} ${values}`;
  // `--color=` would be an empty value, which is none of the choices.
  if (min > 0 || isList || !parameter.choices || spec.initializesVariables) return attached;
  return sh`if [[ -z \${${variable}-unset} ]]; then _bashtag_forwarded+=(${typed}); else ${attached}; fi`;
}
