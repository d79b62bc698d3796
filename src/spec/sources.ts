// Reads a script and the files that it includes into sections, through a host that does the I/O.
import type { EmbeddedFile } from "../tags/built-block.js";
import { positionOfWord, ScriptError } from "../tags/fault.js";
import type { Tag, Tokens } from "../tags/tag.js";
import { tokenize } from "../tags/tokenize.js";
import { cleanText } from "../text/decode.js";
import { message } from "../text/messages.js";
import { gatherSections, type Sections } from "./sections.js";
import { LIMITS } from "./spec.js";

export interface SourceFile {
  /** How messages name it. */
  readonly file: string;
  /** What tells one file from another, and what is sourced. */
  readonly realPath: string;
  readonly text: string;
  /** It was saved with a BOM, in UTF-16 or with CRLF, and so bash cannot read it. */
  readonly needsConverting?: boolean;
}

/** Gives the files that an `@include` in `from` names, in order. It throws a `ScriptError` if it cannot. */
export type IncludeResolver = (pattern: string, from: SourceFile, origin: string) => readonly SourceFile[];

/** For a built script, which holds its includes. */
export function embeddedResolver(embedded: readonly EmbeddedFile[]): IncludeResolver {
  return (_pattern, _from, origin) =>
    embedded.flatMap((each, index) =>
      each.origin === origin ? [{ file: each.file, realPath: `${index}/${each.file}`, text: each.text }] : [],
    );
}

export interface Source extends SourceFile {
  readonly tokens: Tokens;
  /** For an included file: which `@include` first named it, counted in the order read. A built script keeps this. */
  readonly origin?: string;
}

export interface Sources {
  readonly main: Source;
  /** A file comes after the files that it includes. */
  readonly included: readonly Source[];
  readonly sections: Sections;
}

export function readSources(script: SourceFile, resolve: IncludeResolver): Sources {
  const sections: Sections = { rootTags: [], commands: [], faults: [] };
  const included: Source[] = [];
  const seen = new Set([script.realPath]);
  let tagsRead = 0;

  const include = (tag: Tag, trail: readonly SourceFile[], from: SourceFile): void => {
    if (tag.tag !== "include") return;
    const position = positionOfWord(tag.position, tag.text);
    const pattern = tag.text.replace(/^(["'])(.*)\1$/, "$2");
    const origin = String(++tagsRead);
    try {
      for (const file of resolve(pattern, from, origin)) {
        // A glob such as *.sh also matches the file that holds it.
        if (file.realPath === from.realPath && /[*?[{]/.test(pattern)) continue;
        if (trail.some(({ realPath }) => realPath === file.realPath)) {
          const cycle = [...trail, file].map((each) => each.file).join(" -> ");
          sections.faults.push({ message: message("includeCycle", { file: file.file, cycle }), position });
        } else if (trail.length > LIMITS.includeDepth) {
          const fault = message("tooDeep", { what: "includes", limit: LIMITS.includeDepth });
          sections.faults.push({ message: fault, position });
        } else if (!seen.has(file.realPath)) {
          seen.add(file.realPath);
          included.push({ ...read(file, trail), origin });
        }
      }
    } catch (error) {
      if (!(error instanceof ScriptError)) throw error;
      sections.faults.push({ message: message("includeFailed", { reason: error.message }), position });
    }
  };

  const read = (file: SourceFile, trail: readonly SourceFile[]): Source => {
    const tokens = tokenize(cleanText(file.text), file.file);
    for (const fault of tokens.faults) sections.faults.push(fault);
    // Sourcing it would start the parser again, without end. A call inside an `if` may be for when it runs alone.
    for (const { scope, position } of trail.length > 0 ? tokens.parserLines : []) {
      if (scope === "script" && position.column === 1)
        sections.faults.push({ message: message("lineInInclude", {}), position });
    }
    // A library's header often has @name for a documentation tool, and must not rename the program.
    const kept = tokens.tokens.filter(({ tag }) => trail.length === 0 || tag !== "name");
    gatherSections(kept, sections, (tag) => include(tag, [...trail, file], file));
    return { ...file, tokens };
  };

  return { main: read(script, []), included, sections };
}
