import { type Action, refuse } from "../verb.js";

export const action: Action = () => refuse("--mangen is not available yet");
