// Gathers what is typed for flags, options and symbols. The scanner says which parameter a word is for.

import type { Parameter } from "../spec/spec.js";
import { message } from "../text/messages.js";
import type { Given } from "./outcome.js";
import { type Complain, checkChoice, isAllowed, splitValue } from "./values.js";
import { isQuestion } from "./words.js";

/** An option that may take the next word. */
export interface Pending {
  readonly option: Parameter;
  readonly max: number;
  taken: number;
  /** For a prefixed option: the key that waits for its value. */
  key?: string;
}

export class TypedValues {
  readonly given = new Map<Parameter, { source: Given["source"]; values: string[]; count: number }>();
  /** An inherited option may be typed once for each command on the way. */
  readonly usedHere = new Set<Parameter>();
  pending?: Pending;
  /** The option that the latest word gave a value to. */
  lastValued?: Parameter;
  /** The part of that word that was the value. */
  lastValue = "";

  constructor(
    private readonly listsAreGreedy: boolean,
    private readonly lastWins: boolean,
    private readonly complain: Complain,
    /** Hears of a `--help` or `--version` that is declared as an option, and got no value. */
    private readonly ask: (option: Parameter) => void,
  ) {}

  setSymbol(symbol: Parameter, value: string): void {
    this.given.set(symbol, { source: "typed", values: [value], count: 1 });
  }

  /** Notes one use of a flag or option, typed as `name`. */
  start(option: Parameter, name: string): void {
    const { repeats, negation } = option;
    const mayRepeat = repeats || negation !== undefined || this.lastWins;
    if (this.usedHere.has(option) && !mayRepeat) this.complain(message("repeated", { label: option.name }));
    this.usedHere.add(option);
    const earlier = repeats ? this.given.get(option) : undefined;
    const count = name === negation ? 0 : (earlier?.count ?? 0) + 1;
    this.given.set(option, { source: "typed", values: earlier?.values ?? [], count });
    if (option.kind === "flag") return;
    const isGreedy = this.listsAreGreedy && repeats && option.max === 1 && !option.prefixed;
    this.pending = { option, taken: 0, max: isGreedy ? Infinity : option.max };
  }

  take(word: string): void {
    const { pending } = this;
    if (!pending) return;
    this.lastValued = pending.option;
    this.lastValue = word;
    if (pending.option.prefixed) {
      this.takePair(pending, word);
      return;
    }
    const values = this.given.get(pending.option)?.values ?? [];
    for (const value of splitValue(pending.option, word)) {
      checkChoice(pending.option, value, false, this.complain);
      values.push(value);
    }
    if (++pending.taken >= pending.max) this.pending = undefined;
  }

  private takePair(pending: Pending, word: string): void {
    const { option, key } = pending;
    if (key === undefined) {
      const at = word.indexOf("=");
      pending.key = at < 0 ? word : word.slice(0, at);
      if (pending.key === "") this.complain(message("missingKey", { label: option.name }));
      if (at >= 0) this.takePair(pending, word.slice(at + 1));
      return;
    }
    for (const value of splitValue(option, word)) {
      if (!isAllowed(option, value)) checkChoice(option, key, false, this.complain);
      this.given.get(option)?.values.push(key, value);
    }
    this.pending = undefined;
  }

  /** Ends the values of the pending option. */
  close(): void {
    const { pending } = this;
    if (!pending) return;
    const { option, taken, key } = pending;
    const label = option.name;
    if (key !== undefined) this.takePair(pending, "1");
    else if (taken === 0 && isQuestion(option)) this.ask(option);
    else if (taken < option.min) {
      if (option.min > 1) this.complain(message("tooFewValues", { label, count: option.min }));
      else this.complain(message(option.assigned ? "missingAttachedValue" : "missingValue", { label }));
    }
    this.pending = undefined;
  }
}
