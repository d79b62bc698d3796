// Judges a value by the @validate rules that need neither the machine nor the script. In doubt, a value passes.
import { expectationOf } from "../render/terms.js";
import { rulesFor } from "../spec/lookup.js";
import type { Command, Parameter } from "../spec/spec.js";
import type { Check } from "../tags/tag.js";

const NUMBERS = { int: /^[-+]?\d+$/, number: /^[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:[eE][-+]?\d+)?$/ };

/** JavaScript reads these differently from bash: classes, escapes of letters, and a backslash or `]` in brackets. */
const NOT_PORTABLE = /\[[:=.]|\\[\w<>`']|\[[^\]]*\\|\[\^?\]|\(\?|\{,|[^ -~]/;

function failsPattern(pattern: string, value: string): boolean {
  // JavaScript backtracks, which can take very long with many repeats.
  const repeats = pattern.match(/[*+{]/g)?.length ?? 0;
  const longest = /\)[*+{]/.test(pattern) || repeats > 4 ? 16 : 64;
  if (NOT_PORTABLE.test(pattern) || /[^ -~]/.test(value) || value.length > longest || repeats > 8) return false;
  try {
    return !new RegExp(pattern).test(value);
  } catch {
    return false;
  }
}

function fails(check: Check, value: string): boolean {
  if (check.kind === "nonempty") return value === "";
  if (check.kind === "match") return failsPattern(check.pattern, value);
  if (check.kind !== "int" && check.kind !== "number") return false;
  const number = Number(value);
  return !NUMBERS[check.kind].test(value) || number < Number(check.min ?? NaN) || number > Number(check.max ?? NaN);
}

/** What a rule expects of `parameter` that `value` is not. */
export function unmetExpectation(command: Command, parameter: Parameter, value: string): string | undefined {
  if (parameter.prefixed || (value === "" && parameter.min === 0)) return undefined;
  for (const rule of rulesFor(command, parameter)) {
    if (rule.kind === "validate" && fails(rule.check, value)) return expectationOf(rule.check);
  }
  return undefined;
}
