// Which of a command's parameters a client may set, and under which names.
import { isQuestion } from "../match/words.js";
import { chainOf, isPrivate } from "../spec/lookup.js";
import type { Command, Parameter, Spec } from "../spec/spec.js";

/** Several models' interfaces refuse a longer name, of a tool or of an argument. */
export const LONGEST_NAME = 64;

/** By the name of the argument. */
export type Inputs = ReadonlyMap<string, Parameter>;

/** `--yes`, or another flag that sets its variable. */
export function isConsent({ prefix }: Spec, { kind, variable }: Parameter): boolean {
  return kind === "flag" && variable === `${prefix}yes`;
}

/** Those that words can set, the command's own first. */
export function parametersOf(spec: Spec, command: Command): Parameter[] {
  const own = [
    ...command.positionals,
    ...command.options,
    ...command.symbols,
    ...(command.others ? [command.others] : []),
  ];
  const above = chainOf(command).slice(0, -1).reverse();
  // Under commands-first, no word can stand before a command's name.
  const outer = above.flatMap(({ options, symbols }) =>
    spec.commandsComeFirst ? (command.inherits ? options : []) : [...options, ...symbols],
  );
  return [...own, ...outer];
}

function printsInstead(parameter: Parameter): boolean {
  return parameter.request === "completions" || (parameter.kind === "flag" && isQuestion(parameter));
}

/** An argument is named as its variable is, less the prefix. */
export function inputsOf(spec: Spec, command: Command): Inputs {
  const inputs = new Map<string, Parameter>();
  const owners = new Map<string, Command>();
  for (const parameter of parametersOf(spec, command)) {
    const { variable, owner } = parameter;
    const isShadowed = (owners.get(variable) ?? owner) !== owner;
    if (!isShadowed) owners.set(variable, owner);
    const isHidden = parameter.secret || isPrivate(command, parameter) || isConsent(spec, parameter);
    if (isHidden || printsInstead(parameter) || (isShadowed && !parameter.required)) continue;
    const stem = variable.slice(spec.prefix.length);
    let name = stem.slice(0, LONGEST_NAME);
    for (let number = 2; inputs.has(name); number++) name = `${stem.slice(0, LONGEST_NAME - 8)}_${number}`;
    inputs.set(name, parameter);
  }
  return inputs;
}
