// An outcome to bash, for any script: what `emit` gives, with the scheduler if the call has use for it.
import { type EmitOptions, emit } from "../../emit/emit.js";
import type { Shell } from "../../emit/shell.js";
import type { Outcome } from "../../match/outcome.js";
import { commandsBelow } from "../../spec/lookup.js";
import type { Spec } from "../../spec/spec.js";
import { commandsFrom, graphCode } from "./code.js";

export interface CallOptions extends EmitOptions {
  /** The path of bashtag, for tasks that need it. By default it is looked for on PATH. */
  readonly launcher?: string;
}

export function emitCall(spec: Spec, outcome: Outcome, options: CallOptions = {}): Shell {
  if (outcome.kind !== "run" || !(outcome.command.task || outcome.next)) return emit(spec, outcome, options);
  const commands = outcome.next ? commandsBelow(spec.root) : commandsFrom(spec, [outcome.command]);
  return emit(spec, outcome, options, graphCode(spec, commands, options.launcher ?? "bashtag"));
}
