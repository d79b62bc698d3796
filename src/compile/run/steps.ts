// The steps of emit/steps.ts as a matcher's lines: each under its test, and with holes for the values.
import { assignMap } from "../../emit/assignments.js";
import { join, name, type Shell, sh } from "../../emit/shell.js";
import type { Phase, Step } from "../../emit/step.js";
import { levelSteps } from "../../emit/steps.js";
import type { Command, Parameter } from "../../spec/spec.js";
import { hole } from "../dialect.js";
import { type Code, when } from "../lines.js";
import { isCounted, isHeld, placeOf, testOf } from "../marks.js";
import { storesStraight, type Target } from "../target.js";

/** A step, with the matcher's own test in place of its condition. */
export interface TestedStep extends Omit<Step, "when"> {
  readonly test?: Shell;
}

/** Gives the lines that make the pieces that `code` calls known to the script's bash. */
export type PieceSupply = (code: string) => Code;

/** Appending to one long text is quadratic, so printed code is put aside after so many steps. */
const STEPS_PER_PART = 50;

function assignmentOf(target: Target, parameter: Parameter): Shell | undefined {
  const variable = name(parameter.variable);
  const place = placeOf(target, parameter);
  if (isCounted(parameter)) return sh`${variable}=${hole("number", place)}`;
  if (parameter.kind === "flag") return storesStraight(target) ? undefined : sh`${variable}=1`;
  if (!isHeld(target, parameter)) return undefined;
  if (parameter.prefixed) return assignMap(parameter, hole("list", place));
  return parameter.isList ? sh`${variable}=( ${hole("list", place)} )` : sh`${variable}=${hole("word", place)}`;
}

export function tested(target: Target, { when: condition, ...step }: Step): TestedStep {
  const test = join(
    [condition && testOf(target, condition), step.needsSurplus && sh`[ "$_bashtag_count" != 0 ]`],
    " && ",
  );
  return test ? { ...step, test } : step;
}

export function stepsOf(target: Target, level: Command, runs: boolean): TestedStep[] {
  return levelSteps(target.spec, level, runs, (parameter) => assignmentOf(target, parameter)).map((step) =>
    tested(target, step),
  );
}

export function inPhase(steps: readonly TestedStep[], phase: Phase): TestedStep[] {
  return steps.filter((step) => step.phase === phase);
}

/** Neighbours that have the same test share it. A step for a surplus is rare, and brings its own pieces. */
export function stepLines({ dialect }: Target, steps: readonly TestedStep[], supply: PieceSupply): Code {
  const runs: [TestedStep, ...TestedStep[]][] = [];
  for (const step of steps) {
    const run = runs.at(-1);
    if (run && run[0].test === step.test) run.push(step);
    else runs.push([step]);
  }
  return runs.map((run, index) => {
    const [{ test, needsSurplus }] = run;
    const codes = run.map(({ code }) => code);
    const isPartFull = dialect.name === "printed" && (index + 1) % STEPS_PER_PART === 0;
    return [
      when(test, [needsSurplus && supply(codes.join()), dialect.perform(codes)]),
      isPartFull && sh`_bashtag_put_aside _bashtag_code`,
    ];
  });
}
