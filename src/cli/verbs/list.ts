import { renderTaskList } from "../../render/task-list.js";
import { styleOf, write } from "../host.js";
import { loadScript } from "../load.js";
import { pageOptions } from "../pages.js";
import { nearestTaskFile } from "../tasks.js";
import type { Action } from "../verb.js";

export const action: Action = (call) => {
  const { spec } = loadScript(nearestTaskFile(call));
  write(1, renderTaskList(spec.root, pageOptions(spec, call.environment), styleOf(1, call.environment)));
  return 0;
};
