// What stands in a built script in place of a parser line: the matcher, its answers, and the steps that follow it.
import { hasWideHelp } from "../../emit/answers.js";
import { hookConstants, printsHooks } from "../../emit/hooks.js";
import { libraryCode } from "../../emit/libraries.js";
import { hideOwnBuiltin } from "../../emit/own-builtin.js";
import { quote, type Shell, sh, verbatim } from "../../emit/shell.js";
import { commandsBelow } from "../../spec/lookup.js";
import type { Command, Spec } from "../../spec/spec.js";
import { blockCall } from "../../tags/built-block.js";
import { helpFunction, respondFunction } from "../answers/answers.js";
import { builtCompleter } from "../completion/built-completer.js";
import { DIRECT } from "../dialect.js";
import { type Code, linesOf, textOf } from "../lines.js";
import { commandFunctions, toolboxOf } from "../matcher.js";
import { numberOf } from "../numbering.js";
import { builtGraph } from "../plan/built.js";
import { KEEP_OUTER_MATCH, runningLines } from "../run/endings.js";
import { hasChooser, type Target } from "../target.js";
import built from "./sh/built.sh";

/** With more commands than this, each is kept as text until it is named: bash reads text faster than code. */
const MOST_EAGER_COMMANDS = 4;
/** Bash is slower with one long compound command. */
const GROUP_SIZE = 16;
// Quoted code, variables that only quoted code reads, and functions that are called by a computed name.
const SHELLCHECK = sh`# shellcheck disable=SC1001,SC1003,SC2015,SC2016,SC2034,SC2059,SC2086,SC2088,SC2089,SC2090,SC2128,SC2154,SC2178,SC2194,SC2221,SC2222,SC2237,SC2317,SC2319,SC2329`;

/** A directive reaches only the next command. */
const unlinted = (code: Code): Code => linesOf(code).length > 0 && [SHELLCHECK, sh`{`, code, sh`}`];

function deferred(number: Shell, code: Code): Shell {
  const text = textOf(code);
  let end = "BASHTAG";
  while (text.includes(`\n${end}`)) end += "_";
  return sh`_bashtag_define_${number}() {\n  _bashtag_define <<'${verbatim(end)}'\n${text}\n${verbatim(end)}\n}`;
}

function targetOf(spec: Spec, root: Command, hasIncludes: boolean): Target {
  const answersChoosers =
    (printsHooks(spec) || hasIncludes) && !root.isFunction && commandsBelow(root).some(hasChooser);
  return { spec, root, dialect: DIRECT, answersChoosers };
}

/** Several functions that each define the libraries would each need a copy of their pieces. */
export function sharesLibraries(spec: Spec): boolean {
  const [root, another] = spec.functionRoots.values();
  return root !== undefined && another !== undefined && libraryCode(spec, root) !== "";
}

export function sharedLibraries(spec: Spec): Code {
  const toolbox = toolboxOf(targetOf(spec, spec.root, false), { readable: true });
  return unlinted(toolbox.definitionsFor(libraryCode(spec)));
}

export interface Placing {
  /** The words that the parser line passed. */
  readonly words: string;
  /** It stands in column 0, on a line of its own. */
  readonly isOutermost: boolean;
  /** The included files, which the block holds. */
  readonly includes: readonly string[];
}

export function blockLines(spec: Spec, root: Command, { words, isOutermost, includes }: Placing): string[] {
  const target = targetOf(spec, root, includes.length > 0);
  const commands = commandsBelow(root);
  const isLazy = commands.length > MOST_EAGER_COMMANDS;
  const [own, ...below] = commands.map((command) => ({
    number: numberOf(spec, command),
    code: linesOf([commandFunctions(target, command), helpFunction(target, command)]),
  }));
  const loaders = isLazy ? below.map(({ number, code }) => deferred(number, code)) : [];
  const groups = Array.from({ length: Math.ceil(loaders.length / GROUP_SIZE) }, (_, index) =>
    unlinted(loaders.slice(index * GROUP_SIZE, (index + 1) * GROUP_SIZE)),
  );
  const libraries = libraryCode(spec, root);
  const { start, checks, call: lastCall } = runningLines(target);
  // After an error in an assignment, bash drops all the compound command that the line stands in, unless eval catches it.
  const needsEval = spec.mayDeclare && !isOutermost && !root.isFunction;
  const caught = (code: Code): Code =>
    linesOf(code).length > 0 && [SHELLCHECK, needsEval ? sh`builtin eval ${quote(textOf(code))}` : code];
  const respond = respondFunction(target);
  const features = [
    isLazy && "chunks",
    !root.isFunction && commands.some(hasChooser) && "inner",
    commands.some(hasWideHelp) && "wide",
  ].filter((feature) => feature !== false);
  const graph = builtGraph(target);
  const toolbox = toolboxOf(target, {
    files: [built, ...(graph?.files ?? [])],
    features: [...features, ...(graph?.features ?? [])],
    constants: { ...graph?.constants, ...hookConstants(spec, true), root: numberOf(spec, root) },
    readable: true,
  });
  const calls = [
    isLazy && sh`_bashtag_define`,
    sh`_bashtag_parse`,
    own?.code,
    below.map(({ code }) => code),
    respond,
    graph?.functions,
    start,
    checks,
    lastCall,
  ];
  const needed = toolbox.definitionsFor(textOf([calls, !(root.isFunction && sharesLibraries(spec)) && libraries]));
  const definitions = [
    hideOwnBuiltin(spec),
    root.isFunction && spec.includes.length > 0 && KEEP_OUTER_MATCH,
    // Under set -a each function would be exported, and a large one would keep every program from starting.
    sh`_bashtag_options=\${-//[!aefuxET]/} _bashtag_status=1`,
    sh`builtin set +a`,
    own?.code,
    !isLazy && below.map(({ code }) => code),
    respond,
    graph?.functions,
    needed,
  ];
  const call = verbatim(blockCall(root.isFunction ? "function" : "script", words));
  const ending = sh`[[ -z $_bashtag_status ]] || builtin ${root.isFunction ? sh`return` : sh`exit`} "$_bashtag_status"`;
  return [
    ...linesOf([isLazy ? [unlinted(definitions), groups, SHELLCHECK, call] : unlinted([definitions, call]), ending]),
    ...linesOf([caught(start), libraries]),
    ...includes,
    ...linesOf([caught(checks), unlinted(lastCall)]),
    ...linesOf(printsHooks(spec) && !root.isFunction && builtCompleter(spec, words.includes("@"))),
  ];
}
