import { fstatSync } from "node:fs";
import { join, name, quote, quoteAll, type Shell, sh } from "../../emit/shell.js";
import type { Environment } from "../../match/outcome.js";
import { renderFault } from "../../render/errors.js";
import { subcommandsByName } from "../../spec/lookup.js";
import type { Spec } from "../../spec/spec.js";
import { isTaskFile } from "../../spec/task-file.js";
import { mentionsEval } from "../../tags/parser-line.js";
import type { ParserLine } from "../../tags/tag.js";
import { hasStrayBytes } from "../../text/bytes.js";
import { message } from "../../text/messages.js";
import { isVariableName } from "../../text/variable-name.js";
import { loadToRun } from "../evaluate.js";
import { absolute, folderOf, isSameFile, statusOf, within } from "../files.js";
import { styleOf, write } from "../host.js";
import { JOB } from "../inner-call.js";
import type { Script } from "../load.js";
import { Job } from "../parallel/job.js";
import { runAll } from "../parallel/pool.js";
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

/** What sh does before it starts a job: the variables that Node cannot pass, and a task file's move. */
function preparation({ taskFolder }: Spec, environment: Environment): Shell {
  const hasCaller = environment.has("ARGC_VARS");
  const stray = [...environment].filter(([key, value]) => hasStrayBytes(value) && isVariableName(key));
  return join([
    ...stray.map(([key, value]) => sh`export ${name(key)}=${quote(value)}`),
    taskFolder !== undefined && !hasCaller && sh`export ARGC_PWD="$PWD"; cd -P ${quote(taskFolder)} || exit`,
  ]);
}

export const action: Action = async (call) => {
  const { environment, launcher } = call;
  const [given = "", ...words] = call.words;
  const path = locate(given, environment);
  const script = await loadToRun(path, call);
  checkTakesJobs(script);

  const start = quoteAll([`${launcher.get("home")}/bin/bashtag`, "--argc-run", absolute(path, environment)]);
  const before = preparation(script.spec, environment);
  const jobs = splitJobs(words).map(([word = "", ...rest]) => {
    const jobWords = quoteAll([functionFor(script.spec, word), ...rest]);
    return new Job(word, sh`${before}\nexec ${start} ${quote(JOB)} ${jobWords} </dev/null\n`);
  });
  if (jobs.length === 0) refuse("there is no function between the ':::'");

  const passable = [...environment].filter(([, value]) => !hasStrayBytes(value));
  const env = { ...Object.fromEntries(passable), ARGC_PARALLEL: "1", ARGC_INNER_CALL: script.spec.realPath };
  const isMerged = isSameFile(fstatSync(1, { bigint: true }), fstatSync(2, { bigint: true }));
  if (!(await runAll(jobs, { env, isMerged }))) return 1;
  const failed = jobs.filter(({ failure }) => failure);
  for (const job of failed) {
    const reason = `the job '${job.name}' ${job.failure}`;
    write(2, renderFault({ message: message("refused", { reason }) }, styleOf(2, environment)));
  }
  return failed.length > 0 ? 1 : 0;
};
