// What TAB must know of a script that its tags do not say.
import type { Facts } from "../../compile/completion/code.js";
import { ARGC_BLOCK_START } from "../../tags/built-block.js";
import { mentionsEval } from "../../tags/parser-line.js";
import type { Script } from "../load.js";
import { wordsTakenBy } from "../runner/ownership.js";
import { startOf } from "../start.js";

/** Only a parser line that gets the script's words stops the script after a choice function. */
function stopsAtParserLine(script: Script): boolean {
  // The line that stands for argc's block is only in our reading of the script.
  if (script.isBuilt && script.dependencies[0].bytes?.includes(ARGC_BLOCK_START)) return false;
  const { text, tokens } = script.sources.main;
  const hasLine =
    tokens.parserLines.some(({ scope, words }) => scope === "script" && words.includes("@")) ||
    tokens.code.some(({ source }) => mentionsEval(source) && /^\s*(?:eval|source|\.)\s.*\$0\b.*\$@/.test(source));
  const shebang = /^#!.*/.exec(text)?.[0];
  return (
    hasLine && startOf(script) === "as-is" && (shebang === undefined || /\b(?:sh|bash|bashtag|argc)\b/.test(shebang))
  );
}

export function factsOf(script: Script): Facts {
  const { spec } = script;
  const takes = spec.taskFolder === undefined ? [] : wordsTakenBy(spec);
  return { mayRun: stopsAtParserLine(script), realPath: spec.realPath, takes };
}
