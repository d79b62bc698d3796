// Where a command's steps meet the task graph. compile/plan defines the functions that they call.
import { taskNumber } from "../plan/graph.js";
import { hasGraph } from "../spec/lookup.js";
import type { Command, Spec } from "../spec/spec.js";
import { type Shell, sh } from "./shell.js";
import { isInFunction } from "./step.js";

export function meetsGraph(spec: Spec, command: Command): boolean {
  return hasGraph(spec) && !isInFunction(command);
}

/** A command with no task tag, typed alone, runs as in any other script. */
function inGraph(spec: Spec, command: Command, code: Shell): Shell {
  if (command.task) return code;
  const isFollowed = spec.chains ? sh` || $_bashtag_handover == next` : sh``;
  return sh`if [[ -n \${_bashtag_task_mode-}${isFollowed} ]]; then ${code}; fi`;
}

export function openTask(spec: Spec, command: Command): Shell {
  return inGraph(spec, command, sh`_bashtag_open_task ${taskNumber(spec, command)}`);
}

/** The dependencies run first. The scheduler may run the task too, and then `call` is left out. */
export function reachTask(spec: Spec, command: Command, call: Shell): Shell {
  const reach = inGraph(spec, command, sh`_bashtag_reach_task ${taskNumber(spec, command)}`);
  return call ? sh`_bashtag_task_has_run=''\n${reach}\nif [[ -z $_bashtag_task_has_run ]]; then\n${call}\nfi` : reach;
}

/** A dry run does nothing that would need consent, and `--mcp --yes` gives it for all the tasks of a call. */
export function unlessAgreed(asking: Shell): Shell {
  return sh`[[ -n \${_bashtag_call_is_agreed-} ]] || { ${asking}; }`;
}
