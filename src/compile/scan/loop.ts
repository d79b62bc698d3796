// A command to its loop over the words. `read` in match/scanner.ts is its twin.
import { guardOf } from "../../emit/frame.js";
import { join, quote, type Shell, sh, verbatim } from "../../emit/shell.js";
import { DIVIDER } from "../../match/scanner.js";
import { startsEnded } from "../../match/words.js";
import { envsOf, hasGraph, hasPlusNames, subcommandsByName } from "../../spec/lookup.js";
import type { Command } from "../../spec/spec.js";
import { helpCallOf } from "../../spec/task-file.js";
import { featuresOf, numeralsOf } from "../features.js";
import { allOf, type Code, definition, firstOf, forEachWord, rarely, takeEachWord, when } from "../lines.js";
import { isCounted, isMarked, markOf, placeOf } from "../marks.js";
import { functionOf, numberOf } from "../numbering.js";
import { parametersIn, storesStraight, type Target } from "../target.js";
import {
  chainFunction,
  ENTER_NAMED,
  hasOnlyOperands,
  lookupFunctions,
  mayNameCommand,
  operandLines,
  plainWordBranches,
} from "./operands.js";
import { declaredNameLines, namesFunction, optionWordLines } from "./option-words.js";
import { storeFunctions, storesAny, storing } from "./store.js";
import { inheritsOptions } from "./style.js";

/** Nothing has a value yet, whatever the environment or an earlier call has left. */
function resetLines(target: Target, command: Command, settings: Shell): Code {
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
    return join([settings, ...resets.map(({ reset }) => reset)], " ");
  // A dependency sees the root's options as they were typed.
  const unlessTyped = resets.map(({ parameter, mark, reset }) =>
    parameter.kind === "positional"
      ? reset
      : sh`[ -n "\${_bashtag_keeps_root-}" ] && [ "\${${mark}-}" = typed ] || ${reset}`,
  );
  return [settings, unlessTyped];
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
  return [
    resetLines(target, command, join(settings, " ")),
    storesStraight(target) && guardOf(spec, command, [command], rarely),
  ];
}

function wordLines(target: Target, command: Command): Code {
  const { spec, dialect } = target;
  const features = featuresOf(target);
  const isSet = (variable: Shell): Shell => dialect.test(sh`-n "$${variable}"`);
  const isSigned = (does: boolean): Shell =>
    dialect.startsWith(sh`_bashtag_word`, features.has("plus") ? sh`[-+]?` : sh`-?`, does);
  const isValue = sh`${isSet(sh`_bashtag_wants`)} && { ${isSigned(false)} || ${rarely(sh`_bashtag_is_value`)}; }`;
  const named = sh`${functionOf(spec, "command", command)} "$_bashtag_word"`;
  const divides = allOf(
    sh`[ "$_bashtag_word" = ${quote(DIVIDER)} ]`,
    features.has("rest-options") && sh`{ [ -z "$_bashtag_wants" ] || [ "$_bashtag_max" != rest ]; }`,
  );
  const onlyValuesFollow: Shell = sh`[ "$_bashtag_index" = "\${_bashtag_values_from-}" ]`;
  const isSimple = hasOnlyOperands(target, command);
  const stops = [
    command.subcommands.length > 0 && sh`$_bashtag_into`,
    features.has("handover") && sh`$_bashtag_handover`,
  ];
  const odd = [
    rarely(functionOf(spec, "odd", command)),
    stops.some(Boolean) && sh`[ -z "${verbatim(stops.filter(Boolean).join(""))}" ] || builtin return`,
  ];
  return [
    features.has("indexes") && sh`_bashtag_index=$((_bashtag_index + 1))`,
    features.has("tracks") && sh`_bashtag_valued=''`,
    hasGraph(spec) &&
      dialect.name === "direct" &&
      when(onlyValuesFollow, [sh`[ -z "$_bashtag_wants" ] || _bashtag_close`, sh`_bashtag_ended=1`]),
    firstOf([
      command.wraps && [isSet(sh`_bashtag_wrapping`), sh`_bashtag_other`],
      [isSet(sh`_bashtag_ended`), isSimple ? operandLines(target, command) : odd],
      spec.chains && command.parent && [divides, [sh`_bashtag_handover=next`, sh`builtin return`]],
      storesAny(command) && [isValue, storing(target, command, sh`"$_bashtag_word"`)],
      subcommandsByName(command).size > 0 && [allOf(mayNameCommand(target), named), ENTER_NAMED],
      (isSimple || hasOptions(command)) && [isSigned(true), declaredNameLines(target, command, odd)],
      ...(isSimple ? plainWordBranches(target, command) : [[undefined, odd] as const]),
    ]),
  ];
}

const hasOptions = (command: Command): boolean => command.options.length > 0 || inheritsOptions(command);

/** `words` are the matcher's "$@", unless they are given. */
export function loopLines(target: Target, command: Command, words?: Shell): Code {
  const body = wordLines(target, command);
  return [enteringLines(target, command), words ? forEachWord(body, words) : takeEachWord(body)];
}

/** What the loop calls for the usual words. */
export function loopHelpers(target: Target, command: Command): Code {
  return [namesFunction(target, command), lookupFunctions(target, command), storeFunctions(target, command)];
}

/** What the loop calls for a word that is no declared name, no value and no plain positional. */
export function oddFunctions(target: Target, command: Command): Code {
  const body = firstOf([
    !hasOnlyOperands(target, command) && [sh`[ -n "$_bashtag_ended" ]`, operandLines(target, command)],
    [sh`_bashtag_is_option`, optionWordLines(target, command)],
    ...plainWordBranches(target, command),
  ]);
  return [definition(functionOf(target.spec, "odd", command), body), chainFunction(target, command)];
}

export function loopFunctions(target: Target, command: Command): Code {
  return [
    definition(functionOf(target.spec, "scan", command), loopLines(target, command)),
    loopHelpers(target, command),
  ];
}
