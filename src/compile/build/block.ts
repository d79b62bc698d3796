// What stands in a built script in place of a parser line: the matcher, its answers, and the steps that follow it.
import { hasWideHelp } from "../../emit/answers.js";
import { hookConstants, printsHooks } from "../../emit/hooks.js";
import { libraryCode } from "../../emit/libraries.js";
import { hideOwnBuiltin } from "../../emit/own-builtin.js";
import { quote, type Shell, sh, verbatim } from "../../emit/shell.js";
import type { Toolbox } from "../../emit/toolbox.js";
import { commandsBelow } from "../../spec/lookup.js";
import type { Command, Spec } from "../../spec/spec.js";
import { blockCall } from "../../tags/built-block.js";
import { helpFunction } from "../answers/answers.js";
import { arrange } from "../arrangement.js";
import { compact } from "../cache/chunks.js";
import { builtCompleter } from "../completion/built-completer.js";
import { DIRECT } from "../dialect.js";
import { rootCode, stoppingLine } from "../direct.js";
import { type Code, linesOf, textOf } from "../lines.js";
import { type Fitting, toolboxOf, usualFunctions } from "../matcher.js";
import { numberOf } from "../numbering.js";
import { builtGraph } from "../plan/built.js";
import { KEEP_OUTER_MATCH, runningLines } from "../run/endings.js";
import { oddFunctions } from "../scan/loop.js";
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

/** A function that runs `code`, and then `last`. Until it is called, bash only skips over the code. */
function deferred(name: Shell, code: Code, last: Shell = sh``): Shell {
  const text = textOf(code);
  let end = "BASHTAG";
  while (text.includes(`\n${end}`)) end += "_";
  return sh`${name}() {\n  _bashtag_define <<'${verbatim(end)}' || builtin exit 1\n${text}\n${verbatim(end)}\n${last}}`;
}

function targetOf(spec: Spec, root: Command, hasIncludes: boolean): Target {
  const answersChoosers =
    (printsHooks(spec) || hasIncludes) && !root.isFunction && commandsBelow(root).some(hasChooser);
  return { spec, root, dialect: DIRECT, answersChoosers, isTerse: commandsBelow(root).length > MOST_EAGER_COMMANDS };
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

function blockToolbox(target: Target, graph?: Fitting): Toolbox {
  const { spec, root, isTerse } = target;
  const commands = commandsBelow(root);
  const features = [
    isTerse && "chunks",
    !root.isFunction && commands.some(hasChooser) && "inner",
    commands.some(hasWideHelp) && "wide",
  ];
  return toolboxOf(target, {
    files: [built, ...(graph?.files ?? [])],
    features: [...features.filter((feature) => typeof feature === "string"), ...(graph?.features ?? [])],
    constants: { ...graph?.constants, ...hookConstants(spec, true) },
    readable: true,
  });
}

/** The functions of the block, less the subcommands that are kept as text. `steps` is the code that follows them. */
function functionsOf(target: Target, steps: Code): { eager: Code; loaders: Shell[]; matching: Code } {
  const { spec, root, isTerse } = target;
  const graph = builtGraph(target);
  const toolbox = blockToolbox(target, graph);
  const own = rootCode(target, toolbox);
  const below = commandsBelow(root)
    .slice(1)
    .map((command) => ({
      loader: sh`_bashtag_define_${numberOf(spec, command)}`,
      usual: linesOf(usualFunctions(target, command)),
      rare: linesOf([oddFunctions(target, command), helpFunction(target, command)]),
    }));
  const loaders = isTerse ? below.map(({ loader, usual, rare }) => deferred(loader, compact([usual, rare]))) : [];
  const usual = [own.usual, !isTerse && below.map((each) => each.usual), graph?.functions];
  const rare = [own.rare, !isTerse && below.map((each) => each.rare)];
  const usualCalls = [
    sh`_bashtag_parse _bashtag_define`,
    usual,
    own.matching,
    isTerse && below.map((each) => each.usual),
    steps,
  ];
  const rareCalls = [rare, isTerse && below.map((each) => each.rare)];
  // A graph matches again in each task's subshell, which would read the text anew each time.
  if (graph)
    return {
      eager: [usual, rare, toolbox.definitionsFor(textOf([usualCalls, rareCalls]))],
      loaders,
      matching: own.matching,
    };
  const fixed = arrange(toolbox, usualCalls, rareCalls, deferred);
  const note = sh`# Help, errors and unusual words. Bash reads text faster than code, so these are defined when one is called.`;
  const eager = [note, deferred(sh`_bashtag_rare`, [rare, fixed.rare], sh`  "$@"\n`), fixed.usual, usual];
  return { eager, loaders, matching: own.matching };
}

export function blockLines(spec: Spec, root: Command, { words, isOutermost, includes }: Placing): string[] {
  const target = targetOf(spec, root, includes.length > 0);
  const libraries = libraryCode(spec, root);
  const { start, checks, call } = runningLines(target);
  const steps = [start, checks, call, !(root.isFunction && sharesLibraries(spec)) && libraries];
  const { eager, loaders, matching } = functionsOf(target, steps);
  const groups = Array.from({ length: Math.ceil(loaders.length / GROUP_SIZE) }, (_, index) =>
    unlinted(loaders.slice(index * GROUP_SIZE, (index + 1) * GROUP_SIZE)),
  );
  // After an error in an assignment, bash drops all the compound command that the line stands in, unless eval catches it.
  const needsEval = spec.mayDeclare && !isOutermost && !root.isFunction;
  const caught = (code: Code): Code =>
    linesOf(code).length > 0 && [SHELLCHECK, needsEval ? sh`builtin eval ${quote(textOf(code))}` : code];
  const opening = [
    hideOwnBuiltin(spec),
    root.isFunction && spec.includes.length > 0 && KEEP_OUTER_MATCH,
    // Under set -a each function would be exported, and a large one would keep every program from starting.
    sh`_bashtag_options=\${-//[!aefuxET]/} _bashtag_status=1; builtin set +a`,
    eager,
  ];
  const parsing = [
    verbatim(blockCall(root.isFunction ? "function" : "script", words)),
    matching,
    sh`[[ -z $_bashtag_folds ]] || builtin shopt -s nocasematch`,
    sh`builtin set +f \${_bashtag_options:+"-$_bashtag_options"}`,
  ];
  return [
    ...linesOf(groups.length > 0 ? [unlinted(opening), groups, unlinted(parsing)] : unlinted([opening, parsing])),
    ...linesOf([stoppingLine(target), caught(start), libraries]),
    ...includes,
    ...linesOf([caught(checks), unlinted(call)]),
    ...linesOf(printsHooks(spec) && !root.isFunction && builtCompleter(spec, words.includes("@"))),
  ];
}
