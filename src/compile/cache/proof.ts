// The lines with which an entry proves that it is still true, before anything else of it is read.
import { join, quote, type Shell, sh } from "../../emit/shell.js";
import type { Dialect } from "../dialect.js";
import type { Code } from "../lines.js";

/** Something that held when the script was read. */
export interface Premise {
  /** Expressions for `test`. If all are true, it still holds. */
  readonly suffices: readonly Shell[];
  /** The command that decides where they are not all true. Without one, it no longer holds. */
  readonly decides?: Shell;
}

/** The bashtag that wrote an entry, which holds for no other. */
export interface Writer {
  readonly home: string;
  readonly build: string;
}

export const launcherOf = ({ home }: Writer): string => `${home}/bin/bashtag`;

const inSh = (expressions: readonly Shell[]): Shell =>
  join(
    expressions.map((each) => sh`[ ${each} ]`),
    " && ",
  );

export function fullProof(premises: readonly Premise[]): Code {
  const tests = premises.map(({ suffices, decides }) => decides ?? inSh(suffices));
  return tests.length > 0 && sh`${join(tests, " && ")} || builtin return`;
}

/** Bash reads one test much faster than many. The chunk `proof` has the `fullProof`. */
export function quickProof(writer: Writer, premises: readonly Premise[], { name }: Dialect): Code {
  const all = (expressions: readonly Shell[]): Shell =>
    name === "direct" ? sh`[[ ${join(expressions, " && ")} ]]` : inSh(expressions);
  const build = quote(`${writer.home}/dist/build.sh`);
  const isWriter = [sh`"$_bashtag_launcher" -ef ${quote(launcherOf(writer))}`, sh`-r ${build}`];
  const isBuild = all([sh`"$_bashtag_build" = ${quote(writer.build)}`]);
  const holds = sh`{ ${all(premises.flatMap(({ suffices }) => suffices))} || _bashtag_load proof; }`;
  return sh`${all(isWriter)} && builtin . ${build} && ${isBuild} && ${holds} || builtin return`;
}
