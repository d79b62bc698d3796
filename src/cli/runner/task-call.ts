// What the words for a task file come to, as far as that is known before the script runs.
import type { MatchOptions } from "../../match/match.js";
import { Scanner } from "../../match/scanner.js";
import { planOf } from "../../plan/plan.js";
import type { Command } from "../../spec/spec.js";
import { matchOptions } from "../evaluate.js";
import { statusOf } from "../files.js";
import type { Invocation } from "../host.js";
import type { Script } from "../load.js";
import { startOf } from "../start.js";

export interface TaskCall {
  readonly plan: ReturnType<typeof planOf>;
  /** With an error, the one that has it: the script may yet set a variable that is missing here. */
  readonly commands: readonly Command[];
  /** The script is built, or is built in memory to be run, and so knows nothing of the runner. */
  readonly isBuilt: boolean;
  /** The script's scheduler will run it, and will read the runner's settings. */
  readonly isScheduled: boolean;
  /** Where config files were looked for. */
  readonly configPaths: readonly string[];
}

export function taskCallOf(script: Script, words: readonly string[], invocation: Invocation): TaskCall {
  const options = matchOptions(script.spec, invocation);
  // A pipe can be read only once, and that is for the script to do.
  const readDotenv: MatchOptions["readDotenv"] = (path, index) =>
    statusOf(path)?.isFile() ? options.readDotenv?.(path, index) : undefined;
  const configPaths = new Set<string>();
  const readConfig: MatchOptions["readConfig"] = (path) => {
    configPaths.add(path);
    return statusOf(path)?.isFile() === false ? "" : options.readConfig?.(path);
  };
  const plan = planOf(script.spec, words, invocation.environment, { ...options, readDotenv, readConfig });
  const commands =
    plan.kind === "plan" ? plan.tasks.map(({ command }) => command) : plan.kind === "error" ? [plan.error.command] : [];
  const hasGraph = commands.length > 1 || commands.some(({ task }) => task);
  const scan = new Scanner(script.spec, script.spec.root, options.findExternal);
  for (const word of words) scan.feed(word);
  const isBuilt = script.isBuilt || startOf(script) === "text";
  return {
    plan,
    commands,
    isBuilt,
    isScheduled: hasGraph && !isBuilt && !scan.handover,
    configPaths: [...configPaths],
  };
}
