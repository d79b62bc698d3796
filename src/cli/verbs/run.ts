// Tells the launcher how to start a script. The launcher does the starting, since Node cannot exec.
import { buildStandalone } from "../../compile/build/standalone.js";
import { quote, sh } from "../../emit/shell.js";

import type { SourceFile } from "../../spec/sources.js";
import { loadToRun } from "../evaluate.js";
import { statusOf } from "../files.js";
import { writeCode } from "../host.js";
import { isRargsSource, rargsOptions, readSource, report } from "../import/sources.js";
import { loadScript, type Script, STDIN } from "../load.js";
import { type Start, startOf } from "../start.js";
import type { Action, Call } from "../verb.js";

/** A rargs script is converted in memory, and nothing of it is cached. */
async function load(path: string, call: Call): Promise<[Script, Start]> {
  if (path !== STDIN && statusOf(path)?.isFile() && !isRargsSource(readSource(path))) {
    const script = await loadToRun(path, call);
    return [script, startOf(script)];
  }
  const { importRargs } = await import("../../import/rargs/convert.js");
  const convert = (source: SourceFile): SourceFile => {
    if (!isRargsSource(source)) return source;
    const { text, warnings } = importRargs(source, rargsOptions(source, true));
    report(
      warnings.filter(({ isCosmetic }) => !isCosmetic),
      call.environment,
    );
    return { ...source, text };
  };
  return [loadScript(path, convert), "text"];
}

export const action: Action = async (call) => {
  const [script, start] = await load(call.words[0] ?? "", call);
  const text = start === "text" ? buildStandalone(script).replaceAll("\0", "") : "";
  writeCode(sh`_bashtag_start=${quote(start)} _bashtag_text=${quote(text)}\n`);
  return 0;
};
