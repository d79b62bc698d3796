// Required tools. Those of all the commands on the way are looked for before any is reported.
import { chainOf } from "../spec/lookup.js";
import type { Command } from "../spec/spec.js";
import type { Tool } from "../tags/tag.js";
import { message, say } from "../text/messages.js";
import { quoteAll, type Shell, sh } from "./shell.js";
import { orStop, type Step } from "./step.js";

function toolCheck({ names, label = "a tool", hint = "" }: Tool): Shell {
  const problem =
    names.length > 1
      ? message("missingAlternatives", { label, tools: names.join(", ") })
      : message("missingTool", { tool: names.join() });
  return sh`_bashtag_require_tool ${quoteAll([say(problem), hint, ...names])}`;
}

export function toolSteps(command: Command): Step[] {
  if (command.tools.length === 0) return [];
  const above = command.parent ? chainOf(command.parent).flatMap(({ tools }) => tools) : [];
  const tools = [...above, ...command.tools];
  const isNew = (tool: Tool): boolean => tools.find(({ names }) => names.join() === tool.names.join()) === tool;
  const searches = command.tools.filter(isNew).map((tool): Step => ({ phase: "tools", code: toolCheck(tool) }));
  if (above.length > 0) return searches;
  const report = sh`[[ -z \${_bashtag_lacking+some} ]] || _bashtag_report_tools "\${_bashtag_lacking[@]}"`;
  return [
    { phase: "tools", code: sh`_bashtag_lacking=()` },
    ...searches,
    { phase: "fills", code: orStop(command, report) },
  ];
}
