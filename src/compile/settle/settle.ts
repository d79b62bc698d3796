// A command to the code that follows its last word. match/settle.ts is its twin.

import { join, name, quote, type Shell, sh } from "../../emit/shell.js";
import { commandList } from "../../match/refusals.js";
import { dashesDivide } from "../../match/settle.js";
import { configOf } from "../../spec/config.js";
import { commandsBelow, hasCommands, isFilledLate, memoize, rulesInForce } from "../../spec/lookup.js";
import { labelOf, labelWithEnv } from "../../spec/parameter.js";
import type { Command, Parameter } from "../../spec/spec.js";
import { titleOf } from "../../spec/task-file.js";
import { message, say } from "../../text/messages.js";
import { isVariableName } from "../../text/variable-name.js";
import { configFunctions, configLoading, droppingLines, fillingLines } from "../config/config.js";
import { dotenvLoading } from "../dotenv/dotenv.js";
import { type Code, definition, firstOf, forEachWord, linesOf, takeEachWord, when } from "../lines.js";
import { givenWord, marking, markOf, placeOf } from "../marks.js";
import { functionOf, numberOf } from "../numbering.js";
import { field, rejection, wordOf } from "../rejection.js";
import { emptying, receive } from "../scan/store.js";
import { readsDotenv, type Target } from "../target.js";

const HAS_WORDS = sh`[ "$#" != 0 ]`;

/** It only holds other commands. */
export function isIdle(command: Command): boolean {
  return hasCommands(command) && command.run === undefined;
}

function handsOver({ hasExternals, extensible }: Command): boolean {
  return hasExternals || extensible !== undefined;
}

/** The words may go on to another command or program. */
export function leadsOn(command: Command): boolean {
  return command.subcommands.length > 0 || handsOver(command);
}

function bindingLines(target: Target, parameter: Parameter): Code {
  const { env } = parameter;
  if (env === undefined || !isVariableName(env)) return false;
  const label = labelWithEnv(parameter);
  const bind = sh`${readsDotenv(target) ? sh`_bashtag_bind_or_load` : sh`_bashtag_bind`} ${name(env)}`;
  const storing =
    parameter.kind === "flag"
      ? [sh`_bashtag_read_boolean ${quote(label)}`, sh`${placeOf(target, parameter)}=$_bashtag_text`]
      : [emptying(target, parameter), receive(target, parameter, sh`_bashtag_text`, label)];
  const isUnset = sh`[ -z "$${markOf(target, parameter)}" ]`;
  return when(sh`${isUnset} && ${bind}`, [marking(target, parameter, sh`$_bashtag_source`), storing]);
}

function noting(label: string): Shell {
  return sh`_bashtag_missing=${wordOf(`${field(sh`_bashtag_missing`)}, ${label}`)}`;
}

const fillersBelow = memoize((command: Command): Command[] =>
  commandsBelow(command).filter(({ rules }) => rules.some(({ kind }) => kind === "stdin" || kind === "prompt")),
);

/** A required parameter must have a value, unless stdin or a prompt may still give it one, by a rule here or below. */
function demandLine(target: Target, parameter: Parameter): Code {
  const { owner } = parameter;
  if (!parameter.required || isFilledLate(owner, parameter)) return false;
  const fillers = fillersBelow(owner).filter((each) => isFilledLate(each, parameter));
  const numbers = [...new Set(fillers.flatMap(commandsBelow))].map((each) => numberOf(target.spec, each));
  const isExcused = numbers.length > 0 && sh`case $_bashtag_at in ${join(numbers, " | ")}) ;; *) builtin false ;; esac`;
  return join(
    [target.dialect.test(sh`-n "$${markOf(target, parameter)}"`), isExcused, noting(labelWithEnv(parameter))],
    " || ",
  );
}

/** In bash, where no positional is a list, each has its index, and settling needs no function. Config files do need theirs. */
export function dealsByShifting({ dialect }: Target, command: Command): boolean {
  if (dialect.name === "direct" && configOf(command).length > 0) return true;
  return command.positionals.some(({ isList }) => isList || dialect.name === "printed");
}

const wordAt = (index: number): Shell => sh`{_bashtag_words[${index}]}`;

function surplusLine(target: Target, command: Command): Shell {
  const count = command.positionals.length;
  const [fits, word] = dealsByShifting(target, command)
    ? [sh`[ "$#" = 0 ]`, sh`1`]
    : [sh`((_bashtag_count <= ${count}))`, wordAt(count)];
  return sh`${fits} || ${rejection(message("surplus", { word: field(word) }))}`;
}

/** Takes the positional's share off the front of "$@". */
function dealingLines(target: Target, positional: Parameter): Code {
  const { positionals } = positional.owner;
  const after = positionals.length - positionals.indexOf(positional) - 1;
  const start = [marking(target, positional), emptying(target, positional)];
  if (!dealsByShifting(target, positional.owner)) {
    const index = positionals.indexOf(positional);
    return when(sh`((_bashtag_count > ${index}))`, [start, receive(target, positional, wordAt(index))]);
  }
  if (!positional.isList) return when(HAS_WORDS, [start, receive(target, positional, sh`1`), sh`builtin shift`]);
  const each = receive(target, positional, sh`_bashtag_word`);
  if (after === 0) {
    const isPlain = !positional.separator && positional.choices?.kind !== "values";
    return when(HAS_WORDS, [start, isPlain ? target.dialect.pushAll(placeOf(target, positional)) : takeEachWord(each)]);
  }
  const share = sh`$(($# > ${after} ? $# - ${after} : $# > 0))`;
  // The share goes at the first word, for the reason that `takeEachWord` gives.
  const counted = [
    sh`[ "$_bashtag_left" != "$_bashtag_dealt" ] || builtin shift "$_bashtag_dealt"`,
    sh`_bashtag_left=$((_bashtag_left - 1))`,
    when(sh`[ "$_bashtag_left" -ge 0 ]`, each),
  ];
  return [
    sh`_bashtag_dealt=${dashesDivide(positionals) ? sh`\${_bashtag_dashes:-${share}}` : share}`,
    when(sh`[ "$_bashtag_dealt" != 0 ]`, [start, sh`_bashtag_left=$_bashtag_dealt`, forEachWord(counted)]),
  ];
}

function relationLines(target: Target, command: Command, runs: boolean): Code {
  return rulesInForce(command, runs).map((rule) => {
    if (rule.kind !== "conflicts" && rule.kind !== "one-of") return false;
    const none = rule.kind === "one-of" ? say(message("noneOf", { labels: rule.targets.map(labelOf).join(", ") })) : "";
    const pairs = rule.targets.map((each) => sh`${givenWord(target, each)} ${quote(labelOf(each))}`);
    return join([sh`_bashtag_relate ${quote(none)}`, ...pairs], " ");
  });
}

export function settlingLines(target: Target, command: Command, runs: boolean): Code {
  const { spec, dialect } = target;
  const { parent, positionals } = command;
  // With config files, what is missing or clashes is known only after they are read.
  const judges = configOf(command).length === 0;
  const completing = (parameter: Parameter): Code => [
    bindingLines(target, parameter),
    judges && demandLine(target, parameter),
  ];
  const takesAll = positionals.at(-1)?.isList;
  return [
    parent
      ? passLine(target, parent)
      : [(readsDotenv(target) || !judges) && lineBreaks(target), readsDotenv(target) && dotenvLoading(spec)],
    [...command.envs, ...command.options].map(completing),
    runs && [
      dealsByShifting(target, command) && dialect.spread(sh`_bashtag_words`),
      positionals.map((positional) => [dealingLines(target, positional), completing(positional)]),
      positionals.length > 0 && !takesAll && surplusLine(target, command),
      judges && othersLine(command),
    ],
    judges
      ? relationLines(target, command, runs)
      : runs && [configLoading(target, command), judgingLines(target, command, true)],
  ];
}

function othersLine({ others }: Command): Code {
  return others?.required && sh`[ "$_bashtag_other_count" != 0 ] || ${noting(labelOf(others))}`;
}

function judgingLines(target: Target, command: Command, runs: boolean): Code {
  const { parent, envs, options, positionals } = command;
  return [
    droppingLines(target, command, runs),
    parent && functionOf(target.spec, "judge", parent),
    options.map((option) => fillingLines(target, option)),
    [...envs, ...options, ...(runs ? positionals : [])].map((parameter) => demandLine(target, parameter)),
    runs && othersLine(command),
    relationLines(target, command, runs),
  ];
}

function lineBreaks({ dialect }: Target): Shell {
  const [newline, tab] = dialect.name === "direct" ? [sh`$'\\n'`, sh`$'\\t'`] : [quote("\n"), quote("\t")];
  return sh`_bashtag_newline=${newline} _bashtag_tab=${tab}`;
}

function passLine(target: Target, command: Command): Shell {
  return functionOf(target.spec, "pass", command);
}

function idleLines({ spec }: Target, command: Command): Code {
  const [note] = commandList(command);
  return firstOf([
    [sh`[ "$_bashtag_index" = "$_bashtag_place" ]`, sh`_bashtag_asks_help=1`],
    [undefined, rejection(message("missingCommand", { command: titleOf(command, spec) }), { note })],
  ]);
}

/** `settle` is for the command that the words end in, and `pass` for one on the way there. */
export function settleFunctions(target: Target, command: Command): Code {
  const { spec, answersChoosers } = target;
  const hasConfig = configOf(command).length > 0;
  const judge = functionOf(spec, "judge", command);
  const own = (): Shell[] => linesOf(settlingLines(target, command, true));
  const body = firstOf([
    handsOver(command) && [
      sh`[ -n "$_bashtag_handover" ] && [ "$_bashtag_handover" != next ]`,
      [
        sh`_bashtag_ending=$_bashtag_handover`,
        passLine(target, command),
        hasConfig && [configLoading(target, command), judge],
      ],
    ],
    isIdle(command) && answersChoosers && [sh`[ -n "$_bashtag_chooser" ]`, own()],
    [undefined, isIdle(command) ? idleLines(target, command) : own()],
  ]);
  return [
    hasConfig && [
      configFunctions(target, command),
      leadsOn(command) && definition(judge, judgingLines(target, command, false)),
    ],
    leadsOn(command) && definition(functionOf(spec, "pass", command), settlingLines(target, command, false)),
    definition(functionOf(spec, "settle", command), body),
  ];
}
