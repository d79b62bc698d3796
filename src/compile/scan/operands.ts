// What a command's loop does with a word that is no option. `readPlain` in match/scanner.ts is its twin.
import { join, quote, quoteAll, type Shell, sh } from "../../emit/shell.js";
import { commandCandidates, commandList } from "../../match/refusals.js";
import { isClosed, readsHelpWord, roomOf, takesOnlyCommands } from "../../match/words.js";
import { hasCommands, publicCommandNames, subcommandsByName, wildcardsOf } from "../../spec/lookup.js";
import type { Command } from "../../spec/spec.js";
import { message } from "../../text/messages.js";
import { dispatchFunction } from "../dispatch.js";
import { allOf, arm, type Branch, type Code, caseOf, definition, firstOf, when } from "../lines.js";
import { marking, placeOf } from "../marks.js";
import { functionOf, numberOf } from "../numbering.js";
import { field, rejection } from "../rejection.js";
import type { Target } from "../target.js";
import { IS_FIRST_WORD, passingOn } from "./option-arms.js";

const WORD = sh`_bashtag_word`;
const LEAVE = sh`builtin return`;
const NOT_FOUND = arm([sh`*`], sh`builtin false`);

export const NO_OPERAND_YET = sh`[ "$_bashtag_count" = 0 ]`;
export const ENTER_NAMED: Code = [sh`_bashtag_place=$_bashtag_index`, LEAVE];

/** Whether this word may name a subcommand. */
export function mayNameCommand({ spec }: Target): Shell {
  return allOf(NO_OPERAND_YET, spec.commandsComeFirst && IS_FIRST_WORD);
}

export function defaultBranch({ spec }: Target, { defaultCommand }: Command, ...tests: Shell[]): Branch | undefined {
  const enter = defaultCommand && sh`_bashtag_into=${numberOf(spec, defaultCommand)} _bashtag_again=1`;
  return enter && [allOf(...tests, sh`[ -z "$_bashtag_topic" ]`), [enter, LEAVE]];
}

function noting({ dialect }: Target): Shell {
  return dialect.name === "direct" ? sh`_bashtag_words[_bashtag_count++]=$_bashtag_word` : sh`_bashtag_operand`;
}

function unknownCommandLines(target: Target, command: Command): Code {
  const [note] = commandList(command);
  const problem = message("unknownCommand", { word: field(WORD) });
  return [rejection(problem, { note, near: [WORD, commandCandidates(command)] }), noting(target)];
}

/** `addPositional` is its twin. */
export function operandLines(target: Target, command: Command): Code {
  const { spec } = target;
  const { positionals, others } = command;
  if (takesOnlyCommands(command)) return unknownCommandLines(target, command);
  if (isClosed(spec, command)) return rejection(message("surplus", { word: field(WORD) }));
  const room = roomOf(command);
  if (others && room === 0) return passingOn(command);
  const isSurplus = join(
    [room !== Infinity && sh`[ "$_bashtag_count" -ge ${room} ]`, sh`[ -n "$_bashtag_dashes" ]`],
    " || ",
  );
  const endsOptions = sh`[ "$_bashtag_count" -lt ${positionals.length - 1} ] || _bashtag_ended=1`;
  return firstOf([
    others && [isSurplus, passingOn(command)],
    [undefined, [noting(target), positionals.at(-1)?.takesRest && endsOptions]],
  ]);
}

/** Between these counts, searching one text costs a shell less than reading an arm for each. */
const TABLED_COMMANDS = { least: 24, most: 600, inRow: 40 };

function commandLookup({ spec }: Target, command: Command): Code {
  const lookup = functionOf(spec, "command", command);
  const byName = [...subcommandsByName(command)];
  const { least, most, inRow } = TABLED_COMMANDS;
  if (byName.length >= least && byName.length <= most && byName.every(([name]) => !/[ =]/.test(name))) {
    const cells = byName.map(([name, each]) => `${numberOf(spec, each)}=${name}`);
    const rowAt = (row: number): string => ` ${cells.slice(row * inRow, (row + 1) * inRow).join(" ")} `;
    const rows = Array.from({ length: Math.ceil(cells.length / inRow) }, (_, row) => rowAt(row));
    return definition(lookup, sh`_bashtag_find_command "$1" ${quoteAll(rows)}`);
  }
  const namesByCommand = new Map<Command, string[]>();
  for (const [name, each] of byName) namesByCommand.set(each, [...(namesByCommand.get(each) ?? []), name]);
  const entries = [...namesByCommand].map(([each, names]) => ({
    names,
    body: sh`_bashtag_into=${numberOf(spec, each)}`,
  }));
  return dispatchFunction(lookup, entries, { subject: sh`$1`, otherwise: NOT_FOUND });
}

/** The functions that look a word up among the command's subcommands, and among its symbols. */
export function lookupFunctions(target: Target, command: Command): Code {
  const { spec } = target;
  const symbols = command.symbols.map((symbol) =>
    arm(
      [sh`${quote(symbol.name)}?*`],
      join([sh`${placeOf(target, symbol)}=\${_bashtag_word#?}`, marking(target, symbol)], " "),
    ),
  );
  return [
    command.subcommands.length > 0 && commandLookup(target, command),
    symbols.length > 0 &&
      definition(functionOf(spec, "symbol", command), caseOf(sh`$_bashtag_word`, [symbols, NOT_FOUND])),
  ];
}

function handingOver(kind: Shell, ...more: Code[]): Code {
  return [sh`_bashtag_handover=${kind}`, more, LEAVE];
}

function externalBranch({ spec, siblings }: Target): Branch {
  const test = sh`_bashtag_find_external ${quoteAll([spec.scriptName, siblings?.folder ?? "."])}`;
  const asksItsHelp = when(sh`[ -n "$_bashtag_topic" ]`, [
    sh`_bashtag_asks_help='' _bashtag_word=--help`,
    sh`_bashtag_other`,
  ]);
  return [allOf(NO_OPERAND_YET, test), handingOver(sh`external`, asksItsHelp)];
}

function wildcardBranches(target: Target, command: Command): Branch[] {
  return wildcardsOf(command).map(([start, each]) => [
    allOf(mayNameCommand(target), sh`case $_bashtag_word in ${quote(start)}*) ;; *) builtin false ;; esac`),
    [sh`_bashtag_into=${numberOf(target.spec, each)}`, ENTER_NAMED],
  ]);
}

function abbreviationBranch(target: Target, command: Command): Branch {
  const entries = publicCommandNames(command).map(([name, each]) => `${numberOf(target.spec, each)}=${name}`);
  const lengthen = sh`_bashtag_lengthen "$_bashtag_word" ${quoteAll(entries)}`;
  const enter = when(sh`[ -n "$_bashtag_meaning" ]`, [sh`_bashtag_into=$_bashtag_meaning`, ENTER_NAMED]);
  return [allOf(mayNameCommand(target), sh`[ -n "$_bashtag_word" ]`, lengthen), enter];
}

/** Under `@meta chain`, a word that the task has no room for starts the next task. */
function nextTaskBranch({ spec }: Target, command: Command): Branch | false {
  const room = roomOf(command);
  if (!spec.chains || !command.parent || command.others || takesOnlyCommands(command) || room === Infinity)
    return false;
  const namesTask = sh`${functionOf(spec, "command", spec.root)} "$_bashtag_word"`;
  const start = handingOver(sh`next`, sh`_bashtag_into='' _bashtag_index=$((_bashtag_index - 1))`);
  return [
    sh`[ "$_bashtag_count" -ge ${room} ]`,
    firstOf([
      [namesTask, start],
      [undefined, sh`_bashtag_no_such_task`],
    ]),
  ];
}

/** The refusal stands once, with the root, since it lists every task. */
export function chainFunction({ spec }: Target, command: Command): Code {
  if (!spec.chains || command !== spec.root || command.subcommands.length === 0) return false;
  const refusal = rejection(message("surplus", { word: field(WORD) }), { near: [WORD, commandCandidates(command)] });
  return definition(sh`_bashtag_no_such_task`, refusal);
}

/** Whether every word that is no option, but `help`, is simply a positional. */
export function hasOnlyOperands(target: Target, command: Command): boolean {
  return plainWordBranches(target, command).filter(Boolean).length <= (readsHelpWord(target.spec, command) ? 2 : 1);
}

export function plainWordBranches(target: Target, command: Command): (Branch | false | undefined)[] {
  const { spec } = target;
  const isExtensible = command.extensible !== undefined && command.positionals.length === 0;
  const hasNoSlash = sh`[ "$_bashtag_word" = "\${_bashtag_word#*/}" ]`;
  return [
    command.hasExternals && externalBranch(target),
    readsHelpWord(spec, command) && [
      allOf(NO_OPERAND_YET, sh`[ "$_bashtag_word" = help ]`),
      sh`_bashtag_asks_help=1 _bashtag_topic=1`,
    ],
    ...wildcardBranches(target, command),
    spec.abbreviates && command.subcommands.length > 0 && abbreviationBranch(target, command),
    command.symbols.length > 0 && [functionOf(spec, "symbol", command), false],
    hasCommands(command) && [
      allOf(NO_OPERAND_YET, sh`[ -n "$_bashtag_topic" ]`),
      [sh`_bashtag_asks_help='' _bashtag_error=''`, unknownCommandLines(target, command)],
    ],
    defaultBranch(target, command, NO_OPERAND_YET),
    isExtensible && [allOf(NO_OPERAND_YET, hasNoSlash), handingOver(sh`extension`, sh`_bashtag_target=$_bashtag_word`)],
    nextTaskBranch(target, command),
    [undefined, operandLines(target, command)],
  ];
}
