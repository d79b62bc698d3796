import { type Action, refuse } from "../verb.js";

export const action: Action = () => refuse("--parallel is not available yet");
