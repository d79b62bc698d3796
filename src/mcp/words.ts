// A call's arguments to words. It knows no rule of reading: words are used only if the matcher reads back from them
// exactly what was meant, so a rule that is added there can make a call fail, and never make it mean something else.
import { match, matchPartial } from "../match/match.js";
import type { Run } from "../match/outcome.js";
import { rulesFor } from "../spec/lookup.js";
import type { Parameter, Spec } from "../spec/spec.js";
import { type Meaning, type Meant, meaningOf, Refusal } from "./arguments.js";
import { isConsent, parametersOf } from "./inputs.js";
import { defaultValuesOf } from "./schema.js";
import { spellingsOf } from "./spellings.js";
import type { Surroundings, Tool } from "./tools.js";

function nameOf({ inputs }: Tool, parameter: Parameter): string | undefined {
  return [...inputs].find(([, each]) => each === parameter)?.[0];
}

/** Its default, if typing that changes nothing. */
function standInFor({ command }: Tool, positional: Parameter): string[] | undefined {
  const mindsTyping = rulesFor(command, positional).some((rule) => "targets" in rule || rule.kind === "deprecated");
  return positional.env || positional.secret || mindsTyping ? undefined : defaultValuesOf(positional);
}

/** A positional is known by its place, so each one before it needs a word. `--` can stand for the first of two lists. */
function withGapsFilled(tool: Tool, meaning: Meaning): Meaning {
  const { positionals } = tool.command;
  const last = positionals.findLast((each) => meaning.get(each)?.count);
  if (!last || (positionals.length === 2 && positionals.every(({ isList }) => isList))) return meaning;
  const filled = new Map(meaning);
  for (const gap of positionals.slice(0, positionals.indexOf(last)).filter((each) => !meaning.get(each)?.count)) {
    const values = meaning.has(gap) ? undefined : standInFor(tool, gap);
    const [name, needed] = [nameOf(tool, last), nameOf(tool, gap)];
    if (!values)
      throw new Refusal(
        `'${name}' cannot be given without ${needed ? `'${needed}'` : "a value"}, which stands before it on the command line`,
      );
    filled.set(gap, { values, count: 1 });
  }
  return filled;
}

function withConsent({ spec, command, hasConsent }: Tool, meaning: Meaning): Meaning {
  const flag = command.confirm?.flag ?? parametersOf(spec, command).find((each) => isConsent(spec, each));
  return hasConsent && flag ? new Map(meaning).set(flag, { values: [], count: 1 }) : meaning;
}

function isRead(run: Run, parameter: Parameter, { values, count }: Meant): boolean {
  const given = parameter === run.command.others ? undefined : run.given.get(parameter);
  if (parameter.kind === "flag") return (given?.count ?? 0) === count;
  // What is left out gets its default, which is not an empty list.
  if (count === 0 && parameter.default) return false;
  const read = parameter === run.command.others ? run.others : (given?.values ?? []);
  return read.length === values.length && read.every((value, at) => value === values[at]);
}

function isExact(run: Run, { command }: Tool, meaning: Meaning): boolean {
  if (run.command !== command || run.handover || run.next || run.passed.length > 0) return false;
  if (run.others.length > 0 && !(command.others && meaning.has(command.others))) return false;
  if ([...run.given].some(([parameter, { source }]) => source === "typed" && !meaning.has(parameter))) return false;
  return [...meaning].every(([parameter, meant]) => isRead(run, parameter, meant));
}

/** Words that the script will refuse are given too, if there are no better, so that the error is its own. */
function findWords(tool: Tool, meaning: Meaning, surroundings: Surroundings): string[] | undefined {
  const { spec, command } = tool;
  const { environment, reservedWords = [] } = surroundings;
  let refused: string[] | undefined;
  for (const words of spellingsOf(command, meaning)) {
    if (reservedWords.some((word) => word === words[0])) continue;
    const outcome = match(spec, words, environment, surroundings);
    if (outcome.kind === "run" && isExact(outcome, tool, meaning)) return words;
    if (outcome.kind !== "error" || refused) continue;
    if (isExact(matchPartial(spec, words, environment, surroundings).run, tool, meaning)) refused = words;
  }
  return refused;
}

/** Finds what is to blame, by trying harmless values in place of each argument's. */
function explain(tool: Tool, meaning: Meaning, surroundings: Surroundings): string {
  const worksWith = (changes: readonly (readonly [Parameter, Meant | undefined])[]): boolean => {
    const changed = new Map(meaning);
    for (const [parameter, meant] of changes) meant ? changed.set(parameter, meant) : changed.delete(parameter);
    return findWords(tool, changed, surroundings) !== undefined;
  };
  const named = [...meaning].filter(([parameter]) => nameOf(tool, parameter));
  const plain = named.map(
    ([parameter, meant]) => [parameter, { ...meant, values: meant.values.map(() => "0x") }] as const,
  );
  const odd = plain.find((change) => worksWith([change]));
  if (odd)
    return `the script would not read what is given for '${nameOf(tool, odd[0])}' as a value, but as an option, a command or the like`;
  const [spare, meant] = named.find(([parameter]) => worksWith([[parameter, undefined]])) ?? [];
  if (spare && meant?.count === 0)
    return `'${nameOf(tool, spare)}' has a value unless it is given, and the script has no way to turn that off`;
  const names = (spare ? [spare] : named.map(([parameter]) => parameter)).map((each) => `'${nameOf(tool, each)}'`);
  return `the script has no command line that gives exactly these values to ${names.join(", ") || "this command"}`;
}

/** A parser line that has `$@` without quotes, or `"$*"`, or neither, does not hand on every word as it is. */
function survivesParserLine({ parserLines }: Spec, words: readonly string[]): boolean {
  return parserLines.every(({ scope, words: passed }) => {
    if (scope !== "script") return true;
    if (passed === "") return words.length === 0;
    if (/"\$\{?\*\}?"/.test(passed)) return words.length === 1;
    const splits = /\$\{?[@*]/.test(passed.replace(/"[^"]*"/g, ""));
    return !splits || words.every((word) => /^[^\s*?[(\\]+$/.test(word));
  });
}

/** Throws a `Refusal` if no words say it. */
export function wordsFor(tool: Tool, given: Readonly<Record<string, unknown>>, surroundings: Surroundings): string[] {
  const meaning = withConsent(tool, withGapsFilled(tool, meaningOf(tool, given)));
  const words = findWords(tool, meaning, surroundings);
  if (!words) throw new Refusal(explain(tool, meaning, surroundings));
  if (survivesParserLine(tool.spec, words)) return words;
  throw new Refusal(`the script's parser line would change these values; it must pass "$@", with the quotes`);
}
