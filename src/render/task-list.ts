// The tasks of a task file, one to a line, each as it is typed.
import { pathOf } from "../spec/lookup.js";
import type { Command } from "../spec/spec.js";
import { printable, screenWidth } from "../text/screen.js";
import type { PageOptions } from "./page.js";
import { shownCommandsBelow } from "./reference.js";
import type { Style } from "./style.js";
import { firstLine, summaryOf } from "./terms.js";

/** A command that only holds others is left out, since typing it runs nothing. */
export function renderTaskList(root: Command, { showsPrivate, externals = [] }: PageOptions, style: Style): string {
  const tasks = shownCommandsBelow(root, showsPrivate).filter(
    (command) => command.parent && (command.run !== undefined || command.defaultCommand),
  );
  const rows = [
    ...tasks.map((task) => [pathOf(task).slice(1).join(" "), summaryOf(task)]),
    ...externals.map(({ name, description }) => [name, firstLine(description)]),
  ].map((row) => row.map(printable));
  const column = rows.reduce((widest, [name = ""]) => Math.max(widest, screenWidth(name)), 0) + 2;
  return rows
    .map(([name = "", text]) => `${style.term(name)}${text ? " ".repeat(column - screenWidth(name)) + text : ""}\n`)
    .join("");
}
