// A command's function that has the name of a program, and so is called where the program was meant.
import type { Line } from "../spec/lines.js";
import { replaceAt } from "./edits.js";
import { at, type Finding } from "./finding.js";
import type { Subject } from "./subject.js";

/** Programs and builtins that tasks are often named after. The check runs nothing, so it cannot look at PATH. */
const PROGRAMS = new Set(
  `cargo cat cd chmod clear cp curl cut date diff docker echo env eslint export find fmt git go grep gzip head helm
  install kill kubectl link ln logout ls make mkdir mount mv node npm open patch ping printf ps python read rm rsync
  scp sed set shellcheck sleep sort ssh stat sync tail tar terraform test touch tree umount unlink unzip wait watch
  wget zip`.split(/\s+/),
);

/** Where a word is no command: text in double quotes, an expansion, a test, arithmetic, and an array. */
const NO_COMMANDS = /"(?:[^"$]|\$(?!\())*"|\$\{[^{}]*\}|\[\[.*?\]\]|\(\(.*?\)\)|=\([^()]*\)/g;
const CASE_PATTERN = /^[^()]*\)/;
/** What starts a command, any keywords and assignments, its name, and its words. */
const CALL =
  /((?:^|[;&|({])\s*(?:(?:!|if|elif|then|else|while|until|do|time|\w+=[^\s(]*)\s+)*)([\w:.-]+)(?![^\s;&|)])([^;&|(){]*)/g;
const BRANCHES = /\b(?:if|case|while|until|for|select|return|exit|exec|unset)\b|&&|\|\|/;

/** Code that goes on only if a `cd` worked is meant to go on. */
const branches = (code: string): boolean =>
  BRANCHES.test(code.replace(/\bcd [^;&|]*(?:&&|\|\| *(?:exit|return))/g, ""));

interface Call {
  readonly name: string;
  readonly index: number;
  readonly words: string;
}

function callsIn({ live }: Line): Call[] {
  const code = live
    .replace(NO_COMMANDS, (text) => "_".repeat(text.length))
    .replace(CASE_PATTERN, (pattern) => ";".padStart(pattern.length));
  return [...code.matchAll(CALL)]
    .map(({ 1: lead = "", 2: name = "", 3: words = "", index }) => ({
      name,
      index: index + lead.length,
      words: words.trim(),
    }))
    .filter(({ name, index }) => !/^\s*\(/.test(code.slice(index + name.length)));
}

function problemOf({ name, words }: Call, line: Line, isCertain: boolean, { spec }: Subject): string | undefined {
  const isOwn = line.inFunction === name;
  if (isOwn && isCertain) return `${name} calls itself here, without end, and not a program of that name`;
  if (!PROGRAMS.has(name) || (words === "" && !isOwn)) return undefined;
  const isTest = name === "test" && /^(?:!|-[a-zL] +\S|\S+ +(?:!?=|-(?:eq|ne|[lg][te])) )/.test(words);
  // A function that means to call itself passes on some other value.
  const isRecursion = /^["$_]/.test(words);
  const isMeantForProgram = isTest || spec.ignoresWords(name) || (isOwn && !isRecursion);
  return isMeantForProgram ? `this calls the script's own function ${name}, which hides the program` : undefined;
}

export function shadowFindings(subject: Subject): Finding[] {
  const names = new Set(subject.commands.flatMap(({ run }) => run ?? []));
  const hasBranched = new Set<string | undefined>();
  let isContinued = false;
  return subject.lines.flatMap((line) => {
    if (line.kind !== "code" || line.live.length > 1000) return [];
    const calls = isContinued || line.isNested ? [] : callsIn(line).filter(({ name }) => names.has(name));
    const findings = calls.flatMap((call): Finding[] => {
      const isCertain = !hasBranched.has(line.inFunction) && !branches(line.live.slice(0, call.index));
      const message = problemOf(call, line, isCertain, subject);
      const position = at(line, call.index);
      const fix = `write 'command ${call.name}', or rename the function ${call.name}_, which is the same command`;
      return message
        ? [{ rule: "hidden-program", position, message, fix, edits: replaceAt(position, 0, "command ") }]
        : [];
    });
    if (branches(line.live)) hasBranched.add(line.inFunction);
    isContinued = line.source.endsWith("\\");
    return findings;
  });
}
