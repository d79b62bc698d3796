// Which files are task files. bin/lib/task-file.sh looks for the same names.
import { pathOf, splitDotenvPath } from "./lookup.js";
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

/** What a user types to reach the command. A task file is not started by its own name. */
export function titleOf(command: Command): string {
  const [program = "", ...names] = pathOf(command);
  return [isTaskFile(program) ? "bashtag" : program, ...names].join(" ");
}

/** A task file moves to its folder first, so its dotenv files are looked for there. */
export function inTaskFolder(spec: Spec, taskFolder: string): Spec {
  const dotenv = spec.dotenv.map((file) =>
    file.startsWith("/") || splitDotenvPath(file).variable ? file : `${taskFolder}/${file}`,
  );
  return { ...spec, taskFolder, dotenv };
}
