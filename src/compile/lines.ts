// Lays generated shell out in indented lines, so that it reads as if written by hand.
import { join, type Shell, sh } from "../emit/shell.js";

/** Lines, in which whatever is absent or empty is left out. */
export type Code = Shell | false | undefined | readonly Code[];

/** What is tested, and what follows if it holds. One with no test is the last resort. */
export type Branch = readonly [test: Shell | undefined, body: Code];

/** A large script has some 100,000 lines, for which `flatMap` is several times slower. */
function gather(code: Code, lines: Shell[]): Shell[] {
  if (!code) return lines;
  if (typeof code === "string") lines.push(code);
  else for (const each of code) gather(each, lines);
  return lines;
}

export function linesOf(code: Code): Shell[] {
  return gather(code, []);
}

export function textOf(code: Code): Shell {
  return linesOf(code).join("\n") as Shell;
}

/** A line may hold a quoted line break, after which nothing must be added. */
export function indented(code: Code): Shell[] {
  return linesOf(code).map((line) => `  ${line}` as Shell);
}

/** The lines as one, if they are few simple commands. */
function oneLine(lines: readonly Shell[]): Shell | undefined {
  if (lines.some((line) => line.startsWith(" ") || line.includes("\n"))) return undefined;
  const line = join(lines, "; ");
  return lines.length === 1 || line.length < 110 ? line : undefined;
}

function filled(body: Code): Shell[] {
  const lines = linesOf(body);
  return lines.length > 0 ? lines : [sh`:`];
}

export function definition(name: Shell, body: Code): Shell[] {
  const lines = filled(body);
  const line = oneLine(lines);
  return line ? [sh`${name}() { ${line}; }`] : [sh`${name}() {`, ...indented(lines), sh`}`];
}

export function firstOf(candidates: readonly (Branch | false | undefined)[]): Shell[] {
  const branches = candidates.filter((branch): branch is Branch => Boolean(branch));
  const [first] = branches;
  if (!first?.[0]) return linesOf(first?.[1]);
  const line = branches.length === 1 && oneLine(filled(first[1]));
  if (line) return [sh`if ${first[0]}; then ${line}; fi`];
  const parts = branches.flatMap(([test, body], index) => [
    test ? sh`${index === 0 ? sh`if` : sh`elif`} ${test}; then` : sh`else`,
    ...indented(filled(body)),
  ]);
  return [...parts, sh`fi`];
}

export function when(test: Shell | undefined, body: Code): Shell[] {
  return linesOf(body).length > 0 ? firstOf([[test, body]]) : [];
}

/** A call of a function that few command lines need, and that is therefore not read until then. */
export function rarely(call: Shell): Shell {
  return sh`_bashtag_rare ${call}`;
}

export function allOf(...tests: readonly (Shell | false | undefined)[]): Shell {
  return join(tests, " && ");
}

export function arm(patterns: readonly Shell[], body: Code): Shell[] {
  const lines = linesOf(body);
  const head = sh`${join(patterns, " | ")})`;
  const line = oneLine(lines);
  return line === undefined ? [head, ...indented([lines, sh`;;`])] : [join([head, line, sh`;;`], " ")];
}

export function caseOf(subject: Shell, arms: Code): Shell[] {
  return [sh`case ${subject} in`, ...indented(arms), sh`esac`];
}

/** Of the matcher's "$@", unless `words` are given. */
export function forEachWord(body: Code, words?: Shell): Shell[] {
  const head = words ? sh`for _bashtag_word in ${words}; do` : sh`for _bashtag_word; do`;
  const line = oneLine(linesOf(body));
  return line ? [sh`${head} ${line}; done`] : [head, ...indented(body), sh`done`];
}

/** Uses up the matcher's "$@". While it has words, bash 3.2 copies them all for each call of a function. */
export function takeEachWord(body: Code): Shell[] {
  return forEachWord([sh`builtin set --`, body]);
}
