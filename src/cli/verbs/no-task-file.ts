import { DEFAULT_TASK_FILE, taskFileStems } from "../../spec/task-file.js";
import { suggest } from "../../text/suggest.js";
import { absolute } from "../files.js";
import { type Action, refuse } from "../verb.js";
import { spellingOf, VERBS } from "../verbs.js";

export const action: Action = ({ words: [first = ""], environment, launcher }) => {
  const program = launcher.get("as") === "argc" ? "argc" : "bashtag";
  const spellings = VERBS.map((verb) => spellingOf(verb, program));
  if (first.startsWith("-")) refuse(`unknown verb '${first}'`, suggest(first, spellings));
  const names = taskFileStems(environment.get("ARGC_SCRIPT_NAME")).map((stem) => `${stem}.sh`);
  const place = `${absolute(".", environment)} or a folder above it`;
  refuse(`no ${names.join(" or ")} in ${place}; 'bashtag --create' writes an ${DEFAULT_TASK_FILE}`);
};
