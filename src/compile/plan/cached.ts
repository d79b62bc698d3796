// How a cached matcher brings the scheduler in. It is a chunk, which only a call with a graph reads.
import { type Shell, sh } from "../../emit/shell.js";
import { graphOf } from "../../plan/graph.js";
import { hasGraph } from "../../spec/lookup.js";
import type { Chunks } from "../cache/chunks.js";
import { arm, type Code, caseOf, definition } from "../lines.js";
import { numberOf } from "../numbering.js";
import type { Target } from "../target.js";
import { allTaskCommands, graphCode } from "./code.js";

/** It defines `_bashtag_load_graph`, which follows a match. */
export function graphLoader({ spec, root, dialect, siblings }: Target, chunks: Chunks): Code {
  if (!hasGraph(spec) || root.isFunction) return false;
  const code = dialect.perform([graphCode(spec, allTaskCommands(spec), chunks.launcher, siblings)]);
  const load = chunks.shared(`graph ${dialect.name}`, () => code);
  const tasks = [...graphOf(spec).links.keys()].map((command): Shell => sh`${numberOf(spec, command)}/*`);
  const subject = spec.chains ? sh`$_bashtag_at/$_bashtag_handover` : sh`$_bashtag_at/`;
  return definition(sh`_bashtag_load_graph`, caseOf(subject, arm([...tasks, sh`*/next`], load)));
}
