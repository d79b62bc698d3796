// A call's JSON to what each parameter is meant to get. Choices, ranges and what is missing are the script's to judge.
import type { Given } from "../match/outcome.js";
import type { Parameter } from "../spec/spec.js";
import { suggest } from "../text/suggest.js";
import { HIGHEST_COUNT, typeOf } from "./schema.js";
import type { Tool } from "./tools.js";

/** A flag that is off has the count 0, and so has an empty list. */
export type Meant = Pick<Given, "values" | "count">;
export type Meaning = ReadonlyMap<Parameter, Meant>;

/** The call cannot be made, and nothing has run. */
export class Refusal extends Error {}

function textOf(name: string, value: unknown, takesNumber: boolean): string {
  if (typeof value === "number" && takesNumber) {
    if (Math.abs(value) <= Number.MAX_SAFE_INTEGER) return String(value);
    throw new Refusal(`'${name}' is too large for a JSON number to hold exactly; give it as a string`);
  }
  // The number 1.10 has lost its last digit on the way, so it cannot stand for a text.
  if (typeof value !== "string") throw new Refusal(`'${name}' takes ${takesNumber ? "numbers" : "strings"} only`);
  if (value.includes("\0")) throw new Refusal(`'${name}' holds a NUL character, which no command line can carry`);
  if (/\p{Surrogate}/u.test(value)) throw new Refusal(`'${name}' holds half of a surrogate pair, which is not text`);
  return value;
}

function countOf(name: string, { repeats }: Parameter, value: unknown): number {
  if (typeof value === "boolean") return Number(value);
  if (repeats && typeof value === "number" && Number.isInteger(value) && value >= 0 && value <= HIGHEST_COUNT)
    return value;
  throw new Refusal(`'${name}' takes ${repeats ? `a count from 0 to ${HIGHEST_COUNT}` : "true or false"}`);
}

function valuesOf(tool: Tool, name: string, parameter: Parameter, value: unknown): string[] {
  const takesNumber = typeOf(tool, parameter) !== "string";
  const { separator } = parameter;
  const read = (item: unknown): string => {
    const text = textOf(name, item, takesNumber);
    if (separator && text.includes(separator))
      throw new Refusal(`a value of '${name}' cannot hold '${separator}', at which the script splits it`);
    return text;
  };
  if (parameter.prefixed) {
    if (typeof value !== "object" || !value || Array.isArray(value)) throw new Refusal(`'${name}' takes an object`);
    return Object.entries(value).flatMap(([key, item]) => {
      if (key.includes("=")) throw new Refusal(`a key of '${name}' cannot hold '='`);
      return [textOf(name, key, false), read(item)];
    });
  }
  if (Array.isArray(value) !== parameter.isList)
    throw new Refusal(`'${name}' takes ${parameter.isList ? "an array" : "one value, not an array"}`);
  const values = Array.isArray(value) ? value.map(read) : [read(value)];
  if (parameter.kind !== "option" || parameter.repeats || values.length <= parameter.max) return values;
  throw new Refusal(`'${name}' takes at most ${parameter.max} values`);
}

function unknownArgument({ name: tool, inputs }: Tool, name: string): Refusal {
  const meant = suggest(name, inputs.keys());
  return new Refusal(`${tool} has no argument '${name}'${meant === undefined ? "" : `; did you mean '${meant}'?`}`);
}

/** `null` is the same as leaving an argument out. */
export function meaningOf(tool: Tool, given: Readonly<Record<string, unknown>>): Meaning {
  const meaning = new Map<Parameter, Meant>();
  for (const [name, value] of Object.entries(given)) {
    const parameter = tool.inputs.get(name);
    if (!parameter) throw unknownArgument(tool, name);
    if (value === null || value === undefined) continue;
    const values = parameter.kind === "flag" ? [] : valuesOf(tool, name, parameter, value);
    const count = parameter.kind === "flag" ? countOf(name, parameter, value) : Math.min(values.length, 1);
    meaning.set(parameter, { values, count });
  }
  return meaning;
}
