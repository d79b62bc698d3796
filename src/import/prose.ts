// Help text as the other tools print it: through printf, between double quotes.
import type { Position } from "../tags/fault.js";
import type { Warnings } from "./findings.js";

const COLOR_CODE = /(?:\\e|\\033|\\x1b|\x1b)\[[\d;]*m/g;
const COLOR = "(?:black|red|green|yellow|blue|magenta|cyan|white|bold|underlined)(?:_bold|_underlined)?";
const COLOR_CALL = new RegExp(String.raw`\$\(${COLOR} +(["']?)([^()$]*?)\1\)`, "g");

/** The text that was shown, less its colours. */
export function readProse(written: string, position: Position, warnings: Warnings): string {
  const plain = written.replace(COLOR_CODE, "").replace(COLOR_CALL, "$2");
  if (/(?<!\\)\$[({A-Z]/.test(plain))
    warnings.addCosmetic(position, "this text is shown as written: nothing in it is expanded");
  return plain.replace(/\\([$`"])/g, "$1");
}
