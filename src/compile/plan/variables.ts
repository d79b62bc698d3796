// The variables that make up a task's state, as calls that hand them to `_bashtag_save` or `_bashtag_drop`.
import { join, name, quote, type Shell, sh } from "../../emit/shell.js";
import { chainOf, usableEnvsOf } from "../../spec/lookup.js";
import type { Command, Parameter, Spec } from "../../spec/spec.js";

/** As `_bashtag_save` in sh/saving.sh names them. */
export type Kind = "value" | "env" | "list" | "map";
export type Variable = readonly [variable: string, kind: Kind];

const KINDS: readonly Kind[] = ["value", "env", "list", "map"];

/** The body of a function whose `$1` is called for each kind. Of two with one name, the later kind counts. */
export function forEachKind(variables: readonly Variable[]): Shell {
  const unique = [...new Map(variables)];
  const calls = KINDS.map((kind) => {
    const names = unique.filter((each) => each[1] === kind).map(([variable]) => name(variable));
    return names.length > 0 && sh`"$1" ${quote(kind)} ${join(names, " ")}`;
  });
  return join(calls, "; ");
}

function variableOf({ variable, kind, prefixed, isList }: Parameter): Variable {
  return [variable, kind === "env" ? "env" : prefixed ? "map" : isList ? "list" : "value"];
}

/** They are settled once, and are the same for all tasks. */
export function rootEnvs({ root }: Spec): Variable[] {
  return usableEnvsOf(root).map(variableOf);
}

/** What may change the task's result. A list comes last, since it can hold whatever shares its variable. */
export function valuesOf({ prefix }: Spec, command: Command): Variable[] {
  const parameters = chainOf(command).flatMap((level) => [
    ...level.options,
    ...level.symbols,
    ...(level.parent ? usableEnvsOf(level) : []),
  ]);
  const own = [...parameters, ...command.positionals, ...(command.others ? [command.others] : [])]
    .filter((parameter) => !isOnlyConsent(command, parameter))
    .sort((a, b) => Number(a.isList) - Number(b.isList));
  return [...own.map(variableOf), [`${prefix}_positionals`, "list"]];
}

/** A `--yes` that the script declares itself may mean more. */
function isOnlyConsent({ confirm }: Command, { variable, position }: Parameter): boolean {
  return variable === confirm?.flag.variable && !/@flag\b/.test(position.source);
}

/** The rest of what its function can read. */
export function extrasOf({ prefix }: Spec, command: Command): Variable[] {
  return [
    ...(command.confirm ? [variableOf(command.confirm.flag)] : []),
    [`${prefix}_fn`, "value"],
    ...["_args", "_targets", "_origins"].map((suffix): Variable => [prefix + suffix, "list"]),
  ];
}
