// What stands in a built script in place of a parser line: the matcher, its answers, and the steps that follow it.
import { hasWideHelp } from "../../emit/answers.js";
import { hookConstants, printsHooks } from "../../emit/hooks.js";
import { libraryCode } from "../../emit/libraries.js";
import { hideOwnBuiltin } from "../../emit/own-builtin.js";
import { quote, sh, verbatim } from "../../emit/shell.js";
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
import { builtGraph } from "../plan/built.js";
import { KEEP_OUTER_MATCH, runningLines } from "../run/endings.js";
import { oddFunctions } from "../scan/loop.js";
import { hasChooser, type Target } from "../target.js";
import { commandLoaders, deferred, SHELLCHECK, unlinted } from "./deferred.js";
import built from "./sh/built.sh";

/** With more commands than this, each is kept as text until it is named: bash reads text faster than code. */
const MOST_EAGER_COMMANDS = 4;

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
function functionsOf(target: Target, steps: Code): { text?: Code; eager: Code; loaders: Code; matching: Code } {
  const { spec, root, isTerse } = target;
  const graph = builtGraph(target);
  const toolbox = blockToolbox(target, graph);
  const own = rootCode(target, toolbox);
  const below = commandsBelow(root)
    .slice(1)
    .map((command) => ({
      command,
      usual: linesOf(usualFunctions(target, command)),
      rare: linesOf([oddFunctions(target, command), helpFunction(target, command)]),
    }));
  const loaders =
    isTerse &&
    commandLoaders(
      spec,
      below.map(({ command, usual, rare }) => [command, compact([usual, rare])]),
    );
  const usual = [own.usual, !isTerse && below.map((each) => each.usual), graph?.functions];
  const rare = [own.rare, !isTerse && below.map((each) => each.rare)];
  const drivers = [sh`_bashtag_parse _bashtag_define`, linesOf(loaders)[0]];
  const usualCalls = [drivers, usual, own.matching, isTerse && below.map((each) => each.usual), steps];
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
  const text = [note, deferred(sh`_bashtag_rare`, [rare, fixed.rare], sh`"$@"`)];
  return { text, eager: [fixed.usual, usual], loaders, matching: own.matching };
}

export function blockLines(spec: Spec, root: Command, { words, isOutermost, includes }: Placing): string[] {
  const target = targetOf(spec, root, includes.length > 0);
  const libraries = libraryCode(spec, root);
  const { start, checks, call } = runningLines(target);
  const steps = [start, checks, call, !(root.isFunction && sharesLibraries(spec)) && libraries];
  const { text, eager, loaders, matching } = functionsOf(target, steps);
  // After an error in an assignment, bash drops all the compound command that the line stands in, unless eval catches it.
  const needsEval = spec.mayDeclare && !isOutermost && !root.isFunction;
  const caught = (code: Code): Code =>
    linesOf(code).length > 0 && [SHELLCHECK, needsEval ? sh`builtin eval ${quote(textOf(code))}` : code];
  const opening = [
    hideOwnBuiltin(spec),
    root.isFunction && spec.includes.length > 0 && KEEP_OUTER_MATCH,
    // Under set -a each function would be exported, and a large one would keep every program from starting.
    sh`_bashtag_options=\${-//[!aefuxET]/} _bashtag_status=1; builtin set +a`,
  ];
  const taking = verbatim(blockCall(root.isFunction ? "function" : "script", words));
  const parsing = [
    matching,
    sh`[[ -z $_bashtag_folds ]] || builtin shopt -s nocasematch`,
    sh`builtin set +f \${_bashtag_options:+"-$_bashtag_options"}`,
  ];
  return [
    ...linesOf([
      opening,
      text,
      loaders ? [unlinted([eager, taking]), loaders, unlinted(parsing)] : unlinted([eager, taking, parsing]),
    ]),
    ...linesOf([stoppingLine(target), caught(start), libraries]),
    ...includes,
    ...linesOf([caught(checks), unlinted(call)]),
    ...linesOf(printsHooks(spec) && !root.isFunction && builtCompleter(spec, words.includes("@"))),
  ];
}
