import { type Action, refuse } from "../verb.js";

export const action: Action = () => refuse("--list is not available yet");
