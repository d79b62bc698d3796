// What a command's loop does with a word that looks like an option. `readOption` in match/scanner.ts is its twin.
import { join, quote, quoteAll, type Shell, sh, verbatim } from "../../emit/shell.js";
import { passesUnknownOptions, prefixesOf, shortLettersOf } from "../../match/words.js";
import {
  findOption,
  hasPlusNames,
  listedOptionsOf,
  namesOf,
  publicOptionNames,
  subcommandsByName,
} from "../../spec/lookup.js";
import type { Command, Parameter } from "../../spec/spec.js";
import { message, say } from "../../text/messages.js";
import { armsOf, dispatchFunction } from "../dispatch.js";
import { allOf, arm, type Code, caseOf, firstOf } from "../lines.js";
import { functionOf } from "../numbering.js";
import { field, wordOf } from "../rejection.js";
import type { Target } from "../target.js";
import { defaultBranch, ENTER_NAMED, NO_OPERAND_YET, operandLines } from "./operands.js";
import { optionArms, passingOn } from "./option-arms.js";
import { storing } from "./store.js";
import { hasNamesFunction, inheritsOptions, isSpelledOut } from "./style.js";

const NAME = sh`$_bashtag_name`;
const NOT_FOUND = sh`builtin return 1`;

export function namesFunction(target: Target, command: Command): Code {
  if (!hasNamesFunction(target, command)) return false;
  const { spec } = target;
  const { entries, questions, lost } = optionArms(target)(command);
  const parent = inheritsOptions(command) && command.parent;
  const inherited = parent && sh`${functionOf(spec, "names", parent)} || ${NOT_FOUND}`;
  const all = [...entries, ...questions, { names: parent ? lost : [], body: NOT_FOUND }];
  const otherwise = arm([sh`*`], inherited || NOT_FOUND);
  return dispatchFunction(functionOf(spec, "names", command), all, {
    subject: NAME,
    otherwise,
    ending: sh`builtin return 0`,
  });
}

function clusterTest(command: Command): Shell {
  const shorts = listedOptionsOf(command).flatMap((option) => namesOf(command, option));
  const lettersOf = (accepts: (option: Parameter) => boolean): string =>
    [...new Set([...shorts, "-h", "-V"])]
      .filter((name) => /^-[^-]$/.test(name) && [findOption(command, name)].some((option) => option && accepts(option)))
      .map((name) => name.slice(1))
      .join("");
  const flags = lettersOf(({ kind }) => kind === "flag");
  const valued = lettersOf(({ kind, min }) => kind === "option" && min > 0);
  const optional = lettersOf(({ kind, min }) => kind === "option" && min === 0);
  return sh`_bashtag_read_cluster ${quoteAll([flags, valued, optional])}`;
}

/** Two names of one option are one candidate, but --cache and --no-cache mean different things. */
function abbreviationTest(command: Command): Shell {
  const meanings = new Map<Parameter | string | undefined, number>();
  const entries = publicOptionNames(command)
    .filter((name) => name.startsWith("--"))
    .map((name) => {
      const option = findOption(command, name);
      const meaning = name === option?.negation ? name : option;
      meanings.set(meaning, meanings.get(meaning) ?? meanings.size);
      return `${meanings.get(meaning)}=${name}`;
    });
  return sh`_bashtag_read_abbreviation ${quoteAll(entries)}`;
}

function refusalLines({ spec }: Target, command: Command): Code {
  const { flags, options } = shortLettersOf(command);
  const starts = [flags && `-[${flags}][${flags}${options}]*`, options && `-[${options}]?*`]
    .filter(Boolean)
    .map(verbatim);
  const hints = !spec.combinesShorts && starts.length > 0;
  const problem = wordOf(say(message("unknownOption", { word: field(sh`_bashtag_name`) })));
  const hint = quote(say(message("uncombined", {})));
  return [
    hints && sh`case ${NAME} in ${join(starts, " | ")}) _bashtag_text=${hint} ;; *) _bashtag_text='' ;; esac`,
    sh`_bashtag_reject ${problem} ${hints ? sh`"$_bashtag_text"` : sh`''`} "${NAME}" ${quoteAll(publicOptionNames(command))}`,
  ];
}

function unknownNameLines(target: Target, command: Command): Code {
  const { spec } = target;
  const prefixes = prefixesOf(command).map(([name]) => name);
  const readers = [
    hasNamesFunction(target, command) && functionOf(spec, "names", command),
    command.symbols.length > 0 && hasPlusNames(command) && functionOf(spec, "symbol", command),
    prefixes.length > 0 && sh`_bashtag_read_prefixed ${quoteAll(prefixes)}`,
  ];
  const read = (...tests: (Shell | false)[]): [Shell, Code] | false =>
    tests.some(Boolean) && [join(tests, " || "), false];
  if (passesUnknownOptions(spec, command))
    return firstOf([read(...readers), [undefined, operandLines(target, command)]]);
  const hasCommandLetter = [...subcommandsByName(command).keys()].some((name) => /^-[^-]$/.test(name));
  return firstOf([
    read(...readers),
    spec.combinesShorts && hasCommandLetter && [allOf(NO_OPERAND_YET, sh`_bashtag_read_command_letter`), ENTER_NAMED],
    read(spec.combinesShorts && clusterTest(command), spec.abbreviates && abbreviationTest(command)),
    defaultBranch(target, command),
    [undefined, command.others ? passingOn(command) : refusalLines(target, command)],
  ]);
}

/** For a word that starts with a sign, and is usually a declared name. `otherwise` reads any other. */
export function declaredNameLines(target: Target, command: Command, otherwise: Code): Code {
  const { spec, dialect } = target;
  const name = sh`\${_bashtag_word%%=*}`;
  if (hasNamesFunction(target, command)) {
    return [sh`_bashtag_name=${name}`, firstOf([[sh`! ${functionOf(spec, "names", command)}`, otherwise]])];
  }
  const { entries } = optionArms(target)(command);
  if (entries.length === 0) return otherwise;
  const takesValues = isSpelledOut(target, command) && command.options.some(({ kind }) => kind === "option");
  const hasValue = allOf(dialect.test(sh`-n "$_bashtag_wants"`), dialect.startsWith(sh`_bashtag_word`, sh`*=`));
  return [
    caseOf(name, [armsOf(entries), arm([sh`*`], otherwise)]),
    takesValues && firstOf([[hasValue, storing(target, command, sh`"\${_bashtag_word#*=}"`)]]),
  ];
}

/** For any other word that looks like an option. */
export function optionWordLines(target: Target, command: Command): Code {
  const ending = join(
    [sh`_bashtag_ended=1 _bashtag_dashes=$_bashtag_count`, command.wraps && sh`_bashtag_wrapping=1`],
    " ",
  );
  const dashes = firstOf([defaultBranch(target, command), [undefined, ending]]);
  const inline = hasNamesFunction(target, command) ? [] : optionArms(target)(command).questions;
  return caseOf(NAME, [armsOf(inline), arm([sh`--`], dashes), arm([sh`*`], unknownNameLines(target, command))]);
}
