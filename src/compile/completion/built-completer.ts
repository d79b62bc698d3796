// The completer of a built script with `@meta completions`. It stands in the script as comments, which the script's
// hook reads and runs by themselves: so a start does not pay for it, and TAB runs none of the author's code.
import { COMPLETER_MARK } from "../../emit/hooks.js";
import { join, type Shell, sh, verbatim } from "../../emit/shell.js";
import type { Spec } from "../../spec/spec.js";
import { wholeOffers } from "./code.js";
import { completerParts } from "./parts.js";

/** They stand only between single quotes, where no reviewer would see them. */
function withVisibleControls(code: string): string {
  return code.replace(/[\x02\r\x1e\x1f]+/g, (run) => {
    const escapes = [...run].map((character) => `\\${character.charCodeAt(0).toString(8)}`);
    return `'$'${escapes.join("")}''`;
  });
}

/** `mayRun`: the script's parser gets the script's own words. It runs with the script's path in $0. */
export function builtCompleter(spec: Spec, mayRun: boolean): Shell {
  const parts = [...completerParts("built")].map(([name, code]) => sh`tab_part_${verbatim(name)}() {\n${code}\n}`);
  const code = join([
    ...parts,
    sh`tab_read_part() { "tab_part_$1"; }`,
    wholeOffers({ ...spec, taskFolder: undefined }, { mayRun, realPath: "" }),
    sh`tab_read_part main && tab_load built && tab_main "$@"`,
  ]);
  const lines = withVisibleControls(code).split("\n");
  return join([
    sh`# The hook that --completions prints reads the following lines, and runs them for each TAB.`,
    ...lines.map((line) => verbatim(COMPLETER_MARK + line)),
  ]);
}
