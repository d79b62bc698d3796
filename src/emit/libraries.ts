// The functions that `@use` gives a script.
import type { Spec } from "../spec/spec.js";
import { join, type Shell } from "./shell.js";

export function libraryCode(_spec: Spec): Shell {
  return join([]);
}
