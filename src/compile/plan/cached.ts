// How a cached matcher brings the scheduler in. It is a chunk, which only a call with a graph reads.
import { type Shell, sh } from "../../emit/shell.js";
import { graphOf } from "../../plan/graph.js";
import { hasGraph } from "../../spec/lookup.js";
import type { Chunks } from "../cache/chunks.js";
import { arm, type Code, caseOf, definition } from "../lines.js";
import { numberOf } from "../numbering.js";
import type { Target } from "../target.js";
import { allTaskCommands, graphCode, straightCode } from "./code.js";
import { straightTasks } from "./straight.js";

/** It defines `_bashtag_load_graph`, which follows a match. */
export function graphLoader({ spec, root, dialect, siblings }: Target, chunks: Chunks): Code {
  if (!hasGraph(spec) || root.isFunction) return false;
  const loading = (kind: string, make: () => Shell): Shell =>
    chunks.shared(`${kind} ${dialect.name}`, () => dialect.perform([make()]));
  const straight = straightTasks(spec);
  const subject = sh`$_bashtag_at/${spec.chains ? sh`$_bashtag_handover` : sh``}/\${BASHTAG_RUN:+flags}`;
  const arms = [
    straight.length > 0 &&
      arm(
        straight.map((command) => sh`${numberOf(spec, command)}//`),
        loading("straight", () => straightCode(spec, straight)),
      ),
    arm(
      [...[...graphOf(spec).links.keys()].map((command) => sh`${numberOf(spec, command)}/*`), sh`*/next/*`],
      loading("graph", () => graphCode(spec, allTaskCommands(spec), chunks.launcher, siblings)),
    ),
  ];
  return definition(sh`_bashtag_load_graph`, caseOf(subject, arms));
}
