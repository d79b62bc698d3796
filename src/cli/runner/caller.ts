// The shell that runs the script, as the printed code names it to the verbs `gate` and `pool`.
import { fromBytes } from "../../text/bytes.js";
import { readUpTo } from "../files.js";
import type { Caller } from "../fresh/gate.js";
import { findProcess, startedBy } from "../processes.js";
import type { Settings } from "./settings.js";

/** `holder` is the process that runs the tasks. */
export function callerOf(shell: number, holder: number, { isForced }: Settings): Omit<Caller, "pause"> {
  const startTime = (): number => {
    const found = findProcess(shell);
    return found ? startedBy(found) : -Infinity;
  };
  return { holder, startTime, isForced };
}

export function readPiped(): string {
  return fromBytes(readUpTo(0, Infinity));
}
