// Tells the launcher how to start a script. The launcher does the starting, since Node cannot exec.
import { buildStandalone } from "../../compile/standalone.js";
import { quote, sh } from "../../emit/shell.js";
import { loadToRun } from "../evaluate.js";
import { statusOf } from "../files.js";
import { write } from "../host.js";
import { loadScript, STDIN } from "../load.js";
import { startOf } from "../start.js";
import type { Action } from "../verb.js";

export const action: Action = async (call) => {
  const [path = ""] = call.words;
  const script = path !== STDIN && statusOf(path)?.isFile() ? await loadToRun(path, call) : loadScript(path);
  const start = startOf(script);
  const text = start === "text" ? buildStandalone(script).replaceAll("\0", "") : "";
  write(1, sh`_bashtag_start=${quote(start)} _bashtag_text=${quote(text)}\n`);
  return 0;
};
