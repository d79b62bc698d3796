// The first words with which TAB and --parallel start a script for one function. compile/sh/cached.sh and built.sh
// look for them too.
import { commandsBelow } from "../spec/lookup.js";
import type { Command, Spec } from "../spec/spec.js";

export const CHOOSER = "___internal___";
export const JOB = "___parallel___";

/** Holds the `Asking` of a job whose command has `@confirm`. */
export const ASKING_VARIABLE = "ARGC_ASKING";

export function commandRunBy(spec: Spec, functionName: string): Command | undefined {
  return commandsBelow(spec.root).find(({ run }) => run === functionName);
}
