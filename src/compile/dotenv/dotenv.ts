// The shell that reads dotenv files, and the line that calls it for one script.

import text from "../../emit/sh/file-text.sh";
import { quote, quoteAll, type Shell, sh } from "../../emit/shell.js";
import { SHELL_VARIABLES } from "../../match/dotenv.js";
import { splitDotenvPath } from "../../spec/lookup.js";
import type { Spec } from "../../spec/spec.js";
import bytewise from "./bytewise.sh";
import entries from "./entries.sh";
import lines from "./lines.sh";
import load from "./load.sh";
import references from "./references.sh";

// The brackets keep the toolbox from putting the script's own prefix there.
const RESERVED = SHELL_VARIABLES.join(" | ").replace("argc_", "argc[_]");

/** For a toolbox with the feature `printed` (POSIX sh) or `direct` (the script's own bash). */
export const DOTENV_FILES: readonly string[] = [
  bytewise,
  text,
  lines.replace("__return__", quote("\r")),
  references.replace("__shellVariables__", RESERVED),
  entries,
  load,
];

export function dotenvLoading({ dotenv }: Spec): Shell {
  const pairs = dotenv.map(splitDotenvPath).flatMap(({ variable = "", rest }) => [variable, rest]);
  return sh`_bashtag_load_dotenv ${quoteAll(pairs)}`;
}
