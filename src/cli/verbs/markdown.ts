import { renderMarkdown } from "../../render/markdown.js";
import { write } from "../host.js";
import { loadScript } from "../load.js";
import { pageOptions } from "../pages.js";
import type { Action } from "../verb.js";

export const action: Action = ({ words: [path = ""], environment }) => {
  const { spec } = loadScript(path);
  write(1, renderMarkdown(spec, pageOptions(spec, environment)));
  return 0;
};
