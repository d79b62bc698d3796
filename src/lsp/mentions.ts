// Every place that names a parameter, a command, a function of the tags or an included file.
import { functionsNamedBy, variablesOf } from "../lint/subject.js";
import { entriesOf, linksOf } from "../plan/graph.js";
import type { Line } from "../spec/lines.js";
import { chainOf, findOption, memoize, subcommandsByName } from "../spec/lookup.js";
import { findTarget } from "../spec/rules.js";
import type { Command, Parameter } from "../spec/spec.js";
import { type Position, positionOfWord } from "../tags/fault.js";
import type { Tag } from "../tags/tag.js";
import { scopeOf } from "./scope.js";
import { type Place, type Script, tagsByCommand } from "./script.js";

/** A string is a function's name, or a file's path. */
export type Meaning = Parameter | Command | string;

export interface Mention extends Place {
  readonly length: number;
  readonly meaning: Meaning;
  readonly declares?: boolean;
}

/** In these, `{TARGET}` stands for a parameter's value. */
export const TAGS_WITH_BRACES: ReadonlySet<string> = new Set(["depends", "finally", "confirm", "meta"]);

export function isParameter(meaning: Meaning): meaning is Parameter {
  return typeof meaning !== "string" && "variable" in meaning;
}

function mention({ file, line }: Position, index: number, length: number, meaning: Meaning): Mention {
  return { path: file, line: line - 1, character: index, length, meaning };
}

function ofWord(position: Position, word: string, meaning: Meaning | undefined): Mention[] {
  const index = positionOfWord(position, word).column - 1;
  return meaning && position.source.startsWith(word, index) ? [mention(position, index, word.length, meaning)] : [];
}

const declaring = (each: Mention): Mention => ({ ...each, declares: true });

/** One that a tag such as `@any` or `@confirm` adds has no name there, and stands at the tag's. */
function ofParameter(parameter: Parameter, tag: Tag | undefined): Mention[] {
  const { position, name, short } = parameter;
  if (!tag || !("syntax" in tag)) {
    return [declaring(mention(position, position.column - 1, (tag?.tag.length ?? 0) + 1, parameter))];
  }
  return [...ofWord(position, name, parameter).map(declaring), ...(short ? ofWord(position, short, parameter) : [])];
}

function ofFunction({ file, line, source }: Position, name: string | undefined, meaning: Meaning): Mention {
  const start = /^(?:function[ \t]+)?/.exec(source)?.[0].length ?? 0;
  const length = name?.length ?? source.slice(start).search(/[\s({]|$/);
  return { path: file, line: line - 1, character: start, length, meaning, declares: true };
}

function targetsIn(tag: Tag): readonly string[] {
  if ("target" in tag) return tag.target ? [tag.target] : [];
  if ("names" in tag) return tag.tag === "alias" || tag.tag === "use" ? [] : tag.names;
  return TAGS_WITH_BRACES.has(tag.tag) ? (tag.position.source.match(/(?<=\{)[^\s{}]+(?=\})/g) ?? []) : [];
}

/** `db::migrate` goes down two levels. */
export function commandBelow(command: Command | undefined, word: string): Command | undefined {
  const down = (level: Command | undefined, name: string): Command | undefined => {
    const byName = level && subcommandsByName(level);
    return byName?.get(name) ?? byName?.get(name.replace(/_+$/, ""));
  };
  return word.split("::").reduce(down, command);
}

/** The names of the tasks in `@depends` and `@finally`, and the options that they are given. */
function ofEntries({ spec }: Script, command: Command): Mention[] {
  return entriesOf(linksOf(spec, command)).flatMap(({ command: task, position, text }) => {
    let level = spec.root;
    let index = position.column - 1;
    return text.split(" ").flatMap((word) => {
      const start = position.source.indexOf(word, index);
      const [name = ""] = word.split("=");
      const next = commandBelow(level, word);
      const isName = next !== undefined && chainOf(task).includes(next);
      const meaning = isName ? next : findOption(level, name);
      if (isName) level = next;
      index = Math.max(index, start + word.length);
      return meaning && start >= 0 ? [mention(position, start, name.length, meaning)] : [];
    });
  });
}

/** An `@include` belongs to its file, and to no command. */
function ofIncludes({ sources, paths, includedBy }: Script): Mention[] {
  const named = [sources.main, ...sources.included]
    .flatMap(({ tokens }) => tokens.tokens)
    .flatMap((token) => {
      if (token.tag !== "include") return [];
      const { position, text } = token;
      return includedBy(text.replace(/^(["'])(.*)\1$/, "$2"), position.file).flatMap((path) =>
        ofWord(position, text, path),
      );
    });
  return [
    ...paths.slice(1).map((path) => ({ path, line: 0, character: 0, length: 0, meaning: path, declares: true })),
    ...named,
  ];
}

function ofTag(command: Command, tag: Tag): Mention[] {
  const { position } = tag;
  if (tag.tag === "alias") return tag.names.flatMap((name) => ofWord(position, name, command));
  if (tag.tag === "default") {
    return ofWord(position, tag.text, commandBelow(command, tag.text) ?? commandBelow(command.parent, tag.text));
  }
  const braced = (name: string): number => position.source.indexOf(`{${name}}`) + 1;
  return [
    ...functionsNamedBy(tag).map((name) =>
      mention(position, position.source.indexOf(`\`${name}\``) + 1, name.length, name),
    ),
    ...targetsIn(tag).flatMap((name) => {
      const target = findTarget(command, name);
      return target && braced(name)
        ? mention(position, braced(name), name.length, target)
        : ofWord(position, name, target);
    }),
  ];
}

/** The names on a line of code that may be variables of ours. Those of `@env` count only after a `$`. */
export function variablesIn({ live }: Line, prefix: string): (readonly [name: string, index: number])[] {
  const variable = new RegExp(String.raw`(?<!\w)${prefix}\w*|(?<=\$|\$\{[#!]?)[A-Za-z_]\w*`, "g");
  return [...live.matchAll(variable)].map(({ 0: name, index }) => [name, index]);
}

function ofCode(script: Script, declared: readonly Parameter[]): Mention[] {
  const variables = new Set(declared.map(({ variable }) => variable));
  return script.lines.flatMap((line) =>
    variablesIn(line, script.spec.prefix).flatMap(([name, index]) => {
      if (!variables.has(name)) return [];
      // Code below the parser line, outside any function, sees the variables of whichever command ran.
      const parameters = scopeOf(script, line).get(name) ?? declared.filter(({ variable }) => variable === name);
      return parameters.map((parameter) => mention(line, index, name.length, parameter));
    }),
  );
}

export const mentionsOf: (script: Script) => readonly Mention[] = memoize((script: Script) => {
  const { spec, commands } = script;
  const owned = [...tagsByCommand(script)];
  const tags = new Map(owned.flatMap(([, own]) => own.map((tag) => [tag.position, tag] as const)));
  const parameters = commands.flatMap((command) => [...variablesOf(command), ...command.envs]);
  const functions = [...new Set([...tags.values()].flatMap(functionsNamedBy))].flatMap((name) => {
    const position = spec.functions.get(name);
    return position ? ofFunction(position, name, name) : [];
  });
  return [
    ...parameters.flatMap((each) => (tags.has(each.position) ? ofParameter(each, tags.get(each.position)) : [])),
    ...commands.flatMap((command) => {
      const position = command === spec.root ? spec.functions.get("main") : command.position;
      return position ? ofFunction(position, undefined, command) : [];
    }),
    ...functions,
    ...ofIncludes(script),
    ...owned.flatMap(([command, own]) => own.flatMap((tag) => ofTag(command, tag))),
    ...commands.flatMap((command) => ofEntries(script, command)),
    ...ofCode(script, parameters),
  ].filter(({ path }) => script.paths.includes(path));
});

/** A cursor right behind a name, or on the `$` or `${` before it, is on it too. */
export function mentionsAt(script: Script, { path, line, character }: Place, source: string): Mention[] {
  const at = character + (/^\$?\{?[#!]?(?=\w)/.exec(source.slice(character, character + 4))?.[0].length ?? 0);
  return mentionsOf(script).filter(
    (each) =>
      each.line === line &&
      each.path === path &&
      each.length > 0 &&
      at >= each.character &&
      at <= each.character + each.length,
  );
}
