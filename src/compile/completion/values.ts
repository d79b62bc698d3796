// `tab_values_N KEY`: what the value of one of a command's parameters may be. The key of an option is its name, of a
// symbol its sign, of a positional its number, and of `@any` the word `others`.
import { join, quote, type Shell, sh } from "../../emit/shell.js";
import { namesOf, optionsOf, rulesFor } from "../../spec/lookup.js";
import type { Command, Parameter } from "../../spec/spec.js";
import { rows } from "./rows.js";

/** As sh/path-kind.sh reads a notation. */
const NAMES_PATHS = /path|file|arg|any|dir|folder/i;

/** The notation, unless only a `@validate` rule tells that the value is a path. */
function kindOf(command: Command, parameter: Parameter, index: number): string {
  if (parameter.kind === "symbol") return parameter.id;
  const [notation = "", glob] = [parameter.notations[index], parameter.globs[index]];
  if (glob) return `${notation}:${glob}`;
  const checks = rulesFor(command, parameter).map((rule) => (rule.kind === "validate" ? rule.check.kind : undefined));
  if (checks.includes("dir")) return "dir";
  return !NAMES_PATHS.test(notation) && (checks.includes("file") || checks.includes("exists")) ? "path" : notation;
}

/** Each value of an option may have its own. */
function notationCode(command: Command, parameter: Parameter): Shell {
  const last = Math.max(0, parameter.notations.length - 1);
  const set = (index: number): Shell => sh`tab_notation=${quote(kindOf(command, parameter, index))}`;
  if (last === 0) return set(0);
  const arms = parameter.notations.map((_, index) => sh`${index < last ? sh`${index}` : sh`*`}) ${set(index)} ;;`);
  return sh`case $tab_taken in ${join(arms, " ")} esac`;
}

function valueCode(command: Command, parameter: Parameter): Shell {
  const { choices, separator, takesRest } = parameter;
  const values = choices?.kind === "values" ? [...new Set(choices.values)].map((value) => ({ value })) : [];
  return join(
    [
      !choices && notationCode(command, parameter),
      choices?.kind === "values" && sh`tab_choices=${rows(values)}`,
      choices?.kind === "function" && sh`tab_chooser=${quote(choices.name)}`,
      separator !== undefined && sh`tab_divider=${quote(separator)}`,
      takesRest && sh`tab_takes_rest=1`,
    ],
    "; ",
  );
}

/** `closedIf` gives the test for a positional that is not to be offered, if it has one. */
export function valuesCode(command: Command, closedIf: (positional: Parameter) => Shell | undefined): Shell {
  // Most options have the same values, and share an arm.
  const keysByCode = new Map<Shell, string[]>();
  const add = (parameter: Parameter, keys: readonly string[], closed?: Shell): void => {
    const code = join([closed && sh`! { ${closed}; } || return 1`, valueCode(command, parameter)], "; ");
    const known = keysByCode.get(code) ?? [];
    keysByCode.set(code, known);
    known.push(...keys);
  };
  for (const option of optionsOf(command)) {
    if (option.kind === "option") add(option, option.prefixed ? namesOf(command, option) : [option.name]);
  }
  for (const symbol of command.symbols) add(symbol, [symbol.name]);
  for (const [index, each] of command.positionals.entries()) add(each, [String(index)], closedIf(each));
  if (command.others) add(command.others, ["others"], closedIf(command.others));
  const arms = [...keysByCode].map(([code, keys]) => sh`${join(keys.map(quote), " | ")}) ${code} ;;`);
  return join([sh`case $1 in`, ...arms, sh`esac`]);
}
