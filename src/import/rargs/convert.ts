// A rargs script to a bashtag script. The tags are written anew, and every other line stays where it is.
import type { SourceFile } from "../../spec/sources.js";
import { Code, hasCode, paragraphs, runnable } from "../code.js";
import { SHEBANG } from "../compatibility.js";
import { fail, type Imported, Warnings } from "../findings.js";
import { Helpers } from "../helpers.js";
import { openingFor, versionCheck } from "../opening.js";
import { MISREAD, TagWriter } from "../tag-writer.js";
import { warnOfDifferences } from "./differences.js";
import { type Definition, type Layout, readLayout } from "./layout.js";
import { readProgram } from "./outlines.js";
import { type RargsOptions, RENAMED_MAIN, Runtime } from "./runtime.js";

/** A script's lines as they are edited; a line that is dropped is `undefined`. */
type Lines = (string | undefined)[];

const SET_BY_PARSER = "# shellcheck disable=SC2154 # The parser line sets the rargs_ variables.";

function insertHead(lines: Lines, { position }: Definition, head: readonly string[]): void {
  if (head.length === 0) return;
  const first = position.line - 1;
  const onOwnLine = /^[^#]*\{|\(\s*\)\s*\(/.test(lines[first] ?? "")
    ? undefined
    : lines.findIndex((line, at) => at > first && /\S/.test(line ?? ""));
  const at = onOwnLine ?? first;
  const opener = onOwnLine === undefined ? /^(.*?(?:\{|\(\s*\)\s*\())(.*)$/s : /^(\s*[{(])(.*)$/s;
  const [, start = "", rest = ""] =
    opener.exec(lines[at] ?? "") ?? fail(position, "expected '{' after the function's name");
  const margin = /^[ \t]+/.exec(lines[at + 1] ?? "")?.[0] ?? "  ";
  const added = head.map((line) => margin + line);
  lines[at] = (/^\s*(?:#.*)?$/.test(rest) ? [start + rest, ...added] : [start, ...added, ` ${rest}`]).join("\n");
}

/** Drops the tags, with the blank and bare `#` lines that only spaced them. */
function withoutTags({ lines, tagLines }: Layout): Lines {
  const kept: Lines = [...lines];
  const isSpacer = (at: number): boolean => /^#[ \t]*$/.test(kept[at] ?? "");
  for (const line of tagLines) {
    let [above, below] = [line - 2, line];
    kept[line - 1] = undefined;
    while (isSpacer(above)) kept[above--] = undefined;
    while (isSpacer(below)) kept[below++] = undefined;
  }
  for (let at = 0, isAfterBlank = false, hasDropped = false; at < kept.length; at++) {
    if (kept[at] === "" && isAfterBlank && hasDropped) kept[at] = undefined;
    hasDropped = kept[at] === undefined;
    if (!hasDropped) isAfterBlank = kept[at] === "";
  }
  return kept;
}

/** Takes the shebang and the comments right below it, which may be meant for the whole file. */
function takeComments(lines: Lines, original: readonly string[]): string[] {
  const hasShebang = original[0]?.startsWith("#!") ?? false;
  const end = original.findIndex((line) => !line.startsWith("#") || /^#+[ \t]*@cmd\b/.test(line));
  const taken = lines.slice(0, end < 0 ? undefined : end).filter((line) => line !== undefined);
  lines.fill(undefined, 0, end < 0 ? undefined : end);
  const [shebang = ""] = hasShebang ? taken.splice(0, 1) : [];
  return [/\b(?:ba)?sh\b/.test(shebang) ? shebang : SHEBANG, SET_BY_PARSER, ...taken];
}

/** Code outside every function runs before the parser line, and may call any of them. */
function hasLooseCode({ lines, commands, others }: Layout): boolean {
  const loose = [...lines];
  for (const { position, code } of [...others, ...commands.map(({ definition }) => definition)]) {
    const { length } = code.split("\n");
    // What follows a function on its own line is loose too.
    const standsAlone = length === 1 || !code.slice(0, code.indexOf("\n")).includes("}");
    if (standsAlone && /\}\s*$/.test(code)) loose.fill("", position.line - 1, position.line - 1 + length);
  }
  return hasCode(loose.join("\n"));
}

export function importRargs(source: SourceFile, options: RargsOptions): Imported {
  const warnings = new Warnings();
  const layout = readLayout(runnable(source.text), source.file);
  const program = readProgram(layout, source.file, warnings);
  const { root, commands } = program;
  warnOfDifferences(program, warnings);
  const lines = withoutTags(layout);
  const authored = lines.join("\n");
  const helpers = new Helpers(authored);
  const writer = new TagWriter(helpers);
  const mains = [...layout.others, ...layout.commands.map(({ definition }) => definition)].filter(
    ({ name }) => name === "main",
  );
  const runtime = new Runtime(program, new Code(authored), helpers, mains.length > 0, options);

  const top = takeComments(lines, layout.lines);
  const header = writer.write(root.outline, "root");
  for (const { position } of mains) lines[position.line - 1] = lines[position.line - 1]?.replace("main", RENAMED_MAIN);
  for (const command of [root, ...commands]) {
    const { definition, outline, scope } = command;
    if (!definition) continue;
    // rargs took a function with nothing but comments in it, and bash does not.
    const isEmpty = !hasCode(definition.code.replace(/^[^{]*\{|\}\s*$/g, ""));
    insertHead(lines, definition, isEmpty ? [":"] : runtime.headOf(command));
    if (command === root) continue;
    const at = definition.position.line - 1;
    lines[at] = `${writer.write(outline, "command")}\n${lines[at]}`;
    const sub = scope.settings.get("sub");
    if (sub && !options.isRunning && options.isRargsScript(sub.text)) {
      warnings.add(sub.position, `import ${sub.text} too, and save it under that path from the new script`);
    }
  }
  const body = lines
    .filter((line) => line !== undefined)
    .join("\n")
    .replace(/^\n+/, "")
    .replace(/(?<=[^\\\n])\n+$/, "");
  // A script that is run is built first, and then calls no bashtag.
  const runsEarly = !options.isRunning && (runtime.parsesAgain || hasLooseCode(layout));
  const opening = openingFor(new Code(runsEarly ? authored : ""), helpers);
  const rest = ["set -e", body, ...runtime.ending(opening.parserLine)];
  const text = paragraphs([[...top, header].join("\n"), versionCheck(rest.join("\n")), ...opening.paragraphs, ...rest]);
  if (!writer.isReadAsMeant(text, source.file)) fail(root.outline.position, MISREAD);
  return { text, warnings: warnings.inOrder() };
}
