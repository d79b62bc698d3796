// Takes out of the parser's errors the values that a client may not see. What the script itself prints is left alone.
import { reachableFrom } from "../plan/graph.js";
import { chainOf, isPrivate } from "../spec/lookup.js";
import { labelOf, labelWithEnv } from "../spec/parameter.js";
import type { Command, Parameter } from "../spec/spec.js";
import { message, say } from "../text/messages.js";
import { escapeRegExp } from "../text/regexp.js";
import { parametersOf } from "./inputs.js";
import type { Tool } from "./tools.js";

function hiddenIn({ spec }: Tool, command: Command): Parameter[] {
  const envs = chainOf(command).flatMap((level) => level.envs);
  return [...envs, ...parametersOf(spec, command).filter((parameter) => isPrivate(command, parameter))];
}

/** The parser quotes a value that it refuses, on one line. This words that error as for a secret. */
function concealOne(stderr: string, label: string): string {
  const quoted = say(message("invalid", { value: "\0", label }))
    .split("\0")
    .map(escapeRegExp)
    .join("[^\\n]*");
  return stderr.replace(new RegExp(`${quoted}(?![\\w-])`, "g"), () => say(message("invalidSecret", { label })));
}

export function conceal(tool: Tool, stderr: string): string {
  const hidden = reachableFrom(tool.spec, [tool.command]).flatMap((command) => hiddenIn(tool, command));
  const labels = new Set(hidden.flatMap((parameter) => [labelOf(parameter), labelWithEnv(parameter)]));
  return [...labels].reduce(concealOne, stderr);
}
