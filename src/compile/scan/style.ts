// Where a command's option arms stand, and how much of their work they do themselves.
import { prefixesOf } from "../../match/words.js";
import { memoize, ownNamesOf } from "../../spec/lookup.js";
import type { Command } from "../../spec/spec.js";
import { MOST_ARMS } from "../dispatch.js";
import { featuresOf } from "../features.js";
import type { Target } from "../target.js";

const MOST_SPELLED_OUT = 10;

export function inheritsOptions({ inherits, parent }: Command): boolean {
  return inherits && parent !== undefined && (parent.options.length > 0 || inheritsOptions(parent));
}

const isLookedUp = memoize(
  (command: Command): boolean =>
    command.options.length > MOST_ARMS - 10 ||
    inheritsOptions(command) ||
    command.subcommands.some(inheritsOptions) ||
    prefixesOf(command).length > 0 ||
    [...ownNamesOf(command).byName.keys()].some((name) => name.endsWith("=")),
);

/** The arms stand in a function of their own if anything but the loop looks a name up. */
export function hasNamesFunction({ spec }: Target, command: Command): boolean {
  return spec.combinesShorts || spec.abbreviates || isLookedUp(command);
}

/** Arms that call no helper are the fastest to run, and the longest to read. */
export function isSpelledOut(target: Target, command: Command): boolean {
  const isShort = !target.isTerse && command.options.length <= MOST_SPELLED_OUT;
  return isShort && !featuresOf(target).has("counts") && !hasNamesFunction(target, command);
}
