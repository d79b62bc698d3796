// A script's text to its spec, with the faults that only the scanner can find: those in the entries of its tasks.
import { type Analysis, analyze as analyzeTags } from "../spec/parse.js";
import type { IncludeResolver, SourceFile } from "../spec/sources.js";
import type { Spec } from "../spec/spec.js";
import { ScriptError } from "../tags/fault.js";
import { graphOf } from "./graph.js";

/** Reads as much as it can, and reports every fault. */
export function analyze(script: SourceFile, resolve?: IncludeResolver): Analysis {
  const analysis = analyzeTags(script, resolve);
  return { ...analysis, faults: [...analysis.faults, ...graphOf(analysis.spec).faults] };
}

/** The spec of a script's text. It throws a `ScriptError` for the first fault. */
export function parse(text: string, file: string, resolve?: IncludeResolver): Spec {
  const { spec, faults } = analyze({ file, realPath: file, text }, resolve);
  if (faults[0]) throw new ScriptError(faults[0]);
  return spec;
}
