// A tool as a client sees it. The schema only informs: the script's own parser judges the values.
import { matchPartial } from "../match/match.js";
import { splitValue } from "../match/values.js";
import { descriptionOf, expectationOf, withNotes } from "../render/terms.js";
import { pathOf, rulesFor } from "../spec/lookup.js";
import type { Parameter, Rule } from "../spec/spec.js";
import type { Check } from "../tags/tag.js";
import type { Surroundings, Tool } from "./tools.js";

type Json = string | number | boolean | Json[] | { [key: string]: Json };
type Schema = Record<string, Json>;

export interface Listing {
  readonly name: string;
  readonly description: string;
  readonly inputSchema: {
    readonly type: "object";
    readonly properties: Record<string, Schema>;
    readonly required: string[];
    readonly additionalProperties: false;
  };
  readonly annotations?: { readonly readOnlyHint: true };
}

/** How often a counted flag can be given. Each use is a word. */
export const HIGHEST_COUNT = 100;

function defined(fields: Record<string, Json | undefined>): Schema {
  return Object.fromEntries(Object.entries(fields).filter((field): field is [string, Json] => field[1] !== undefined));
}

function checksOf({ command }: Tool, parameter: Parameter): Check[] {
  return rulesFor(command, parameter).flatMap((rule) => (rule.kind === "validate" ? [rule.check] : []));
}

/** Choices stay text, since `08` is not `8`. */
export function typeOf(tool: Tool, parameter: Parameter): "string" | "integer" | "number" {
  const kinds = parameter.choices?.kind === "values" ? [] : checksOf(tool, parameter).map(({ kind }) => kind);
  return kinds.includes("int") ? "integer" : kinds.includes("number") ? "number" : "string";
}

/** Nothing, if JSON's numbers would round it. */
function numberIn(text: string | undefined): number | undefined {
  const number = text?.trim() ? Number(text) : Number.NaN;
  return Math.abs(number) <= Number.MAX_SAFE_INTEGER ? number : undefined;
}

function valueSchema(tool: Tool, parameter: Parameter): Schema {
  const type = typeOf(tool, parameter);
  const checks = checksOf(tool, parameter);
  const bound = (end: "min" | "max", tightest: (...bounds: number[]) => number): number | undefined => {
    const bounds = checks.flatMap((check) =>
      check.kind === "int" || check.kind === "number" ? (numberIn(check[end]) ?? []) : [],
    );
    return bounds.length > 0 ? tightest(...bounds) : undefined;
  };
  if (type !== "string") return defined({ type, minimum: bound("min", Math.max), maximum: bound("max", Math.min) });
  return defined({
    type,
    enum: parameter.choices?.kind === "values" ? [...new Set(parameter.choices.values)] : undefined,
    minLength: checks.some(({ kind }) => kind === "nonempty") ? 1 : undefined,
  });
}

/** Nothing for one that would mean something else as an argument: only a default's `~` is the home folder. */
export function defaultValuesOf(parameter: Parameter): string[] | undefined {
  if (parameter.default?.kind !== "value" || parameter.prefixed) return undefined;
  const values = splitValue(parameter, parameter.default.value);
  return values.some((value) => /^~(\/|$)/.test(value)) ? undefined : values;
}

function defaultOf(tool: Tool, parameter: Parameter): Json | undefined {
  const texts = defaultValuesOf(parameter);
  if (!texts) return undefined;
  if (parameter.kind === "flag") return texts[0] === "true";
  const values = typeOf(tool, parameter) === "string" ? texts : texts.flatMap((text) => numberIn(text) ?? []);
  if (values.length < texts.length) return undefined;
  return parameter.isList ? values : values[0];
}

function shapeOf(tool: Tool, parameter: Parameter): Schema {
  const { kind, repeats, required, min, max } = parameter;
  if (kind === "flag") return repeats ? { type: "integer", minimum: 0, maximum: HIGHEST_COUNT } : { type: "boolean" };
  const value = valueSchema(tool, parameter);
  if (parameter.prefixed)
    return defined({ type: "object", additionalProperties: value, maxProperties: repeats ? undefined : 1 });
  if (!parameter.isList) return value;
  const isBounded = kind === "option" && !repeats && max < Infinity;
  const minItems = min > 1 ? min : required ? 1 : undefined;
  return defined({ type: "array", items: value, minItems, maxItems: isBounded ? max : undefined });
}

/** It names other parameters as arguments, and only those that are. */
function ruleNote({ inputs }: Tool, parameter: Parameter, rule: Rule): string | undefined {
  const listing = (lead: string, targets: readonly Parameter[]): string | undefined => {
    const names = [...inputs].filter(([, each]) => targets.includes(each)).map(([name]) => name);
    return names.length > 0 ? `${lead}: ${names.join(", ")}` : undefined;
  };
  switch (rule.kind) {
    case "validate":
      return rule.check.message ?? expectationOf(rule.check);
    case "conflicts":
      return listing(
        "conflicts with",
        rule.targets.filter((target) => target !== parameter),
      );
    case "one-of":
      return listing("exactly one of", rule.targets);
    case "needs":
      return listing("needs", rule.targets);
    case "deprecated":
      return rule.text ? `deprecated: ${rule.text}` : "deprecated";
    default:
      return undefined;
  }
}

function propertyOf(tool: Tool, parameter: Parameter): Schema {
  const { notations, default: written } = parameter;
  const fallback = defaultOf(tool, parameter);
  const notes = [
    notations.length > 1 ? `values: ${notations.join(" ")}` : undefined,
    written?.kind === "value" && fallback === undefined ? `default: ${written.value}` : undefined,
    ...rulesFor(tool.command, parameter).map((rule) => ruleNote(tool, parameter, rule)),
  ];
  const description = withNotes(
    parameter.description,
    notes.filter((note) => note !== undefined),
  );
  return defined({ ...shapeOf(tool, parameter), description: description || undefined, default: fallback });
}

/** Not those that the environment, dotenv or a config file supplies. */
function requiredOf({ spec, command, inputs }: Tool, surroundings: Surroundings): string[] {
  const demanded = [...inputs].filter(([, { required }]) => required);
  if (demanded.length === 0) return [];
  const { given } = matchPartial(spec, pathOf(command).slice(1), surroundings.environment, surroundings).run;
  return demanded.filter(([, parameter]) => !given.has(parameter)).map(([name]) => name);
}

export function listingOf(tool: Tool, surroundings: Surroundings): Listing {
  const { name, command } = tool;
  const inputs = [...tool.inputs];
  return {
    name,
    description: descriptionOf(command) || `Run ${pathOf(command).join(" ")}`,
    inputSchema: {
      type: "object",
      properties: Object.fromEntries(inputs.map(([key, parameter]) => [key, propertyOf(tool, parameter)])),
      required: requiredOf(tool, surroundings),
      additionalProperties: false,
    },
    ...(command.metadata.has("read-only") && { annotations: { readOnlyHint: true } }),
  };
}
