// Lines that more than one importer writes, for habits that the other tools share.
import { quote, quoteAll } from "../emit/shell.js";
import type { Position } from "../tags/fault.js";
import type { Tool } from "../tags/tag.js";
import { type Code, indent } from "./code.js";
import type { Warnings } from "./findings.js";
import { type Helpers, shippedText } from "./helpers.js";
import { isSwitch, namesOf, type Outline, type Parameter } from "./outline.js";
import splitWords from "./sh/split-words.sh";
import { wordOf } from "./template.js";

export const SHEBANG = "#!/usr/bin/env bash";

/** For when a `-v` tag would reach too far. */
export const VERSION_LINE = "[[ ${1-} != -v ]] || set -- --version";

export function versionFlag(position: Position): Parameter {
  return { kind: "flag", name: "--version", short: "-v", help: "Print version", position };
}

export function usesName(parameters: readonly Parameter[], word: string): boolean {
  return parameters.some((parameter) => namesOf(parameter).includes(word));
}

/** How the other tools read words. A setting that would change nothing for these commands is left out. */
export function parsingSettings(
  commands: readonly Pick<Outline, "parameters" | "others">[],
  combinesShorts: boolean,
): NonNullable<Outline["settings"]> {
  const parameters = commands.flatMap((command) => command.parameters);
  const switches = parameters.filter(isSwitch);
  const takesWords = commands.some(({ others }) => others) || parameters.some(({ kind }) => kind === "arg");
  const wanted = {
    strict: true,
    "combine-shorts": combinesShorts && switches.flatMap(namesOf).some((name) => name.length === 2),
    "lenient-options": switches.length > 0,
    "dash-options": takesWords,
  };
  return Object.entries(wanted).flatMap(([key, isWanted]) => (isWanted ? [["meta", key] as const] : []));
}

/** One warning for the forms of a command line that bashly and rargs refused or garbled, and that bashtag reads. */
export function warnOfFreerWords(parameters: readonly Parameter[], warnings: Warnings): void {
  const first = parameters.find(({ kind }) => kind !== "env");
  if (!first) return;
  const aboutValues = parameters.some(({ kind }) => kind === "option")
    ? ", -j8 is -j 8, and a value such as -ab or --a=b may stay whole"
    : "";
  warnings.addCosmetic(first.position, `the script accepts more than before: -- ends the options${aboutValues}`);
}

/** The other tools take an empty variable for a missing one, and also see one that the script set without exporting it. */
export function environmentLines(parameters: readonly Parameter[]): string[] {
  const matters = ({ kind, required, defaults, choices }: Parameter): boolean =>
    kind === "env" && Boolean(required || defaults || choices);
  const names = new Set(parameters.flatMap((each) => (matters(each) ? each.name : (each.env ?? []))));
  if (names.size === 0) return [];
  return [
    "# An empty variable counts as missing.",
    ...[...names].map((name) => `if [[ -n \${${name}-} ]]; then export ${name}; else unset ${name}; fi`),
  ];
}

/** The value of `variable`, which falls back to the default even when an empty word was typed. */
export function valueOrDefault({ defaults = [] }: Parameter, variable: string): string {
  const [fallback] = defaults;
  return fallback?.length ? `\${${variable}:-${wordOf(fallback)}}` : `\${${variable}-}`;
}

/** Fills the array `deps` with the path of each tool. */
export function depsLines(tools: readonly Tool[]): string[] {
  return tools.map(({ names, label = names[0] ?? "" }) => {
    const lookups = names.map((name) => `command -v ${quote(name)}`);
    return `deps[${quote(label)}]=$(${lookups.join(" || ")})`;
  });
}

/** Gives the line that splits `words`, and the array that it fills. */
export function splitting(
  helpers: Helpers,
  words: string,
  parts: { equals: boolean; clusters: boolean; dashes: boolean },
): [line: string, array: string] {
  const array = helpers.name("_words");
  const name = helpers.include("_split_words", shippedText(splitWords, parts).replace(/\b_words\b/g, array));
  return [`${name} ${words}`, array];
}

/** For a parser line that runs in a function, itself below an `eval`. The author's own ERR trap is left alone. */
export function nestingLines(code: Code): string[] {
  if (code.mentions("ERR")) return [];
  return [
    "# Exits where set -e would, which spares us a stray message from bash 5.2.",
    "set -E",
    "trap 'case $- in *e*) exit ;; esac' ERR",
  ];
}

/** The end of a script. The parser line goes into a function if other code needs to parse too. */
export class Entry {
  constructor(
    private readonly functionName: string,
    public isCalled = false,
  ) {}

  /** Code that parses `words`, which are quoted. */
  call(words: string): string {
    this.isCalled = true;
    return `${this.functionName} ${words}`;
  }

  /** Code that prints a command's help, and goes on. */
  help(path: readonly string[]): string {
    return `(${this.call(quoteAll([...path, "--help"]))})`;
  }

  /** The lines of a function that runs when no command is named. */
  missingCommand(path: readonly string[]): string[] {
    return [`${this.help(path)} >&2`, "exit 1"];
  }

  /** `setup` runs once, and `steps` for each command line. */
  write(setup: readonly string[], steps: readonly string[]): string {
    if (!this.isCalled) return [...setup, ...steps].join("\n");
    const definition = [`${this.functionName}() {`, ...indent(steps), "}"];
    return [...definition, "", ...setup, `${this.functionName} "$@"`].join("\n");
  }
}
