// The whole scan of a script as one text, for a shell that has no cache to read it from.
import { join, type Shell, sh } from "../../emit/shell.js";
import { commandsBelow } from "../../spec/lookup.js";
import { textOf } from "../lines.js";
import { toolboxOf } from "../matcher.js";
import type { Target } from "../target.js";
import { loopFunctions, oddFunctions } from "./loop.js";

/** It defines `_bashtag_scan`. */
export function scanCode(target: Target): Shell {
  const commands = textOf(
    commandsBelow(target.root).map((command) => [loopFunctions(target, command), oddFunctions(target, command)]),
  );
  return join([
    toolboxOf(target).definitionsFor(`_bashtag_scan _bashtag_is_value ${commands}`),
    commands,
    sh`_bashtag_parts=0`,
  ]);
}
