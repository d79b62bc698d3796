// The variables in which a matcher notes where a parameter's value came from, and holds the value until its step.

import { name, type Shell, sh, verbatim } from "../emit/shell.js";
import type { Condition } from "../emit/step.js";
import { levelSteps } from "../emit/steps.js";
import { configOf, isConfigurable } from "../spec/config.js";
import { commandsBelow, memoize } from "../spec/lookup.js";
import type { Command, Parameter, Spec } from "../spec/spec.js";
import { idOf } from "./numbering.js";
import { isSpelledOut } from "./scan/style.js";
import { storesStraight, type Target } from "./target.js";

/** A command with more options looks for a repeated one by its mark, since searching a list of names is quadratic. */
const MOST_LISTED_OPTIONS = 100;

/** It is empty, or a `Given`'s source, or `replaced` for an `@env` that a subcommand declares anew. */
export function markOf({ spec }: Target, parameter: Parameter): Shell {
  return sh`_bashtag_has_${idOf(spec, parameter)}`;
}

/** A flag that may be given other than exactly once. Its holder is its count. */
export function isCounted(parameter: Parameter): boolean {
  const { kind, repeats, negation, env } = parameter;
  return kind === "flag" && (repeats || negation !== undefined || env !== undefined || isConfigurable(parameter));
}

export function isHeld(target: Target, parameter: Parameter): boolean {
  if (parameter.kind === "env") return false;
  if (parameter.kind === "flag") return isCounted(parameter);
  return parameter.prefixed || !storesStraight(target);
}

/** The variable that receives its value during the scan. */
export function placeOf(target: Target, parameter: Parameter): Shell {
  return isHeld(target, parameter) ? sh`_bashtag_held_${idOf(target.spec, parameter)}` : name(parameter.variable);
}

export function hasManyOptions(command: Command): boolean {
  return command.options.length > MOST_LISTED_OPTIONS;
}

/** The parameters of which a step or a rule asks whether they have a value. */
const askedAbout = memoize((spec: Spec): ReadonlySet<Parameter> => {
  const asked = commandsBelow(spec.root).flatMap((command) => [
    ...levelSteps(spec, command, true, () => undefined).flatMap(({ when }) => when?.parameter ?? []),
    ...command.rules.flatMap((rule) => ("targets" in rule ? rule.targets : [])),
  ]);
  return new Set(asked);
});

/** Where bytes count, most options of a plain script have no mark. */
export function isMarked(target: Target, parameter: Parameter): boolean {
  const { required, env, repeats, owner } = parameter;
  if (!storesStraight(target) || isHeld(target, parameter) || hasManyOptions(owner)) return true;
  if ((parameter.kind === "flag" || parameter.kind === "option") && isSpelledOut(target, owner)) return true;
  if (configOf(owner).length > 0) return true;
  return (
    required || env !== undefined || (repeats && parameter.kind === "option") || askedAbout(target.spec).has(parameter)
  );
}

const envsBelow = memoize(
  (command: Command): ReadonlySet<string> =>
    new Set(command.subcommands.flatMap(commandsBelow).flatMap(({ envs }) => envs.map(({ id }) => id))),
);

/** A word that is empty unless the parameter has a value from outside the script. */
function sourceWord(target: Target, parameter: Parameter): Shell {
  const mark = markOf(target, parameter);
  const mayBeReplaced = parameter.kind === "env" && envsBelow(parameter.owner).has(parameter.id);
  return mayBeReplaced ? sh`"\${${mark}#replaced}"` : sh`"$${mark}"`;
}

/** Like `sourceWord`, but also empty for a flag that is off. */
export function givenWord(target: Target, parameter: Parameter): Shell {
  return isCounted(parameter) ? sh`"\${${placeOf(target, parameter)}#0}"` : sourceWord(target, parameter);
}

export function testOf(target: Target, { parameter, is }: Condition): Shell {
  const mark = markOf(target, parameter);
  const { test } = target.dialect;
  switch (is) {
    case "given":
      return test(sh`-n ${givenWord(target, parameter)}`);
    case "present":
      return test(sh`-n ${sourceWord(target, parameter)}`);
    case "absent":
      return test(sh`-z ${sourceWord(target, parameter)}`);
    case "off":
      return sh`${hasValue(target, parameter)} && ${test(sh`-z ${givenWord(target, parameter)}`)}`;
    case "defaulted":
      return test(sh`-z "$${mark}"`);
    case "bound":
      return test(sh`-n "\${${mark}#typed}"`);
    default:
      return test(sh`"$${mark}" = ${verbatim(is)}`);
  }
}

export function hasValue(target: Target, parameter: Parameter): Shell {
  return testOf(target, { parameter, is: "present" });
}

export function isGiven(target: Target, parameter: Parameter): Shell {
  return testOf(target, { parameter, is: "given" });
}

/** The assignment that notes the source, if anything will ask. */
export function marking(target: Target, parameter: Parameter, source: Shell = sh`typed`): Shell | false {
  return isMarked(target, parameter) && sh`${markOf(target, parameter)}=${source}`;
}
