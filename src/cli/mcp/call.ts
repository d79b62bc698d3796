// One call of a tool, from its arguments to its result.
import type { CallToolResult } from "@modelcontextprotocol/server";
import { quoteAll, sh } from "../../emit/shell.js";
import { Refusal } from "../../mcp/arguments.js";
import { conceal } from "../../mcp/conceal.js";
import { leadsToQuestion, type Tool } from "../../mcp/tools.js";
import { wordsFor } from "../../mcp/words.js";
import type { Invocation } from "../host.js";
import { GRACE_MILLISECONDS } from "../parallel/ending.js";
import { Job } from "../parallel/job.js";
import { passingOf, runCommand } from "../parallel/starter.js";
import { SETTINGS_VARIABLE } from "../runner/settings.js";
import { gather } from "./output.js";
import { surroundingsOf } from "./surroundings.js";

export interface Terms {
  readonly invocation: Invocation;
  /** The time limit. */
  readonly seconds?: number;
}

/** A server that a task has started must not pass that task's state on. */
const CALLERS_STATE = ["ARGC_PARALLEL", "ARGC_COMPGEN", "ARGC_INNER_CALL", SETTINGS_VARIABLE];

function resultOf(texts: readonly string[], isError: boolean): CallToolResult {
  return { content: texts.map((text) => ({ type: "text", text })), isError };
}

/** Nothing has run, so there is no stdout to come first. */
export function refusal(text: string): CallToolResult {
  return resultOf([text], true);
}

/** `ending` is a status, or the reason for stopping the command. */
function verdictOn(ending: number | string): string | undefined {
  if (typeof ending === "string") return `the command was stopped: ${ending}`;
  return ending === 0 ? undefined : `exit status ${ending}`;
}

/** `--run` takes every word as the script's, so none can be a flag of the runner. */
async function run(
  tool: Tool,
  words: readonly string[],
  { invocation, seconds }: Terms,
  cancel: AbortSignal,
): Promise<CallToolResult> {
  const { env, exports } = passingOf(invocation);
  for (const name of CALLERS_STATE) delete env[name];
  if (tool.hasConsent && leadsToQuestion(tool.spec, tool.command)) env[SETTINGS_VARIABLE] = "yes";
  const job = new Job(sh`${exports}\nexec ${runCommand(tool.spec.file, invocation)} ${quoteAll(words)} </dev/null\n`);
  const outputs = Promise.all([gather(job.stdout, "stdout", "first"), gather(job.stderr, "stderr", "last")]);
  let timer: NodeJS.Timeout | undefined;
  const interruption = new Promise<string>((resolve) => {
    cancel.addEventListener("abort", () => resolve("it was cancelled"));
    if (seconds) timer = setTimeout(resolve, seconds * 1000, `it reached the time limit of ${seconds} s`);
  });
  const ending = await Promise.race([job.run({ env, isMerged: false, mayLinger: true }), interruption]).finally(() =>
    clearTimeout(timer),
  );
  if (typeof ending === "string") {
    const end = Date.now() + GRACE_MILLISECONDS;
    await job.stop("SIGTERM", () => Date.now() < end);
  }
  job.close();
  const [stdout, stderr] = await outputs;
  const errors = stderr.text && `stderr:\n${conceal(tool, stderr.text)}`;
  const rest = [stdout.notice, errors, stderr.notice, verdictOn(ending)];
  return resultOf([stdout.text, ...rest.flatMap((text) => text || [])], ending !== 0);
}

export async function callTool(
  tool: Tool,
  given: Readonly<Record<string, unknown>>,
  terms: Terms,
  cancel: AbortSignal,
): Promise<CallToolResult> {
  try {
    const words = wordsFor(tool, given, surroundingsOf(tool, terms.invocation));
    return cancel.aborted ? refusal("error: the call was cancelled\n") : await run(tool, words, terms, cancel);
  } catch (error) {
    if (error instanceof Refusal) return refusal(`error: ${error.message}\n`);
    throw error;
  }
}
