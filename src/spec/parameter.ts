// A parameter as written to a parameter as meant.
import type { Position } from "../tags/fault.js";
import type { ParameterSyntax } from "../tags/tag.js";
import type { Command, Parameter } from "./spec.js";

export interface Naming {
  readonly program: string;
  readonly prefix: string;
}

const NOT_ALPHANUMERIC = /[^A-Za-z0-9]/g;
const ALL_CAPITALS = /^[A-Z]*$/;

const identifier = (text: string): string => text.replace(NOT_ALPHANUMERIC, "_");

/** `outFile` and `out_file` both give `OUT-FILE`. Every dash stays, as in `FILE|-` and `-1`. */
function capitals(text: string): string {
  if (ALL_CAPITALS.test(text)) return text;
  return text.replace(/_|(?<=[a-z\xdf-\xff])(?=[A-Z\xc0-\xde])/g, "-").toUpperCase();
}

/** Splits `FILE:*.yml` into the notation and its glob. A last `?`, `*` or `+` is the notation's own. */
function splitGlob(written: string): { notation: string; glob: string } | undefined {
  if (!written.includes(":")) return undefined;
  const [, name, glob = "", count = ""] = /^([\w-]*(?:file|path)s?):(\S*?[^\s.*/])([?*+]?)$/i.exec(written) ?? [];
  return name && /[*{]/.test(glob) ? { notation: name + count, glob } : undefined;
}

const notationOf = (written: string): string => capitals(splitGlob(written)?.notation ?? written);
const globOf = (written: string): string | undefined => splitGlob(written)?.glob;

export function createParameter(
  kind: Parameter["kind"],
  syntax: ParameterSyntax,
  description: string,
  owner: Command,
  position: Position,
  naming: Naming,
): Parameter {
  const { sign, name, modifier } = syntax;
  const id = sign === "+" && kind !== "symbol" ? `plus_${name}` : name;
  const takesRest = modifier === "~";
  const written = kind === "flag" ? [] : syntax.notations.length > 0 ? syntax.notations : [name];
  const notations = written.map(notationOf);
  const mark = kind === "option" ? notations.at(-1)?.at(-1) : undefined;
  const min = notations.length - (mark === "?" || mark === "*" ? 1 : 0);
  const max = (takesRest && kind === "option") || mark === "*" || mark === "+" ? Infinity : notations.length;
  const repeats = modifier === "*" || modifier === "+";
  if (takesRest && kind === "option") notations.push(`${notations.pop()}~`);
  const derivedEnv = syntax.env === "$" && identifier(`${naming.program}_${name}`).toUpperCase().replace(/^\d/, "_$&");
  return {
    kind,
    id,
    variable: kind === "env" ? name : naming.prefix + identifier(id),
    name: kind === "symbol" ? sign : sign + name,
    short: syntax.short,
    description,
    notations,
    globs: written.map(globOf),
    required: (modifier === "!" || modifier === "+") && !syntax.default,
    repeats,
    isList: kind !== "flag" && (repeats || takesRest || max > 1),
    min,
    max,
    separator: syntax.separator,
    takesRest,
    prefixed: kind === "option" && syntax.prefixed === true,
    assigned: kind === "option" && syntax.assigned === true,
    negation: kind === "flag" && syntax.default ? `${name.length > 1 ? sign : "--"}no-${name}` : undefined,
    default: syntax.default,
    choices: syntax.choices,
    env: kind === "env" ? name : derivedEnv || syntax.env,
    secret: false,
    owner,
    position,
  };
}

/** How errors name it: an option by its long name, a positional by its notation. */
export function labelOf(parameter: Parameter): string {
  return parameter.kind === "positional" ? `<${parameter.notations[0]}>` : parameter.name;
}

/** The label, and the variable that a value may have come from. */
export function labelWithEnv(parameter: Parameter): string {
  if (parameter.kind === "env") return `the environment variable ${parameter.name}`;
  return parameter.env ? `${labelOf(parameter)} (env: ${parameter.env})` : labelOf(parameter);
}
