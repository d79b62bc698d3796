// What compile/plan/sh/records.sh asks for: `begin SCRIPT TASK PID SETTINGS` or `end SCRIPT TASK RUN STATUS`.
import { findTask } from "../../plan/graph.js";
import { realPathOf } from "../files.js";
import { Gate } from "../fresh/gate.js";
import { release } from "../fresh/lock.js";
import { Records } from "../fresh/records.js";
import { write } from "../host.js";
import { callerOf, readPiped } from "../runner/caller.js";
import { examineIfScript } from "../runner/examine.js";
import { Notices } from "../runner/notices.js";
import { readSettings } from "../runner/settings.js";
import type { Action } from "../verb.js";

function pause(milliseconds: number): Promise<boolean> {
  return new Promise((resolve) => setTimeout(resolve, milliseconds, true));
}

export const action: Action = async (call) => {
  const [step, path = "", name = "", id = "", last] = call.words;
  const [label = "", state = ""] = readPiped().split("\0");
  const script = examineIfScript(path);
  const command = script?.faults.length === 0 ? findTask(script.spec, name) : undefined;
  if (!script || !command) {
    // The script has been edited since the call began.
    const records = new Records(call.launcher.get("cache") ?? "", path, realPathOf("."), name);
    records.forget();
    release(records.folder, id);
    return 0;
  }
  const notices = new Notices(call.environment);
  const gate = new Gate(script, call, notices);
  if (step === "end") {
    gate.end({ command, label }, id, last === "0");
    return 0;
  }
  const run = await gate.begin(
    { command, label, state },
    { ...callerOf(Number(id), Number(id), readSettings(last)), pause, wantsProof: true },
  );
  write(1, run === undefined ? "<skip>" : `<run>${run}</run>`);
  return 0;
};
