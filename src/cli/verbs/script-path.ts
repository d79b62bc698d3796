import { type Action, refuse } from "../verb.js";

export const action: Action = () => refuse("--script-path is not available yet");
