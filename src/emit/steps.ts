// The steps of one parameter, and of one command on the way to the one that runs.
import { isConfigurable } from "../spec/config.js";
import { chainOf, pathOf, rulesFor, rulesInForce, usableEnvsOf } from "../spec/lookup.js";
import type { Command, Parameter, Spec } from "../spec/spec.js";
import { titleOf } from "../spec/task-file.js";
import { assignEmpty } from "./assignments.js";
import { hidingSteps, unhidingSteps, unlessHidden } from "./hiding.js";
import { originSteps } from "./origins.js";
import { promptSteps } from "./prompt-steps.js";
import { checkSteps, deprecationWarning, fillSteps } from "./rule-steps.js";
import { elements, name, quote, type Shell, sh } from "./shell.js";
import { type Condition, isInFunction, orStop, type Step } from "./step.js";
import { toolSteps } from "./tool-steps.js";
import { functionChoiceCheck } from "./value-checks.js";
import { defaultSteps, passingStep } from "./value-steps.js";
import { hasLateDefault, phaseForFunctions } from "./waiting.js";

function phaseOf({ kind }: Parameter): Step["phase"] {
  return kind === "env" ? "exports" : kind === "positional" ? "operands" : "values";
}

/** The parameters that a command contributes, in the order in which they are settled. */
function parametersOf(command: Command, runs: boolean): Parameter[] {
  return [...usableEnvsOf(command), ...command.options, ...(runs ? command.positionals : [])];
}

/** What follows the assignment of a parameter's given values, or stands in for it. */
function parameterSteps(spec: Spec, parameter: Parameter): Step[] {
  const { owner } = parameter;
  const steps = hidingSteps(parameter);
  if (!hasLateDefault(spec, parameter)) steps.push(...defaultSteps(spec, parameter, phaseOf(parameter)));
  if (parameter.kind === "positional") {
    steps.push(
      ...fillSteps(spec, owner, rulesFor(owner, parameter), "operands"),
      passingStep(spec, parameter, "operands"),
    );
  }
  const check = functionChoiceCheck(parameter);
  if (check)
    steps.push({
      phase: phaseForFunctions(spec, owner),
      when: { parameter, is: "given" },
      code: orStop(owner, unlessHidden(owner, parameter, check)),
    });
  return steps;
}

/** `deploy --dry-run` must not deploy in silence, as if it had understood. */
function unreadWordSteps(spec: Spec, command: Command): Step[] {
  const passesSurplus = !spec.isStrict && command.positionals.length === 0 && !command.others;
  if (!passesSurplus || command.run === undefined || !spec.ignoresWords(command.run)) return [];
  const code = sh`_bashtag_warn_unread ${quote(titleOf(command, spec))} ${elements(`${spec.prefix}_positionals`)}`;
  return [{ phase: "tools", code, needsSurplus: true }];
}

/** `runs` tells the command that runs from those on the way to it. */
function commandSteps(spec: Spec, command: Command, runs: boolean, mayHaveSurplus: boolean): Step[] {
  const rules = rulesInForce(command, runs);
  const aboutOptions = rules.filter((rule) => "target" in rule && rule.target.kind !== "positional");
  const envs = isInFunction(command) ? [] : usableEnvsOf(command);
  const declared = [...envs, ...command.options, ...command.symbols, ...(runs ? command.positionals : [])];
  const empties = spec.initializesVariables ? declared.filter(({ kind, request }) => kind !== "flag" || !request) : [];
  const warning =
    command.deprecated === undefined ? [] : [deprecationWarning(`'${pathOf(command).join(" ")}'`, command.deprecated)];
  return [
    ...unhidingSteps(command),
    ...originSteps(spec, command, runs),
    ...warning.map((code): Step => ({ phase: "tools", code })),
    ...(runs && mayHaveSurplus ? unreadWordSteps(spec, command) : []),
    ...toolSteps(command),
    ...fillSteps(spec, command, aboutOptions, "fills"),
    ...promptSteps(spec, command, runs),
    ...rules.flatMap((rule) => checkSteps(spec, command, rule)),
    ...empties.map((parameter): Step => ({ phase: "gates", code: assignEmpty(parameter), assigns: true })),
    ...command.preconditions.map(
      (test): Step => ({ phase: "call", code: orStop(command, sh`_bashtag_precondition ${quote(test)}`) }),
    ),
  ];
}

/** Gives the code that assigns a parameter's values, unless they are in its variable already. */
export type Assignment = (parameter: Parameter) => Shell | undefined;

function assignmentSteps(parameter: Parameter, is: Condition["is"], assignment: Assignment): Step[] {
  const code = assignment(parameter);
  return code ? [{ phase: phaseOf(parameter), when: { parameter, is }, code, assigns: true }] : [];
}

/** A flag has no order to keep, and may have been turned off. */
function flagSteps(flag: Parameter, assignment: Assignment): Step[] {
  const off: Step = {
    phase: "values",
    when: { parameter: flag, is: "off" },
    code: sh`builtin unset ${name(flag.variable)}`,
    assigns: true,
  };
  const mayBeOff = flag.negation !== undefined || flag.env !== undefined || isConfigurable(flag);
  return [...assignmentSteps(flag, "given", assignment), ...(mayBeOff ? [off] : [])];
}

/**
 * One command's share of a run. What was typed comes first, so that default functions see it.
 * A caller that knows of no surplus words says so, since the step for them has to read all of the script's code.
 */
export function levelSteps(
  spec: Spec,
  level: Command,
  runs: boolean,
  assignment: Assignment,
  mayHaveSurplus = true,
): Step[] {
  const typed = [...level.options, ...level.symbols].flatMap((parameter) =>
    parameter.kind === "flag" ? flagSteps(parameter, assignment) : assignmentSteps(parameter, "typed", assignment),
  );
  const settled = parametersOf(level, runs).flatMap((parameter) => [
    ...(parameter.kind === "positional" ? assignmentSteps(parameter, "present", assignment) : []),
    ...(parameter.kind === "option" && (parameter.env || isConfigurable(parameter))
      ? assignmentSteps(parameter, "bound", assignment)
      : []),
    ...parameterSteps(spec, parameter),
  ]);
  return [...typed, ...settled, ...commandSteps(spec, level, runs, mayHaveSurplus)];
}

/** The functions that the code for `command` may call. */
export function functionsUsedBy(command: Command): string[] {
  return chainOf(command).flatMap((level) => [
    ...parametersOf(level, level === command)
      .flatMap(({ default: fallback, choices }) => [fallback, choices])
      .flatMap((source) =>
        source?.kind === "function" && !("enforced" in source && !source.enforced) ? [source.name] : [],
      ),
    ...level.rules.flatMap((rule) =>
      rule.kind === "validate" && rule.check.kind === "function" ? [rule.check.name] : [],
    ),
    ...level.preconditions,
  ]);
}
