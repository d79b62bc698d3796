// Which functions plainly never look at the words that they are called with. In any doubt, a function reads them.
import { type Line, namesIn, readLines } from "./lines.js";
import { commandsBelow } from "./lookup.js";
import type { Source } from "./sources.js";
import type { Command } from "./spec.js";

/** `$@`, `$*`, `$1` and `$#` in any form, and `${!n}`, which may be one of them. */
const EXPANDS_WORDS = /\$\{?#?[@*1-9]|\$#|\$\{#\W|\$\{!|\bBASH_ARG[CV]\b/;
/** A sourced file and evaluated text see the function's words. */
const PASSES_WORDS = /\b(?:shift|getopts|source|eval)\b|(?:^|[;&|({!]|\b(?:if|then|else|do|builtin|command))\s*\.\s/;
const LOOPS_OVER_WORDS = /\b(?:for|select)\s+\w+\s*(?:;|$|\\$|\s(?:do\b|\{))/;

/** The words of the code, less each function's mentions of itself. */
function namesUsedIn(lines: readonly Line[]): Set<string> {
  return new Set(lines.flatMap((line) => namesIn(line).filter((name) => name !== line.inFunction)));
}

function functionsThatIgnoreWords(files: readonly Source[], root: Command, prefix: string): Set<string> {
  const lines = files.flatMap(readLines).filter(({ kind }) => kind !== "comment");
  const commands = new Set(commandsBelow(root).flatMap(({ run }) => run ?? []));
  const ignoring = new Set(commands);
  const listReaders = new Set<string>();
  for (const line of lines) {
    const code = line.source.slice(0, line.commentAt);
    const { inFunction = "" } = line;
    if (code.includes(`${prefix}_positionals`) || code.includes(`${prefix}_args`)) listReaders.add(inFunction);
    if (EXPANDS_WORDS.test(code) || PASSES_WORDS.test(code) || LOOPS_OVER_WORDS.test(code)) ignoring.delete(inFunction);
  }
  const used = namesUsedIn(listReaders.size > 0 ? lines : []);
  for (const name of listReaders) {
    // The lists are global. Only a command that no other code calls is sure to read them for itself alone.
    if (!commands.has(name) || used.has(name)) return new Set();
    ignoring.delete(name);
  }
  return ignoring;
}

/** It reads the code when first asked, which help and most verbs never do. */
export function ignoresWordsTest(files: readonly Source[], root: Command, prefix: string): (name: string) => boolean {
  let ignoring: ReadonlySet<string> | undefined;
  return (name) => {
    ignoring ??= functionsThatIgnoreWords(files, root, prefix);
    return ignoring.has(name);
  };
}
