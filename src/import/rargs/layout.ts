// Finds a rargs script's tags and functions, and which command each tag belongs to.
import type { Position } from "../../tags/fault.js";
import { HereDocuments } from "../../tags/here-documents.js";
import { tokenize } from "../../tags/tokenize.js";
import { cleanText } from "../../text/decode.js";
import { fail } from "../findings.js";

const TAG = /^(#+[ \t]*)@(@|[\w-]*)(.*)$/s;

/** These describe the program wherever they stand. */
const PROGRAM_TAGS = ["name", "version", "author", "license", "default"];

export interface RawTag {
  readonly name: string;
  /** All that follows the name, blanks included. */
  readonly rest: string;
  readonly position: Position;
}

export interface Definition {
  readonly name: string;
  readonly position: Position;
  /** From its first line to the closing brace. */
  readonly code: string;
}

export interface Layout {
  readonly lines: readonly string[];
  readonly rootTags: readonly RawTag[];
  readonly commands: readonly { readonly tags: readonly RawTag[]; readonly definition: Definition }[];
  /** The functions that are not commands. */
  readonly others: readonly Definition[];
  /** The numbers of the lines that are tags. */
  readonly tagLines: ReadonlySet<number>;
}

function definitionsIn(text: string, lines: readonly string[], file: string): Map<number, Definition> {
  const { tokens, code } = tokenize(cleanText(text), file);
  const closers = code.filter(({ source }) => source.startsWith("}")).map(({ line }) => line);
  const definitions = new Map<number, Definition>();
  let next = 0;
  for (const token of tokens) {
    if (token.tag !== "function") continue;
    const { name, position } = token;
    while ((closers[next] ?? Infinity) < position.line) next++;
    const last = /[;\s]\}\s*$/.test(position.source) ? position.line : closers[next];
    definitions.set(position.line, { name, position, code: lines.slice(position.line - 1, last).join("\n") });
  }
  return definitions;
}

export function readLayout(text: string, file: string): Layout {
  const lines = text.split("\n");
  const definitions = definitionsIn(text, lines, file);
  const hereDocuments = new HereDocuments(lines);
  const [rootTags, others, tagLines] = [[] as RawTag[], [] as Definition[], new Set<number>()];
  const commands: Layout["commands"][number][] = [];
  let open: RawTag[] | undefined;
  const refuseOpen = (): void => {
    if (open?.[0]) fail(open[0].position, "this @cmd has no function below it");
  };
  for (let index = 0; index < lines.length; index++) {
    const source = lines[index] ?? "";
    const [, lead, name = "", rest = ""] = TAG.exec(source) ?? [];
    const definition = definitions.get(index + 1);
    if (lead || definition) hereDocuments.reset();
    if (lead) {
      const tag = { name, rest: rest.trimEnd(), position: { file, line: index + 1, column: lead.length + 1, source } };
      tagLines.add(index + 1);
      if (name === "cmd") {
        refuseOpen();
        open = [];
      }
      (open && !PROGRAM_TAGS.includes(name) ? open : rootTags).push(tag);
    } else if (!/^\s*#/.test(source)) {
      if (definition && open) commands.push({ tags: open, definition });
      else if (definition) others.push(definition);
      if (definition) open = undefined;
      index = hereDocuments.lastLineOf(index);
    }
  }
  refuseOpen();
  return { lines, rootTags, commands, others, tagLines };
}
