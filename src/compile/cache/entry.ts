// A script as the cache keeps it: an entry that every call reads, and chunks that a call reads if it needs them.
import { join, quote, type Shell, sh } from "../../emit/shell.js";
import { Toolbox } from "../../emit/toolbox.js";
import { commandsBelow } from "../../spec/lookup.js";
import type { Spec } from "../../spec/spec.js";
import { taskListLines } from "../answers/task-list.js";
import { type Facts, offerChunks } from "../completion/code.js";
import { DIRECT, PRINTED } from "../dialect.js";
import { arm, type Code, caseOf, definition } from "../lines.js";
import { hasChooser, type Target } from "../target.js";
import { Chunks, compact } from "./chunks.js";
import { printedMatcher } from "./printed.js";
import chunkFile from "./sh/chunks.sh";
import compare from "./sh/compare.sh";
import { sourcedMatcher } from "./sourced.js";

/** `_bashtag_is_caller` in the launcher is its twin. A script that has moved is no reason to compile again. */
const IS_CALLER = sh`[[ $_bashtag_script == /* || $_bashtag_script -ef /proc$BASHTAG_NO_PROC/$$/fd/255 ]] || builtin . "$_bashtag_home/bin/lib/caller.sh" || { _bashtag_ready=1; builtin return; }`;

export interface Premises {
  /** The folder that holds the chunks, stamps and copies. */
  readonly kept: string;
  readonly launcher: string;
  /** Tests that must all pass for the entry to be used. */
  readonly tests: readonly Shell[];
  /** Further ones, for the sibling scripts that help lists. */
  readonly siblingTests: readonly Shell[];
  readonly siblings?: Target["siblings"];
  /** How `--run` starts the script. */
  readonly start: string;
  /** The script's own bash is likely to source the launcher. */
  readonly isSourced: boolean;
  readonly facts: Facts;
}

export interface CachedScript {
  /** For the launcher's own process. */
  readonly entry: Shell;
  /** For the script's own bash, if that has use for one. */
  readonly sourcedEntry?: Shell;
  readonly chunks: ReadonlyMap<string, Shell>;
}

/** Each function's matcher is a chunk. Its name is the first word. */
function functionMatching(spec: Spec, chunks: Chunks): Code {
  const arms = [...spec.functionRoots].map(([name, root], index) => {
    const { definitions, matching } = sourcedMatcher({ spec, root, dialect: DIRECT }, chunks, false);
    chunks.add(`function-${index}`, [
      definitions,
      definition(sh`_bashtag_match_function`, [sh`builtin shift`, matching]),
    ]);
    return arm([quote(name)], sh`_bashtag_load function-${index} && _bashtag_match_function "$@"`);
  });
  return arms.length > 0 && caseOf(sh`\${_bashtag_in:+$1}`, arms);
}

/** Completion and --parallel start a script for one function, which the launcher's own process sees to. */
function scriptMatching(target: Target, chunks: Chunks, answerTests: Code): Code {
  const { definitions, matching } = sourcedMatcher(target, chunks, answerTests);
  const isOrdinary = sh`[[ -z $_bashtag_in$ARGC_INNER_CALL && $1 != ___internal___ && $1 != ___parallel___ ]]`;
  return [sh`${isOrdinary} || builtin return`, definitions, matching];
}

/** An entry has its effect in its last command, so one that is cut short has none. */
export function compileCached(
  spec: Spec,
  { kept, launcher, tests, siblingTests, siblings, start, isSourced, facts }: Premises,
): CachedScript {
  const { root } = spec;
  const chunks = new Chunks(launcher);
  const fixed = new Toolbox([chunkFile, compare], { features: new Set(), prefix: spec.prefix });
  chunks.add("compare", fixed.definitionsFor("_bashtag_compare"));
  const answerTests = siblingTests.length > 0 && sh`${join(siblingTests, " && ")} || builtin return`;
  const answersChoosers = commandsBelow(root).some(hasChooser);
  const printed = printedMatcher({ spec, root, dialect: PRINTED, answersChoosers, siblings }, chunks, answerTests);
  if (spec.taskFolder !== undefined)
    chunks.add("task-list", [answerTests, taskListLines({ spec, root, dialect: PRINTED, siblings })]);
  const functions = functionMatching(spec, chunks);
  for (const [name, code] of offerChunks(spec, facts))
    chunks.add(name, [name === "completion" && printed.forCompletion, code]);
  const proof = [
    fixed.definitions(["_bashtag_load", "_bashtag_is_fresh"]),
    sh`_bashtag_kept=${quote(kept)}`,
    sh`${join(tests, " && ")} || builtin return`,
  ];
  const entry = compact([proof, printed.code, sh`_bashtag_start=${quote(start)} _bashtag_ready=1\n`]);
  const script = isSourced && scriptMatching({ spec, root, dialect: DIRECT, siblings }, chunks, answerTests);
  const sourcedEntry = compact([proof, sh`_bashtag_ready=1`, IS_CALLER, functions, script, sh`\n`]);
  return { entry, sourcedEntry: script || functions ? sourcedEntry : undefined, chunks: chunks.files };
}
