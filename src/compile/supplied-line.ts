// Where the parser line goes in a script that has none.
import { functionsUsedBy } from "../emit/steps.js";
import { commandsBelow } from "../spec/lookup.js";
import type { Spec } from "../spec/spec.js";
import { ScriptError } from "../tags/fault.js";
import { message } from "../text/messages.js";

/**
 * Last, if it has a function to call. Otherwise the script's top level is its work, and must not run before the words
 * are read. If the tags need functions as well, no place is right, and it throws a `ScriptError`.
 */
export function placeOfSuppliedLine(spec: Spec): "first" | "last" {
  if (commandsBelow(spec.root).some(({ run }) => run !== undefined)) return "last";
  const needed = [...functionsUsedBy(spec.root), "_argc_before"].find((name) => spec.functions.has(name));
  if (needed === undefined) return "first";
  const reason = `${spec.file} has no main, so it needs its own parser line, below ${needed} and above its work`;
  throw new ScriptError({ message: message("refused", { reason }) });
}
