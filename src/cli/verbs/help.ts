import { renderPage } from "../../render/help.js";
import { isTerminal, styleOf, terminalWidth, widthIn, write } from "../host.js";
import { ownPage } from "../own-page.js";
import type { Action } from "../verb.js";

export const action: Action = ({ environment, launcher }) => {
  const width = widthIn(environment.get("TERM_WIDTH")) ?? (isTerminal(1) ? terminalWidth(environment) : undefined);
  const page = ownPage(launcher.get("as") === "argc" ? "argc" : "bashtag");
  write(1, renderPage(page, { width, style: styleOf(1, environment), adapts: true }));
  return 0;
};
