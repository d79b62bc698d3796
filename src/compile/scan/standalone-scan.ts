// The whole scan of a script as one text, for a shell that has no cache to read it from.
import { join, type Shell, sh } from "../../emit/shell.js";
import type { Command } from "../../spec/spec.js";
import { textOf } from "../lines.js";
import { toolboxOf } from "../matcher.js";
import type { Target } from "../target.js";
import { loopFunctions, oddFunctions } from "./loop.js";

/** It defines `_bashtag_scan`, for words that lead to no other commands than those `reached`. */
export function scanCode(target: Target, reached: readonly Command[]): Shell {
  const commands = textOf(reached.map((command) => [loopFunctions(target, command), oddFunctions(target, command)]));
  return join([
    toolboxOf(target).definitionsFor(`_bashtag_scan _bashtag_is_value ${commands}`),
    commands,
    sh`_bashtag_parts=0`,
  ]);
}
