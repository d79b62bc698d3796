// The script's functions other than its commands: those that give choices and defaults, validators, and what they call.
import { readLines } from "./lines.js";
import { commandsBelow } from "./lookup.js";
import type { Source } from "./sources.js";
import type { Command } from "./spec.js";

function wordsOfHelpers(files: readonly Source[], root: Command): Set<string> {
  const commands = new Set(commandsBelow(root).map(({ run }) => run));
  const lines = files.flatMap(readLines).filter(({ kind, inFunction }) => kind !== "comment" && inFunction);
  return new Set(
    lines.flatMap(({ inFunction, source }) => (commands.has(inFunction) ? [] : (source.match(/\w+/g) ?? []))),
  );
}

/** It reads the code when first asked, which only a script with a prompt does. */
export function helpersMentionTest(files: readonly Source[], root: Command): (word: string) => boolean {
  let words: ReadonlySet<string> | undefined;
  return (word) => {
    words ??= wordsOfHelpers(files, root);
    return words.has(word);
  };
}
