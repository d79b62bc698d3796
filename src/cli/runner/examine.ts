// A script that may be missing, empty or half saved.
import { ScriptError } from "../../tags/fault.js";
import { examineScript, type Script } from "../load.js";

/** It may have faults, which whatever runs it will report. */
export function examineIfScript(path: string): Script | undefined {
  try {
    return examineScript(path);
  } catch (error) {
    if (error instanceof ScriptError) return undefined;
    throw error;
  }
}
