// Reads bashly's arguments, flags and environment variables.
import { quoteAll } from "../../emit/shell.js";
import { fail } from "../findings.js";
import type { Parameter } from "../outline.js";
import { readTemplate, type Template } from "../template.js";
import type { Fields } from "./fields.js";

export interface Input extends Parameter {
  /** Its key in `args`. */
  readonly key: string;
  /** The names after `validate_`. */
  readonly validators: readonly string[];
  readonly conflicts: readonly string[];
  readonly needs: readonly string[];
  /** The lines of a function that prints its completions. */
  readonly completions: readonly string[];
  /** A list's default that the code gets as it stands, to `eval` it. */
  readonly rawDefault?: Template;
}

const PATH_KINDS: Readonly<Record<string, string>> = { "<file>": "file", "<directory>": "dir" };
const COMPGEN_ACTIONS = /^<(alias|builtin|command|export|function|group|hostname|job|service|signal|user|variable)>$/;

export function functionSuffixes(fields: Fields, key: string): string[] {
  const names = fields.texts(key);
  const odd = names.find((name) => !/^[\w.:-]+$/.test(name));
  return odd === undefined ? names : fail(fields.placeOf(key), `'${odd}' cannot be part of a function's name`);
}

/** A completion written as `$(...)` is the author's code, and runs only for TAB, as it did. */
export function completionLines(fields: Fields): string[] {
  const entries = fields.texts("completions");
  const words = entries.filter((entry) => !/^<\w+>$|^\$\(.*\)$/s.test(entry));
  const computed = entries.flatMap((entry) => {
    if (words.includes(entry)) return [];
    if (entry.startsWith("$")) return `printf '%s\\n' ${entry}`;
    if (PATH_KINDS[entry]) return `echo __argc_value=${PATH_KINDS[entry]}`;
    if (COMPGEN_ACTIONS.test(entry)) return `compgen -A ${entry.slice(1, -1)}`;
    fields.warnings.addCosmetic(fields.placeOf("completions"), `the completion ${entry} is left out`);
    return [];
  });
  return [...(words.length > 0 ? [`printf '%s\\n' ${quoteAll(words)}`] : []), ...computed];
}

function defaultsOf(fields: Fields, repeats: boolean): Pick<Input, "defaults" | "rawDefault"> {
  const node = fields.node("default");
  if (!node) return {};
  if (node.kind === "list" && !repeats)
    fail(node.position, "only a repeatable parameter can have a list as its default");
  const texts = fields.texts("default");
  if (node.kind === "list") return texts.length > 0 ? { defaults: texts.map((text) => [text]) } : {};
  const [text = ""] = texts;
  const template = readTemplate(text, node.position, fields.warnings);
  if (!repeats) return { defaults: [template] };
  const isPlainList = /^[\w@%+:./-]+(?: [\w@%+:./-]+)*$/.test(text);
  return isPlainList ? { defaults: text.split(" ").map((item) => [item]) } : { rawDefault: template };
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
  const defaults = defaultsOf(fields, repeats);
  const note = defaults.rawDefault ? ` [default: ${fields.text("default")}]` : "";
  return {
    kind,
    name,
    key: name,
    position: fields.position,
    help: fields.prose("help").trimEnd() + note,
    required: fields.boolean("required") && !defaults.rawDefault,
    repeats,
    choices: choices.length > 0 ? choices : undefined,
    ...defaults,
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
  return {
    ...readCommon(fields, notation === undefined ? "flag" : "option", name),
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
