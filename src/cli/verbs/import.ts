import { type Action, refuse } from "../verb.js";

export const action: Action = () => refuse("--import is not available yet");
