// The line that calls the parser: that it is there, passes every word whole, and follows the functions it needs.

import { functionsUsedBy } from "../emit/steps.js";
import { commandsBelow } from "../spec/lookup.js";
import type { Analysis } from "../spec/parse.js";
import type { Spec } from "../spec/spec.js";
import { isTaskFile } from "../spec/task-file.js";
import type { Position } from "../tags/fault.js";
import { guardedParserLine, mentionsEval, PARSER_LINE } from "../tags/parser-line.js";
import type { ParserLine } from "../tags/tag.js";
import { type Edit, insertBelow, removeLine, replaceAt } from "./edits.js";
import { at, type Finding } from "./finding.js";
import { type Subject, variablesOf } from "./subject.js";

/** Whether the script's own file calls the parser, or has a shebang that does. */
export function callsParser({ spec, sources: { main } }: Analysis): boolean {
  return (
    spec.parserLines.some(({ scope }) => scope === "script") ||
    /^#!.*[/ ](?:bashtag|argc)(?:\s|$)/.test(main.text.slice(0, 256)) ||
    main.tokens.code.some(({ source }) => mentionsEval(source))
  );
}

/** No shebang, no parser line and no parameter of the root: most likely a part of another script. */
export function looksIncluded(analysis: Analysis): boolean {
  const { spec, sources } = analysis;
  const standsAlone = sources.main.text.startsWith("#!") || isTaskFile(spec.file) || spec.parserLines.length > 0;
  return !standsAlone && variablesOf(spec.root).length === 0;
}

/** Where the parser line belongs: below the last tag, and below the last function that it may have to call. */
function lastLineAbove({ spec, lines, tagGroups }: Subject): Position | undefined {
  const needed = new Set(neededFunctions(spec));
  const own = lines.filter(({ file }) => file === spec.file);
  const lastTag = tagGroups
    .flat()
    .reduce((last, { position }) => (position.file === spec.file ? Math.max(last, position.line) : last), 0);
  let index = own.findLastIndex(({ line, inFunction }) => line <= lastTag || needed.has(inFunction ?? ""));
  // A tag's text goes on in the comments right below it.
  while (
    own[index]?.kind === "comment" &&
    own[index + 1]?.kind === "comment" &&
    own[index + 1]?.line === (own[index]?.line ?? 0) + 1
  )
    index++;
  const last = own[index];
  const isInFunction = last?.inFunction !== undefined && own[index + 1]?.inFunction === last.inFunction;
  return isInFunction ? undefined : last;
}

function neededFunctions(spec: Spec): string[] {
  const used = commandsBelow(spec.root).flatMap((command) => [command.run ?? [], functionsUsedBy(command)].flat());
  return [...new Set([...used, "_argc_before", "_argc_after"])];
}

function missingLine(subject: Subject): Finding[] {
  const { rootTags, commands } = subject.sources.sections;
  const first = rootTags.find(({ tag }) => /^(?:flag|option|arg|env|any)$/.test(tag)) ?? commands[0]?.tags[0];
  if (!first || callsParser(subject) || looksIncluded(subject)) return [];
  const above = lastLineAbove(subject);
  const isOwn = first.position.file === subject.spec.file;
  return [
    {
      rule: "missing-parser-line",
      position: isOwn ? first.position : { ...subject.spec.root.position, source: subject.lines[0]?.source ?? "" },
      message: "the script has tags but never calls the parser",
      fix: `below the last function, add: ${guardedParserLine()}`,
      edits: above && insertBelow(above, `\n${guardedParserLine()}`),
    },
  ];
}

/** The first flaw in a call's text, and its index. */
function quotingFlaw(call: string, words: string): readonly [index: number, flaw: string] | undefined {
  const bare = /eval[ \t]+(?=\$\(|`)/.exec(call);
  if (bare) return [bare[0].length + bare.index, "without quotes around it, the parser's output is split and globbed"];
  const start = call.indexOf("$(") + 1;
  const unquoted = call
    .slice(start)
    .replace(/"\$\([^()]*\)"|"[^"]*"|\$\{1\+"\$@"\}/g, (quoted) => " ".repeat(quoted.length));
  const loose = /'?\$\{?([0@*])/.exec(unquoted);
  if (loose) {
    const effect = loose[0].startsWith("'") ? "is not expanded in single quotes" : "is split at blanks without quotes";
    return [start + loose.index, `$${loose[1]} ${effect}`];
  }
  const joined = /"\$\{?\*\}?"/.exec(call);
  if (joined) return [joined.index, '"$*" joins all the words into one'];
  return words === "" ? [0, "the parser is given none of the script's words"] : undefined;
}

/** It keeps the program's name, the other words and a guard as they are written. */
function requoted(call: string, words: string): string {
  const quoted = call
    .replace(/(eval[ \t]+)(?:\$\((.*)\)|`(.*)`)$/, '$1"$$($2$3)"')
    .replace(/(?<=\s)(?:'?\$\{?([0@*])\}?'?|"\$\{?\*\}?")(?![^\s)])/g, (_, sign?: string) =>
      sign === "0" ? '"$0"' : '"$@"',
    );
  return words === "" && !quoted.includes('"$@"') ? quoted.replace(/(?=[ \t]*(?:\|\|[^|]*)?\)"$)/, ' "$$@"') : quoted;
}

function quoting({ position, length, words, scope }: ParserLine): Finding[] {
  const start = position.column - 1;
  const call = position.source.slice(start, start + length);
  const [index, message] = quotingFlaw(call, words) ?? [];
  if (index === undefined || !message) return [];
  const evaluated = scope === "function" ? 'eval "$(bashtag --eval-fn "$@")"' : PARSER_LINE;
  const fix = `write: ${/^(?:source|\.)\s/.test(call) ? 'source bashtag "$@"' : evaluated}`;
  const mended = requoted(call, words);
  const edits = mended === call ? undefined : replaceAt(position, length, mended);
  return [{ rule: "parser-line-quoting", position: at(position, start + index), message, fix, edits }];
}

/** The tokenizer knows only the calls that `--build` can replace, and one in backticks is not among them. */
function backtickCalls({ lines }: Subject): ParserLine[] {
  return lines.flatMap((line) => {
    const call = line.kind === "code" && mentionsEval(line.source) && /\beval[ \t]+`[^`]*`/.exec(line.live);
    return call ? [{ scope: "script", position: at(line, call.index), length: call[0].length, words: "" }] : [];
  });
}

/** Bash 3.2 sources nothing from a pipe, and says nothing of it. */
function pipedCalls({ lines }: Subject): Finding[] {
  return lines.flatMap((line) => {
    const call = line.kind === "code" && /(?<![^\s;&|{(])(?:source|\.)[ \t]+<\((.*)\)/.exec(line.source);
    if (!call || !mentionsEval(call[0]) || !line.live.startsWith(call[0].charAt(0), call.index)) return [];
    const position = at(line, call.index);
    const evaluated = `eval "$(${call[1]})"`;
    const message = "bash 3.2, which macOS has, reads nothing here, and the script goes on unparsed";
    const edits = line.source.trimEnd().endsWith(call[0]) ? replaceAt(position, call[0].length, evaluated) : undefined;
    return [{ rule: "piped-parser-line", position, message, fix: `write: ${PARSER_LINE}`, edits }];
  });
}

/** Only a call that has its line to itself can be moved. */
function moving(call: Position, subject: Subject): Edit[] | undefined {
  const above = lastLineAbove(subject);
  const isAlone = subject.spec.parserLines.some(
    ({ position, length }) => position === call && length === call.source.trimEnd().length,
  );
  return above && isAlone ? [...removeLine(call), ...insertBelow(above, `\n${call.source}`)] : undefined;
}

function lateFunctions(subject: Subject): Finding[] {
  const { spec, lines } = subject;
  const calls = spec.parserLines.filter(({ scope }) => scope === "script").map(({ position }) => position);
  const call = calls.at(-1);
  const isLate = (position?: Position): boolean => position?.file === spec.file && position.line > (call?.line ?? 0);
  if (!call || ![...spec.functions.values()].some(isLate)) return [];
  // Within a function, the line runs when that is called, which may be after every definition.
  const callLines = new Set(calls.map(({ line }) => line));
  if (lines.some(({ file, line, inFunction }) => inFunction && file === spec.file && callLines.has(line))) return [];
  const late = neededFunctions(spec).filter((name) => isLate(spec.functions.get(name)));
  if (late.length === 0) return [];
  const names = late.slice(0, 3).join(", ") + (late.length > 3 ? ` and ${late.length - 3} more` : "");
  return [
    {
      rule: "late-function",
      position: call,
      message: `the parser line runs before ${names} ${late.length > 1 ? "are" : "is"} defined`,
      fix: "move this line below the last function",
      edits: moving(call, subject),
    },
  ];
}

export function parserLineFindings(subject: Subject): Finding[] {
  const { main, included } = subject.sources;
  const calls = [...[main, ...included].flatMap(({ tokens }) => tokens.parserLines), ...backtickCalls(subject)];
  return [...missingLine(subject), ...calls.flatMap(quoting), ...pipedCalls(subject), ...lateFunctions(subject)];
}
