// What a verb is given, and how it refuses.
import { ScriptError } from "../tags/fault.js";
import { message } from "../text/messages.js";
import type { Invocation } from "./host.js";

/** `words` is what follows the verb, less its flags. */
export interface Call extends Invocation {
  /** By long name, without dashes. */
  readonly flags: Readonly<Record<string, string | boolean | undefined>>;
}

/** Gives the exit status. A `ScriptError` that it throws is reported, with status 1. */
export type Action = (call: Call) => number | Promise<number>;

export function refuse(reason: string, suggestion?: string): never {
  throw new ScriptError({ message: message("refused", { reason }), suggestion });
}
