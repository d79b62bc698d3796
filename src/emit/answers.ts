// The code that shows help or an error. Every mode calls the same pieces with it, and so prints the same text.

import type { UsageError } from "../match/outcome.js";
import { type HelpLine, helpLines } from "../render/help.js";
import { type PageOptions, pageOf } from "../render/page.js";
import type { Command, Spec } from "../spec/spec.js";
import { helpCallOf } from "../spec/task-file.js";
import { say } from "../text/messages.js";
import { screenWidth, wordsOf } from "../text/screen.js";
import { warningsOf } from "./config.js";
import { join, quote, quoteAll, type Shell, sh, verbatim } from "./shell.js";

/** Stands for the program's name until it is printed. It is no character, so no script has it. */
const PROGRAM = "\ufdd0";

const isWide = (text = ""): boolean => /[^\x00-\x7f\ufdd0]/.test(text);
const isMeasured = ({ head, body }: HelpLine): boolean => body !== undefined && (isWide(head) || isWide(body));

/** A shell cannot tell how wide a text is, unless it is ASCII. No escape follows a byte that could swallow its backslash. */
function measured(words: readonly string[]): Shell {
  const octal = (character: string): string => `\\${character.charCodeAt(0).toString(8).padStart(3, "0")}`;
  return verbatim(`$'${words.map((word) => `\\n${screenWidth(word)}:${word.replace(/['\\]/g, octal)}`).join("")}'`);
}

function withProgram(text: string): Shell {
  if (!text.includes(PROGRAM)) return quote(text);
  const parts = text.split(PROGRAM).map((part) => part && quote(part));
  return verbatim(parts.join('"$_bashtag_program"'));
}

function rowOf(line: HelpLine): Shell {
  const { role, head, body = "", stacksBelow } = line;
  const left = line.body !== undefined && isWide(head) ? measured([head]) : withProgram(head);
  return sh`${stacksBelow ?? verbatim(role)} ${left} ${isWide(body) ? measured(wordsOf(body)) : quote(body)}`;
}

export function hasWideHelp(command: Command): boolean {
  return helpLines(pageOf(command, { showsPrivate: true })).some(isMeasured);
}

/** The task runner says what it was called. As argc, it leaves piped help as argc has it. */
function programLine({ root }: Spec): Shell {
  const own = sh`_bashtag_program=${quote(root.name)}`;
  return sh`_bashtag_program=\${_bashtag_runner-}; [[ -n $_bashtag_program && ($_bashtag_program != argc || -t 1) ]] || ${own}`;
}

/** `width` is a word, which is empty if the script's own TERM_WIDTH, or its terminal, is to decide. */
export function helpLinesOf(spec: Spec, command: Command, width: Shell, options: PageOptions): Shell[] {
  const asksRunner = spec.taskFolder !== undefined && !command.isFunction && options.program === undefined;
  const lines = helpLines(pageOf(command, asksRunner ? { ...options, program: PROGRAM } : options));
  const call = join([lines.some(isMeasured) && sh`_bashtag_is_measured=1`, sh`_bashtag_print_help ${width}`], " ");
  const rows = lines.map(rowOf);
  // A blank line shares a row with the line above it.
  const paired = rows.flatMap((row, index) =>
    isBlank(lines[index]) && index > 0 && !isBlank(lines[index - 1])
      ? []
      : join([row, !isBlank(lines[index]) && isBlank(lines[index + 1]) && rows[index + 1]], " "),
  );
  return [
    ...(asksRunner ? [programLine(spec)] : []),
    sh`${call} \\`,
    ...paired.map((row, index) => sh`  ${row}${index < paired.length - 1 ? sh` \\` : sh``}`),
  ];
}

const isBlank = (line?: HelpLine): boolean => line?.head === "" && !line.body;

/** `words` are those that `_bashtag_refuse` takes. */
export function refusalCall(words: Shell): Shell {
  return sh`_bashtag_refuse ${words}`;
}

export function refusalOf(spec: Spec, { command, message, notes, near, warnings }: UsageError): Shell {
  const note = notes.find(({ kind }) => kind !== "didYouMean");
  const hinting = near ? [near.word, ...near.candidates] : [];
  return join([
    warningsOf(warnings),
    refusalCall(quoteAll([helpCallOf(command, spec), say(message), note ? say(note) : "", ...hinting])),
  ]);
}
