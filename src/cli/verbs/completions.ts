// bin/lib/verbs/completions.sh prints the hooks. This says what is wrong with a call that it has declined.
import { SHELLS } from "../../compile/completion/shells.js";
import { suggest } from "../../text/suggest.js";
import { nameOf } from "../files.js";
import { type Action, refuse } from "../verb.js";

const NAME = /^[\p{L}\p{N}_.+@%][\p{L}\p{M}\p{N}_.+@%:,-]*$/u;

export const action: Action = ({ words: [name = "", ...commands] }) => {
  if (!SHELLS.some((each) => each === name)) {
    refuse(`unknown shell '${name}'; it is one of ${SHELLS.join(", ")}`, suggest(name, SHELLS));
  }
  const command = commands.find((each) => !NAME.test(nameOf(each)));
  return refuse(`cannot complete a command named '${command}'; a name may hold letters, digits and _ . + @ % : , -`);
};
