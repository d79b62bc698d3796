// What every rule is given: a script's analysis, and the views of it that several rules share.

import { type Line, readLines } from "../spec/lines.js";
import { commandsBelow } from "../spec/lookup.js";
import type { Analysis } from "../spec/parse.js";
import type { Command, Parameter } from "../spec/spec.js";
import type { Tag } from "../tags/tag.js";

export interface Subject extends Analysis {
  /** The tree's commands, then the functions that parse their own words. */
  readonly commands: readonly Command[];
  /** The tags of each command; the root's come first. */
  readonly tagGroups: readonly (readonly Tag[])[];
  readonly tags: readonly Tag[];
  /** Of the script, then of its includes. */
  readonly lines: readonly Line[];
  /** Whether a tag with a fault may have been meant to declare this name. A finding about it would be an echo. */
  readonly mayBeLost: (name: string) => boolean;
}

const wordOf = (name: string): string => name.replace(/^[-+]+/, "").replace(/\W/g, "_");

function lostNames({ faults, spec }: Analysis): Subject["mayBeLost"] {
  const kinds = new Set(faults.map(({ message }) => message.kind));
  if (kinds.has("includeFailed") || kinds.has("noParent") || kinds.has("noFunction")) return () => true;
  const words = new Set(faults.flatMap(({ position }) => position?.source.match(/[\w.:-]+/g) ?? []).map(wordOf));
  return (name) => words.has(wordOf(name.startsWith(spec.prefix) ? name.slice(spec.prefix.length) : name));
}

export function subjectOf(analysis: Analysis): Subject {
  const { spec, sources } = analysis;
  const files = [sources.main, ...sources.included];
  const ownTags = files.flatMap(({ tokens }) =>
    tokens.tokens.flatMap((token) => (token.tag === "function" && token.ownTags ? [token.ownTags] : [])),
  );
  const tagGroups = [sources.sections.rootTags, ...sources.sections.commands.map(({ tags }) => tags), ...ownTags];
  return {
    ...analysis,
    commands: [...commandsBelow(spec.root), ...spec.functionRoots.values()],
    tagGroups,
    tags: tagGroups.flat(),
    lines: files.flatMap(readLines),
    mayBeLost: lostNames(analysis),
  };
}

/** The parameters that a command itself declares and that get a variable with the prefix. */
export function variablesOf({ options, symbols, positionals, others }: Command): Parameter[] {
  return [...options, ...symbols, ...positionals, ...(others ? [others] : [])];
}

/** The functions in backticks: of choices, a default or a check. */
export function functionsNamedBy(tag: Tag): string[] {
  if (tag.tag === "meta") return (tag.key === "symbol" && tag.value?.match(/(?<=`)[^`]+(?=`)/g)) || [];
  const parts = "syntax" in tag ? [tag.syntax.choices, tag.syntax.default] : "check" in tag ? [tag.check] : [];
  return parts.flatMap((part) => (part?.kind === "function" ? part.name : []));
}
