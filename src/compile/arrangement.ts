// Divides a matcher into what every call reads, and what only `_bashtag_rare` reads.
import { type Deferrer, deferring } from "../emit/deferral.js";
import { sh } from "../emit/shell.js";
import type { Toolbox } from "../emit/toolbox.js";
import { type Code, textOf } from "./lines.js";

const USUAL_CALL = /(?<!_bashtag_rare )_bashtag_(?!rare\b)[a-z_]+\b/g;
const RARE = "_bashtag_rare";

export interface Arrangement {
  /** The fixed functions that the usual code calls. Whoever arranges also defines `_bashtag_rare`. */
  readonly usual: Code;
  /** The others, which end by making `_bashtag_rare` a plain call. */
  readonly rare: Code;
}

export function arrange(toolbox: Toolbox, usualCode: Code, rareCode: Code, defer?: Deferrer): Arrangement {
  const usual = textOf(usualCode);
  const { definitions, known, loader } = deferring(toolbox, usual, defer, USUAL_CALL);
  const others = toolbox.namesFor(`${usual} ${textOf(rareCode)}`).filter((name) => !known.has(name) && name !== RARE);
  return { usual: definitions, rare: [loader, toolbox.definitions(others), sh`_bashtag_rare() { "$@"; }`] };
}
