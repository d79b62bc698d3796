// What one word gives a parameter, and whether its fixed choices allow that.
import { labelOf, labelWithEnv } from "../spec/parameter.js";
import type { Parameter } from "../spec/spec.js";
import { type Message, message } from "../text/messages.js";
import type { Near } from "./outcome.js";

export type Complain = (problem: Message, notes?: readonly Message[], near?: Near) => void;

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
  const allowed = message("possibleValues", { values: values.join(", ") });
  const near = parameter.secret ? undefined : { word: value, candidates: values };
  complain(invalidValue(parameter, value, fromEnvironment), [allowed], near);
}
