import { write } from "../host.js";
import { nearestTaskFile } from "../tasks.js";
import type { Action } from "../verb.js";

export const action: Action = (call) => {
  write(1, `${nearestTaskFile(call)}\n`);
  return 0;
};
