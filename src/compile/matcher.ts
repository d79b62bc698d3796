// A tree of commands to a matcher in POSIX sh: one function for each command, and the fixed code that drives them.
import { join, name, quote, type Shell, sh, verbatim } from "../emit/shell.js";
import type { Tailoring, Toolbox } from "../emit/toolbox.js";
import { SHELL_VARIABLES } from "../match/dotenv.js";
import { splitDotenvPath } from "../spec/lookup.js";
import type { Command } from "../spec/spec.js";
import { featuresOf } from "./features.js";
import { scanArms } from "./scan-arms.js";
import { type PieceLoader, settleArms } from "./settle-arms.js";
import dotenv from "./sh/dotenv.sh";
import match from "./sh/match.sh";
import scan from "./sh/scan.sh";
import settle from "./sh/settle.sh";
import spellings from "./sh/spellings.sh";
import text from "./sh/text.sh";
import typed from "./sh/typed.sh";
import { arm, type Target } from "./target.js";

export const MATCHER_FILES: readonly string[] = [match, text, typed, scan, spellings, dotenv, settle];

/** The definition of each command's function, by number. */
export function compileCommands(target: Target, loadPieces: PieceLoader): Shell[] {
  const printedOnTheWay = new Map<Command | undefined, string>();
  return target.numbering.commands.map((command, number) => {
    const { arms, onTheWay } = settleArms(target, command, printedOnTheWay.get(command.parent) ?? "", loadPieces);
    printedOnTheWay.set(command, onTheWay);
    const all = [...scanArms(target, command), ...arms, arm([sh`*`], sh`builtin false`)];
    return join([sh`_bashtag_command_${number}() {`, sh`  case $1 in`, ...all, sh`  esac`, sh`}`]);
  });
}

export interface FixedCode {
  /** What every call reads. */
  readonly common: Shell;
  /** What is only reached through `_bashtag_rare`. */
  readonly rare: Shell;
}

/** The functions that `code` needs. */
export function fixedCodeFor(toolbox: Toolbox, code: string): FixedCode {
  const common = toolbox.namesFor(code, /(?<!_bashtag_rare )_bashtag_\w+/g);
  const rare = toolbox.namesFor(code).filter((name) => !common.includes(name));
  return {
    common: toolbox.definitions(common),
    rare: join([toolbox.definitions(rare), sh`_bashtag_rare() { "$@"; }`]),
  };
}

/** Ranges such as a-z depend on the locale, so the characters are spelled out. */
function characters(pattern: RegExp): string {
  const ascii = Array.from({ length: 127 }, (_, code) => String.fromCharCode(code));
  return ascii.filter((character) => pattern.test(character)).join("");
}

export function matcherTailoring(
  target: Target,
  features: readonly string[],
  constants: Record<string, Shell>,
): Tailoring {
  const { spec, numbering, isBuilt } = target;
  const readFiles = spec.dotenv
    .map(splitDotenvPath)
    .map(({ variable, rest }, index) =>
      variable
        ? sh`! _bashtag_get_exported ${name(variable)} || _bashtag_read_dotenv ${index} "$_bashtag_text"${quote(rest)}`
        : sh`_bashtag_read_dotenv ${index} ${quote(rest)}`,
    );
  const control = (letter: Shell, character: string): Shell => (isBuilt ? sh`$'\\${letter}'` : quote(character));
  // A function's words are matched without dotenv.
  const inScript = sh`case "$_bashtag_root" in 0) ${join(readFiles, "; ")} ;; esac`;
  return {
    features: new Set([...featuresOf(spec, numbering.commands), ...features]),
    prefix: spec.prefix,
    readable: isBuilt,
    constants: {
      newline: control(sh`n`, "\n"),
      tab: control(sh`t`, "\t"),
      return: control(sh`r`, "\r"),
      wordCharacters: verbatim(characters(/\w/)),
      asciiCharacters: sh`"$_bashtag_tab$_bashtag_newline$_bashtag_return"${verbatim(characters(/[ -~]/).replace(/\W/g, "\\$&"))}`,
      shellVariables: verbatim(SHELL_VARIABLES.join(" | ")),
      readDotenvFiles: inScript,
      ...constants,
    },
  };
}
