// Which files are task files. bin/lib/task-file.sh looks for the same names.
import { chainOf, findOption, pathOf, splitDotenvPath } from "./lookup.js";
import type { Command, Spec } from "./spec.js";

const STEMS: readonly string[] = ["Argcfile", "Argcscript"];

/** The name that a new one gets. `ownName` is `$ARGC_SCRIPT_NAME`. */
export function defaultTaskFile(ownName?: string): string {
  return ownName || "Argcfile.sh";
}

export function stemOf(path: string): string {
  return path.slice(path.lastIndexOf("/") + 1).replace(/\.sh$/i, "");
}

export function isTaskFile(path: string, ownName?: string): boolean {
  return taskFileStems(ownName).some((stem) => stem.toLowerCase() === stemOf(path).toLowerCase());
}

export function taskFileStems(ownName?: string): string[] {
  return ownName ? [stemOf(ownName), ...STEMS] : [...STEMS];
}

/** Only the spec knows of a task file that `$ARGC_SCRIPT_NAME` names. */
function isTask(command: Command, spec?: Spec): boolean {
  const [root = command] = chainOf(command);
  return !root.isFunction && (spec?.taskFolder !== undefined || isTaskFile(root.name));
}

/** What a user types to reach the command. A task file is not started by its own name. */
export function titleOf(command: Command, spec?: Spec): string {
  return wordsTo(command, isTask(command, spec) ? "bashtag" : undefined).join(" ");
}

/** The command's path, under another name for the program if one is given. */
export function wordsTo(command: Command, program?: string): string[] {
  const [own = "", ...names] = pathOf(command);
  return [program ?? own, ...names];
}

/** What a user types for the command's help. `bashtag --help` would be bashtag's own. */
export function helpCallOf(command: Command, spec?: Spec): string {
  const isRootTask = !command.parent && isTask(command, spec);
  const shortest = findOption(command, "-h")?.request === "help" ? "-h" : "-help";
  return `${titleOf(command, spec)} ${isRootTask ? shortest : "--help"}`;
}

/** A task file moves to its folder first, so its dotenv and config files are looked for there. */
export function fromTaskFolder(file: string, taskFolder?: string): string {
  return taskFolder === undefined || file.startsWith("/") || splitDotenvPath(file).variable
    ? file
    : `${taskFolder}/${file}`;
}

export function inTaskFolder(spec: Spec, taskFolder: string): Spec {
  return { ...spec, taskFolder, dotenv: spec.dotenv.map((file) => fromTaskFolder(file, taskFolder)) };
}
