// `@meta config`: the files, and what their sections and keys stand for.
import { chainOf, commandsBelow, isPrivate, memoize, pathOf } from "./lookup.js";
import type { Command, ConfigPath, Parameter } from "./spec.js";

const rootOf = (command: Command): Command => chainOf(command)[0] ?? command;

/** The files that the command takes defaults from. A function that parses its own words has none. */
export function configOf(command: Command): readonly ConfigPath[] {
  return rootOf(command).config ?? [];
}

export function writtenPath(path: ConfigPath): string {
  return typeof path === "string" ? path : `{${path.name}}`;
}

/** The files that it stands for when no option is given. */
export function declaredPaths(path: ConfigPath): string[] {
  if (typeof path === "string") return [path];
  if (path.default?.kind !== "value") return [];
  return path.separator ? path.default.value.split(path.separator) : [path.default.value];
}

/** The headings of a command's section. The root's keys stand above the first heading. */
export function sectionsOf(command: Command): string[] {
  const words = pathOf(command).slice(1).join(" ");
  return [...new Set([words, words.replace(/(?<=\S)_/g, "-")])];
}

/** The command's own flags and options that have a long name, by that name less its dashes. */
export const keysOf: (command: Command) => ReadonlyMap<string, Parameter> = memoize((command: Command) => {
  const named = command.options.filter(({ name }) => name.length > 2);
  return new Map(named.map((option) => [option.name.replace(/^--?/, ""), option]));
});

const answersOf = memoize(
  (root: Command): ReadonlySet<string> =>
    new Set(commandsBelow(root).flatMap(({ confirm }) => confirm?.flag.variable ?? [])),
);

/** A file never answers `@confirm`, asks for help, or names another file. */
export function isConfigurable(parameter: Parameter): boolean {
  const { kind, name, owner, variable, request, prefixed } = parameter;
  const paths = configOf(owner);
  if (paths.length === 0 || (kind !== "flag" && kind !== "option") || name.length <= 2) return false;
  return !request && !prefixed && !paths.includes(parameter) && !answersOf(rootOf(owner)).has(variable);
}

/** The command's own keys that a hint may name. */
export function publicKeysOf(command: Command): string[] {
  return [...keysOf(command)].flatMap(([key, option]) =>
    isConfigurable(option) && !isPrivate(command, option) ? key : [],
  );
}

/** For an option with several notations: how many values a file must give it. */
export function countOf({ isList, min, max, repeats }: Parameter): ValueCount | undefined {
  const most = repeats ? Infinity : max;
  if (!isList || (min <= 1 && most === Infinity)) return undefined;
  const wording = min === max ? `${min}` : max === Infinity ? `${min} or more` : `${min} to ${max}`;
  return { least: min, most, step: min === max ? min : 1, wording };
}

export interface ValueCount {
  readonly least: number;
  readonly most: number;
  /** The count is a multiple of this. */
  readonly step: number;
  readonly wording: string;
}
