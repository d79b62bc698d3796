import { ScriptError } from "../../tags/fault.js";
import { message } from "../../text/messages.js";
import { codeFor, loadToRun, printCode } from "../evaluate.js";
import { type Action, refuse } from "../verb.js";

export const action: Action = (call) => {
  const [file = "", name = "", ...words] = call.words;
  return printCode(name ? "function" : "script", async () => {
    if (!name) refuse("--eval-fn belongs inside a function");
    if (!file) refuse(`${name} was not read from a file, so its tags cannot be found`);
    const { spec } = await loadToRun(file, call);
    const root = spec.functionRoots.get(name);
    if (!root) throw new ScriptError({ message: message("noTaggedFunction", { file, name }) });
    return codeFor(spec, root, words, call);
  });
};
