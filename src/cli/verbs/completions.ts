import { type Action, refuse } from "../verb.js";

export const action: Action = () => refuse("--completions is not available yet");
