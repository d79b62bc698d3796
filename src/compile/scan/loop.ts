// A command to its loop over the words. `read` in match/scanner.ts is its twin.
import { guardOf } from "../../emit/frame.js";
import { join, quote, type Shell, sh } from "../../emit/shell.js";
import { DIVIDER } from "../../match/scanner.js";
import { startsEnded } from "../../match/words.js";
import { envsOf, hasGraph, hasPlusNames, subcommandsByName } from "../../spec/lookup.js";
import type { Command } from "../../spec/spec.js";
import { helpCallOf } from "../../spec/task-file.js";
import { featuresOf, numeralsOf } from "../features.js";
import { allOf, type Code, definition, firstOf, forEachWord, when } from "../lines.js";
import { isCounted, isMarked, markOf, placeOf } from "../marks.js";
import { functionOf, numberOf } from "../numbering.js";
import { parametersIn, storesStraight, type Target } from "../target.js";
import {
  chainFunction,
  ENTER_NAMED,
  lookupFunctions,
  mayNameCommand,
  operandLines,
  plainWordBranches,
} from "./operands.js";
import { namesFunction, optionWordLines } from "./option-words.js";
import { storeFunctions } from "./store.js";

/** Nothing has a value yet, whatever the environment or an earlier call has left. */
function resetLines(target: Target, command: Command): Code {
  const resets = parametersIn(command)
    .filter((parameter) => isMarked(target, parameter))
    .map((parameter) => {
      const mark = markOf(target, parameter);
      return {
        parameter,
        mark,
        reset: join([sh`${mark}=''`, isCounted(parameter) && sh`${placeOf(target, parameter)}=0`], " "),
      };
    });
  if (command !== target.spec.root || !hasGraph(target.spec))
    return join(
      resets.map(({ reset }) => reset),
      " ",
    );
  // A dependency sees the root's options as they were typed.
  return resets.map(({ parameter, mark, reset }) =>
    parameter.kind === "positional"
      ? reset
      : sh`[ -n "\${_bashtag_keeps_root-}" ] && [ "\${${mark}-}" = typed ] || ${reset}`,
  );
}

function enteringLines(target: Target, command: Command): Code {
  const { spec } = target;
  const { parent, defaultCommand } = command;
  const features = featuresOf(target);
  const ownEnvs = new Set(command.envs.map(({ id }) => id));
  const replaced = parent && ownEnvs.size > 0 ? envsOf(parent).filter(({ id }) => ownEnvs.has(id)) : [];
  const settings = [
    sh`_bashtag_title=${quote(helpCallOf(command, spec))}`,
    defaultCommand && !command.defaultNeedsWords && sh`_bashtag_default=${numberOf(spec, defaultCommand)}`,
    startsEnded(command) && sh`_bashtag_ended=1`,
    features.has("plus") && sh`_bashtag_has_plus=${hasPlusNames(command) ? sh`1` : sh`''`}`,
    features.has("numerals") && sh`_bashtag_numerals=${quote(` ${numeralsOf(command).join(" ")} `)}`,
    ...replaced.map((env) => sh`${markOf(target, env)}=replaced`),
  ];
  return [join(settings, " "), resetLines(target, command), storesStraight(target) && guardOf(spec, command)];
}

function wordLines(target: Target, command: Command): Code {
  const { spec } = target;
  const features = featuresOf(target);
  const named = sh`${functionOf(spec, "command", command)} "$_bashtag_word"`;
  const divides = allOf(
    sh`[ "$_bashtag_word" = ${quote(DIVIDER)} ]`,
    features.has("rest-options") && sh`{ [ -z "$_bashtag_wants" ] || [ "$_bashtag_max" != rest ]; }`,
  );
  const onlyValuesFollow: Shell = sh`[ "$_bashtag_index" = "\${_bashtag_values_from-}" ]`;
  return [
    features.has("indexes") && sh`_bashtag_index=$((_bashtag_index + 1))`,
    features.has("tracks") && sh`_bashtag_valued=''`,
    hasGraph(spec) &&
      target.dialect.name === "direct" &&
      when(onlyValuesFollow, [sh`_bashtag_close`, sh`_bashtag_ended=1`]),
    firstOf([
      command.wraps && [sh`[ -n "$_bashtag_wrapping" ]`, sh`_bashtag_other`],
      [sh`[ -n "$_bashtag_ended" ]`, operandLines(target, command)],
      spec.chains && command.parent && [divides, [sh`_bashtag_handover=next`, sh`builtin return`]],
      [sh`[ -n "$_bashtag_wants" ] && _bashtag_is_value`, sh`_bashtag_take "$_bashtag_word"`],
      subcommandsByName(command).size > 0 && [allOf(mayNameCommand(target), named), ENTER_NAMED],
      [sh`_bashtag_is_option`, optionWordLines(target, command)],
      ...plainWordBranches(target, command),
    ]),
  ];
}

/** The loop, and the functions that only it calls. */
export function scanFunctions(target: Target, command: Command): Code {
  const loop = [enteringLines(target, command), forEachWord(wordLines(target, command))];
  return [
    definition(functionOf(target.spec, "scan", command), loop),
    namesFunction(target, command),
    lookupFunctions(target, command),
    chainFunction(target, command),
    storeFunctions(target, command),
  ];
}
