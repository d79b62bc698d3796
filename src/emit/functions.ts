// What the script's parser line notes for the functions that parse their own words. bin/lib/function.sh reads it.
import type { Spec } from "../spec/spec.js";
import { array, join, quote, type Shell, sh } from "./shell.js";

/** The folder helps to find a relative path after a `cd`. An included file's tags make sense only with its script's. */
export function functionNotes(spec: Spec): Shell {
  const roots = [...spec.functionRoots.values()];
  return join([
    roots.length > 0 && sh`_bashtagfolders+=( "\${PWD-}" )`,
    roots.some(({ position }) => position.file !== spec.file) &&
      sh`_bashtagincluder=${quote(spec.realPath)} _bashtagincluded=${array(spec.includes)}`,
  ]);
}
