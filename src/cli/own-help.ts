// Prints bashtag's own help.
import { renderPage } from "../render/help.js";
import { type Invocation, isTerminal, styleOf, terminalWidth, widthIn, write } from "./host.js";
import { ownPage, verbPage } from "./own-page.js";
import type { Verb } from "./verbs.js";

/** Of one verb, or else of all. */
export function printHelp({ environment, launcher }: Invocation, verb?: Verb): number {
  const width = widthIn(environment.get("TERM_WIDTH")) ?? (isTerminal(1) ? terminalWidth(environment) : undefined);
  const program = launcher.get("as") === "argc" ? "argc" : "bashtag";
  const page = verb ? verbPage(verb, program) : ownPage(program);
  write(1, renderPage(page, { width, style: styleOf(1, environment), adapts: true }));
  return 0;
}
