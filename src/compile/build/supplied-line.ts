// Where a script that has no parser line is given one, for --run and --build.
import { functionsUsedBy } from "../../emit/steps.js";
import type { Analysis } from "../../spec/parse.js";

/**
 * With a function to call, the line goes last. Otherwise the script's own code reads the variables, so the line goes
 * first; but then the functions that its tags name are not defined yet, and only the author knows a place between.
 */
export function placeForLine({ spec, sources }: Analysis): "first" | "last" | "between" | "unneeded" {
  if (sources.sections.commands.length > 0 || spec.root.run !== undefined) return "last";
  if (spec.parserLines.length > 0 || sources.sections.rootTags.length === 0) return "unneeded";
  return functionsUsedBy(spec.root).length > 0 || spec.functions.has("_argc_before") ? "between" : "first";
}
