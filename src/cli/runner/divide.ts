// Divides a command line between the runner and the task file.
import { splitAtEquals } from "../../match/words.js";
import type { Spec } from "../../spec/spec.js";
import { refuse } from "../verb.js";
import { spellingOf, VERBS, type Verb } from "../verbs.js";
import { RUNNER_FLAGS, type RunnerFlag } from "./flags.js";
import { accepts, scanOf } from "./ownership.js";

/** A flag that takes no value has an empty one. One whose value is still to come has none. */
export type Flags = ReadonlyMap<RunnerFlag["name"], string | undefined>;

export interface Division {
  readonly flags: Flags;
  /** If a verb follows the flags, the words are its own. */
  readonly verb?: Verb;
  readonly words: readonly string[];
}

type Use = readonly [flag: RunnerFlag, value?: string];

/** The flags that a word spells, such as `--jobs=4` or `-kj4`; none unless all of it is ours. */
export function usesIn(word: string): Use[] {
  const [name, value] = splitAtEquals(word);
  const long = RUNNER_FLAGS.find((flag) => name === `--${flag.name}` || name === `--argc-${flag.name}`);
  if (long) return [[long, value]];
  const uses: Use[] = [];
  for (let at = 1; word.startsWith("-") && at < word.length; at++) {
    const flag = RUNNER_FLAGS.find(({ short }) => short === word[at]);
    if (!flag) return [];
    const rest = word.slice(at + 1).replace(/^=/, "");
    // A word such as -json is a mistake, and no number of jobs.
    if (flag.value && rest) return /^\d+$/.test(rest) ? [...uses, [flag, rest]] : [];
    uses.push([flag]);
  }
  return uses;
}

function isBeforeTask(spec: Spec | undefined, words: readonly string[]): boolean {
  if (words.length === 0) return true;
  const scan = spec && scanOf(spec, words);
  return scan?.command === spec?.root && scan?.positionals.length === 0 && !scan.optionsEnded && !scan.handover;
}

/** `taskFile` gives the spec of the nearest task file, or of the global one, if there is one. */
export function divide(
  typed: readonly string[],
  program: string,
  taskFile: (isGlobal: boolean) => Spec | undefined,
): Division {
  const flags = new Map<RunnerFlag["name"], string | undefined>();
  const words: string[] = [];
  for (let at = 0; at < typed.length; at++) {
    const word = typed[at] ?? "";
    const uses = usesIn(word);
    const isSpelled = (verb: Verb): boolean => word === spellingOf(verb, program) || word === spellingOf(verb, "argc");
    const verb = words.length === 0 ? VERBS.find(isSpelled) : undefined;
    const isOurs = (): boolean =>
      word.startsWith("--argc-") || (verb && !verb.yields) || !accepts(taskFile(flags.has("global")), words, word);
    if (uses.length > 0 && !isBeforeTask(taskFile(flags.has("global")), words)) {
      return { flags, words: [...words, ...typed.slice(at)] };
    }
    if (verb && isOurs()) return { flags, verb, words: typed.slice(at + 1) };
    if (uses.length === 0 || !isOurs()) words.push(word);
    else {
      for (const [flag, value] of uses) {
        if (!flag.value && value !== undefined) refuse(`--${flag.name} takes no value`);
        flags.set(flag.name, flag.value ? (value ?? typed[++at]) : "");
      }
    }
  }
  return { flags, words };
}

export function jobCount(value: string | undefined): number {
  if (/^[1-9]\d{0,5}$/.test(value ?? "")) return Number(value);
  refuse(`--jobs takes a number from 1 up${value === undefined ? "" : `, not '${value}'`}`);
}
