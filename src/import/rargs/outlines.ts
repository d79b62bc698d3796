// Works out what each rargs command accepts, with what it has from the root, in the terms of bashtag's tags.
import type { Position } from "../../tags/fault.js";
import { parsingSettings, usesName, versionFlag } from "../compatibility.js";
import { fail, startOfFile, type Warnings } from "../findings.js";
import { isSwitch, type Outline, type Parameter } from "../outline.js";
import type { Definition, Layout } from "./layout.js";
import { type Binding, readScope, type Scope } from "./scope.js";

export const PREFIX = "rargs_";

export interface Command {
  /** Empty for the root. */
  readonly path: readonly string[];
  readonly outline: Outline;
  readonly scope: Scope;
  /** The root has none if there is no `root()`. */
  readonly definition?: Definition;
  /** Its own parameters and the inherited ones. */
  readonly accepted: readonly Parameter[];
}

export interface Program {
  readonly root: Command;
  readonly commands: readonly Command[];
  readonly hasDefault: boolean;
  /** `-v` asks for the version, and no tag says so. */
  readonly needsVersionLine: boolean;
}

const isTarget = ({ kind, name }: Parameter, { target }: Binding): boolean =>
  kind !== "env" && name.replace(/^--?/, "") === target;

/** The flag that stands for `-no-s`, with which rargs turns off `-s`. */
export function shortNegation({ starts, short, position }: Parameter): Parameter | undefined {
  if (!starts || !short || !/\w$/.test(short)) return undefined;
  return { kind: "flag", name: `--no${short}`, help: "", position, akas: [`-no${short}`], rules: [["private"]] };
}

function bind(parameter: Parameter, bindings: readonly Binding[]): Parameter {
  const binding = bindings.findLast((each) => isTarget(parameter, each));
  if (!binding) return parameter;
  const { env, help, position } = binding;
  if (env !== env.toUpperCase()) fail(position, `bashtag binds only variables with names in capitals, unlike '${env}'`);
  return { ...parameter, env, help: parameter.help || help };
}

/** rargs takes an empty value for a missing one. */
function refuseEmpty(parameter: Parameter): Parameter {
  const { kind, required, repeats, defaults, choices } = parameter;
  const mayBeEmpty = required && kind !== "env" && !repeats && !defaults && !choices;
  return mayBeEmpty ? { ...parameter, rules: [["validate", "nonempty"]] } : parameter;
}

function finish(parameters: readonly Parameter[], bindings: readonly Binding[]): Parameter[] {
  return parameters.flatMap((parameter) =>
    [refuseEmpty(bind(parameter, bindings)), shortNegation(parameter) ?? []].flat(),
  );
}

function descriptionOf({ summary, details, lastLines }: Scope): string {
  return [summary, ...details, ...lastLines].join("\n");
}

/** A command with `@sub` leaves its words, and a request for help, to the other script. */
function forwarding(parameters: readonly Parameter[], hasOptions: boolean, position: Position): Parameter[] {
  const rest: Parameter = { kind: "arg", name: "sub-args", notation: "ARGS", takesRest: true, help: "", position };
  const short = usesName(parameters, "-h") ? undefined : "-h";
  const help: Parameter = {
    kind: "flag",
    name: "--sub-help",
    short,
    help: "",
    position,
    akas: ["--help"],
    rules: [["private"]],
  };
  return [
    ...(parameters.some(({ kind, repeats }) => kind === "arg" && repeats) ? [] : [rest]),
    ...(hasOptions ? [help] : []),
  ];
}

function readCommand({ tags, definition }: Layout["commands"][number], root: Scope, warnings: Warnings): Command {
  const { name, position } = definition;
  if (/::|_$/.test(name))
    fail(position, `a bashtag command cannot be named '${name}': '::' and a final '_' have a meaning`);
  const scope = readScope(tags, false, warnings);
  const isOwn = ({ name }: Parameter): boolean => scope.parameters.some((each) => each.name === name);
  const shared = root.parameters.filter((each) => isSwitch(each) && !isOwn(each));
  const rebound = shared.filter((each) => scope.bindings.some((binding) => isTarget(each, binding)));
  // A command with no @arg has the root's, and none of their rules.
  const borrowed = scope.parameters.some(({ kind }) => kind === "arg")
    ? []
    : root.parameters
        .filter(({ kind }) => kind === "arg")
        .map((each) => ({ ...each, required: false, defaults: undefined, choices: undefined }));
  const bindings = [...root.bindings, ...scope.bindings];
  const own = finish([...scope.parameters, ...rebound, ...borrowed], bindings);
  const inherited = finish(
    shared.filter((each) => !rebound.includes(each)),
    bindings,
  );
  const hasOptions = [...own, ...inherited].some(isSwitch);
  const forwards = scope.settings.has("sub");
  const declared = scope.others ?? root.others;
  const others = declared ?? (forwards && hasOptions ? { required: false, help: "" } : undefined);
  const passed = forwards ? forwarding([...own, ...inherited], hasOptions || others !== undefined, position) : [];
  const names = [name, ...scope.aliases];
  const outline: Outline = {
    position,
    description: descriptionOf(scope),
    aliases: scope.aliases,
    settings: scope.settings.has("private") ? [["private"]] : [],
    parameters: [...own, ...passed.filter(({ takesRest }) => !takesRest || !declared)],
    others,
    tools: scope.tools,
    examples: scope.examples.map(({ text, words }) => ({
      text,
      words: words.replace(/^\S+\s*/, (first) => (names.includes(first.trim()) ? "" : first)),
    })),
  };
  return { path: [name], outline, scope, definition, accepted: [...own, ...inherited] };
}

function checkNames(root: Scope, commands: readonly Command[], warnings: Warnings): void {
  const taken = new Set<string>();
  for (const { path, scope, outline } of commands) {
    for (const name of new Set([...path, ...scope.aliases])) {
      if (taken.has(name)) fail(outline.position, `'${name}' names two commands`);
      taken.add(name);
    }
  }
  const chosen = root.settings.get("default");
  if (chosen && !taken.has(chosen.text)) fail(chosen.position, `@default names no command: '${chosen.text}'`);
  const everywhere = [...root.parameters, ...commands.flatMap(({ accepted }) => accepted)];
  for (const { bindings, reach } of [
    { ...root, reach: everywhere },
    ...commands.map(({ scope, accepted }) => ({ ...scope, reach: accepted })),
  ]) {
    for (const binding of bindings) {
      if (!reach.some((each) => isTarget(each, binding)))
        warnings.add(binding.position, `@env is left out: no parameter is named '${binding.target}'`);
    }
  }
}

export function readProgram(layout: Layout, file: string, warnings: Warnings): Program {
  const scope = readScope(layout.rootTags, true, warnings);
  const commands = layout.commands.map((command) => readCommand(command, scope, warnings));
  checkNames(scope, commands, warnings);
  const position = startOfFile(file, layout.lines[0]);
  const definition = layout.others.findLast(({ name }) => name === "root");
  const setting = (key: string, tag: string = key, lead = ""): (readonly [string, string])[] => {
    const text = scope.settings.get(key)?.text;
    return text ? [[tag, lead + text]] : [];
  };
  const hasDefault = scope.settings.has("default");
  const takesWords = commands.length === 0 || (definition !== undefined && !hasDefault);
  const accepted = finish(
    scope.parameters.filter(({ kind }) => takesWords || kind !== "arg"),
    scope.bindings,
  );
  const others = takesWords ? scope.others : undefined;
  const inherits = commands.length > 0 && accepted.some(isSwitch);
  const hasShortVersion =
    scope.settings.has("version") && !usesName(accepted, "-v") && !usesName(accepted, "--version");
  const needsVersionLine = hasShortVersion && (inherits || (others !== undefined && scope.helpsAnywhere === true));
  const keepsTools = !scope.toolsAreOwn || commands.length === 0;
  const outlines = [{ parameters: accepted, others }, ...commands.map((each) => each.outline)];
  // The words that name no command go to root() or to the default one.
  const hasFallback = commands.length > 0 && (definition !== undefined || hasDefault);
  const passesOn = hasFallback || outlines.some((each) => each.others);
  const outline: Outline = {
    position,
    description: descriptionOf(scope),
    settings: [
      ...["name", "version", "author"].flatMap((key) => setting(key)),
      ...setting("license", "meta", "license "),
      ["meta", `prefix ${PREFIX}`],
      ...(inherits ? [["meta", "inherit-flag-options"] as const] : []),
      ...parsingSettings(outlines, true),
      ...(passesOn && !scope.helpsAnywhere ? [["meta", "help-first"] as const] : []),
      ...(hasFallback ? [["meta", "commands-first"] as const] : []),
      ...setting("default"),
    ],
    parameters: [...accepted, ...(hasShortVersion && !needsVersionLine ? [versionFlag(position)] : [])],
    others,
    tools: keepsTools ? scope.tools : [],
    examples: scope.examples,
  };
  return { root: { path: [], outline, scope, definition, accepted }, commands, hasDefault, needsVersionLine };
}
