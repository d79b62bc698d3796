// The code that reads a script's config files, and gives their values to options. match/config.ts is its twin.
import { keepingCode, placesCode, warningCall } from "../../emit/config.js";
import iniFormat from "../../emit/sh/ini.sh";
import { join, quote, quoteAll, type Shell, sh } from "../../emit/shell.js";
import {
  configOf,
  countOf,
  declaredPaths,
  isConfigurable,
  keysOf,
  publicKeysOf,
  sectionsOf,
} from "../../spec/config.js";
import { chainOf, commandsBelow, hasGraph, rulesInForce, splitDotenvPath } from "../../spec/lookup.js";
import { labelWithEnv } from "../../spec/parameter.js";
import type { Command, ConfigPath, Parameter } from "../../spec/spec.js";
import { fromTaskFolder } from "../../spec/task-file.js";
import { message } from "../../text/messages.js";
import { hole } from "../dialect.js";
import { arm, type Code, caseOf, definition, firstOf, forEachWord, indented, when } from "../lines.js";
import { givenWord, hasValue, marking, markOf, placeOf } from "../marks.js";
import { functionOf, idOf } from "../numbering.js";
import { field, rejection } from "../rejection.js";
import type { PieceSupply, TestedStep } from "../run/steps.js";
import { emptying, receive } from "../scan/store.js";
import type { Target } from "../target.js";
import read from "./read.sh";
import sort from "./sort.sh";

/** They need `DOTENV_FILES`, for reading lines. */
export const CONFIG_FILES: readonly string[] = [iniFormat, read, sort];

const VALUE = sh`_bashtag_config_value`;
const LABEL = sh`_bashtag_config_label`;

function readingLines(target: Target, path: ConfigPath): Code {
  const { spec, dialect } = target;
  const declared = declaredPaths(path).map((file) => {
    const { variable = "", rest } = splitDotenvPath(fromTaskFolder(file, spec.taskFolder));
    return sh`_bashtag_config_read ${quoteAll([variable, rest])}`;
  });
  if (typeof path === "string") return declared;
  const reader = spec.taskFolder === undefined ? sh`_bashtag_config_read_given` : sh`_bashtag_config_read_for_task`;
  const reading = hasGraph(spec) ? sh`_bashtag_config_read_once ${reader}` : reader;
  const place = placeOf(target, path);
  const given = path.isList
    ? [dialect.spread(place), forEachWord(sh`${reading} "$_bashtag_word"`)]
    : sh`${reading} "$${place}"`;
  return firstOf([[hasValue(target, path), given], declared.length > 0 && [undefined, declared]]);
}

/** `_bashtag_keys_N`, and for the root also `_bashtag_load_config`. */
export function configFunctions(target: Target, command: Command): Code {
  const { spec } = target;
  const { parent } = command;
  const self = functionOf(spec, "keys", command);
  const headings = (each: Command): Shell[] => sectionsOf(each).map((words) => quote(`[${words}]`));
  const others = parent ? [] : command.subcommands.flatMap(commandsBelow).flatMap(headings);
  const keyArms = [...keysOf(command)].map(([key, option]) => {
    const traits = [option.isList ? "list" : "one", ...(option.secret ? ["secret"] : [])];
    const claim = sh`_bashtag_config_claim ${idOf(spec, option)} ${quoteAll(traits)}`;
    return arm([quote(key)], isConfigurable(option) ? claim : sh`_bashtag_config_refuse`);
  });
  const known = publicKeysOf(command).map((key) => `${key} `);
  const lookUp = caseOf(sh`$1`, [
    arm(headings(command), sh`_bashtag_config_keys=${self} _bashtag_config_depth=${chainOf(command).length}`),
    others.length > 0 && arm([...new Set(others)], []),
    keyArms,
    arm(
      [sh`*`],
      [
        known.length > 0 && sh`_bashtag_config_known=\${_bashtag_config_known}${quote(known.join(""))}`,
        parent ? sh`${functionOf(spec, "keys", parent)} "$1"` : sh`builtin false`,
      ],
    ),
  ]);
  const loading = [sh`_bashtag_config_start`, configOf(command).map((path) => readingLines(target, path))];
  return [!parent && definition(sh`_bashtag_load_config`, loading), definition(self, lookUp)];
}

export function configLoading({ spec }: Target, command: Command): Code {
  return [sh`_bashtag_load_config`, sh`_bashtag_config_sort ${functionOf(spec, "keys", command)}`];
}

/** A value from a file gives way to a rival that is given. */
export function droppingLines(target: Target, command: Command, runs: boolean): Code {
  return rulesInForce(command, runs).map((rule) => {
    if (rule.kind !== "conflicts" && rule.kind !== "one-of") return false;
    const ids = rule.targets.filter(isConfigurable).map((each) => `${idOf(target.spec, each)} `);
    const isGiven = join(
      rule.targets.map((each) => sh`[ -n ${givenWord(target, each)} ]`),
      " || ",
    );
    return (
      ids.length > 0 && when(isGiven, sh`_bashtag_config_dropped=\${_bashtag_config_dropped}${quote(ids.join(""))}`)
    );
  });
}

function countLine(option: Parameter): Code {
  const count = countOf(option);
  if (!count) return false;
  const { least, most, step, wording } = count;
  const tests = [
    sh`[ "$_bashtag_config_count" -lt ${least} ]`,
    most !== Infinity && sh`[ "$_bashtag_config_count" -gt ${most} ]`,
    step > 1 && sh`[ "$((_bashtag_config_count % ${step}))" != 0 ]`,
  ];
  return when(join(tests, " || "), rejection(message("tooFewValues", { label: field(LABEL), count: wording })));
}

function storingLines(target: Target, option: Parameter): Code {
  const label = quote(labelWithEnv(option));
  const whole = sh`_bashtag_config_whole ${label}`;
  if (option.kind === "flag") {
    return [whole, sh`_bashtag_config_boolean`, sh`${placeOf(target, option)}=$_bashtag_text`];
  }
  const item = [sh`_bashtag_config_note ${label}`, receive(target, option, VALUE, field(LABEL))];
  if (!option.isList) return [whole, item];
  const loop = [sh`while _bashtag_config_next ${label}; do`, indented(item), sh`done`];
  return [emptying(target, option), loop, countLine(option)];
}

export function fillingLines(target: Target, option: Parameter): Code {
  if (!isConfigurable(option)) return false;
  const test = sh`[ -z "$${markOf(target, option)}" ] && _bashtag_config_has ${idOf(target.spec, option)}`;
  return when(test, [marking(target, option, sh`config`), storingLines(target, option)]);
}

const HAS_WARNINGS = sh`[ -n "\${_bashtag_config_warnings-}\${_bashtag_config_warnings_parts-}" ]`;
const WARNING = warningCall(hole("list", sh`_bashtag_config_warnings`));

/** A warning is as rare as a surplus, so it too brings its own pieces. */
export function reportingSteps({ spec, root }: Target): TestedStep[] {
  if (configOf(root).length === 0) return [];
  const keeping = hasGraph(spec) && keepingCode(hole("list", sh`_bashtag_config_listed`));
  return [
    { phase: "setup", code: join([placesCode(hole("list", sh`_bashtag_config_noted`)), keeping]) },
    { phase: "setup", code: WARNING, test: HAS_WARNINGS, needsSurplus: true },
  ];
}

/** Before an error: a misspelt key may be why a value is missing. */
export function warningLines({ root, dialect }: Target, supply: PieceSupply): Code {
  return configOf(root).length > 0 && when(HAS_WARNINGS, [supply(WARNING), dialect.perform([WARNING])]);
}
