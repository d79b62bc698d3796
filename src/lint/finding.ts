// What the linter reports, and the table of its rules.
import type { Position } from "../tags/fault.js";
import type { Edit } from "./edits.js";

/** An error is what bashtag would refuse. Only a warning can be turned off. */
export const RULES = {
  "unreadable-file": "error",
  "malformed-tag": "error",
  "unknown-tag": "error",
  "misplaced-tag": "error",
  "duplicate-name": "error",
  "undefined-function": "error",
  "bad-target": "error",
  "bad-default-command": "error",
  "bad-task": "error",
  "bad-include": "error",
  "too-deep": "error",
  "late-function": "error",
  "undeclared-variable": "warning",
  "unknown-parameter": "warning",
  "list-as-value": "warning",
  "shared-variable": "warning",
  "became-description": "warning",
  "indented-tag": "warning",
  "ignored-tag": "warning",
  "misplaced-meta": "warning",
  "misspelt-meta": "warning",
  "meta-value": "warning",
  "bad-name": "warning",
  "idle-task-tag": "warning",
  "bad-default": "warning",
  "bad-choices": "warning",
  "bad-pattern": "warning",
  "hidden-program": "warning",
  "positional-order": "warning",
  "missing-parser-line": "warning",
  "parser-line-quoting": "warning",
  "piped-parser-line": "warning",
  "bad-example": "warning",
  "bad-directive": "warning",
} as const;

export type RuleName = keyof typeof RULES;

export interface Finding {
  readonly rule: RuleName;
  readonly position: Position;
  readonly message: string;
  /** What to change, in words. */
  readonly fix: string;
  /** The change itself, where one is certain enough to offer. */
  readonly edits?: readonly Edit[];
}

export function isError({ rule }: Finding): boolean {
  return RULES[rule] === "error";
}

/** The position moved to an index in its line. */
export function at({ file, line, source }: Position, index: number): Position {
  return { file, line, source, column: index + 1 };
}
