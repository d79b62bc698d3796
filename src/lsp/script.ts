// One script with its includes as the editor has them now, and the views of it that the answers share.
import { type Subject, subjectOf } from "../lint/subject.js";
import { analyze } from "../plan/analyze.js";
import type { Line } from "../spec/lines.js";
import { memoize } from "../spec/lookup.js";
import { embeddedResolver, type IncludeResolver, type SourceFile } from "../spec/sources.js";
import type { Command } from "../spec/spec.js";
import { buildUnfinished } from "../spec/tree.js";
import { unbuild } from "../tags/built-block.js";
import type { Tag, Token } from "../tags/tag.js";

/** Each file is named by its real path. */
export interface Script extends Subject {
  /** The script itself, then its includes. A built script's are within it, and have no path. */
  readonly paths: readonly string[];
  readonly isBuilt: boolean;
  /** The files that an `@include` in `from` names. */
  readonly includedBy: (pattern: string, from: string) => readonly string[];
}

/** Lines and characters count from 0, characters in UTF-16 units. */
export interface Place {
  readonly path: string;
  readonly line: number;
  readonly character: number;
}

export function readScript(source: SourceFile, resolve: IncludeResolver): Script {
  const found = new Map<string, string[]>();
  const noting: IncludeResolver = (pattern, from, origin) => {
    const files = resolve(pattern, from, origin);
    const paths = files.map(({ realPath }) => realPath);
    found.set(`${from.realPath}\n${pattern}`, paths);
    return files;
  };
  const { text, embedded } = unbuild(source.text, { keepsLines: true });
  const analysis = analyze({ ...source, text }, embedded ? embeddedResolver(embedded) : noting);
  return {
    ...subjectOf(analysis),
    paths: [source.realPath, ...(embedded ? [] : analysis.spec.includes)],
    isBuilt: text !== source.text,
    includedBy: (pattern, from) => found.get(`${from}\n${pattern}`) ?? [],
  };
}

/** Nothing for a blank line. */
export function lineAt({ lines }: Script, { path, line }: Place): Line | undefined {
  return lines.find((each) => each.line === line + 1 && each.file === path);
}

/** The tags of each command, and of each function that parses its own words. */
export const tagsByCommand: (script: Script) => ReadonlyMap<Command, readonly Tag[]> = memoize((script: Script) => {
  const { spec, sources, commands } = script;
  const bySection = new Map(sources.sections.commands.map(({ line, tags }) => [line.position, tags]));
  const byFunction = new Map(
    [sources.main, ...sources.included]
      .flatMap(({ tokens }) => tokens.tokens)
      .flatMap((token) => (token.tag === "function" ? [[token.position, token.ownTags] as const] : [])),
  );
  const tagsOf = (command: Command): readonly Tag[] | undefined =>
    command === spec.root
      ? sources.sections.rootTags
      : (command.isFunction ? byFunction : bySection).get(command.position);
  return new Map(commands.map((command) => [command, tagsOf(command) ?? []]));
});

/** While a new command is being typed it has no function yet, and so is not in the tree. */
function unfinishedCommandAt({ faults, sources, spec }: Script, { path, line }: Place): Command | undefined {
  const tokens = [sources.main, ...sources.included].find(({ file }) => file === path)?.tokens.tokens ?? [];
  const opens = ({ tag }: Token): boolean => tag === "cmd" || tag === "function";
  const start = tokens.findLastIndex((token) => opens(token) && token.position.line <= line);
  const position = tokens[start]?.position;
  if (!position || !faults.some((fault) => fault.position === position && fault.message.kind === "noFunction")) {
    return undefined;
  }
  const below = tokens.slice(start + 1);
  const tags = below.slice(0, below.some(opens) ? below.findIndex(opens) : undefined);
  return buildUnfinished(
    spec,
    tags.filter((token) => token.tag !== "function"),
    position,
  );
}

/** The command that a tag on this line would belong to. */
export function commandOfTagAt(script: Script, place: Place): Command {
  const { path, line } = place;
  // A function's own tags have no @cmd, so the half-typed one may be the first.
  const isAbove = ([command, [first]]: readonly [Command, readonly Tag[]]): boolean =>
    command.position.file === path &&
    command.position.line > line + 1 &&
    (first?.position.line ?? Infinity) <= line + (command.isFunction ? 2 : 1);
  return unfinishedCommandAt(script, place) ?? [...tagsByCommand(script)].find(isAbove)?.[0] ?? script.spec.root;
}
