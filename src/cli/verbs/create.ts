import { type Action, refuse } from "../verb.js";

export const action: Action = () => refuse("--create is not available yet");
