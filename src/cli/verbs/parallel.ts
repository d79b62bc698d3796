import { spawnSync } from "node:child_process";
import { availableParallelism } from "node:os";
import type { Asking } from "../../emit/command-job.js";
import { join, quote, type Shell, sh, name as variable } from "../../emit/shell.js";
import type { Environment } from "../../match/outcome.js";
import { subcommandsByName } from "../../spec/lookup.js";
import type { Spec } from "../../spec/spec.js";
import { isTaskFile } from "../../spec/task-file.js";
import { mentionsEval } from "../../tags/parser-line.js";
import type { ParserLine } from "../../tags/tag.js";
import { toBytes } from "../../text/bytes.js";
import { loadToRun } from "../evaluate.js";
import { absolute, folderOf, isSameFile, statusOf, within } from "../files.js";
import { hasTerminal } from "../host.js";
import { ASKING_VARIABLE, commandRunBy } from "../inner-call.js";
import type { Script } from "../load.js";
import { Job } from "../parallel/job.js";
import { Pool } from "../parallel/pool.js";
import { starterOf } from "../parallel/starter.js";
import { jobCount, usesIn } from "../runner/divide.js";
import { STAYS_VARIABLE } from "../runner/global-file.js";
import { startOf } from "../start.js";
import { type Action, refuse } from "../verb.js";

/** A task file has moved to its folder since it got its `$0`, which is relative to `$ARGC_PWD`. */
function locate(path: string, environment: Environment): string {
  const before = within(environment.get("ARGC_PWD") || ".", path);
  const isTask = isTaskFile(path, environment.get("ARGC_SCRIPT_NAME")) && statusOf(before)?.isFile();
  const hasMoved = isTask && (!statusOf(path) || isSameFile(statusOf(folderOf(before)), statusOf(".")));
  return hasMoved ? before : path;
}

/** `source bashtag` with no words takes the script's own. */
function passesWords({ words, position }: ParserLine): boolean {
  return words.includes("$") || (words === "" && !position.source.includes("eval"));
}

/** A job starts the script again, and only a parser line can turn that into a call of one function. */
function checkTakesJobs(script: Script): void {
  const { file, root, parserLines } = script.spec;
  const { text, tokens } = script.sources.main;
  const start = startOf(script);
  const lines = parserLines.filter(({ scope }) => scope === "script");
  const hasLine = lines.length > 0 || tokens.code.some(({ source }) => mentionsEval(source));
  // Any other script may call its main itself, whatever the words.
  const expectsLine = root.subcommands.length > 0 || /^#!.*[/ ](?:bashtag|argc)\s/.test(text);
  const decline = (reason: string): never => refuse(`${file} cannot run jobs: ${reason}`);
  if (script.isBuilt) decline("it is a built script; name its source");
  if (!hasLine && !(expectsLine && start === "with-line")) decline("it has no parser line");
  if (start === "text") decline("bash cannot read it as it is; save it as a file in UTF-8 with LF line ends");
  if (lines.length > 0 && !lines.some(passesWords)) decline('its parser line does not pass "$@"');
}

/** A list that a loop has built may start or end with `:::`. */
function splitJobs(words: readonly string[]): string[][] {
  const jobs: string[][] = [[]];
  for (const word of words) {
    if (word === ":::") jobs.push([]);
    else jobs.at(-1)?.push(word);
  }
  return jobs.filter((job) => job.length > 0);
}

/** A command's name or alias stands for its function, as `test` does for `test_`. */
function functionFor(spec: Spec, word: string): string {
  return spec.functions.has(word) ? word : (subcommandsByName(spec.root).get(word)?.run ?? word);
}

/** A task file that no caller has moved yet moves to its folder. */
function move({ taskFolder }: Spec, environment: Environment): Shell {
  const stays = taskFolder === undefined || environment.has("ARGC_VARS") || environment.has(STAYS_VARIABLE);
  return stays ? sh`` : sh`export ARGC_PWD="$PWD"; cd -P ${quote(taskFolder)} || exit`;
}

/** `--jobs` may stand before the script, or before the first function. */
function readJobs(typed: readonly string[]): [slots: number, words: readonly string[]] {
  const at = typed.slice(0, 2).findIndex((word) => usesIn(word).length === 1 && usesIn(word)[0]?.[0].name === "jobs");
  if (at < 0) return [availableParallelism(), typed];
  const value = usesIn(typed[at] ?? "")[0]?.[1];
  return [jobCount(value ?? typed[at + 1]), typed.toSpliced(at, value === undefined ? 2 : 1)];
}

/** A job has no terminal, so its question is asked before any starts. Gives the status. */
function askFirst(code: Shell, env: NodeJS.ProcessEnv): number {
  return spawnSync("/bin/sh", { env, input: toBytes(code), stdio: ["pipe", "ignore", "inherit"] }).status ?? 1;
}

export const action: Action = async (call) => {
  const { environment } = call;
  const [slots, [given = "", ...words]] = readJobs(call.words);
  const path = locate(given || refuse("missing SCRIPT"), environment);
  const script = await loadToRun(path, call);
  checkTakesJobs(script);

  const starter = starterOf(script.spec, absolute(path, environment), call);
  const before = move(script.spec, environment);
  const jobs = splitJobs(words).map(([name = "", ...rest]) => {
    const called = functionFor(script.spec, name);
    const codeFor = (asking: Asking): Shell =>
      starter.codeFor(
        [called, ...rest],
        join([before, asking && sh`export ${variable(ASKING_VARIABLE)}=${quote(asking)}`]),
      );
    const asks = commandRunBy(script.spec, called)?.confirm !== undefined && hasTerminal();
    const refusal = asks ? askFirst(codeFor("ask"), starter.env) : 0;
    return { name, refusal, job: new Job(codeFor(asks ? "answered" : undefined)) };
  });
  if (jobs.length === 0) refuse("there is no function between the ':::'");

  const pool = new Pool(slots, environment);
  const { outlet, notices } = pool;
  const printed = (async () => {
    for (const { job } of jobs) await Promise.all([outlet.copy(job.stdout, 1), outlet.copy(job.stderr, 2)]);
  })();
  const statuses = await Promise.all(
    jobs.map(async ({ name, refusal, job }) => {
      await pool.takeSlot(name);
      const status = pool.isStopping ? undefined : refusal || (await pool.run(job, { env: starter.env }));
      job.close();
      pool.freeSlot();
      return status;
    }),
  );
  const reported = printed.then(() => {
    for (const [at, { name }] of jobs.entries()) {
      if (statuses[at]) notices.fail(`the job '${name}' failed with status ${statuses[at]}`);
    }
  });
  return pool.finish(reported, statuses.every((status) => status === 0) ? 0 : 1);
};
