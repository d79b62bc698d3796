// Writes outlines as blocks of tags, and proves that bashtag reads a finished script as it was meant.
import { analyze } from "../spec/parse.js";
import { type Position, ScriptError } from "../tags/fault.js";
import type { Tool } from "../tags/tag.js";
import { cleanText } from "../text/decode.js";
import { fail } from "./findings.js";
import type { Helpers } from "./helpers.js";
import { namesOf, type Outline, type Parameter } from "./outline.js";
import { notationSyntax, writeParameter } from "./parameter-tag.js";

const WIDEST_ALIGNED = 44;

interface Line {
  readonly head: string;
  /** A description, which may have several lines. */
  readonly text?: string;
  readonly position?: Position;
  /** Its description starts in the same column as its neighbours'. */
  readonly isAligned?: boolean;
}

function linesOf(text: string): string[] {
  return cleanText(text)
    .trim()
    .split(/[\n\r\u2028\u2029]/)
    .map((line) => line.trimEnd());
}

function oneLine(text: string): string {
  return linesOf(text).join(" ");
}

/** A line that starts with `@` would be a tag. */
function continuation(line: string): string {
  return `# ${line.replaceAll("\\@", "\\\\@").replace(/^(\s*)@/, "$1\\@")}`.trimEnd();
}

function toolTag({ names, label, hint = "" }: Tool, position: Position): string {
  const odd = names.find((name) => !/^[^\s,[\]]+$/.test(name));
  if (odd !== undefined) fail(position, `'${odd}' cannot be the name of a program in @dep`);
  const subject = names.length > 1 ? `[${names.join(",")}] ${label?.replace(/\s+/g, "-") || "tool"}` : names.join();
  return `@dep ${subject} ${oneLine(hint)}`;
}

function checkDistinct(parameters: readonly Parameter[]): void {
  const seen = new Set<string>();
  for (const parameter of parameters) {
    const { kind, position } = parameter;
    for (const each of namesOf(parameter)) {
      if (seen.has(`${kind === "env"} ${each}`)) fail(position, `'${each}' is declared twice`);
      seen.add(`${kind === "env"} ${each}`);
    }
  }
}

export class TagWriter {
  /** The first line of each tag that was written, with its place in the source. */
  private readonly written: (readonly [string, Position])[] = [];

  constructor(private readonly helpers: Helpers) {}

  /** Its declaration, and then its rules. */
  private parameterLines(parameter: Parameter): Line[] {
    const { kind, name, akas = [], rules = [], checks = [], help, position } = parameter;
    const { syntax, checker } = writeParameter(parameter, this.helpers);
    const heads = [
      ...(akas.length > 0 ? [`@aka ${name} ${akas.join(" ")}`] : []),
      ...(checker ? [`@validate ${name} \`${checker}\``] : []),
      ...rules.map(([tag, rest = ""]) => `@${tag} ${name} ${rest}`),
      ...checks.map((check) => `@validate \`${check}\``),
    ];
    return [
      { head: `@${kind} ${syntax}`, text: help, position, isAligned: true },
      ...heads.map((head) => ({ head, position })),
    ];
  }

  write(outline: Outline, role: "root" | "command"): string {
    const { description, aliases = [], settings = [], others, tools = [], examples = [], footer, position } = outline;
    const { parameters } = outline;
    checkDistinct(parameters);
    const declarations = parameters.flatMap((parameter) => this.parameterLines(parameter));
    if (others) {
      const head = `@any${others.required ? "!" : ""} ${notationSyntax(others.notation) ?? "<ARGS>"}`;
      declarations.push({ head, text: others.help, isAligned: true });
    }
    // After two blanks nothing is read as a notation or a variable.
    const column = Math.max(
      0,
      ...declarations.flatMap(({ head, isAligned }) => (isAligned && head.length <= WIDEST_ALIGNED ? head.length : [])),
    );
    const lines: Line[] = [
      ...(role === "root" && !description.trim()
        ? []
        : [{ head: role === "root" ? "@describe" : "@cmd", text: description }]),
      ...(aliases.length > 0 ? [{ head: `@alias ${aliases.join(",")}` }] : []),
      ...settings.map(([tag, text = ""]) => ({ head: `@${tag} ${oneLine(text)}` })),
      ...declarations.map((line) => ({ ...line, head: `${line.head.padEnd(column)} ` })),
      ...(outline.rules ?? []).map(([tag, text]) => ({ head: `@${tag} ${text}` })),
      ...tools.map((tool) => ({ head: toolTag(tool, position) })),
      ...examples.map(({ text, words }) => ({
        head: ["@example", oneLine(text).replace(/(?<!\S)\$(?!\S)/g, "'$'"), "$", oneLine(words)]
          .filter(Boolean)
          .join(" "),
      })),
      ...(footer?.trim() ? [{ head: "@footer", text: footer }] : []),
    ];
    return lines
      .flatMap((line) => {
        const [first = "", ...rest] = linesOf(line.text ?? "");
        const source = cleanText(`# ${line.head} ${first}`).trimEnd();
        this.written.push([source, line.position ?? position]);
        return [source, ...rest.map(continuation)];
      })
      .join("\n");
  }

  /** Whether the script has exactly the tags that were written, and one parser line. It throws their first fault. */
  isReadAsMeant(text: string, file: string): boolean {
    const { sources, faults } = analyze({ file, realPath: file, text });
    const { tokens, parserLines } = sources.main.tokens;
    const read = tokens.flatMap((token) => (token.tag === "function" ? [] : token.position.source));
    const meant = this.written.map(([source]) => source);
    const [fault] = faults;
    const origin = this.written.find(([source]) => source === fault?.position?.source)?.[1];
    if (fault && origin) throw new ScriptError({ ...fault, position: origin });
    if (read.sort().join("\n") !== meant.sort().join("\n") || parserLines.length !== 1) return false;
    if (fault) throw new ScriptError({ ...fault, position: this.written[0]?.[1] });
    return true;
  }
}

export const MISREAD =
  "bashtag would misread the imported script; look for an unclosed here-document or a parser line in the code";
