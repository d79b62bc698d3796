// The task graph in a built script, and what that cannot do of it, having no Node.
import { taskName } from "../../plan/entry.js";
import { graphOf } from "../../plan/graph.js";
import { hasGraph } from "../../spec/lookup.js";
import type { Analysis } from "../../spec/parse.js";
import type { Spec } from "../../spec/spec.js";
import { ScriptError } from "../../tags/fault.js";
import type { Tag } from "../../tags/tag.js";
import { type Message, message } from "../../text/messages.js";
import type { Code } from "../lines.js";
import type { Fitting } from "../matcher.js";
import type { Target } from "../target.js";
import { allTaskCommands, STRAIGHT_FITTING, schedulerFitting, sharedFunctions } from "./code.js";
import { straightFunctions, straightTasks } from "./straight.js";
import { tablesOf } from "./tables.js";

/** What the block's toolbox needs for the scheduler, and the functions that the scheduler calls. */
export function builtGraph(target: Target): (Fitting & { readonly functions: Code }) | undefined {
  const { spec, root } = target;
  if (!hasGraph(spec) || root.isFunction) return undefined;
  const straight = straightTasks(spec);
  if (!spec.chains && straight.length === graphOf(spec).links.size)
    return { ...STRAIGHT_FITTING, functions: straightFunctions(spec, straight) };
  const tables = allTaskCommands(spec).map((command) => tablesOf(target, command, true));
  return { ...schedulerFitting(spec, true), functions: [sharedFunctions(target), tables] };
}

/** Run one after the other, the first of two servers would keep the second from ever starting. */
export function refuseParallelTasks({ sources }: Analysis): void {
  const { rootTags, commands } = sources.sections;
  const groups: (readonly Tag[])[] = [rootTags, ...commands.map(({ tags }) => tags)];
  const meta = groups
    .flatMap((tags) => (tags.some(({ tag }) => tag === "depends") ? tags : []))
    .find((tag) => tag.tag === "meta" && tag.key === "parallel");
  if (!meta) return;
  const reason = "@meta parallel needs bashtag itself";
  throw new ScriptError({ message: message("cannotStandAlone", { reason }), position: meta.position });
}

export function neverSkippedWarning(spec: Spec): Message | undefined {
  const tracked = [...graphOf(spec).links.keys()].filter(({ task }) => task?.sources.length || task?.outputs.length);
  const names = tracked.map((command) => taskName(command) || "main").join(", ");
  return names ? message("neverSkipped", { names }) : undefined;
}
