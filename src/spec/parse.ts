// A script's text to its spec.
import { type Fault, type Position, ScriptError } from "../tags/fault.js";
import { isUnquotedEval } from "../tags/parser-line.js";
import type { FunctionLine, ParserLine, Tag } from "../tags/tag.js";
import { normalizeLineEnds } from "../text/decode.js";
import { message } from "../text/messages.js";
import { isVariableName } from "../text/variable-name.js";
import type { Workshop } from "./draft.js";
import { helpersMentionTest } from "./helpers.js";
import { hasCommands } from "./lookup.js";
import { type IncludeResolver, readSources, type Source, type SourceFile, type Sources } from "./sources.js";
import type { Command, Spec } from "./spec.js";
import { buildFunctionRoot, buildTree } from "./tree.js";
import { ignoresWordsTest } from "./unread-words.js";

export interface Analysis {
  /** With faults, what could be made of the rest. */
  readonly spec: Spec;
  readonly sources: Sources;
  /** In the order of their places, each once. */
  readonly faults: readonly Fault[];
}

const refuseIncludes: IncludeResolver = (file) => {
  throw new ScriptError({ message: message("unreadable", { file, reason: "there is no folder to look in" }) });
};

const DECLARES = /\b(?:declare|typeset|readonly|source|eval)\b|\blocal +-|(?:^|[\s;&|(])\.\s|\bargc_\w+\+?=/;

function mayDeclare({ tokens }: Source): boolean {
  const ownLines = new Set(
    tokens.parserLines.filter(({ position }) => position.column === 1).map(({ position }) => position.line),
  );
  return tokens.code.some(({ line, source }) => !ownLines.has(line) && DECLARES.test(source));
}

function metaValue(tags: readonly Tag[], key: string, spelling?: "name"): string | undefined {
  return tags
    .map((tag) => (tag.tag === "meta" && tag.key === key ? tag.value : tag.tag === spelling ? tag.text : undefined))
    .findLast((value) => value !== undefined);
}

function dotenvFiles(tags: readonly Tag[]): string[] {
  return tags.flatMap((tag) =>
    tag.tag === "meta" && tag.key === "dotenv" ? (tag.value ?? ".env").split(/[ \t]+/) : [],
  );
}

function presetVariables(main: Source, prefix: string): string[] {
  const assignment = new RegExp(String.raw`^(?:export +|declare +-\w+ +)?(${prefix}\w+)=`);
  const end = main.tokens.parserLines.find(({ scope }) => scope === "script")?.position.line ?? Infinity;
  const above = main.tokens.code.filter(({ line }) => line < end);
  return [...new Set(above.flatMap(({ source }) => assignment.exec(source)?.[1] ?? []))];
}

function inOrder(faults: readonly Fault[], files: readonly Source[]): Fault[] {
  const ranks = new Map(files.map(({ file }, index) => [file, index]));
  const rank = ({ position }: Fault): number => ranks.get(position?.file ?? "") ?? 0;
  const key = ({ position, message }: Fault): string =>
    `${position?.file}:${position?.line}:${position?.column}:${message.kind}`;
  // A tag that cannot be read causes further faults, such as a target that seems undeclared, so it comes first.
  const isEcho = ({ message }: Fault): number =>
    Number(message.kind === "unknownTarget" || message.kind === "noParent");
  return [...new Map(faults.map((fault) => [key(fault), fault])).values()].sort(
    (a, b) => isEcho(a) - isEcho(b) || rank(a) - rank(b) || (a.position?.line ?? 0) - (b.position?.line ?? 0),
  );
}

function nothingReadsPositionals(root: Command): boolean {
  const readers = [root.run, root.others, root.extensible, ...root.positionals, ...root.symbols];
  return !hasCommands(root) && readers.every((reader) => reader === undefined);
}

/** emit/own-builtin.ts makes room for a function named builtin, but only in the plain case. */
function blocksOurCode({ main }: Sources, functions: Spec["functions"], own: Position): boolean {
  const isPlain = ({ scope, position }: ParserLine): boolean =>
    scope === "script" && position.line > own.line && position.source.includes("eval");
  return own.file !== main.file || functions.has("command") || !main.tokens.parserLines.every(isPlain);
}

/** Reads as much as it can, and reports every fault. */
export function analyze(script: SourceFile, resolve: IncludeResolver = refuseIncludes): Analysis {
  const sources = readSources(script, resolve);
  const { rootTags, commands, faults } = sources.sections;
  const files = [sources.main, ...sources.included];
  const lines = files.flatMap(({ tokens }) =>
    tokens.tokens.filter((token): token is FunctionLine => token.tag === "function"),
  );
  const functions = new Map<string, Position>();
  for (const { name, position } of lines) if (!functions.has(name)) functions.set(name, position);
  const own = functions.get("builtin");
  if (own && blocksOurCode(sources, functions, own)) faults.push({ message: message("ownBuiltin", {}), position: own });

  const scriptName = script.file.slice(script.file.lastIndexOf("/") + 1).replace(/(?<=.)\.sh$/, "");
  const ownPrefix = metaValue(rootTags, "prefix") ?? "";
  const prefix = isVariableName(ownPrefix) ? ownPrefix : "argc_";
  const workshop: Workshop = {
    program: metaValue(rootTags, "binname", "name") ?? scriptName,
    prefix,
    functions,
    faults,
  };
  const root = buildTree(rootTags, commands, { file: script.file, line: 1, column: 1, source: "" }, workshop);
  const functionRoots = new Map<string, Command>();
  for (const { name, ownTags, position } of lines) {
    if (ownTags) functionRoots.set(name, buildFunctionRoot(name, ownTags, position, workshop));
  }
  const mentions = (word: string): boolean => files.some(({ text }) => text.includes(word));
  const converted = sources.included.filter(({ needsConverting }) => needsConverting);
  const isStrict = root.metadata.has("strict") || root.metadata.has("chain");
  const spec: Spec = {
    file: script.file,
    realPath: script.realPath,
    scriptName,
    root,
    functionRoots,
    functions,
    parserLines: sources.main.tokens.parserLines,
    hasUnquotedLine: sources.main.tokens.code.some(({ source }) => isUnquotedEval(source)),
    includes: sources.included.map(({ realPath }) => realPath),
    convertedIncludes: new Map(
      converted.map(({ realPath, text }) => [realPath, normalizeLineEnds(text).replaceAll("\0", "")]),
    ),
    libraries: [...new Set(rootTags.flatMap((tag) => (tag.tag === "use" ? tag.names : [])))],
    dotenv: dotenvFiles(rootTags),
    prefix,
    combinesShorts: root.metadata.has("combine-shorts"),
    abbreviates: root.metadata.has("abbreviations"),
    isLenient: root.metadata.has("lenient-options"),
    dashMeansOption: root.metadata.has("dash-options"),
    helpComesFirst: root.metadata.has("help-first"),
    commandsComeFirst: root.metadata.has("commands-first"),
    isStrict,
    chains: root.metadata.has("chain"),
    initializesVariables: root.metadata.has("init-vars"),
    manSection: Number(root.metadata.get("man-section") ?? 1),
    listsAreGreedy: !isStrict && nothingReadsPositionals(root) && !mentions(`${prefix}_positionals`),
    ignoresWords: ignoresWordsTest(files, root, prefix),
    helpersMention: helpersMentionTest(files, root),
    sharesVariables: files.some(({ tokens }) => tokens.code.some(({ source }) => /[-_]parallel\b/.test(source))),
    presetVariables: presetVariables(sources.main, prefix),
    emptiesIfs: files.some(({ text }) => /\bIFS=(?:\$?''|"")?(?:[ \t]*(?:[;&|]|$)|[ \t]+#)/m.test(text)),
    declaresAttributes: files.some(({ text }) => /\b(?:declare|typeset|local)(?: +-\w+)* +-\w*[in]/.test(text)),
    mayDeclare: files.length > 1 || prefix !== "argc_" || mayDeclare(sources.main),
  };
  return { spec, sources, faults: inOrder(faults, files) };
}

/** The spec of a script's text. It throws a `ScriptError` for the first fault. */
export function parse(text: string, file: string, resolve?: IncludeResolver): Spec {
  const { spec, faults } = analyze({ file, realPath: file, text }, resolve);
  if (faults[0]) throw new ScriptError(faults[0]);
  return spec;
}
