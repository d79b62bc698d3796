// The lines above the author's code that make sure the script is parsed, or stops.
import { guardedParserLine } from "../tags/parser-line.js";
import { type Code, functionOf } from "./code.js";
import type { Helpers } from "./helpers.js";

export interface Opening {
  readonly paragraphs: readonly string[];
  readonly parserLine: string;
}

/** Under bash 3.2 most of these fail and go on, and `${args[--force]}` is then taken for arithmetic. */
const NEWER_BASH =
  /\b(?:declare|local|typeset)(?: +-\w+)* +-\w*[Agnlu]|\$\{\w+(?:\[[^\]\n]*\])?[,^]|\[\[ (?:! )?-v |\b(?:mapfile|readarray|globstar)\b|&>>/;

/** `code` is the author's and ours. */
export function versionCheck(code: string): string | false {
  return (
    NEWER_BASH.test(code.replace(/^[ \t]*#.*/gm, "")) &&
    [
      "if ((BASH_VERSINFO[0] * 100 + BASH_VERSINFO[1] < 402)); then",
      '  echo "error: this script needs bash 4.2 or newer" >&2',
      "  exit 1",
      "fi",
    ].join("\n")
  );
}

function rememberScript(variable: string): string {
  return [
    "# The parser line must find this file after a cd.",
    `${variable}=\${BASH_SOURCE[0]:-$0}`,
    `[[ $${variable} == /* ]] || ${variable}=$PWD/$${variable}`,
  ].join("\n");
}

/** Through env, since the code may have made PATH readonly. */
function rememberPath(variable: string): string {
  return [
    "# The parser line must find bashtag and Node after PATH is changed.",
    `${variable}=$PATH`,
    functionOf("bashtag", [`/usr/bin/env PATH="$${variable}:$PATH" bashtag "$@"`]),
  ].join("\n");
}

/** `early` is the code that may run before the parser line. `script` is how that line names a script that stays put. */
export function openingFor(early: Code, helpers: Helpers, script?: string): Opening {
  const moves = early.runsUnseenCode || ["cd", "pushd"].some((word) => early.mayCall(word));
  const setsPath = early.runsUnseenCode || early.has(/(?<![\w${])PATH\b/);
  const variable = moves ? helpers.name("_script") : undefined;
  return {
    paragraphs: [
      ...(variable ? [rememberScript(variable)] : []),
      ...(setsPath && !early.defines("bashtag") ? [rememberPath(helpers.name("_first_path"))] : []),
    ],
    parserLine: guardedParserLine(variable ? `"$${variable}"` : script),
  };
}
