import { version } from "../../../package.json";
import { write } from "../host.js";
import type { Action } from "../verb.js";

export const action: Action = () => {
  write(1, `bashtag ${version}\n`);
  return 0;
};
