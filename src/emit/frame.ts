// The code around a run's values: what prepares the shell for them, and what is called in the end.

import { chainOf, pathOf, usableEnvsOf } from "../spec/lookup.js";
import type { Command, Spec } from "../spec/spec.js";
import { helpCallOf } from "../spec/task-file.js";
import { placeOf } from "../tags/fault.js";
import { message, say } from "../text/messages.js";
import { functionNotes } from "./functions.js";
import { libraryCode } from "./libraries.js";
import { hideOwnBuiltin, restoreOwnBuiltin } from "./own-builtin.js";
import { askQuestion } from "./question.js";
import { failure } from "./rule-steps.js";
import { join, name, quote, quoteAll, type Shell, sh } from "./shell.js";
import {
  callWithItems,
  claim,
  emptyIfsAgain,
  fillIfs,
  freshLocals,
  freshState,
  putBack,
  setAside,
  setAsideExports,
  watch,
} from "./state.js";
import { isInFunction, orStop, type Step } from "./step.js";
import { functionsUsedBy } from "./steps.js";
import { meetsGraph, openTask, reachTask, unlessAgreed } from "./task-steps.js";

const BUILTIN_VARIABLES = ["_args", "_positionals", "_fn"];

function variablesOf(command: Command, levels: readonly Command[] = chainOf(command)): string[] {
  const parameters = levels.flatMap((level) => [
    ...level.options,
    ...level.symbols,
    ...level.positionals,
    ...(level.others ? [level.others] : []),
  ]);
  return [...new Set(parameters.map(({ variable }) => variable))];
}

/** Makes the variables of these levels safe to assign. A map is unset before it is filled, and until then keeps its `-A`. */
export function guardOf(
  spec: Spec,
  command: Command,
  levels: readonly Command[],
  slowly?: (call: Shell) => Shell,
): Shell {
  const [first = command] = levels;
  const above = new Set(first.parent ? variablesOf(first.parent) : []);
  const builtins = first.parent ? [] : BUILTIN_VARIABLES.map((suffix) => spec.prefix + suffix);
  const variables = [...variablesOf(command, levels).filter((variable) => !above.has(variable)), ...builtins];
  const envs = levels.flatMap((level) => usableEnvsOf(level).map(({ variable }) => variable));
  if (isInFunction(command)) return join([freshLocals(spec, command, variables), watch(spec, command, envs)]);
  if (!spec.mayDeclare) return join([variables.length > 0 && claim(variables, !first.parent, slowly)]);
  const options = levels.flatMap((level) => level.options);
  const maps = options.filter(({ prefixed }) => prefixed).map(({ variable }) => variable);
  const plain = variables.filter((variable) => !maps.includes(variable));
  return join([!first.parent && freshState(spec), setAside(spec, plain), watch(spec, command, [...maps, ...envs])]);
}

/**
 * The task runner has moved already, and has set ARGC_PWD; ARGC_STAYS names the global task file, which stays where it
 * is called. `-P` keeps a `..` from undoing a link.
 */
function enterTaskFolder(folder: string, script: string): Shell {
  const cd = sh`builtin cd ${/\/\.\.(\/|$)/.test(folder) ? sh`-P ` : sh``}-- ${quote(folder)} || builtin exit 1`;
  const stay = sh`builtin export "ARGC_PWD=\${ARGC_PWD-$PWD}"`;
  return sh`if [[ . -ef ${quote(folder)} || \${ARGC_STAYS-} -ef ${quote(script)} ]]; then ${stay}; else builtin export "ARGC_PWD=$PWD"; ${cd}; fi`;
}

/** The first code of a run. A matcher that has stored values already has guarded their variables too. */
export function opening(spec: Spec, command: Command, isGuarded = false): Shell {
  return join([
    hideOwnBuiltin(spec),
    fillIfs(spec),
    !isGuarded && guardOf(spec, command, chainOf(command)),
    spec.taskFolder !== undefined && !isInFunction(command) && enterTaskFolder(spec.taskFolder, spec.realPath),
    command.run !== undefined && sh`${name(spec.prefix)}_fn=${quote(command.run)}`,
  ]);
}

/** `words` and `passed` are quoted: all the words, and the positionals of a command that declares none. */
export function wordVariables(spec: Spec, command: Command, words: Shell, passed: Shell): Shell {
  const program = quote(isInFunction(command) ? command.name : spec.scriptName);
  return sh`${name(spec.prefix)}_args=( ${program} ${words} ) ${name(spec.prefix)}_positionals=(${passed})`;
}

/** `words` is what `@any` collected, quoted. */
export function collectedStep(spec: Spec, words: Shell): Step {
  return { phase: "values", code: sh`${name(spec.prefix)}other_args=( ${words} )`, assigns: true };
}

/** For completion. Both are words: the choice function, and the variable of the option that is being completed. */
export function chooserCall(chooser: Shell, optionVariable: Shell): Shell {
  return join([
    sh`builtin declare -F -- ${chooser} >/dev/null || builtin exit 0`,
    sh`_bashtag_call_chooser ${chooser} ${optionVariable}`,
    sh`builtin exit`,
  ]);
}

/** What the pieces need to know besides their arguments. */
export function pieceContext(spec: Spec, command: Command): Shell {
  return sh`_bashtag_title=${quote(helpCallOf(command, spec))} _bashtag_secret='' _bashtag_asked=''`;
}

/** Where the command's name and `--` stood, for choice functions. */
export function placeContext(commandIndex: Shell | number, dashAt: Shell | number): Shell {
  return sh`_bashtag_place=${commandIndex} _bashtag_dashes=${dashAt}`;
}

export function hookOf(spec: Spec, hook: "_argc_before" | "_argc_after"): Shell | undefined {
  return spec.functions.has(hook) ? name(hook) : undefined;
}

/** Defines the libraries and sources the includes. A built script has its own copy of both. */
export function loading(spec: Spec, command: Command): Shell {
  const libraries = libraryCode(spec, command);
  if (isInFunction(command)) return libraries;
  const sourcing = spec.includes.map((path) => {
    const converted = spec.convertedIncludes.get(path);
    return converted === undefined ? sh`builtin source ${quote(path)}` : sh`builtin eval ${quote(converted)}`;
  });
  return join([libraries, functionNotes(spec), ...sourcing]);
}

/** Calling a function that is defined below the parser line would run a program of that name, or nothing. */
export function lateFunctionChecks(spec: Spec, command: Command): Shell[] {
  const inFunction = isInFunction(command);
  const anchor = inFunction ? command.position : spec.parserLines.find(({ scope }) => scope === "script")?.position;
  const used = [command.run, ...(inFunction ? [] : ["_argc_before", "_argc_after"]), ...functionsUsedBy(command)];
  return [...new Set(used)].flatMap((each) => {
    const position = spec.functions.get(each ?? "");
    if (!each || !anchor || position?.file !== anchor.file || position.line < anchor.line) return [];
    const fail = failure(message("lateFunction", { place: placeOf(position).replace(/^.*\//, ""), name: each }));
    return [orStop(command, sh`builtin declare -F -- ${quote(each)} >/dev/null || _bashtag_title='' ${fail}`)];
  });
}

/** The hooks and the command's function. */
export function callCode(spec: Spec, command: Command): Shell {
  const arrays = [`${spec.prefix}_positionals`, ...(command.others ? [command.others.variable] : [])];
  if (isInFunction(command)) return join([emptyIfsAgain(spec), callWithItems(spec, sh`builtin set --`, arrays)]);
  const call = command.run !== undefined && callWithItems(spec, quote(command.run), arrays);
  const hide = hideOwnBuiltin(spec);
  const after = hide ? sh`_bashtag_status=$?; ${hide}; _bashtag_after "$_bashtag_status"` : sh`_bashtag_after "$?"`;
  return join([
    spec.sharesVariables && sh`_bashtag_share`,
    emptyIfsAgain(spec),
    restoreOwnBuiltin(spec),
    hookOf(spec, "_argc_before"),
    call,
    call && hookOf(spec, "_argc_after") && after,
  ]);
}

function confirmation(command: Command): Shell | undefined {
  if (!command.confirm) return undefined;
  const { flag, question } = command.confirm;
  return orStop(command, sh`[[ -n \${${name(flag.variable)}-} ]] || ${askQuestion(command, question)}`);
}

function callSteps(spec: Spec, command: Command): Step[] {
  const [asking, call] = [confirmation(command), callCode(spec, command)];
  if (!meetsGraph(spec, command)) return [{ phase: "call", code: join([asking, call]) }];
  return [
    { phase: "setup", code: openTask(spec, command) },
    { phase: "call", code: join([asking && unlessAgreed(asking), reachTask(spec, command, call)]) },
  ];
}

/** The steps that only the command that runs has. */
export function finalSteps(spec: Spec, command: Command): Step[] {
  const includesAttributes = spec.declaresAttributes && spec.includes.length > 0 && !isInFunction(command);
  const steps: Step[] = [
    { phase: "setup", code: join(lateFunctionChecks(spec, command)) },
    // An included file is sourced after the opening, and may declare them too.
    { phase: "setup", code: join([includesAttributes && setAsideExports(command, variablesOf(command))]) },
    ...(spec.mayDeclare ? [putBack(command)] : []),
    ...callSteps(spec, command),
  ];
  return steps.filter(({ code }) => code);
}

/** Runs a sibling script. The three arguments are quoted words. */
export function externalCall(spec: Spec, path: Shell, parentWords: Shell, words: Shell): Shell {
  return join([
    confirmation(spec.root),
    sh`builtin printf -v _bashtag_parent '%s ' ${quote(spec.scriptName)} ${parentWords}`,
    sh`ARGC_PARENT_ARGS=\${_bashtag_parent% } "$BASH" ${path} ${words}`,
  ]);
}

/** Runs the program that `@meta extensible` names. `word` and `words` are quoted. */
export function extensionCall(command: Command, word: Shell, words: Shell): Shell {
  const program = command.extensible?.program;
  const start = (named: Shell): Shell => join([confirmation(command), sh`builtin command -- ${named} ${words}`]);
  if (program) return start(sh`${quoteAll(program.split(/[ \t]+/))} ${word}`);
  const plugin = sh`${quote(`${pathOf(command).join("-")}-`)}${word}`;
  const [before = "", after = ""] = say(message("unknownCommand", { word: "\n" })).split("\n");
  const names = quoteAll(command.subcommands.filter((each) => !each.isPrivate).map((each) => each.name));
  const fail = sh`_bashtag_fail ${quote(before)}${word}${quote(after)} "$_bashtag_hint"`;
  const found = sh`builtin type -P -- ${plugin} >/dev/null || { _bashtag_suggest ${word} ${names}; ${fail}; }`;
  return join([orStop(command, found), start(plugin)]);
}
