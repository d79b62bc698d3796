// A subcommand's parameter may share its variable with an option of a command above it. Once it has a value, the
// variable no longer holds that option's, and the checks made above must pass it by.
import { chainOf, commandsBelow, memoize } from "../spec/lookup.js";
import type { Command, Parameter } from "../spec/spec.js";
import { name, type Shell, sh } from "./shell.js";
import type { Step } from "./step.js";
import { enforcesFunction } from "./value-checks.js";

/** The variables that this command checks and a command below it declares again. */
const hiddenVariablesOf = memoize((command: Command): ReadonlySet<string> => {
  const validated = command.rules.flatMap((rule) => (rule.kind === "validate" ? [rule.target] : []));
  const checked = [...command.options.filter(enforcesFunction), ...validated].filter(({ kind }) => kind === "option");
  if (checked.length === 0) return new Set();
  const below = command.subcommands.flatMap(commandsBelow).flatMap((each) => [...each.options, ...each.positionals]);
  const declared = new Set(below.map(({ variable }) => variable));
  return new Set(checked.map(({ variable }) => variable).filter((variable) => declared.has(variable)));
});

function markOf(command: Command, variable: string): Shell {
  return sh`_bashtag_hidden${chainOf(command).length}_${name(variable)}`;
}

/** Nothing is hidden to start with, whatever the environment holds. */
export function unhidingSteps(command: Command): Step[] {
  return [...hiddenVariablesOf(command)].map((variable) => ({
    phase: "setup",
    code: sh`${markOf(command, variable)}=`,
  }));
}

export function hidingSteps(parameter: Parameter): Step[] {
  const { owner, variable, default: fallback, kind } = parameter;
  const when = fallback && kind !== "flag" ? undefined : ({ parameter, is: "given" } as const);
  return chainOf(owner)
    .filter((level) => level !== owner && hiddenVariablesOf(level).has(variable))
    .map((level) => ({ phase: "setup", when, code: sh`${markOf(level, variable)}=1` }));
}

/** `check` is one that `command` makes of `target`. */
export function unlessHidden(command: Command, target: Parameter, check: Shell): Shell {
  const mayBeHidden = target.kind === "option" && hiddenVariablesOf(command).has(target.variable);
  return mayBeHidden ? sh`[[ -n $${markOf(command, target.variable)} ]] || ${check}` : check;
}
