// Whose a word is. One that the task file would accept is the task file's, so nothing that we add can take it away.
import { Scanner } from "../../match/scanner.js";
import { splitAtEquals } from "../../match/words.js";
import { findOption } from "../../spec/lookup.js";
import type { Spec } from "../../spec/spec.js";
import { VERBS } from "../verbs.js";
import { RUNNER_FLAGS, spellingsOf } from "./flags.js";

/** The words that are ours only if the task file has no use for them. */
export const YIELDING_WORDS: readonly string[] = [
  ...RUNNER_FLAGS.flatMap(spellingsOf),
  ...VERBS.filter(({ yields }) => yields).map(({ name }) => `--${name}`),
];

export function scanOf(spec: Spec, words: readonly string[]): Scanner {
  const scan = new Scanner(spec);
  for (const word of words) scan.feed(word);
  return scan;
}

/** An option that it declares is accepted, even with a value that it will refuse. */
export function accepts(spec: Spec | undefined, before: readonly string[], word: string): boolean {
  if (!spec) return false;
  const scan = scanOf(spec, before);
  if (scan.isValue(word)) return true;
  scan.typed.close();
  scan.error = undefined;
  scan.feed(word);
  return !scan.error || findOption(scan.command, splitAtEquals(word)[0]) !== undefined;
}

/** For the launcher, which then need not ask Node about them. */
export function wordsTakenBy(spec: Spec): string[] {
  return YIELDING_WORDS.filter((word) => accepts(spec, [], word));
}
