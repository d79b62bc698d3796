// The tasks of a task file, one to a line, each as it is typed.
import { taskName } from "../plan/entry.js";
import { chainOf } from "../spec/lookup.js";
import type { Command } from "../spec/spec.js";
import { printable, screenWidth } from "../text/screen.js";
import type { PageOptions } from "./page.js";
import { shownCommandsBelow } from "./reference.js";
import type { Style } from "./style.js";
import { firstLine, summaryOf } from "./terms.js";

interface Row {
  readonly name: string;
  readonly text: string;
  readonly group?: string;
}

/** A subcommand is in its parent's group, unless it names one. */
function rowOf(task: Command): Row {
  const group = chainOf(task).findLast((level) => level.parent && level.group)?.group;
  return { name: (group ? "  " : "") + printable(taskName(task)), text: printable(summaryOf(task)), group };
}

/** As in help, those with no group come first, and titles that differ only in case are one. */
function inGroups(rows: readonly Row[]): Row[][] {
  const groups = new Map<string | undefined, Row[]>([[undefined, []]]);
  for (const row of rows) {
    const key = row.group?.toUpperCase();
    const members = groups.get(key) ?? [];
    groups.set(key, members);
    members.push(row);
  }
  return [...groups.values()].filter((members) => members.length > 0);
}

/** A command that only holds others is left out, since typing it runs nothing. */
export function renderTaskList(root: Command, { showsPrivate, externals = [] }: PageOptions, style: Style): string {
  const tasks = shownCommandsBelow(root, showsPrivate).filter(
    (command) => command.parent && (command.run !== undefined || command.defaultCommand),
  );
  const rows = [
    ...tasks.map(rowOf),
    ...externals.map(({ name, description }) => ({ name: printable(name), text: printable(firstLine(description)) })),
  ];
  const column = rows.reduce((widest, { name }) => Math.max(widest, screenWidth(name)), 0) + 2;
  const lineOf = ({ name, text }: Row): string =>
    `${style.term(name)}${text ? " ".repeat(column - screenWidth(name)) + text : ""}\n`;
  const headingOf = (group?: string): string => (group ? `${style.heading(`${printable(group)}:`)}\n` : "");
  return inGroups(rows)
    .map((members) => headingOf(members[0]?.group) + members.map(lineOf).join(""))
    .join("\n");
}
