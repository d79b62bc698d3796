// The lines that correct a parsed value to the one that rargs gave.
import { quote, quoteAll } from "../../emit/shell.js";
import type { Code } from "../code.js";
import { valueOrDefault } from "../compatibility.js";
import { type Helpers, shippedText } from "../helpers.js";
import { type Parameter, variableOf } from "../outline.js";
import lastOf from "../sh/last-of.sh";
import { PREFIX, shortNegation } from "./outlines.js";

/** Its lines need the words as they were typed, with each cluster split. */
export function looksAtWords(parameter: Parameter): boolean {
  return parameter.untyped !== undefined || shortNegation(parameter) !== undefined;
}

function flagLines(flag: Parameter, helpers: Helpers): string[] {
  if (!looksAtWords(flag)) return [];
  const { name, short, untyped } = flag;
  const variable = variableOf(flag, PREFIX);
  const last = `${helpers.include("_last_of", shippedText(lastOf))} ${quoteAll(short ? [name, short] : [name])}`;
  const negation = shortNegation(flag);
  const off = quote(`-no${short}`);
  return [
    ...(negation
      ? [`[[ -z \${${variableOf(negation, PREFIX)}-} || $(${last} ${off}) != ${off} ]] || ${variable}=`]
      : []),
    ...(untyped ? [`[[ -z \${${variable}-} || -n $(${last}) ]] || ${variable}=${quote(untyped)}`] : []),
  ];
}

export function correctingLines(parameter: Parameter, code: Code, helpers: Helpers): string[] {
  const { kind, defaults, repeats, choices } = parameter;
  if (kind === "flag") return flagLines(parameter, helpers);
  const variable = variableOf(parameter, PREFIX);
  const mayBeEmptied = defaults && !repeats && !choices && kind !== "env";
  const isRead = code.mentions(variable) || code.isIndirect;
  return mayBeEmptied && isRead ? [`${variable}=${valueOrDefault(parameter, variable)}`] : [];
}
