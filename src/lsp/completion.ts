// What may be typed at a place: in a tag, the language's words and the script's names; in code, our variables.
import { firstLine } from "../render/terms.js";
import type { Line } from "../spec/lines.js";
import { chainOf, optionsOf } from "../spec/lookup.js";
import { findTarget } from "../spec/rules.js";
import type { Command, Parameter } from "../spec/spec.js";
import { VARIABLE_MEANINGS } from "../tags/glossary.js";
import { aboutParameter } from "./markup.js";
import { commandBelow, TAGS_WITH_BRACES } from "./mentions.js";
import { scopeOf } from "./scope.js";
import { commandOfTagAt, lineAt, type Place, type Script } from "./script.js";
import { readTagStart, type TagStart, vocabularyAt } from "./vocabulary.js";

export interface Candidate {
  readonly label: string;
  readonly kind: "word" | "parameter" | "command" | "function" | "variable";
  readonly detail?: string;
  readonly markdown?: string;
}

export interface Offer {
  /** What a candidate replaces. It ends at the place. */
  readonly typed: string;
  readonly candidates: readonly Candidate[];
}

const isSwitch = ({ kind }: Parameter): boolean => kind === "flag" || kind === "option";
const isValued = ({ kind }: Parameter): boolean => kind !== "flag";
const isList = (parameter: Parameter): boolean => parameter.isList;
const isAny = (): boolean => true;

/** The tags that name targets: which parameters they take, and how many. */
const TARGETS: ReadonlyMap<string, readonly [accepts: (parameter: Parameter) => boolean, most: number]> = new Map([
  ["validate", [isValued, 1]],
  ["prompt", [isValued, 1]],
  ["stdin", [isList, 1]],
  ["aka", [isSwitch, 1]],
  ["deprecated", [isSwitch, 1]],
  ["unique", [isList, Infinity]],
  ["conflicts", [isAny, Infinity]],
  ["one-of", [isAny, Infinity]],
  ["needs", [isAny, Infinity]],
  ["private", [isAny, Infinity]],
]);

const TAGS_WITH_FUNCTIONS: ReadonlySet<string> = new Set(["option", "arg", "env", "validate", "meta"]);

function parameterCandidate(parameter: Parameter): Candidate {
  const { name, description } = parameter;
  return { label: name, kind: "parameter", detail: firstLine(description), markdown: aboutParameter(parameter) };
}

function commandCandidate({ name, description }: Command): Candidate {
  return { label: name, kind: "command", detail: firstLine(description) };
}

/** Not a command's function, even one that never runs because the command only groups others. */
function functionCandidates({ spec, commands }: Script): Candidate[] {
  const names = new Set(commands.map(({ run }) => run));
  const positions = new Set(commands.flatMap(({ parent, position }) => (parent ? position : [])));
  return [...spec.functions]
    .filter(([name, position]) => !names.has(name) && !positions.has(position))
    .map(([label]) => ({ label, kind: "function" }));
}

function targetsOf(command: Command): Parameter[] {
  const all = chainOf(command).flatMap((level) => [...level.options, ...level.positionals, ...level.envs]);
  return all.filter((parameter) => findTarget(command, parameter.name) === parameter);
}

/** After a task's name come its subcommands and options, or the next task. */
function entryCandidates({ spec: { root } }: Script, caller: Command, before: string): Candidate[] {
  const words = (before.split(/,\s/).at(-1) ?? "").split(/\s+/).slice(0, -1);
  const task = words.reduce((level, word) => commandBelow(level, word) ?? commandBelow(root, word) ?? level, root);
  const [, path] = /(\S+)::\S*$/.exec(before) ?? [];
  if (path) return commandBelow(root, path)?.subcommands.map(commandCandidate) ?? [];
  if (/\s[-+]\S*$/.test(before)) return optionsOf(task).map(parameterCandidate);
  const named = task.subcommands.length > 0 ? task.subcommands : root.subcommands;
  return named.filter((each) => each !== caller).map(commandCandidate);
}

function namesInTag(script: Script, command: Command, start: TagStart, before: string): Offer {
  const { tag = "", words, partial } = start;
  const offer = (candidates: readonly Candidate[], typed = partial): Offer => ({ typed, candidates });
  const braced = TAGS_WITH_BRACES.has(tag) ? /\{([^\s{}]*)$/.exec(partial)?.[1] : undefined;
  if (braced !== undefined) return offer(targetsOf(command).map(parameterCandidate), braced);
  const called = TAGS_WITH_FUNCTIONS.has(tag) ? /(?:^|[=[?])`([^`]*)$/.exec(partial)?.[1] : undefined;
  if (called !== undefined) return offer(functionCandidates(script), called);
  if (tag === "depends" || tag === "finally") {
    return offer(entryCandidates(script, command, before), partial.split("::").at(-1));
  }
  if (tag === "default" && words.length === 0) return offer(command.subcommands.map(commandCandidate));
  const [accepts, most = 0] = TARGETS.get(tag) ?? [];
  const targets = accepts && words.length < most ? targetsOf(command).filter(accepts) : [];
  return offer(targets.filter(({ name }) => !words.includes(name)).map(parameterCandidate));
}

function wordsAt(start: TagStart): Offer {
  const candidates = Object.entries(vocabularyAt(start)).map(
    ([label, [detail, markdown]]): Candidate => ({ label, kind: "word", detail, markdown }),
  );
  return { typed: start.partial, candidates };
}

function inTag(script: Script, { source }: Line, place: Place): Offer | undefined {
  const before = source.slice(0, place.character);
  const start = readTagStart(before);
  if (!start) return undefined;
  const names = namesInTag(script, commandOfTagAt(script, place), start, before);
  return names.candidates.length > 0 ? names : wordsAt(start);
}

function inCode(script: Script, line: Line, { character }: Place): Offer | undefined {
  const { prefix } = script.spec;
  if (character > (line.commentAt ?? Infinity)) return undefined;
  const before = line.live.slice(Math.max(0, character - 200), character);
  const [, opener, typed = ""] = /(\$\{[#!]?|\$)?(\w*)$/.exec(before) ?? [];
  if (!opener && !typed.startsWith(prefix)) return undefined;
  const declared = [...scopeOf(script, line)].flatMap(([label, [parameter]]): Candidate[] =>
    parameter ? [{ ...parameterCandidate(parameter), label, kind: "variable" }] : [],
  );
  const builtin = Object.entries(VARIABLE_MEANINGS).map(
    ([suffix, markdown]): Candidate => ({ label: prefix + suffix, kind: "variable", markdown }),
  );
  // Any other name is left to the server for bash.
  const fits = ({ label }: Candidate): boolean => label.startsWith(typed.startsWith(prefix) ? prefix : typed);
  return { typed, candidates: [...declared, ...builtin].filter(fits) };
}

/** In a file with no tags, only a line that is nothing but the start of one gets an answer. */
export function firstTagOffer(source: string, { character }: Place): Offer | undefined {
  const start = character === source.length ? readTagStart(source) : undefined;
  return start && start.tag === undefined ? wordsAt(start) : undefined;
}

export function offerAt(script: Script, place: Place): Offer | undefined {
  const line = lineAt(script, place);
  return line && (line.kind === "comment" ? inTag : inCode)(script, line, place);
}
