// Code that a built script keeps as text until it is needed, since bash reads text much faster than code.
import { endMarkFor } from "../../emit/deferral.js";
import { join, quote, type Shell, sh } from "../../emit/shell.js";
import { hasGraph } from "../../spec/lookup.js";
import type { Command, Spec } from "../../spec/spec.js";
import { type Code, linesOf, textOf } from "../lines.js";
import { numberOf } from "../numbering.js";

/** Bash is slower with one long compound command. */
const GROUP_SIZE = 8;
/** With fewer commands, keeping all their text costs little. */
const LEAST_SKIPPED = 40;
/** Quoted code, variables that only quoted code reads, and functions that are called by a computed name. */
export const SHELLCHECK = sh`# shellcheck disable=SC1001,SC1003,SC2015,SC2016,SC2034,SC2059,SC2086,SC2088,SC2089,SC2090,SC2128,SC2154,SC2178,SC2194,SC2221,SC2222,SC2237,SC2317,SC2319,SC2329`;

/** A directive reaches only the next command. */
export function unlinted(code: Code): Code {
  return linesOf(code).length > 0 && [SHELLCHECK, sh`{`, code, sh`}`];
}

/** A function that runs `code`, and then `last`. */
export function deferred(name: Shell, code: Code, last: Shell = sh``): Shell {
  const text = textOf(code);
  const end = endMarkFor(text);
  return join([
    sh`${name}() {`,
    sh`  _bashtag_define <<'${end}' || builtin exit 1`,
    text,
    end,
    last && sh`  ${last}`,
    sh`}`,
  ]);
}

/** The test for a command line that cannot lead to the command, if only a whole word can name it. */
function isUnnamed(spec: Spec, command: Command): Shell | undefined {
  const names = [command.name, ...command.aliases];
  const isReachedOtherwise = spec.abbreviates || hasGraph(spec) || command.parent?.defaultCommand === command;
  if (isReachedOtherwise || names.some((name) => /^-|\*$/.test(name))) return undefined;
  const tests = names.map((name) => sh`$_bashtag_line != *${quote(` ${name} `)}*`);
  return sh`[[ -n $_bashtag_line && ${join(tests, " && ")} ]]`;
}

/** Each subcommand's loader, which `_bashtag_load_command` calls. They follow the line that takes the words. */
export function commandLoaders(spec: Spec, commands: readonly (readonly [Command, Code])[]): Code {
  const skips = commands.length >= LEAST_SKIPPED;
  const loaders = commands.map(([command, code]) =>
    join([skips && isUnnamed(spec, command), deferred(sh`_bashtag_define_${numberOf(spec, command)}`, code)], " || "),
  );
  const groups = Array.from({ length: Math.ceil(loaders.length / GROUP_SIZE) }, (_, index) =>
    unlinted(loaders.slice(index * GROUP_SIZE, (index + 1) * GROUP_SIZE)),
  );
  return [skips && sh`_bashtag_note_line`, groups];
}
