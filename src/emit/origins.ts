// What `@use args` has to know of a run. It is kept in variables with the prefix, which jobs and tasks are handed.

import type { Given } from "../match/outcome.js";
import { isConfigurable } from "../spec/config.js";
import { usableEnvsOf } from "../spec/lookup.js";
import type { Command, Parameter, Spec } from "../spec/spec.js";
import { forwardWords } from "./forwarding.js";
import { join, name, quoteAll, type Shell, sh } from "./shell.js";
import { type Condition, isInFunction, type Step } from "./step.js";

type Origin = Given["source"] | "stdin" | "prompt" | "default";

export function noteOrigin(spec: Spec, { variable }: Parameter, origin: Origin): Shell | undefined {
  if (!spec.libraries.includes("args")) return undefined;
  return sh`${name(spec.prefix)}_origins+=(${quoteAll([variable, origin])})`;
}

/** sh/use-args.sh says what each means. */
function shapeOf({ kind, takesRest, min, max }: Parameter): string {
  if (kind === "positional") return takesRest ? "rest" : "operand";
  return kind === "option" && max > min ? "open" : "closed";
}

function originsOf(spec: Spec, parameter: Parameter): [Condition["is"], Origin][] {
  const { kind, env, default: fallback, isList } = parameter;
  const sources = [
    kind !== "env" && "typed",
    env !== undefined && "environment",
    env !== undefined && spec.dotenv.length > 0 && "dotenv",
    isConfigurable(parameter) && "config",
  ] as const;
  // A function may give a list no items.
  const hasDefault = fallback !== undefined && !(isList && fallback.kind === "function");
  return [
    ...sources.flatMap((source): [Condition["is"], Origin][] => (source ? [[source, source]] : [])),
    ...(hasDefault ? [["defaulted", "default"] as [Condition["is"], Origin]] : []),
  ];
}

export function originSteps(spec: Spec, command: Command, runs: boolean): Step[] {
  if (!spec.libraries.includes("args")) return [];
  const [targets, origins] = [sh`${name(spec.prefix)}_targets`, sh`${name(spec.prefix)}_origins`];
  const parameters = [...usableEnvsOf(command), ...(runs ? command.positionals : []), ...command.options];
  const rows = parameters.map((each) => {
    const row = [each.name, each.short ?? each.name, each.variable, shapeOf(each), forwardWords(spec, each)];
    return sh`${targets}+=(${quoteAll(row)})`;
  });
  const table = join([
    isInFunction(command) && sh`builtin local ${targets} ${origins}`,
    !command.parent && sh`${targets}=() ${origins}=()`,
    ...rows,
  ]);
  const notes = parameters.flatMap((parameter) =>
    originsOf(spec, parameter).map(([is, origin]) => ({
      code: join([noteOrigin(spec, parameter, origin)]),
      when: { parameter, is },
    })),
  );
  return [{ code: table }, ...notes]
    .filter(({ code }) => code)
    .map((step): Step => ({ ...step, phase: "setup", assigns: true }));
}
