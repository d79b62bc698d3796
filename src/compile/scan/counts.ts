// How many values an option takes, as the arguments of `_bashtag_await`.
import { isQuestion } from "../../match/words.js";
import type { Parameter, Spec } from "../../spec/spec.js";

const USUAL = ["1", "1", ""];

/** Those at the end that say the usual are left off. */
export function countsOf(spec: Spec, option: Parameter): string[] {
  const { repeats, prefixed, owner } = option;
  const isGreedy = spec.listsAreGreedy && !owner.isFunction && repeats && option.max === 1 && !prefixed;
  const max = option.takesRest ? "rest" : isGreedy || option.max === Infinity ? "many" : String(option.max);
  const traits = [isQuestion(option) && option.request, prefixed && "map", option.assigned && "assigned"];
  const words = [String(option.min), max, traits.filter(Boolean).join()];
  return words.slice(0, words.findLastIndex((word, index) => word !== USUAL[index]) + 1);
}
