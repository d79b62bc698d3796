// A bargs_vars file to a script that exports the same variables.

import type { SourceFile } from "../spec/sources.js";
import type { Position } from "../tags/fault.js";
import { normalizeLineEnds } from "../text/decode.js";
import { isVariableName } from "../text/variable-name.js";
import { Code, embed, paragraphs, runnable } from "./code.js";
import { environmentLines, parsingSettings, SHEBANG, valueOrDefault } from "./compatibility.js";
import { fail, type Imported, startOfFile, Warnings } from "./findings.js";
import { Helpers } from "./helpers.js";
import { openingFor } from "./opening.js";
import { type Parameter, variableOf } from "./outline.js";
import { MISREAD, TagWriter } from "./tag-writer.js";
import { plainText, readTemplate, type Template, wordOf } from "./template.js";

const SWITCHES = ["flag", "allow_empty", "allow_env_var", "prompt", "hidden", "confirmation"];
const KEYS = ["name", "short", "description", "default", "options", "type", ...SWITCHES];
const SOURCING_LINE = /^[ \t]*(?:source|\.)[ \t].*\bbargs\.sh\b.*$/m;
/** A script that exports its values is often sourced, and $0 is then the caller's file. */
const OWN_FILE = '"${BASH_SOURCE[0]}"';

interface Field {
  readonly value: string;
  readonly position: Position;
}

interface Block {
  readonly name: Field;
  readonly fields: ReadonlyMap<string, Field>;
}

export function isBargsFile(text: string): boolean {
  return (
    !text.startsWith("#!") && /^[ \t]*name=/m.test(text) && /^[ \t]*---\s*$/m.test(text) && !/^#+ *@\w/m.test(text)
  );
}

export function sourcesBargs(text: string): boolean {
  return SOURCING_LINE.test(text);
}

/** The folder that the sourcing line spells out before bargs.sh, such as `tools/`. */
export function bargsFolder(text: string): string {
  return /[\s/"']((?:[\w.-]+\/)*)bargs\.sh/.exec(SOURCING_LINE.exec(text)?.[0].slice(0, 1000) ?? "")?.[1] ?? "";
}

function readBlocks({ file, text }: SourceFile, warnings: Warnings): Block[] {
  const blocks = [new Map<string, Field>()];
  for (const [index, source] of normalizeLineEnds(text).split("\n").entries()) {
    const position = { file, line: index + 1, column: 1, source };
    const line = source.trim();
    if (line === "---") blocks.push(new Map());
    if (line === "---" || line === "" || line.startsWith("#")) continue;
    const [, key = "", value = ""] = /^(\w+)=(.*)$/s.exec(line) ?? fail(position, "expected KEY=VALUE or ---");
    if (!KEYS.includes(key)) warnings.add(position, `'${key}' is not a key of bargs, and is left out`);
    else if (SWITCHES.includes(key) && /^["']?(?:false|no|0)["']?$/.test(value)) {
      warnings.add(position, `bargs takes any value of '${key}' for true, and so does the script`);
    }
    // bargs drops every quote. A description has no need to lose its apostrophes.
    const unquoted = key === "description" ? value.replace(/^(["'])(.*)\1$/, "$2") : value.replace(/["']/g, "");
    const kept = key === "name" ? unquoted.replace(/\s+#.*/, "") : unquoted;
    if (kept) blocks.at(-1)?.set(key, { value: kept, position });
  }
  return blocks.flatMap((fields) => {
    const [first] = fields.values();
    if (!first) return [];
    return { name: fields.get("name") ?? fail(first.position, "this block has no name"), fields };
  });
}

function parameterOf({ name, fields }: Block, warnings: Warnings): Parameter {
  if (!isVariableName(name.value)) fail(name.position, `'${name.value}' cannot be the name of a variable`);
  const written = fields.get("default");
  const fallback = written && readTemplate(written.value, written.position, warnings);
  const letters = fields.get("short");
  if (letters && !/^\w[\w.-]*$/.test(letters.value))
    fail(letters.position, `'${letters.value}' cannot be a short name`);
  if (letters?.value === "h") warnings.add(letters.position, "-h is left out: in bargs it always shows the help");
  const short = letters && letters.value !== "h" ? `-${letters.value}` : undefined;
  const isLetter = /^-[A-Za-z0-9]$/.test(short ?? "");
  const rules: [string, string?][] = [];
  const common = {
    name: `--${name.value}`,
    short: isLetter ? short : undefined,
    akas: short && !isLetter ? [short] : [],
    help: fields.get("description")?.value ?? "",
    position: name.position,
    rules,
  };
  if (fields.has("flag")) return { ...common, kind: "flag" };
  const choices = fields.get("options")?.value.split(/\s+/).filter(Boolean);
  const required = !fields.has("allow_empty");
  // A default that is a variable may turn out empty.
  const mayBeEmpty = fallback ? plainText(fallback) === undefined && required : !choices;
  if (mayBeEmpty) rules.push(["validate", "nonempty"]);
  if (fields.has("prompt") && required && !fallback) {
    rules.push([
      "prompt",
      [fields.has("hidden") && "secret", fields.has("confirmation") && "confirm"].filter(Boolean).join(" "),
    ]);
  }
  const env = fields.has("allow_env_var") ? name.value.toUpperCase() : undefined;
  return { ...common, kind: "option", required, choices, env, defaults: fallback && [fallback] };
}

/** A flag that is not typed has its variable's value or its default, whatever they are. */
function flagValue({ name, fields }: Block, variable: string, warnings: Warnings): string {
  const written = fields.get("default");
  const fallback = written && readTemplate(written.value, written.position, warnings);
  const otherwise: Template | undefined = fields.has("allow_env_var")
    ? [{ variable: name.value.toUpperCase(), fallback }]
    : fallback;
  if (!otherwise) return `\${${variable}:+true}`;
  return `$(if [[ -n \${${variable}-} ]]; then printf true; else printf %s ${wordOf(otherwise)}; fi)`;
}

function exportLine(block: Block, parameter: Parameter, warnings: Warnings): string {
  const [lower, upper] = [block.name.value, block.name.value.toUpperCase()];
  const variable = variableOf(parameter);
  const value = parameter.kind === "flag" ? flagValue(block, variable, warnings) : valueOrDefault(parameter, variable);
  return `${lower}=${value}${lower === upper ? "" : ` ${upper}=$${lower}`}`;
}

/** `user` is the script that sources bargs.sh. Without it, the result is the start of a script. */
export function importBargs(vars: SourceFile, user?: SourceFile): Imported {
  const warnings = new Warnings();
  const all = readBlocks(vars, warnings);
  const position = startOfFile(vars.file, vars.text);
  if (all.length === 0) fail(position, "there is no block in this file");
  const usage = all.find(({ name }) => name.value === "bargs")?.fields.get("description")?.value;
  const blocks = all.filter(({ name, fields }) => name.value !== "bargs" && fields.get("type")?.value !== "group");
  for (const { name, fields } of all) {
    if (fields.get("type")?.value === "group")
      warnings.addCosmetic(name.position, "options have no groups, so this block is left out");
  }
  const pairs = blocks.map((block) => [block, parameterOf(block, warnings)] as const);
  const parameters = pairs.map(([, parameter]) => parameter);

  const code = runnable(user?.text ?? "");
  const shebang = /^#!.*/.exec(code)?.[0];
  const [before = "", ...after] = code
    .slice(shebang?.length ?? 0)
    .split(SOURCING_LINE)
    .map((part) => part.replace(/^\n+/, ""));
  const helpers = new Helpers(code);
  const writer = new TagWriter(helpers);
  const outline = {
    position,
    description: usage ? `Usage: ${usage}` : "",
    parameters,
    settings: parsingSettings([{ parameters }], false),
  };
  const names = new Set(blocks.flatMap(({ name }) => [name.value, name.value.toUpperCase()]));
  const opening = openingFor(new Code(before), helpers, OWN_FILE);
  const text = paragraphs([
    `${shebang ?? SHEBANG}\n${writer.write(outline, "root")}`,
    ...opening.paragraphs,
    embed(before),
    ...helpers.all,
    [...environmentLines(parameters), opening.parserLine].join("\n"),
    names.size > 0 &&
      [...pairs.map((pair) => exportLine(...pair, warnings)), `export ${[...names].join(" ")}`].join("\n"),
    embed(after.join("")),
  ]);
  return writer.isReadAsMeant(text, vars.file) ? { text, warnings: warnings.inOrder() } : fail(position, MISREAD);
}
