// Lets the user pick a task, the way `pick` of `@use ui` does.
import { piecesOf } from "../../emit/pieces.js";
import { sh } from "../../emit/shell.js";
import { shownCommandsBelow } from "../../render/reference.js";
import { firstLine } from "../../render/terms.js";
import { pathOf } from "../../spec/lookup.js";
import type { Spec } from "../../spec/spec.js";
import { fromBytes, toBytes } from "../../text/bytes.js";
import { printable, screenWidth } from "../../text/screen.js";
import { hasTerminal, type Invocation } from "../host.js";
import { refuse } from "../verb.js";

/** The words that name it. */
export function chooseTask(spec: Spec, { environment }: Invocation): string[] {
  const tasks = shownCommandsBelow(spec.root, environment.get("BASHTAG_SHOW_PRIVATE") === "1")
    .filter(({ parent, run }) => parent && run !== undefined)
    .map((task) => ({ words: pathOf(task).slice(1), about: firstLine(task.description) }));
  if (tasks.length === 0) refuse(`${spec.file} has no task to choose`);
  if (!hasTerminal()) refuse("--choose needs a terminal; --list prints the tasks");
  const names = tasks.map(({ words }) => printable(words.join(" ")));
  const column = names.reduce((widest, name) => Math.max(widest, screenWidth(name)), 0) + 2;
  const lines = names.map((name, at) =>
    `${name}${" ".repeat(column - screenWidth(name))}${printable(tasks[at]?.about ?? "")}`.trimEnd(),
  );
  const call = sh`_bashtag_pick Task`;
  const bash = environment.get("ARGC_SHELL_PATH") || environment.get("ARGC_SHELL") || "bash";
  const { stdout, error } = process
    .getBuiltinModule("node:child_process")
    .spawnSync(bash, ["--norc", "-c", `${piecesOf().definitionsFor(call)}\n${call}`], {
      input: toBytes(lines.join("\n")),
      stdio: ["pipe", "pipe", "inherit"],
    });
  if (error && !stdout) refuse(`cannot find the shell ${bash}; set ARGC_SHELL_PATH to a bash`);
  return tasks[lines.indexOf(fromBytes(stdout).replace(/\n$/, ""))]?.words ?? refuse("no task was chosen");
}
