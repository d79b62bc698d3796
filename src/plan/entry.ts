// One use of a task in @depends or @finally, resolved.
import { pathOf } from "../spec/lookup.js";
import type { Command, Parameter } from "../spec/spec.js";
import type { Position } from "../tags/fault.js";

export type Part =
  /** A `name` leads to the command, and is not one of the task's own words. */
  | { readonly kind: "name" | "text"; readonly text: string }
  /** A flag or option of the caller, as it would be typed. */
  | { readonly kind: "option"; readonly target: Parameter }
  /** Each value of the caller's positional or `@env`, with `lead` in front of it. */
  | { readonly kind: "values"; readonly target: Parameter; readonly lead: string };

export interface Entry {
  readonly command: Command;
  /** The command line, up to `operands`. */
  readonly parts: readonly Part[];
  /** The positionals from the first handed-on one. They come last, and are values whatever they look like. */
  readonly operands: readonly Part[];
  /** As written. */
  readonly text: string;
  readonly position: Position;
}

export interface Links {
  readonly depends: readonly Entry[];
  readonly finally: readonly Entry[];
}

export function handsOn({ parts, operands }: Entry): boolean {
  return operands.length > 0 || parts.some((part) => "target" in part);
}

/** As typed, such as `db migrate`. The root's is empty. */
export function taskName(command: Command): string {
  return pathOf(command).slice(1).join(" ");
}
