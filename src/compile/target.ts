// What the parts of the compiler share.
import { join, quote, quoteAll, type Shell, sh, verbatim } from "../emit/shell.js";
import { labelOf } from "../spec/parameter.js";
import type { Parameter, Spec } from "../spec/spec.js";
import type { Numbering } from "./numbering.js";

export interface Target {
  readonly spec: Spec;
  readonly numbering: Numbering;
  readonly isBuilt: boolean;
}

export function arm(patterns: readonly Shell[], ...body: readonly (Shell | undefined | false)[]): Shell {
  const lines = body.filter((line): line is Shell => Boolean(line));
  const head = sh`    ${join(patterns, " | ")})`;
  return lines.length < 2
    ? sh`${head} ${join(lines)} ;;`
    : join([head, ...lines.map((line) => sh`      ${line}`), sh`      ;;`]);
}

/** Stands in printed code for text that the matcher has in `variable`. No other text holds a NUL. */
export function hole(variable: string): Shell {
  return verbatim(`\0${variable}\0`);
}

/** One word that gives `code`, with its holes filled. */
export function filled(code: Shell): Shell {
  const parts = code.split("\0").map((part, index) => (index % 2 ? `"$${part}"` : part && quote(part)));
  return verbatim(parts.join("") || "''");
}

export function traitsOf(parameter: Parameter): string[] {
  const { kind, prefixed } = parameter;
  const traits = {
    flag: kind === "flag",
    map: prefixed,
    list: parameter.isList && !prefixed,
    repeats: parameter.repeats && kind !== "positional",
    "last-wins": kind === "symbol" || parameter.negation !== undefined,
    assigned: parameter.assigned,
    rest: parameter.takesRest && kind === "option",
    secret: parameter.secret,
  };
  return Object.entries(traits).flatMap(([trait, holds]) => (holds ? [trait] : []));
}

/** The call that makes a parameter the matcher's current one. Arguments that only say the usual are left off. */
export function select(
  { spec, numbering }: Target,
  parameter: Parameter,
  traits: readonly string[] = traitsOf(parameter),
  label: string = labelOf(parameter),
): Shell {
  const { choices, kind, repeats, prefixed } = parameter;
  const isGreedy = spec.listsAreGreedy && parameter.owner === spec.root && repeats && parameter.max === 1 && !prefixed;
  const [min, max] = kind === "option" ? [parameter.min, isGreedy ? Infinity : parameter.max] : [1, 1];
  const values = choices?.kind === "values" ? choices.values : undefined;
  const bar = values?.some((value) => value.includes("|")) ? "\n" : "|";
  const listed = values ? bar + values.join(bar) + bar : "";
  const words = [
    traits.join() || "one",
    String(min),
    max === Infinity ? "many" : String(max),
    parameter.separator ?? "",
    listed,
  ];
  const usual = ["one", "1", "1", "", ""];
  const count = words.findLastIndex((word, index) => word !== usual[index]) + 1;
  return sh`_bashtag_is ${numbering.id(parameter)} ${quoteAll([label, ...words.slice(0, count)])}`;
}
