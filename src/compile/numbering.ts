// The names by which generated code knows commands and parameters. They are the same in every form of one script.
import { type Shell, sh, verbatim } from "../emit/shell.js";
import { commandsBelow, memoize } from "../spec/lookup.js";
import type { Command, Parameter, Spec } from "../spec/spec.js";

const plain = (text: string): string => text.replace(/\W/g, "_");

/** Adds a count to a name that is taken. */
function uniqueIn(taken: Set<string>, wanted: string): Shell {
  // A list's name followed by _parts must stay free.
  const name = taken.has(wanted) || wanted.endsWith("_parts") ? `${wanted}__${taken.size}` : wanted;
  taken.add(name);
  return verbatim(name);
}

/** A function goes by its name, since the functions of several files may parse their words in one shell. */
const numbersOf = memoize((spec: Spec): ReadonlyMap<Command, Shell> => {
  const taken = new Set<string>();
  return new Map([
    ...commandsBelow(spec.root).map((command, number) => [command, sh`${number}`] as const),
    ...[...spec.functionRoots].map(([name, root]) => [root, uniqueIn(taken, `fn_${plain(name)}_0`)] as const),
  ]);
});

export function numberOf(spec: Spec, command: Command): Shell {
  return numbersOf(spec).get(command) ?? sh`0`;
}

const suffixesOf = memoize((command: Command): ReadonlyMap<Parameter, Shell> => {
  const taken = new Set<string>();
  const parameters = [...command.options, ...command.symbols, ...command.positionals, ...command.envs];
  return new Map(parameters.map((parameter) => [parameter, uniqueIn(taken, plain(parameter.id))]));
});

export function idOf(spec: Spec, parameter: Parameter): Shell {
  return sh`${numberOf(spec, parameter.owner)}_${suffixesOf(parameter.owner).get(parameter) ?? sh``}`;
}

/** What follows a match: the command's own function, another program, or a choice function. */
export type Ending = "run" | "external" | "extension" | "choose";

export type Job =
  | "scan"
  | "odd"
  | "names"
  | "command"
  | "symbol"
  | "store"
  | "pass"
  | "keys"
  | "judge"
  | "settle"
  | "help"
  | "start"
  | Ending;

/** The generated function that does this job for the command. */
export function functionOf(spec: Spec, job: Job, command: Command): Shell {
  return sh`_bashtag_${verbatim(job)}_${numberOf(spec, command)}`;
}
