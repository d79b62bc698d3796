// A script as the cache keeps it: an entry that every call reads, and chunks that a call reads if it needs them.
import { join, quote, type Shell, sh } from "../../emit/shell.js";
import { Toolbox } from "../../emit/toolbox.js";
import { commandsBelow } from "../../spec/lookup.js";
import type { Spec } from "../../spec/spec.js";
import { type Facts, offerChunks } from "../completion/code.js";
import { DIRECT, PRINTED } from "../dialect.js";
import { arm, type Code, caseOf, definition } from "../lines.js";
import { hasChooser, type Target } from "../target.js";
import { Chunks, compact } from "./chunks.js";
import { printedMatcher } from "./printed.js";
import chunkFile from "./sh/chunks.sh";
import compare from "./sh/compare.sh";
import { sourcedMatcher } from "./sourced.js";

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
  readonly entry: Shell;
  readonly chunks: ReadonlyMap<string, Shell>;
}

/** Each function's matcher is a chunk, which defines `_bashtag_match_sourced` anew. */
function functionMatchers(spec: Spec, chunks: Chunks): Code {
  const arms = [...spec.functionRoots].map(([name, root], index) => {
    chunks.add(`function-${index}`, sourcedMatcher({ spec, root, dialect: DIRECT }, chunks, false));
    return arm([quote(name)], sh`_bashtag_load function-${index} && _bashtag_match_sourced "$@"`);
  });
  const none = sh`builtin false`;
  const byName = caseOf(sh`\${_bashtag_in:+$1}`, [arms, arm([sh`*`], none)]);
  return definition(sh`_bashtag_match_sourced`, arms.length > 0 ? byName : none);
}

/** A shell reads a file one command at a time, so each kind of call returns before the part that it has no use for. */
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
  const functions = functionMatchers(spec, chunks);
  for (const [name, code] of offerChunks(spec, facts)) chunks.add(name, code);
  const leave = sh`_bashtag_ready=1; builtin return`;
  const proof = [
    fixed.definitions(["_bashtag_load", "_bashtag_is_fresh"]),
    sh`_bashtag_kept=${quote(kept)} _bashtag_start=${quote(start)}`,
    sh`${join(tests, " && ")} || builtin return`,
  ];
  if (isSourced) chunks.add("printed", printed);
  const turning = isSourced
    ? [
        sh`[ -n "$_bashtag_sourced" ] || { _bashtag_load printed && _bashtag_ready=1; builtin return; }`,
        [sh`[ -z "\${_bashtag_in-}" ] || {`, functions, leave, sh`}`],
      ]
    : [sh`[ -z "$_bashtag_sourced" ] || {`, functions, leave, sh`}`];
  const matcher = isSourced ? sourcedMatcher({ spec, root, dialect: DIRECT, siblings }, chunks, answerTests) : printed;
  const entry = compact([sh`{`, proof, turning, sh`}`, sh`{`, matcher, sh`_bashtag_ready=1`, sh`}\n`]);
  return { entry, chunks: chunks.files };
}
