// What one word gives a parameter, and whether its fixed choices allow that.
import { labelOf, labelWithEnv } from "../spec/parameter.js";
import type { Parameter } from "../spec/spec.js";
import { type Message, message } from "../text/messages.js";
import type { Near } from "./outcome.js";

export type Complain = (problem: Message, notes?: readonly Message[], near?: Near) => void;

/** `naming` is the label to use, or whether the value came from the environment. */
export function invalidValue(parameter: Parameter, value: string, naming: string | boolean): Message {
  const label = typeof naming === "string" ? naming : naming ? labelWithEnv(parameter) : labelOf(parameter);
  return parameter.secret ? message("invalidSecret", { label }) : message("invalid", { value, label });
}

/** A flag's count, from the environment or a file. */
export function countOfFlag(value: string, label: string, complain: Complain): number {
  if (!/^(true|1|false|0)$/.test(value))
    complain(message("invalid", { value, label }), [message("expectedBoolean", {})]);
  return value === "true" || value === "1" ? 1 : 0;
}

export function splitValue(parameter: Parameter, word: string): string[] {
  return parameter.separator ? word.split(parameter.separator) : [word];
}

export function isAllowed({ choices }: Parameter, value: string): boolean {
  return choices?.kind !== "values" || choices.values.includes(value);
}

export function checkChoice(parameter: Parameter, value: string, naming: string | boolean, complain: Complain): void {
  if (isAllowed(parameter, value) || parameter.choices?.kind !== "values") return;
  const { values } = parameter.choices;
  const allowed = message("possibleValues", { values: values.join(", ") });
  const near = parameter.secret ? undefined : { word: value, candidates: values };
  complain(invalidValue(parameter, value, naming), [allowed], near);
}
