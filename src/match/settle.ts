// After the last word: deals out the positionals, turns to the environment, and finds what is missing or clashes.

import { chainOf, envsOf, isFilledLate, rulesInForce } from "../spec/lookup.js";
import { labelOf, labelWithEnv } from "../spec/parameter.js";
import type { Command, Parameter } from "../spec/spec.js";
import { message } from "../text/messages.js";
import type { ConfigReader } from "./config.js";
import type { Environment, Given, Run } from "./outcome.js";
import type { Scanner } from "./scanner.js";
import { type Complain, checkChoice, countOfFlag, splitValue } from "./values.js";

/** Whether `--` ends the first of two lists. */
export function dashesDivide(declared: readonly Parameter[]): boolean {
  return declared.length === 2 && declared.every(({ isList }) => isList);
}

/** How many of `total` words each positional takes. */
export function dealPositionals(declared: readonly Parameter[], total: number, dashAt?: number): number[] {
  let dealt = 0;
  return declared.map((positional, index) => {
    const left = total - dealt;
    const endsAtDashes = index === 0 && dashesDivide(declared) && dashAt !== undefined;
    const wanted = positional.isList ? Math.max(1, left - (declared.length - index - 1)) : 1;
    const count = Math.min(left, endsAtDashes ? Math.max(0, dashAt - dealt) : wanted);
    dealt += count;
    return count;
  });
}

function givenWords(
  parameter: Parameter,
  words: readonly string[],
  source: Given["source"],
  complain: Complain,
): Given {
  const values = words.flatMap((word) => splitValue(parameter, word));
  for (const value of values) checkChoice(parameter, value, source !== "typed", complain);
  return { source, values, count: 1 };
}

function givenByEnvironment(parameter: Parameter, value: string, source: Given["source"], complain: Complain): Given {
  if (parameter.kind !== "flag") return givenWords(parameter, [value], source, complain);
  return { source, values: [], count: countOfFlag(value, labelWithEnv(parameter), complain) };
}

function checkRelations(command: Command, runs: boolean, given: Run["given"], complain: Complain): void {
  for (const rule of rulesInForce(command, runs)) {
    if (rule.kind !== "conflicts" && rule.kind !== "one-of") continue;
    const [first, second] = rule.targets.filter((target) => given.get(target)?.count).map(labelOf);
    if (first && second) complain(message("conflict", { first, second }));
    else if (!first && rule.kind === "one-of") {
      complain(message("noneOf", { labels: rule.targets.map(labelOf).join(", ") }));
    }
  }
}

/** A value from a file gives way to a rival that is given. */
function fillFromConfig({ command, handover }: Scanner, given: Map<Parameter, Given>, config: ConfigReader): void {
  config.load(given);
  const rivals = chainOf(command)
    .flatMap((level) => rulesInForce(level, level === command && !handover))
    .flatMap((rule) => (rule.kind === "conflicts" || rule.kind === "one-of" ? [rule.targets] : []));
  const dropped = new Set(rivals.filter((targets) => targets.some((target) => given.get(target)?.count)).flat());
  for (const option of chainOf(command).flatMap(({ options }) => options)) {
    const found = !given.has(option) && !dropped.has(option) && config.givenFor(option);
    if (found) given.set(option, found);
  }
}

/** Errors go to the scanner, which keeps the first. */
export function settle(scan: Scanner, environment: Environment, loaded: Environment, config?: ConfigReader): Run {
  const { command, complain, positionals, handover } = scan;
  const given = new Map<Parameter, Given>(scan.typed.given);
  const demanded: Parameter[] = [];
  const complete = (parameter: Parameter): void => {
    if (given.has(parameter)) return;
    const value = parameter.env && (environment.get(parameter.env) ?? loaded.get(parameter.env));
    const source = environment.has(parameter.env ?? "") ? "environment" : "dotenv";
    if (value !== undefined) given.set(parameter, givenByEnvironment(parameter, value, source, complain));
    else if (parameter.required && !isFilledLate(command, parameter)) demanded.push(parameter);
  };
  const envs = new Set(envsOf(command));
  for (const level of chainOf(command)) {
    const runs = level === command && !handover;
    level.envs.filter((env) => envs.has(env)).forEach(complete);
    level.options.forEach(complete);
    if (runs) {
      const counts = dealPositionals(level.positionals, positionals.length, scan.dashAt);
      let dealt = 0;
      level.positionals.forEach((positional, index) => {
        const words = positionals.slice(dealt, dealt + (counts[index] ?? 0));
        dealt += words.length;
        if (words.length > 0) given.set(positional, givenWords(positional, words, "typed", complain));
        complete(positional);
      });
      const surplus = positionals[dealt];
      if (counts.length > 0 && surplus !== undefined) complain(message("surplus", { word: surplus }));
      if (level.others?.required && scan.others.length === 0) demanded.push(level.others);
    }
  }
  if (config) fillFromConfig(scan, given, config);
  const missing = demanded.filter((parameter) => !given.has(parameter)).map(labelWithEnv);
  if (missing.length > 0) complain(message("missing", { labels: missing.join(", ") }));
  for (const level of chainOf(command)) checkRelations(level, level === command && !handover, given, complain);
  const { words, others, next, commandIndex, dashAt } = scan;
  const passed = command.positionals.length === 0 ? positionals : [];
  return {
    kind: "run",
    command,
    words,
    given,
    passed,
    others,
    loaded,
    warnings: config?.warnings,
    configEntries: config?.entries,
    handover,
    next,
    commandIndex,
    dashAt,
  };
}
