import { type Action, refuse } from "../verb.js";

export const action: Action = () => refuse("--markdown is not available yet");
