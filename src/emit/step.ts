// The plan that both matchers follow: fixed lines of code, each with its place and the case in which it is printed.
import type { Given } from "../match/outcome.js";
import { chainOf } from "../spec/lookup.js";
import type { Command, Parameter } from "../spec/spec.js";
import { type Shell, sh } from "./shell.js";

/** In the order printed. */
export const PHASES = [
  "setup",
  "exports",
  "values",
  "tools",
  "fills",
  "operands",
  "checks",
  "asks",
  "rechecks",
  "gates",
  "call",
] as const;
export type Phase = (typeof PHASES)[number];

export interface Condition {
  readonly parameter: Parameter;
  /**
   * `present` has a value from outside the script, and `given` the same unless it is a flag that is off. `bound` is
   * present and not typed. `defaulted` is `absent`, less an `@env` that a subcommand declares anew.
   */
  readonly is: "present" | "given" | "bound" | "absent" | "defaulted" | "off" | Given["source"];
}

export interface Step {
  readonly phase: Phase;
  readonly code: Shell;
  readonly when?: Condition;
  /** It does nothing unless undeclared words are passed on, so a matcher that knows there are none leaves it out. */
  readonly needsSurplus?: boolean;
  /** It only gives a variable its value, and so also runs for a choice function during completion. */
  readonly assigns?: boolean;
}

export function isInFunction(command: Command): boolean {
  return chainOf(command)[0]?.isFunction === true;
}

/** Ends the script, or returns from the function whose words are being parsed. */
export function stop(command: Command, status: number): Shell {
  return isInFunction(command) ? sh`builtin return ${status}` : sh`builtin exit ${status}`;
}

export function orStop(command: Command, code: Shell): Shell {
  return sh`${code} || ${stop(command, 1)}`;
}
