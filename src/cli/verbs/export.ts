import { toJson } from "../../render/json.js";
import { write } from "../host.js";
import { loadScript } from "../load.js";
import type { Action } from "../verb.js";

export const action: Action = ({ words: [path = ""] }) => {
  write(1, `${JSON.stringify(toJson(loadScript(path).spec), undefined, 2)}\n`);
  return 0;
};
