// The steps of one parameter, and of one command on the way to the one that runs.
import { chainOf, pathOf, rulesFor, rulesInForce, usableEnvsOf } from "../spec/lookup.js";
import type { Command, Parameter, Spec } from "../spec/spec.js";
import { titleOf } from "../spec/task-file.js";
import type { Tool } from "../tags/tag.js";
import { message, say } from "../text/messages.js";
import { assignDefault, assignEmpty } from "./assignments.js";
import { hidingSteps, unhidingSteps, unlessHidden } from "./hiding.js";
import { checkSteps, deprecationWarning, fillSteps } from "./rule-steps.js";
import { elements, name, quote, quoteAll, type Shell, sh } from "./shell.js";
import { integerCheck } from "./state.js";
import { type Condition, isInFunction, orStop, type Step } from "./step.js";
import { functionChoiceCheck } from "./value-checks.js";

function phaseOf({ kind }: Parameter): Step["phase"] {
  return kind === "env" ? "exports" : kind === "positional" ? "operands" : "values";
}

/** The parameters that a command contributes, in the order in which they are settled. */
function parametersOf(command: Command, runs: boolean): Parameter[] {
  return [...usableEnvsOf(command), ...command.options, ...(runs ? command.positionals : [])];
}

function positionalSteps(spec: Spec, positional: Parameter): Step[] {
  const fills = fillSteps(positional.owner, rulesFor(positional.owner, positional));
  const code = sh`${name(spec.prefix)}_positionals+=( ${elements(positional.variable)} )`;
  // Without a value of its own it adds nothing, though an option of the same name may have set the variable.
  const isAlwaysSet = positional.default !== undefined || fills.some((step) => step.when);
  const when = isAlwaysSet ? undefined : ({ parameter: positional, is: "given" } as const);
  return [...fills, { phase: "operands", when, code, assigns: true }];
}

/** What follows the assignment of a parameter's given values, or stands in for it. */
function parameterSteps(spec: Spec, parameter: Parameter): Step[] {
  const { owner } = parameter;
  const steps = hidingSteps(parameter);
  const fallback = assignDefault(parameter);
  if (parameter.default?.kind === "function")
    steps.push({ phase: phaseOf(parameter), when: { parameter, is: "defaulted" }, code: integerCheck(owner) });
  if (fallback)
    steps.push({ phase: phaseOf(parameter), when: { parameter, is: "defaulted" }, code: fallback, assigns: true });
  if (parameter.kind === "positional") steps.push(...positionalSteps(spec, parameter));
  const check = functionChoiceCheck(parameter);
  if (check)
    steps.push({
      phase: "checks",
      when: { parameter, is: "given" },
      code: orStop(owner, unlessHidden(owner, parameter, check)),
    });
  return steps;
}

function toolCheck({ names, label = "a tool", hint = "" }: Tool): Shell {
  const problem =
    names.length > 1
      ? message("missingAlternatives", { label, tools: names.join(", ") })
      : message("missingTool", { tool: names.join() });
  return sh`_bashtag_require_tool ${quoteAll([say(problem), hint, ...names])}`;
}

/** `deploy --dry-run` must not deploy in silence, as if it had understood. */
function unreadWordSteps(spec: Spec, command: Command): Step[] {
  const passesSurplus = !spec.isStrict && command.positionals.length === 0 && !command.others;
  if (!passesSurplus || command.run === undefined || !spec.ignoresWords(command.run)) return [];
  const code = sh`_bashtag_warn_unread ${quote(titleOf(command, spec))} ${elements(`${spec.prefix}_positionals`)}`;
  return [{ phase: "tools", code, needsSurplus: true }];
}

/** `runs` tells the command that runs from those on the way to it. */
function commandSteps(spec: Spec, command: Command, runs: boolean): Step[] {
  const rules = rulesInForce(command, runs);
  const aboutOptions = rules.filter((rule) => "target" in rule && rule.target.kind !== "positional");
  const envs = isInFunction(command) ? [] : usableEnvsOf(command);
  const declared = [...envs, ...command.options, ...command.symbols, ...(runs ? command.positionals : [])];
  const empties = spec.initializesVariables ? declared.filter(({ kind, request }) => kind !== "flag" || !request) : [];
  const warning =
    command.deprecated === undefined ? [] : [deprecationWarning(`'${pathOf(command).join(" ")}'`, command.deprecated)];
  return [
    ...unhidingSteps(command),
    ...warning.map((code): Step => ({ phase: "tools", code })),
    ...(runs ? unreadWordSteps(spec, command) : []),
    ...command.tools.map((tool): Step => ({ phase: "tools", code: orStop(command, toolCheck(tool)) })),
    ...fillSteps(command, aboutOptions),
    ...rules.flatMap((rule) => checkSteps(command, rule)),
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
  const mayBeOff = flag.negation !== undefined || flag.env !== undefined;
  return [...assignmentSteps(flag, "given", assignment), ...(mayBeOff ? [off] : [])];
}

/** One command's share of a run. What was typed comes first, so that default functions see it. */
export function levelSteps(spec: Spec, level: Command, runs: boolean, assignment: Assignment): Step[] {
  const typed = [...level.options, ...level.symbols].flatMap((parameter) =>
    parameter.kind === "flag" ? flagSteps(parameter, assignment) : assignmentSteps(parameter, "typed", assignment),
  );
  const settled = parametersOf(level, runs).flatMap((parameter) => [
    ...(parameter.kind === "positional" ? assignmentSteps(parameter, "present", assignment) : []),
    ...(parameter.kind === "option" && parameter.env ? assignmentSteps(parameter, "bound", assignment) : []),
    ...parameterSteps(spec, parameter),
  ]);
  return [...typed, ...settled, ...commandSteps(spec, level, runs)];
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
