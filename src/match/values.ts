// What one word gives a parameter, and whether its fixed choices allow that.
import { labelOf, labelWithEnv } from "../spec/parameter.js";
import type { Parameter } from "../spec/spec.js";
import { type Message, message } from "../text/messages.js";
import { suggest } from "../text/suggest.js";

export type Complain = (problem: Message, notes?: readonly Message[]) => void;

export function didYouMean(word: string, candidates: Iterable<string>): Message[] {
  const meant = suggest(word, candidates);
  return meant === undefined ? [] : [message("didYouMean", { word: meant })];
}

export function invalidValue(parameter: Parameter, value: string, fromEnvironment: boolean): Message {
  const label = fromEnvironment ? labelWithEnv(parameter) : labelOf(parameter);
  return parameter.secret ? message("invalidSecret", { label }) : message("invalid", { value, label });
}

export function splitValue(parameter: Parameter, word: string): string[] {
  return parameter.separator ? word.split(parameter.separator) : [word];
}

export function isAllowed({ choices }: Parameter, value: string): boolean {
  return choices?.kind !== "values" || choices.values.includes(value);
}

export function checkChoice(parameter: Parameter, value: string, fromEnvironment: boolean, complain: Complain): void {
  if (isAllowed(parameter, value) || parameter.choices?.kind !== "values") return;
  const { values } = parameter.choices;
  const hint = parameter.secret ? [] : didYouMean(value, values);
  complain(invalidValue(parameter, value, fromEnvironment), [
    ...hint,
    message("possibleValues", { values: values.join(", ") }),
  ]);
}
