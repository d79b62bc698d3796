// Code that gives a variable its value.
import type { Given } from "../match/outcome.js";
import { splitValue } from "../match/values.js";
import type { Command, Parameter } from "../spec/spec.js";
import { array, join, name, quote, quoteAll, type Shell, sh } from "./shell.js";
import { makeLocal, setAsideExports } from "./state.js";
import { isInFunction, orStop } from "./step.js";

/** `pairs` is the quoted keys and values. `declare -g` came with bash 4.2. */
export function assignMap(option: Parameter, pairs: Shell): Shell {
  const variable = name(option.variable);
  const declaration = isInFunction(option.owner)
    ? sh`builtin local -A ${variable}`
    : sh`builtin declare -gA ${variable} 2>/dev/null || builtin declare -A ${variable}`;
  const fill = sh`_bashtag_map ${variable} ${quote(option.name)} ${pairs}`;
  return join([sh`builtin unset ${variable}; ${declaration} 2>/dev/null || builtin true`, orStop(option.owner, fill)]);
}

export function assignGiven(parameter: Parameter, { values, count }: Given): Shell {
  const variable = name(parameter.variable);
  if (parameter.kind === "flag") return sh`${variable}=${count}`;
  if (parameter.prefixed) return assignMap(parameter, quoteAll(values));
  return sh`${variable}=${parameter.isList ? array(values) : quote(values[0] ?? "")}`;
}

function declaredWord(value: string): Shell {
  if (value === "~" || value === "~/") return value === "~" ? sh`~` : sh`~/`;
  return value.startsWith("~/") ? sh`~/${quote(value.slice(2))}` : quote(value);
}

function defaultOf(parameter: Parameter): Shell | undefined {
  const { default: source, isList } = parameter;
  const variable = name(parameter.variable);
  if (!source) return undefined;
  if (source.kind === "function") {
    const output = sh`$(${quote(source.name)})`;
    if (!isList) return sh`${variable}=${output}`;
    const read = sh`_bashtag_read_items ${variable} ${quote(parameter.separator ?? "")} $'\\n' <<<"${output}"`;
    return orStop(parameter.owner, sh`${variable}=(); ${read}`);
  }
  if (parameter.kind === "flag") return source.value === "true" ? sh`${variable}=1` : undefined;
  if (parameter.prefixed) {
    const [key = "", value = "1"] = source.value.split(/=(.*)/);
    return key ? assignMap(parameter, quoteAll([key, value])) : undefined;
  }
  if (!isList) return sh`${variable}=${declaredWord(source.value)}`;
  return sh`${variable}=( ${join(splitValue(parameter, source.value).map(declaredWord), " ")} )`;
}

export function readyExport(command: Command, variable: string): Shell | undefined {
  return isInFunction(command) ? makeLocal(command, [variable]) : setAsideExports(command, [variable]);
}

function exportVariable(command: Command, variable: string, assignment: Shell): Shell {
  return join([readyExport(command, variable), sh`${assignment}; builtin export ${name(variable)}`]);
}

export function assignDefault(parameter: Parameter): Shell | undefined {
  const code = defaultOf(parameter);
  return code && parameter.kind === "env" ? exportVariable(parameter.owner, parameter.variable, code) : code;
}

/** For `@meta init-vars`: sets it to empty, unless it is set. */
export function assignEmpty({ variable, isList, prefixed }: Parameter): Shell {
  const empty = isList || prefixed ? sh`()` : sh`''`;
  return sh`[[ -n \${${name(variable)}[*]+x} ]] || ${name(variable)}=${empty}`;
}
