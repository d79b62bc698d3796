import { entriesOf, linksOf } from "../../plan/graph.js";
import { shownCommandsBelow } from "../../render/reference.js";
import { publicCommandNames, subcommandsByName } from "../../spec/lookup.js";
import type { Command, Spec } from "../../spec/spec.js";
import { suggest } from "../../text/suggest.js";
import { styleOf, write } from "../host.js";
import { loadScript } from "../load.js";
import { renderDot, renderMermaid, renderTree } from "../runner/graph-views.js";
import { nearestTaskFile } from "../tasks.js";
import { type Action, refuse } from "../verb.js";

function taskNamed({ root }: Spec, words: readonly string[]): Command {
  const names = words.flatMap((word) => (subcommandsByName(root).has(word) ? [word] : word.split("::")));
  return names.reduce((above, word) => {
    const known = publicCommandNames(above).map(([name]) => name);
    return subcommandsByName(above).get(word) ?? refuse(`there is no task '${words.join(" ")}'`, suggest(word, known));
  }, root);
}

/** The tasks that no other leads to. */
function topsOf(spec: Spec, showsPrivate: boolean): Command[] {
  const tasks = shownCommandsBelow(spec.root, showsPrivate).filter(({ run }) => run !== undefined);
  const used = new Set(tasks.flatMap((task) => entriesOf(linksOf(spec, task)).map(({ command }) => command)));
  return tasks.filter((task) => !used.has(task));
}

export const action: Action = (call) => {
  const { environment, flags, words } = call;
  const { spec } = loadScript(nearestTaskFile(call));
  const tops =
    words.length > 0 ? [taskNamed(spec, words)] : topsOf(spec, environment.get("BASHTAG_SHOW_PRIVATE") === "1");
  const render = flags.format === "dot" ? renderDot : flags.format === "mermaid" ? renderMermaid : renderTree;
  write(1, render(spec, tops, styleOf(1, environment)));
  return 0;
};
