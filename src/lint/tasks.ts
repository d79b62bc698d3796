// Tags of the task graph that are well-formed, and yet do nothing.
import { hasCommands } from "../spec/lookup.js";
import type { Command, Task } from "../spec/spec.js";
import type { Position } from "../tags/fault.js";
import type { Tag } from "../tags/tag.js";
import type { Finding } from "./finding.js";
import type { Subject } from "./subject.js";

function idle(position: Position | undefined, message: string, fix: string): Finding[] {
  return position ? [{ rule: "idle-task-tag", position, message, fix }] : [];
}

function firstPosition({ depends, finally: cleanups, sources, outputs }: Task): Position | undefined {
  return [...depends.flat(), ...cleanups.flat(), ...sources, ...outputs][0]?.position;
}

function commandFindings(command: Command): Finding[] {
  const { task, name } = command;
  if (!task) return [];
  if (hasCommands(command) && !command.run) {
    const message = `${name} only holds other commands, and they do not inherit this tag`;
    return idle(firstPosition(task), message, "move it to the commands that need it");
  }
  return (["sources", "outputs"] as const).flatMap((tag) =>
    task[tag].every(({ excludes }) => excludes)
      ? idle(task[tag][0]?.position, `@${tag} only excludes, so it names no file`, "add a glob without !")
      : [],
  );
}

function parallelFindings(tags: readonly Tag[]): Finding[] {
  const meta = tags.find((tag) => tag.tag === "meta" && tag.key === "parallel");
  if (tags.some(({ tag }) => tag === "depends")) return [];
  return idle(meta?.position, "@meta parallel does nothing without @depends", "put it beside a task's @depends");
}

export function taskFindings({ commands, tagGroups }: Subject): Finding[] {
  return [...commands.flatMap(commandFindings), ...tagGroups.flatMap(parallelFindings)];
}
