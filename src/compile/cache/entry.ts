// A script as the cache keeps it: an entry that every call reads, and chunks that a call reads if it needs them.
import { join, quote, type Shell, sh } from "../../emit/shell.js";
import { Toolbox } from "../../emit/toolbox.js";
import { commandsBelow } from "../../spec/lookup.js";
import type { Spec } from "../../spec/spec.js";
import { taskListLines } from "../answers/task-list.js";
import { type Facts, offerChunks } from "../completion/code.js";
import { DIRECT, type Dialect, PRINTED } from "../dialect.js";
import { arm, type Code, caseOf, definition } from "../lines.js";
import { hasChooser, type Target } from "../target.js";
import { Chunks, compact } from "./chunks.js";
import { printedMatcher } from "./printed.js";
import { fullProof, launcherOf, type Premise, quickProof, type Writer } from "./proof.js";
import chunkFile from "./sh/chunks.sh";
import freshnessFile from "./sh/freshness.sh";
import { sourcedMatcher } from "./sourced.js";

/** `_bashtag_is_caller` in the launcher is its twin. A script that has moved is no reason to compile again. */
const IS_CALLER = sh`[[ $_bashtag_script == /* || $_bashtag_script -ef /proc$BASHTAG_NO_PROC/$$/fd/255 ]] || builtin . "$_bashtag_home/bin/lib/caller.sh" || { _bashtag_ready=1; builtin return; }`;

export interface Circumstances {
  /** The folder that holds the chunks, stamps and copies. */
  readonly kept: string;
  readonly writer: Writer;
  /** All must hold for the entry to be used. */
  readonly premises: readonly Premise[];
  /** Further ones, for the sibling scripts that help lists. */
  readonly siblingPremises: readonly Premise[];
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
  { kept, writer, premises, siblingPremises, siblings, start, isSourced, facts }: Circumstances,
): CachedScript {
  const { root } = spec;
  const chunks = new Chunks(launcherOf(writer));
  const fixed = new Toolbox([chunkFile, freshnessFile], { features: new Set(), prefix: spec.prefix });
  const freshness = fixed.definitionsFor("_bashtag_is_fresh");
  chunks.add("proof", [freshness, fullProof(premises)]);
  const answerTests = siblingPremises.length > 0 && [freshness, fullProof(siblingPremises)];
  const answersChoosers = commandsBelow(root).some(hasChooser);
  const printed = printedMatcher({ spec, root, dialect: PRINTED, answersChoosers, siblings }, chunks, answerTests);
  if (spec.taskFolder !== undefined)
    chunks.add("task-list", [answerTests, taskListLines({ spec, root, dialect: PRINTED, siblings })]);
  const functions = functionMatching(spec, chunks);
  for (const [name, code] of offerChunks(spec, facts))
    chunks.add(name, [name === "completion" && printed.forCompletion, code]);
  const proof = (dialect: Dialect): Code => [
    fixed.definitions(["_bashtag_load"]),
    sh`_bashtag_kept=${quote(kept)}`,
    quickProof(writer, premises, dialect),
  ];
  const home = sh`_bashtag_home=${quote(writer.home)}`;
  // bin/lib/divide.sh starts no Node for a flag of the runner's that the task file takes for itself.
  const takes = facts.takes?.length ? sh`_bashtag_takes=${quote(` ${facts.takes.join(" ")} `)}` : undefined;
  const ready = join([home, takes, sh`_bashtag_start=${quote(start)} _bashtag_ready=1\n`], " ");
  const entry = compact([proof(PRINTED), printed.code, ready]);
  const script = isSourced && scriptMatching({ spec, root, dialect: DIRECT, siblings }, chunks, answerTests);
  const sourcedEntry = compact([proof(DIRECT), sh`${home} _bashtag_ready=1`, IS_CALLER, functions, script, sh`\n`]);
  return { entry, sourcedEntry: script || functions ? sourcedEntry : undefined, chunks: chunks.files };
}
