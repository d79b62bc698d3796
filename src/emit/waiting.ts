// What has to wait for the answers to prompts. All else is checked first, so that nobody answers in vain.
import { chainOf, commandsBelow, memoize } from "../spec/lookup.js";
import type { Command, Parameter, Rule, Spec } from "../spec/spec.js";
import type { Phase } from "./step.js";

export type PromptRule = Extract<Rule, { kind: "prompt" }>;

export function promptsIn(rules: readonly Rule[]): PromptRule[] {
  return rules.filter((rule) => rule.kind === "prompt");
}

/** A command's steps are the same whichever command below it runs, so the prompts of all those count. */
const askedAround = memoize((command: Command): ReadonlySet<Parameter> => {
  const around = [...chainOf(command), ...commandsBelow(command)];
  return new Set(around.flatMap(({ rules }) => promptsIn(rules).map(({ target }) => target)));
});

export function isAsked(command: Command, parameter: Parameter): boolean {
  return askedAround(command).has(parameter);
}

/** When to call one of the script's functions. Any program that it starts may read an `@env`. */
export function phaseForFunctions(spec: Spec, command: Command): Phase {
  const mayBeRead = ({ kind, variable }: Parameter): boolean =>
    kind === "env" ||
    spec.helpersMention(variable) ||
    (kind === "positional" && spec.helpersMention(`${spec.prefix}_positionals`));
  return [...askedAround(command)].some(mayBeRead) ? "rechecks" : "checks";
}

/** A positional's default function sees the answers. */
export function hasLateDefault(spec: Spec, { kind, default: fallback, owner }: Parameter): boolean {
  return kind === "positional" && fallback?.kind === "function" && phaseForFunctions(spec, owner) === "rechecks";
}

/** Whether an absent parameter may get its value only among the questions. */
export function comesLate(spec: Spec, command: Command, parameter: Parameter): boolean {
  return isAsked(command, parameter) || hasLateDefault(spec, parameter);
}
