// Decides which command each tag belongs to.
import type { Fault } from "../tags/fault.js";
import { TAGS } from "../tags/readers.js";
import type { FunctionLine, Tag, Token } from "../tags/tag.js";
import { isFileTag } from "../tags/tokenize.js";
import { message } from "../text/messages.js";

/** The tags from one `@cmd` to its function. */
export interface Section {
  readonly tags: readonly Tag[];
  readonly line: FunctionLine;
}

export interface Sections {
  readonly rootTags: Tag[];
  readonly commands: Section[];
  readonly faults: Fault[];
}

/**
 * Adds one file's tokens to `sections`. `include` is called where an included file's commands belong: at the tag,
 * or, when that stands inside a command, after the command.
 */
export function gatherSections(tokens: readonly Token[], sections: Sections, include: (tag: Tag) => void): void {
  let open: Tag[] | undefined;
  let strays: Tag[] = [];
  let waiting: Tag[] = [];
  let inHeader = true;
  const close = (line?: FunctionLine): void => {
    if (open && line) sections.commands.push({ tags: open, line });
    else if (open?.[0]) sections.faults.push({ message: message("noFunction", {}), position: open[0].position });
    for (const stray of strays) {
      if (line?.name === "main") sections.rootTags.push(stray);
      else if (TAGS[stray.tag].family !== "note") {
        sections.faults.push({ message: message("strayTag", { tag: stray.tag }), position: stray.position });
      }
    }
    waiting.forEach(include);
    [open, strays, waiting] = [undefined, [], []];
  };
  for (const token of tokens) {
    if (token.tag === "function") close(token);
    else if (token.tag === "cmd") {
      close();
      open = [token];
      inHeader = false;
    } else if (token.tag === "include") {
      if (open) waiting.push(token);
      else include(token);
    } else (inHeader || isFileTag(token) ? sections.rootTags : (open ?? strays)).push(token);
  }
  close();
}
