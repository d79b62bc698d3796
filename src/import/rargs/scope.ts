// Reads the tags of one rargs scope: the root, or a command.
import type { Position } from "../../tags/fault.js";
import type { Tool } from "../../tags/tag.js";
import { fail, type Warnings } from "../findings.js";
import type { Example, Others, Parameter } from "../outline.js";
import { readProse } from "../prose.js";
import { readTemplate } from "../template.js";
import type { RawTag } from "./layout.js";

const QUOTED = String.raw`"(?:\\.|[^"\\])*"|'[^']*'`;
const CHOICE = String.raw`(?:(?:${QUOTED})(?=[|\]])|(?!(?:${QUOTED})[|\]])[^|\]]*)`;
const VALUE = String.raw`(?:=(?<fallback>${QUOTED}|\S*)|\[(?<first>=?)(?<choices>${CHOICE}(?:\|${CHOICE})*)\])?`;
const TAIL = String.raw`(?<modifier>[!*+]?)${VALUE}(?:\s+<(?<notation>[^<>]*)>)?(?:\s+(?<help>.*))?$`;
const SWITCH = new RegExp(String.raw`^(?:(?<short>-[^-\s])\s+(?=--))?(?<name>--?\w[\w.-]*)${TAIL}`, "s");
const POSITIONAL = new RegExp(String.raw`^(?<name>\w[\w.-]*)${TAIL}`, "s");
const ENV = /^([A-Za-z_]\w*)(!?)(?::([\w.-]+))?(!?)(?:=("[^"]*"|'[^']*'|\S*))?(?:\s+(.*))?$/s;

/** `@env NAME:target`. */
export interface Binding {
  readonly env: string;
  readonly target: string;
  readonly help: string;
  readonly position: Position;
}

export interface Scope {
  summary: string;
  readonly details: string[];
  readonly lastLines: string[];
  readonly aliases: string[];
  readonly parameters: Parameter[];
  readonly bindings: Binding[];
  readonly tools: Tool[];
  readonly examples: Example[];
  /** `@name`, `@version`, `@author`, `@license`, `@default`, `@sub` and `@private`, by name. */
  readonly settings: Map<string, { readonly text: string; readonly position: Position }>;
  others?: Others;
  /** Its tools are for `root()` alone. */
  toolsAreOwn?: boolean;
  /** `--help` counts wherever it stands, even beside `@any`. */
  helpsAnywhere?: boolean;
}

const unquote = (text: string): string => text.replace(/^(["'])(.*)\1$/s, "$2");

function splitChoices(text: string): string[] {
  return (text.match(new RegExp(String.raw`(?:${QUOTED})(?=\||$)|[^|]+`, "g")) ?? []).map(unquote);
}

function readParameter({ name: tag, rest, position }: RawTag, warnings: Warnings): Parameter {
  const kind = tag as "flag" | "option" | "arg";
  const groups = (kind === "arg" ? POSITIONAL : SWITCH).exec(rest.trim())?.groups;
  if (!groups)
    fail(
      position,
      `cannot read this @${tag}: expected ${kind === "arg" ? "a name" : "a name such as --name"}, its value, and a blank before the description`,
    );
  const { name = "", short, modifier, fallback, first, notation, help = "" } = groups;
  const repeats = modifier === "*" || modifier === "+";
  const common = { kind, name, short, position, repeats, help: readProse(help, position, warnings) };
  if (kind === "flag") {
    const start = unquote(fallback ?? "");
    if (start && repeats) warnings.add(position, `${name} is on or off: a flag with a default does not count its uses`);
    return start ? { ...common, starts: "on", untyped: start === "1" ? undefined : start } : common;
  }
  const choices = groups.choices === undefined ? undefined : splitChoices(groups.choices);
  const written = first ? choices?.[0] : fallback && unquote(fallback);
  // A list's default stood in an array without quotes.
  const items = repeats && !first ? written?.split(/\s+/).filter(Boolean) : written ? [written] : [];
  const defaults = items?.length ? items.map((item) => readTemplate(item, position, warnings)) : undefined;
  const required = modifier === "!" || modifier === "+";
  return { ...common, required, notation, defaults, choices: choices?.length ? choices : undefined };
}

function addParameter({ parameters }: Scope, parameter: Parameter, warnings: Warnings): void {
  const { kind, name, position } = parameter;
  const last = kind === "arg" ? parameters.findLastIndex((each) => each.kind === "arg") : -1;
  const previous = parameters[last];
  if (previous?.repeats) fail(position, `no @arg can follow the list '${previous.name}'`);
  if (previous) parameters[last] = { ...previous, required: true };
  if (kind !== "arg" && parameters.some((each) => each.kind === kind && each.name === name)) {
    warnings.addCosmetic(position, `'${name}' is declared twice; as in rargs, the first one counts`);
  } else parameters.push(parameter);
}

function addEnv(scope: Scope, { rest, position }: RawTag, warnings: Warnings): void {
  const [, name = "", mark, target, lateMark, fallback, written = ""] =
    ENV.exec(rest.trim()) ?? fail(position, "cannot read this @env: expected NAME, NAME! or NAME:parameter");
  const help = readProse(written, position, warnings);
  const required = Boolean(mark || lateMark);
  const defaults = fallback ? [readTemplate(unquote(fallback), position, warnings)] : undefined;
  if (target) scope.bindings.push({ env: name, target, help, position });
  if (!target || required || defaults)
    addParameter(scope, { kind: "env", name, help, position, required, defaults }, warnings);
}

function readTools({ rest, position }: RawTag, warnings: Warnings): Tool[] {
  const [, alternatives, label, list = "", hint = ""] =
    /^(?:\[([^\]]+)\](?:\s+(\S+))?|(\S+))(?:\s+(.*))?$/s.exec(rest.trim()) ??
    fail(position, "@dep needs a program's name");
  const names = (alternatives ?? list).split(/[\s,]+/).filter(Boolean);
  const hintFor = (name: string): string =>
    readProse(
      hint.replace(/\$(?:dep(?:endency)?\b|\{dep(?:endency)?\})/g, () => name),
      position,
      warnings,
    );
  if (alternatives) return [{ names, label, hint: hintFor(label ?? "") }];
  return names.map((name) => ({ names: [name], hint: hintFor(name) }));
}

function addTag(scope: Scope, tag: RawTag, isRoot: boolean, warnings: Warnings): void {
  const { name, rest, position } = tag;
  const text = rest.trim();
  const prose = (written: string): string => readProse(written, position, warnings);
  if (isRoot && ["alias", "sub", "private"].includes(name)) fail(position, `@${name} belongs below a @cmd`);
  if (!text && ["alias", "sub", "default", "name"].includes(name)) fail(position, `@${name} needs a value`);
  switch (name) {
    case "cmd":
    case "description":
      scope.summary = prose(text);
      break;
    case "describe":
    case "@":
    case "help":
      (name === "help" ? scope.lastLines : scope.details).push(prose(rest.replace(/^[ \t]/, "")));
      break;
    case "alias":
      scope.aliases.push(...text.split(/[\s,]+/).filter(Boolean));
      break;
    case "flag":
    case "option":
    case "arg":
      addParameter(scope, readParameter(tag, warnings), warnings);
      break;
    case "env":
      addEnv(scope, tag, warnings);
      break;
    case "any": {
      if (scope.others) fail(position, "@any is declared twice");
      const [, mark, notation, help = ""] = /^(!?)\s*(?:<([^<>]*)>)?\s*(.*)$/s.exec(text) ?? [];
      scope.others = { required: mark === "!", notation, help: prose(help) };
      break;
    }
    case "dep":
      scope.tools.push(...readTools(tag, warnings));
      break;
    case "example": {
      const [, about = text, words = ""] = /^(.*?)(?<!\S)\$(?!\S)(.*)$/s.exec(text) ?? [];
      scope.examples.push({ text: prose(about), words: words.trim() });
      break;
    }
    case "rule":
      if (text === "use-global-deps-for-root") scope.toolsAreOwn = true;
      else if (text === "no-first-option-help" && isRoot) scope.helpsAnywhere = true;
      else warnings.addCosmetic(position, `@rule ${text} is left out: it tunes the code that rargs generates`);
      break;
    case "name":
    case "version":
    case "author":
    case "license":
    case "default":
    case "sub":
    case "private":
      scope.settings.set(name, { text, position });
      break;
    default:
      warnings.addCosmetic(position, `@${name} is not a tag of rargs, and is left out`);
  }
}

export function readScope(tags: readonly RawTag[], isRoot: boolean, warnings: Warnings): Scope {
  const scope: Scope = {
    summary: "",
    details: [],
    lastLines: [],
    aliases: [],
    parameters: [],
    bindings: [],
    tools: [],
    examples: [],
    settings: new Map(),
  };
  for (const tag of tags) addTag(scope, tag, isRoot, warnings);
  return scope;
}
