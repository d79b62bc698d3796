// The nearest task file, which the launcher has looked for.
import { defaultTaskFile, taskFileStems } from "../spec/task-file.js";
import { absolute, statusOf } from "./files.js";
import type { Invocation } from "./host.js";
import { refuse } from "./verb.js";

/** What the user calls us, and how a verb starts under that name. */
export function callingOf({ launcher }: Invocation): { program: string; lead: string } {
  return launcher.get("as") === "argc" ? { program: "argc", lead: "--argc-" } : { program: "bashtag", lead: "--" };
}

export function refuseForLackOfTasks(invocation: Invocation, suggestion?: string): never {
  const { environment } = invocation;
  const { program, lead } = callingOf(invocation);
  if (!statusOf(".")?.nlink) refuse("the current folder no longer exists");
  const ownName = environment.get("ARGC_SCRIPT_NAME");
  const names = taskFileStems(ownName).map((stem) => `${stem}.sh`);
  const place = `${absolute(".", environment)} or a folder above it`;
  const advice = `'${program} ${lead}create' writes ${defaultTaskFile(ownName)}, and '${program} ${lead}help' lists the verbs`;
  refuse(`no ${names.join(" or ")} in ${place}; ${advice}`, suggestion);
}

export function nearestTaskFile(invocation: Invocation): string {
  return invocation.launcher.get("task_file") || refuseForLackOfTasks(invocation);
}
