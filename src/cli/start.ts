// How --run starts a script. bin/lib/start.sh carries it out.
import { isRargs } from "../import/rargs/recognize.js";
import { mentionsEval } from "../tags/parser-line.js";
import type { Script } from "./load.js";

/** `text` is for a script that bash cannot read where it is, or that rargs would have to build: it is built in memory. */
export type Start = "as-is" | "with-line" | "text";

export function startOf({ spec, sources, dependencies: [{ path, status, bytes }] }: Script): Start {
  const opening = bytes?.subarray(0, 4096).toString("latin1").split("\n", 1)[0] ?? "";
  if (path === "-" || !status?.isFile() || /^\xef\xbb\xbf|^\xff\xfe|^\xfe\xff|[\r\0]/.test(opening)) return "text";
  if (isRargs(sources.main.text, sources.main.tokens)) return "text";
  const hasLine = spec.parserLines.some(({ scope }) => scope === "script");
  return hasLine || sources.main.tokens.code.some(({ source }) => mentionsEval(source)) ? "as-is" : "with-line";
}
