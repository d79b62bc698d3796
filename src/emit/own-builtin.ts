// Our code says `builtin NAME` to get past a script's functions. A script may have a function named builtin, too:
// that one is put away while our code runs.
import type { Spec } from "../spec/spec.js";
import { type Shell, sh } from "./shell.js";

/** It may be printed twice. */
export function hideOwnBuiltin({ functions }: Spec): Shell | undefined {
  if (!functions.has("builtin")) return undefined;
  return sh`if command declare -F builtin >/dev/null; then _bashtag_own=$(command declare -f builtin); command unset -f builtin; fi`;
}

export function restoreOwnBuiltin({ functions }: Spec): Shell | undefined {
  return functions.has("builtin") ? sh`command eval "$_bashtag_own"` : undefined;
}
