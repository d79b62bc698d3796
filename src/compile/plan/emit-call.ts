// An outcome to bash, for any script: what `emit` gives, with the scheduler if the call has use for it.
import { type EmitOptions, emit } from "../../emit/emit.js";
import type { Shell } from "../../emit/shell.js";
import type { Outcome } from "../../match/outcome.js";
import { commandsBelow } from "../../spec/lookup.js";
import type { Spec } from "../../spec/spec.js";
import { commandsFrom, graphCode, straightCode } from "./code.js";
import { isStraight } from "./straight.js";

export interface CallOptions extends EmitOptions {
  /** The path of bashtag, for tasks that need it. By default it is looked for on PATH. */
  readonly launcher?: string;
  /** `BASHTAG_RUN` is set. */
  readonly hasRunnerFlags?: boolean;
}

export function emitCall(spec: Spec, outcome: Outcome, options: CallOptions = {}): Shell {
  if (outcome.kind !== "run" || !(outcome.command.task || outcome.next)) return emit(spec, outcome, options);
  if (!outcome.next && !options.hasRunnerFlags && isStraight(spec, outcome.command))
    return emit(spec, outcome, options, straightCode(spec, [outcome.command]));
  const commands = outcome.next ? commandsBelow(spec.root) : commandsFrom(spec, [outcome.command]);
  return emit(spec, outcome, options, graphCode(spec, commands, options.launcher ?? "bashtag"));
}
