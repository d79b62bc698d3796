// Candidates as the completer keeps them: sh/main.sh names the fields.
import { quote, type Shell } from "../../emit/shell.js";
import { printable } from "../../text/screen.js";

export const FIELD = "\x1f";
export const END = "\x1e";

export interface Candidate {
  readonly value: string;
  readonly description?: string;
  /** `NAME` or `NAME,bold`. */
  readonly color?: string;
  /** More is likely to follow in the same word, so no space does. */
  readonly joins?: boolean;
}

/** The first line of a description, fit to show. */
function summaryOf(description = ""): string {
  return printable((description.trim().split("\n", 1)[0] ?? "").replaceAll("\t", " ").trimEnd());
}

/** One word that holds them all. */
export function rows(candidates: readonly Candidate[]): Shell {
  const lines = candidates
    .filter(({ value }) => value !== "" && !/[\0\x1e\x1f]/.test(value))
    .map(({ value, joins, color = "", description }) => [value, joins ? "1" : "", color, summaryOf(description)]);
  return quote(lines.map((fields) => fields.join(FIELD) + END).join(""));
}
