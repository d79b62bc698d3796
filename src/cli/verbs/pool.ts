// What compile/plan/sh/pool.sh asks for: `SCRIPT PID SETTINGS`, with a survey on stdin.
import { Gate } from "../fresh/gate.js";
import { styleOf, write } from "../host.js";
import { loadScript } from "../load.js";
import { callerOf, readPiped } from "../runner/caller.js";
import { renderForecasts } from "../runner/dry-run.js";
import { forecast } from "../runner/forecast.js";
import { Notices } from "../runner/notices.js";
import { readSettings } from "../runner/settings.js";
import { SideBySide } from "../runner/side-by-side.js";
import { readSurvey } from "../runner/survey.js";
import type { Action } from "../verb.js";

const POLL_MILLISECONDS = 250;

/** If the script is killed, its tasks must not outlive it. */
function endWithParent(): void {
  const parent = process.ppid;
  const timer = setInterval(() => {
    if (process.ppid === parent) return;
    clearInterval(timer);
    process.kill(process.pid, "SIGTERM");
  }, POLL_MILLISECONDS).unref();
}

export const action: Action = async (call) => {
  const [path = "", shell, spelled] = call.words;
  endWithParent();
  const settings = readSettings(spelled);
  const survey = readPiped();
  const script = loadScript(path);
  const tasks = readSurvey(script.spec, survey);
  if (settings.isDry) {
    const gate = new Gate(script, call, new Notices(call.environment), true);
    write(1, renderForecasts(await forecast(tasks, gate, settings), styleOf(1, call.environment)));
    return 0;
  }
  const caller = callerOf(Number(shell), process.pid, settings);
  return new SideBySide(tasks, { script, invocation: call, settings, caller }).run();
};
