// How --run starts a script. bin/lib/run.sh carries it out.
import { placeForLine } from "../compile/build/supplied-line.js";
import { isRargs } from "../import/rargs/recognize.js";
import { mentionsEval } from "../tags/parser-line.js";
import type { Script } from "./load.js";

/** `text` is for a script that bash cannot read where it is, or that rargs would have to build: it is built in memory. */
export type Start = "as-is" | "with-line" | "line-first" | "text";

/** The build refuses a script whose line belongs between its functions and its code. */
const BY_PLACE = { first: "line-first", last: "with-line", between: "text", unneeded: "as-is" } as const;

export function startOf(script: Script): Start {
  const { spec, sources } = script;
  const [{ path, status }] = script.dependencies;
  if (path === "-" || !status?.isFile() || sources.main.needsConverting) return "text";
  if (isRargs(sources.main.text, sources.main.tokens)) return "text";
  const hasLine = spec.parserLines.some(({ scope }) => scope === "script");
  return hasLine || sources.main.tokens.code.some(({ source }) => mentionsEval(source))
    ? "as-is"
    : BY_PLACE[placeForLine(script)];
}
