import { type Action, refuse } from "../verb.js";

export const action: Action = () => refuse("--check is not available yet");
