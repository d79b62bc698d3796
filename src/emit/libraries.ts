// The functions that `@use` gives a script. Each is a name for a piece in sh/use*.sh.
import type { Command, Spec } from "../spec/spec.js";
import { join, quoteAll, type Shell, sh } from "./shell.js";
import { isInFunction } from "./step.js";

/** From a function's name to the code that gets its arguments. */
type Library = Readonly<Record<string, string>>;

// There is no `black`: it would hide Python's formatter from a task that runs it.
const COLORS = { red: 31, green: 32, yellow: 33, blue: 34, magenta: 35, cyan: 36, white: 37 };

function colorLibrary(): Library {
  const styles = [
    ["bold", "1 22"],
    ["dim", "2 22"],
    ["italic", "3 23"],
    ["underlined", "4 24"],
    ...Object.entries(COLORS).flatMap(([color, code]) => [
      [color, `${code} 39`],
      [`${color}_bold`, `"1;${code}" "22;39"`],
      [`${color}_underlined`, `"4;${code}" "24;39"`],
    ]),
  ];
  return Object.fromEntries(styles.map(([style, codes]) => [style, `_bashtag_paint ${codes}`]));
}

const LIBRARIES: Readonly<Record<string, Library>> = {
  ui: {
    ask: "_bashtag_ask",
    ask1: "_bashtag_ask_key",
    confirm: "_bashtag_ask_consent",
    pause: "_bashtag_pause",
    pick: "_bashtag_pick",
    spin: "_bashtag_spin",
  },
  color: colorLibrary(),
  ini: {
    ini_get: "_bashtag_ini _bashtag_ini_get",
    ini_set: "_bashtag_ini _bashtag_ini_set",
    ini_del: "_bashtag_ini _bashtag_ini_del",
    ini_keys: "_bashtag_ini _bashtag_ini_keys",
  },
  log: { info: "_bashtag_log_info", warn: "_bashtag_log_warning", error: "_bashtag_log_error", die: "_bashtag_die" },
  args: { origin: "_bashtag_origin", forward: "_bashtag_forward" },
  yaml: { yaml_load: "_bashtag_yaml_load" },
};

/**
 * Defines the libraries before `command` runs. In a file with no parser line of its own, each function's line does.
 * A name that the script defines further down is left out, so that ours never runs in its place.
 */
export function libraryCode(spec: Spec, command: Command = spec.root): Shell {
  if (isInFunction(command) && spec.parserLines.some(({ scope }) => scope === "script")) return sh``;
  return join(
    spec.libraries.map((library) => {
      const offered = Object.entries(LIBRARIES[library] ?? {}).filter(([name]) => !spec.functions.has(name));
      return offered.length > 0 && sh`_bashtag_offer ${quoteAll(offered.flat())}`;
    }),
  );
}
