// Questions about the author's code, and how it gets into a script unchanged.
import { mentionsEval } from "../tags/parser-line.js";
import { tokenize } from "../tags/tokenize.js";
import { cleanText, normalizeLineEnds } from "../text/decode.js";
import { escapeRegExp } from "../text/regexp.js";

/** Functions that bashtag calls of its own accord. */
const SPECIAL_FUNCTION = /(?:^|::)main$|^_argc_(?:before|after)$/;
const DEFINITION = /^[ \t]*(?:function[ \t]+([^\s(){}]+)(?:[ \t]*\([ \t]*\))?|([^\s(){}=$"']+)[ \t]*\([ \t]*\))/gm;
const BEFORE_COMMAND = String.raw`(?:^|[;&|({!\`]|\b(?:if|then|elif|else|while|until|do|time)[ \t])[ \t]*`;

/** A rough reading. It errs towards yes, since a needless line is harmless and a missing one is not. */
export class Code {
  /** Without its comment lines. */
  private readonly text: string;
  private readonly functions: ReadonlySet<string | undefined>;
  /** Also without the heads of definitions, and without quoted text that cannot be run. */
  private readonly commands: string;
  private readonly commandWords: ReadonlySet<string>;
  private readonly words: ReadonlySet<string>;
  /** The same question is asked for every command. */
  private readonly answers = new Map<string, boolean>();

  constructor(text: string) {
    // In a here-document, a line that starts with # is expanded like any other.
    this.text = text.replace(/^[ \t]*#(?:[^$\n]*)$/gm, "");
    // `${name-}` mentions name, and `--name` does not.
    this.words = new Set([...(this.text.match(/[\w-]+/g) ?? []), ...(this.text.match(/(?<![\w-])\w+(?=-)/g) ?? [])]);
    const uncommented = text.replace(/^[ \t]*#.*/gm, "");
    this.functions = new Set([...uncommented.matchAll(DEFINITION)].map((found) => found[1] ?? found[2]));
    this.commands = uncommented
      .replace(DEFINITION, "")
      .replace(/^.*$/gm, (line) => (/\b(?:trap|eval)\b/.test(line) ? line : line.replace(/'[^']*'|"[^"`(]*"/g, "_")));
    this.commandWords = new Set(this.commands.split(/[\s;&|()`"']+/));
  }

  private ask(pattern: RegExp, text: string): boolean {
    const answer = this.answers.get(pattern.source) ?? pattern.test(text);
    this.answers.set(pattern.source, answer);
    return answer;
  }

  has(pattern: RegExp): boolean {
    return this.ask(pattern, this.text);
  }

  mentions(word: string): boolean {
    return /^[\w-]+$/.test(word) ? this.words.has(word) : this.text.includes(word);
  }

  reads(variable: string): boolean {
    return this.has(new RegExp(String.raw`\$\{?[#!]?${variable}\b|\b${variable}\[`));
  }

  defines(functionName: string): boolean {
    return this.functions.has(functionName);
  }

  /** Whether the word stands where a command's name does. */
  calls(functionName: string): boolean {
    if (!this.commandWords.has(functionName)) return false;
    const pattern = new RegExp(String.raw`${BEFORE_COMMAND}${escapeRegExp(functionName)}(?![^\s;&|)\`])`, "m");
    return this.ask(pattern, this.commands);
  }

  /** Like `calls`, but it may also be handed to something that calls it. */
  mayCall(functionName: string): boolean {
    return this.commandWords.has(functionName);
  }

  /** It may use variables that it never names. */
  get isIndirect(): boolean {
    return this.has(/\$\{!\w+[*@]?[}:-]|\b(?:declare -[np]|local -n)\b/) || this.runsUnseenCode;
  }

  get runsUnseenCode(): boolean {
    return this.mayCall("eval") || this.calls("source") || this.calls(".");
  }

  assigns(variable: string): boolean {
    return this.has(new RegExp(String.raw`(?<![\w-])${variable}\+?=|\b(?:read\b.*|printf -v) ${variable}\b`));
  }

  get readsArguments(): boolean {
    return this.has(/\$(?:[1-9@*#]|\{(?:[1-9@*]|#\}))|\b(?:shift|getopts)\b|\bfor \w+(?:;|$| do)/m);
  }
}

/** Bash cannot run Windows line ends. A stray CR further down, as in a here-document, is the author's. */
export function runnable(code: string): string {
  return /^[^\n]*\r/.test(code) ? normalizeLineEnds(code) : code;
}

function wouldBeMisread(code: string): boolean {
  const { tokens, faults, parserLines, code: lines } = tokenize(cleanText(code), "");
  const isOurs = tokens.some((token) => token.tag !== "function" || SPECIAL_FUNCTION.test(token.name));
  return isOurs || faults.length > 0 || parserLines.length > 0 || lines.some(({ source }) => mentionsEval(source));
}

/**
 * The code byte for byte. If bashtag would take a comment in it for a tag, or a function for its own, it goes into a
 * here-document, where nothing is read.
 */
export function embed(source: string, hides = false): string {
  const code = runnable(source).replace(/\n$/, "");
  if (!hides && !wouldBeMisread(code)) return code.endsWith("\\") ? `${code}\n` : code;
  let end = "END_OF_CODE";
  while (code.includes(end)) end += "_";
  return [
    "# This code is in a here-document, so that bashtag takes nothing in it for its own.",
    `IFS= read -rd '' _code <<'${end}' || true`,
    code,
    end,
    'eval "$_code"',
  ].join("\n");
}

export function hasCode(text: string | undefined): text is string {
  return /^[ \t]*[^\s#]/m.test(text ?? "");
}

/** The author's code is not indented, since that would change its strings and here-documents. */
export function functionAround(name: string, embedded: string, head: readonly string[] = []): string {
  const filler = hasCode(embedded) ? [] : ["  :"];
  return [`${name}() {`, ...indent(head), ...(embedded ? [embedded] : []), ...filler, "}"].join("\n");
}

/** `word` is shell text. ShellCheck takes a bare `ls` there for a command that was meant to run. */
export function assignment(variable: string, word: string): string {
  return `${variable}=${/^[a-z]+$/.test(word) ? `'${word}'` : word}`;
}

export function indent(lines: readonly string[]): string[] {
  return lines.map((line) => `  ${line}`);
}

/** A function of our own lines. */
export function functionOf(name: string, lines: readonly string[]): string {
  const [only = ":", second] = lines;
  if (second === undefined && name.length + only.length < 100) return `${name}() { ${only}; }`;
  return [`${name}() {`, ...indent(lines), "}"].join("\n");
}

/** Arms with no lines are left out. */
export function caseOf(
  word: string,
  arms: readonly (readonly [pattern: string, lines: readonly string[]])[],
): string[] {
  const written = arms.flatMap(([pattern, lines]) => {
    if (lines.length === 0) return [];
    return lines.length === 1 ? [`${pattern}) ${lines[0]} ;;`] : [`${pattern})`, ...indent([...lines, ";;"])];
  });
  return written.length > 0 ? [`case ${word} in`, ...indent(written), "esac"] : [];
}

/** Joins the parts of a script with a blank line between them. */
export function paragraphs(parts: readonly (string | false | undefined)[]): string {
  return `${parts.filter(Boolean).join("\n\n")}\n`;
}
