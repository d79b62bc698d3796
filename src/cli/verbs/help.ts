import { printHelp } from "../own-help.js";
import type { Action } from "../verb.js";

export const action: Action = (call) => printHelp(call);
