// The functions that `@use` gives a script.
import type { Command, Spec } from "../spec/spec.js";
import { join, type Shell } from "./shell.js";

export function libraryCode(_spec: Spec, _command: Command): Shell {
  return join([]);
}
