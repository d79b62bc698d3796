// bin/lib/verbs/compgen.sh answers each call that can be answered. This says what is wrong with another.
import { SHELLS } from "../../compile/completion/shells.js";
import { type Action, refuse } from "../verb.js";

export const action: Action = ({ words: [name = ""], launcher }) => {
  const names: readonly string[] = [...SHELLS, "generic"];
  if (!names.includes(name)) refuse(`unknown shell '${name}'; it is one of ${names.join(", ")}`);
  return refuse(`${launcher.get("home")}/dist/completion is missing; build or install bashtag again`);
};
