import { type Action, refuse } from "../verb.js";

export const action: Action = () => refuse("--compgen is not available yet");
