// A script to one that needs only bash. The author's text stays as it is; each parser line becomes a marked block.
import { readLines } from "../../spec/lines.js";
import type { Analysis } from "../../spec/parse.js";
import type { Source } from "../../spec/sources.js";
import type { Command, Spec } from "../../spec/spec.js";
import {
  BLOCK_END,
  BLOCK_START,
  INCLUDE_END,
  INLINE_MARK,
  includeStart,
  LIBRARIES_MARK,
} from "../../tags/built-block.js";
import { type Position, ScriptError } from "../../tags/fault.js";
import { findParserLine, mentionsEval } from "../../tags/parser-line.js";
import type { ParserLine } from "../../tags/tag.js";
import { normalizeLineEnds } from "../../text/decode.js";
import { message } from "../../text/messages.js";
import { linesOf } from "../lines.js";
import { refuseParallelTasks } from "../plan/built.js";
import { blockLines, sharedLibraries, sharesLibraries } from "./block.js";
import { placeForLine } from "./supplied-line.js";

const OUR_SHEBANG = /^#!.*[/ ](?:bashtag|argc)(?!\S).*/;
const CALLS_BASHTAG =
  /(?:^|[;&|(`{]|\b(?:then|do|else|exec|command))\s*(?:bashtag|argc)\s+--(?:argc-)?(parallel|get)\b/;

function refuse(reason: string, position?: Position): never {
  throw new ScriptError({ message: message("cannotStandAlone", { reason }), position });
}

/** An included file's code becomes the script's own, where these two mean something else. */
function checkCanBeEmbedded(source: Source): void {
  for (const line of readLines(source)) {
    if (line.kind !== "code" || line.inFunction !== undefined || /^\s/.test(line.source)) continue;
    if (/\$\{?#?BASH_SOURCE\b/.test(line.live))
      refuse("BASH_SOURCE in an included file would name the built script", line);
    if (/(?:^|[;&|{]|\b(?:then|else))\s*return(?![\w=-])/.test(line.live))
      refuse("an included file returns outside a function", line);
  }
}

function checkStandsAlone({ spec, sources }: Analysis): void {
  const meta = sources.sections.rootTags.find((tag) => tag.tag === "meta" && tag.key === "external-subcommands");
  if (spec.root.hasExternals) refuse("@meta external-subcommands needs the scripts beside this one", meta?.position);
  for (const { file, tokens } of [sources.main, ...sources.included]) {
    const known = new Set(tokens.parserLines.map(({ position }) => position.line));
    for (const { line, source } of tokens.code) {
      const position = { file, line, column: 1, source };
      const verb = source.includes("--") ? CALLS_BASHTAG.exec(source)?.[1] : undefined;
      if (verb) refuse(`--${verb} needs bashtag itself`, position);
      if (!known.has(line) && mentionsEval(source))
        refuse("this call of the parser is not in the usual form", position);
    }
  }
  sources.included.forEach(checkCanBeEmbedded);
  const [, second] = sources.main.tokens.parserLines.filter(({ scope }) => scope === "script");
  if (second) refuse("the script has a second parser line", second.position);
  const stray = sources.included.flatMap(({ tokens }) => tokens.parserLines).find(({ scope }) => scope === "script");
  if (stray) refuse("an included file has a parser line of its own", stray.position);
}

function functionRootAt({ spec }: Analysis, { position }: ParserLine): Command {
  const roots = [...spec.functionRoots.values()];
  const root = roots.findLast((each) => each.position.file === position.file && each.position.line <= position.line);
  return root ?? refuse("--eval-fn is not in a function that starts in column 0", position);
}

function embed(analysis: Analysis, source: Source): string[] {
  const text = withBlocks(analysis, source).replace(/\n$/, "");
  const file = source.file.slice(source.file.lastIndexOf("/") + 1);
  return [includeStart(source.origin ?? "", file), text, INCLUDE_END];
}

function block(analysis: Analysis, root: Command, words: string, isOutermost: boolean): string[] {
  // A script that was built before holds its includes, and so has none to source.
  const spec = { ...analysis.spec, includes: analysis.sources.included.map(({ realPath }) => realPath) };
  const includes = root.isFunction ? [] : analysis.sources.included.flatMap((each) => embed(analysis, each));
  return [...blockLines(spec, root, { words, isOutermost, includes }), BLOCK_END];
}

function withBlocks(analysis: Analysis, { text, tokens }: Source): string {
  // bash cannot run a file with Windows line ends. A stray CR further down, as in a here-document, is the author's.
  const lines = (/^[^\n]*\r/.test(text) ? normalizeLineEnds(text) : text).split("\n");
  for (const line of tokens.parserLines) {
    const index = line.position.line - 1;
    const source = lines[index] ?? "";
    // The line as saved may be in another encoding than the line as read.
    const { position, length } = findParserLine({ ...line.position, source }) ?? line;
    const [before, after] = [source.slice(0, position.column - 1), source.slice(position.column - 1 + length)];
    const previous = tokens.code.findLast((each) => each.line <= index)?.source ?? "";
    const isAlone = !before.trim() && !after.trim() && !/(?:\\|&&|\||\(\))\s*(?:#.*)?$/.test(previous.slice(-200));
    const root = line.scope === "script" ? analysis.spec.root : functionRootAt(analysis, line);
    const body = block(analysis, root, line.words, isAlone && before === "");
    const framed = isAlone
      ? [before + BLOCK_START, ...body]
      : [`${before}{`, BLOCK_START, INLINE_MARK, ...body, `}${after}`];
    lines[index] = framed.join("\n");
  }
  return lines.join("\n");
}

function atTop(text: string, added: string): string {
  return text.replace(/^(?:#!.*\n)?/, (shebang) => shebang + added);
}

function librariesBlock(spec: Spec): string {
  return [BLOCK_START, LIBRARIES_MARK, ...linesOf(sharedLibraries(spec)), BLOCK_END, ""].join("\n");
}

/** A script with no parser line at all gets a block too. It throws a `ScriptError` if it cannot stand alone. */
export function buildStandalone(analysis: Analysis): string {
  checkStandsAlone(analysis);
  refuseParallelTasks(analysis);
  const { spec, sources } = analysis;
  const text = withBlocks(analysis, sources.main).replace(OUR_SHEBANG, "#!/usr/bin/env bash");
  const place = placeForLine(analysis);
  if (spec.parserLines.some(({ scope }) => scope === "script")) return text;
  if (place === "unneeded") return sharesLibraries(spec) ? atTop(text, librariesBlock(spec)) : text;
  if (place === "between") refuse("the script needs a parser line, below its functions and above its other code");
  const added = [BLOCK_START, ...block(analysis, spec.root, '"$@"', true), ""].join("\n");
  if (place === "first") return atTop(text, added);
  return text.endsWith("\n") ? text + added : `${text}\n${added}`;
}
