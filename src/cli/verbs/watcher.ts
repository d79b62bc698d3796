// --watch: runs a call of the task file, and again whenever one of its sources or the script has changed.
import { join, name, quote, quoteAll, sh } from "../../emit/shell.js";
import { reachableFrom } from "../../plan/graph.js";
import { absolute, folderOf, statusOf } from "../files.js";
import { FileSet } from "../fresh/file-set.js";
import { dotenvFilesOf } from "../fresh/observer.js";
import { dieOf, GRACE_MILLISECONDS, SIGNALS } from "../parallel/ending.js";
import { passingOf, runCommand } from "../parallel/starter.js";
import { examineIfScript } from "../runner/examine.js";
import { STAYS_VARIABLE } from "../runner/global-file.js";
import { Notices } from "../runner/notices.js";
import { Round } from "../runner/round.js";
import { SETTINGS_VARIABLE } from "../runner/settings.js";
import { type TaskCall, taskCallOf } from "../runner/task-call.js";
import { Watcher } from "../runner/watcher.js";
import { callingOf, nearestTaskFile } from "../tasks.js";
import { type Action, type Call, refuse } from "../verb.js";

/** A run that is ended still has its `@finally` to do. */
const CLEANUP_MILLISECONDS = 15_000;

function filesOf(path: string, call: Call): string[] {
  const script = examineIfScript(path);
  const texts = script?.dependencies.flatMap((each) => (each.bytes ? [each.path] : [])) ?? [path];
  return [...texts, ...(script ? dotenvFilesOf(script.spec, call.environment) : [])];
}

function startRound(path: string, here: string, call: Call, task?: TaskCall): Round {
  const { env, exports } = passingOf(call);
  const code = join([
    exports,
    !task?.isScheduled && sh`unset ${name(SETTINGS_VARIABLE)}`,
    sh`export _bashtag_runner=${quote(callingOf(call).program)}`,
    sh`command cd ${quote(here)} && exec ${runCommand(path, call)} ${quoteAll(call.words)}`,
  ]);
  return new Round(code, env);
}

export const action: Action = async (call) => {
  const { environment } = call;
  const [path, here] = [nearestTaskFile(call), absolute(".", environment)];
  const notices = new Notices(environment);
  const signals: NodeJS.Signals[] = [];
  const signalled = new Promise<undefined>((resolve) => {
    for (const signal of SIGNALS) process.on(signal, () => resolve(void signals.push(signal)));
  });
  if (environment.get(STAYS_VARIABLE) !== path) process.chdir(folderOf(path));

  for (let isFirst = true; ; isFirst = false) {
    const script = examineIfScript(path);
    const task = script?.faults.length === 0 ? taskCallOf(script, call.words, call) : undefined;
    const commands = script && task ? reachableFrom(script.spec, task.commands) : [];
    const outputs = commands.map((command) => new FileSet(command.task?.outputs ?? []));
    const sets = commands.flatMap((command) =>
      command.task?.sources.length ? [new FileSet(command.task.sources, outputs)] : [],
    );
    const configPaths = task?.configPaths ?? [];
    const pipe = configPaths.find((each) => statusOf(each)?.isFIFO());
    if (pipe !== undefined) refuse(`--watch cannot read the config file ${pipe} again, since it is a pipe`);
    const configFiles = configPaths.filter((each) => statusOf(each)?.isFile());
    const watcher = new Watcher({ sets, files: () => [...filesOf(path, call), ...configFiles] });
    const changed = watcher.change();
    const isMistyped = isFirst && task !== undefined && task.plan.kind !== "plan";
    if (isFirst && task?.plan.kind === "plan" && sets.length === 0) {
      notices.warn("none of these tasks has @sources, so only the task file is watched");
    }
    const round = startRound(path, here, call, task);
    const first = await Promise.race([round.status, changed, signalled]);
    if (typeof first === "number" && signals.length === 0) {
      if (isMistyped && (first !== 0 || task.plan.kind !== "error")) {
        await Promise.all([round.stop("SIGTERM", () => false), watcher.close()]);
        return first;
      }
      notices.say(`${first === 0 ? "done" : `failed with status ${first}`}; waiting for a change (Ctrl-C quits)`);
    }
    const change = await Promise.race([signalled, changed]);
    const hasCleanup = commands.some((command) => command.task?.finally.length);
    const end = Date.now() + (hasCleanup ? CLEANUP_MILLISECONDS : GRACE_MILLISECONDS);
    if (change) notices.say(`${change}; running again`);
    await round.stop(signals[0] ?? "SIGTERM", () => Date.now() < end && signals.length < 2);
    if (signals[0]) return dieOf(signals[0]);
    await watcher.close();
  }
};
