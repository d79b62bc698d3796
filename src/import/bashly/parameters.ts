// Reads bashly's arguments, flags and environment variables.

import { fail } from "../findings.js";
import type { Parameter } from "../outline.js";
import { readTemplate, type Template } from "../template.js";
import { completionLines } from "./completions.js";
import { booleanOf, type Fields } from "./fields.js";

export interface Input extends Parameter {
  /** Its key in `args`. */
  readonly key: string;
  /** The names after `validate_`. */
  readonly validators: readonly string[];
  readonly conflicts: readonly string[];
  readonly needs: readonly string[];
  /** The lines of a function that prints its completions. */
  readonly completions: readonly string[];
}

export function functionSuffixes(fields: Fields, key: string): string[] {
  const names = fields.texts(key);
  const odd = names.find((name) => !/^[\w.:-]+$/.test(name));
  return odd === undefined ? names : fail(fields.placeOf(key), `'${odd}' cannot be part of a function's name`);
}

function defaultsOf(fields: Fields, repeats: boolean): Template[] | undefined {
  const node = fields.node("default");
  // To bashly, false is no default.
  if (booleanOf(node) === false) return undefined;
  const texts = fields.texts("default");
  if (node?.kind === "list" && !repeats)
    fail(node.position, "only a repeatable parameter can have a list as its default");
  if (!node || texts.length === 0) return undefined;
  // bashly escaped a list's items, all but their `$`.
  const written = repeats ? texts.map((text) => text.replace(/["`\\]/g, "\\$&")) : texts;
  return written.map((text) => readTemplate(text, node.position, fields.warnings));
}

function readCommon(fields: Fields, kind: Parameter["kind"], name: string): Input {
  const repeats = kind !== "env" && fields.boolean("repeatable");
  const takesValue = kind !== "flag";
  const rules: [string][] = [];
  if (kind !== "env" && fields.boolean("unique") && repeats && takesValue) rules.push(["unique"]);
  if (fields.boolean("private")) rules.push(["private"]);
  for (const key of takesValue ? [] : ["default", "allowed", "validate", "completions"]) {
    if (fields.node(key)) fail(fields.placeOf(key), `'${key}' makes no sense for a flag without 'arg'`);
  }
  const choices = fields.texts("allowed");
  return {
    kind,
    name,
    key: name,
    position: fields.position,
    help: fields.prose("help"),
    required: fields.boolean("required"),
    repeats,
    choices: choices.length > 0 ? choices : undefined,
    defaults: defaultsOf(fields, repeats),
    rules,
    validators: functionSuffixes(fields, "validate"),
    conflicts: [],
    needs: [],
    completions: kind === "env" ? [] : completionLines(fields),
  };
}

export function readArgument(fields: Fields): Input {
  const key = fields.requiredText("name");
  if (key.startsWith("-")) fail(fields.placeOf("name"), "an argument's name cannot start with '-'");
  return { ...readCommon(fields, "arg", key.replace(/[^\w.-]/g, "_")), key, notation: key };
}

export function readFlag(fields: Fields): Input {
  const [long, short, notation] = [fields.text("long"), fields.text("short"), fields.text("arg")];
  if (long !== undefined && !/^--\w[\w-]*$/.test(long))
    fail(fields.placeOf("long"), "'long' must have the form --name");
  if (short !== undefined && !/^-[A-Za-z0-9]$/.test(short))
    fail(fields.placeOf("short"), "'short' must have the form -n");
  const name = long ?? short ?? fail(fields.position, "a flag needs a 'long' or a 'short'");
  const akas = fields.texts("alias");
  const odd = akas.find((aka) => !/^--?\w[\w-]*$/.test(aka));
  if (odd !== undefined) fail(fields.placeOf("alias"), `'${odd}' must have the form --name or -n`);
  const common = readCommon(fields, notation === undefined ? "flag" : "option", name);
  const isNegatable = fields.boolean("negatable");
  if (isNegatable && (!long || notation !== undefined || common.repeats)) {
    fail(fields.placeOf("negatable"), "a negatable flag needs a 'long', and cannot have 'arg' or 'repeatable'");
  }
  return {
    ...common,
    akas,
    starts: isNegatable ? "off" : undefined,
    short: long && short,
    notation,
    conflicts: fields.texts("conflicts"),
    needs: fields.texts("needs"),
  };
}

export function readEnv(fields: Fields): Input {
  const name = fields.requiredText("name").toUpperCase();
  if (!/^[A-Z_]\w*$/.test(name)) fail(fields.placeOf("name"), `'${name}' cannot be the name of a variable`);
  return readCommon(fields, "env", name);
}
