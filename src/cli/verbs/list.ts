import { renderTaskList } from "../../render/task-list.js";
import { loadToRun } from "../evaluate.js";
import { styleOf, write } from "../host.js";
import { pageOptions } from "../pages.js";
import { nearestTaskFile } from "../tasks.js";
import type { Action } from "../verb.js";

export const action: Action = async (call) => {
  const { spec } = await loadToRun(nearestTaskFile(call), call);
  write(1, renderTaskList(spec.root, pageOptions(spec, call.environment), styleOf(1, call.environment)));
  return 0;
};
