import { isTaskName, renderStarter } from "../../render/starter.js";
import { parse } from "../../spec/parse.js";
import { defaultTaskFile, isTaskFile } from "../../spec/task-file.js";
import { printable } from "../../text/screen.js";
import { folderOf, isSameFile, nameOf, statusOf, writeWhole } from "../files.js";
import { write } from "../host.js";
import { type Action, refuse } from "../verb.js";

export const action: Action = ({ words: [given = "-", ...tasks], environment, launcher }) => {
  const ownName = environment.get("ARGC_SCRIPT_NAME");
  const path = given === "-" ? defaultTaskFile(ownName) : given;
  if (nameOf(path) === "") refuse(`'${path}' is not the name of a file`);
  const bad = tasks.find((name) => !isTaskName(name));
  if (bad !== undefined) refuse(`'${bad}' cannot name a task; use letters, digits and _ - . : @`);
  if (statusOf(path)) refuse(`${path} exists already, and is left as it is`);
  // Under another spelling of the name, the new file would hide the old one's tasks.
  const nearest = launcher.get("task_file");
  if (given === "-" && !ownName && nearest && isSameFile(statusOf(folderOf(nearest)), statusOf("."))) {
    refuse(`this folder has a task file already: ${nameOf(nearest)}`);
  }
  const text = renderStarter(tasks, isTaskFile(path, ownName));
  // The names may still break a limit of the language.
  parse(text, path);
  writeWhole(path, text, { mode: 0o777 });
  write(1, `created ${printable(path)}\n`);
  return 0;
};
