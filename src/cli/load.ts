// A script on disk, with its includes, to its spec; and what was read on the way, for the cache and for --watch.
import { type BigIntStats, fstatSync } from "node:fs";
import { analyze } from "../plan/analyze.js";
import type { Analysis } from "../spec/parse.js";
import { embeddedResolver, type IncludeResolver, type SourceFile } from "../spec/sources.js";
import { LIMITS } from "../spec/spec.js";
import { type Unbuilding, unbuild } from "../tags/built-block.js";
import { ScriptError } from "../tags/fault.js";
import { decodeVerbatim, looksBinary, needsConverting } from "../text/decode.js";
import { message } from "../text/messages.js";
import { about, type Contents, folderOf, readContents, readUpTo, realPathOf, statusOf, within } from "./files.js";
import { expandGlob, isGlob } from "./glob.js";

/** A file that was read, or a folder that was listed. */
export interface Dependency {
  readonly path: string;
  readonly realPath: string;
  /** From before it was read. A folder that is missing has none. */
  readonly status?: BigIntStats;
  /** A file's contents. */
  readonly bytes?: Buffer;
}

export interface Script extends Analysis {
  /** The script itself comes first. */
  readonly dependencies: readonly [Dependency, ...Dependency[]];
  /** It came from `--build`, and holds its own parser and includes. */
  readonly isBuilt: boolean;
}

export const STDIN = "-";

function readStdin(limit: number): Contents {
  return about("stdin", () => ({ status: fstatSync(0, { bigint: true }), bytes: readUpTo(0, limit) }));
}

class Reader {
  readonly dependencies: Dependency[] = [];
  private readonly byRealPath = new Map<string, { source: SourceFile; dependency: Dependency }>();
  private room: number = LIMITS.bytes;

  read(path: string, file: string): SourceFile {
    // A pipe has no real path.
    const realPath = path !== STDIN && statusOf(path)?.isFile() ? realPathOf(path) : path;
    const known = this.byRealPath.get(realPath);
    if (known) {
      if (path !== realPath) this.dependencies.push({ ...known.dependency, path });
      return known.source;
    }
    const { bytes, status } = path === STDIN ? readStdin(this.room) : readContents(path, this.room, file);
    const text = decodeVerbatim(bytes.length > this.room ? bytes.subarray(0, 8192) : bytes);
    if (looksBinary(text)) throw new ScriptError({ message: message("binaryScript", { file }) });
    if (bytes.length > this.room) throw new ScriptError({ message: message("tooLarge", { file }) });
    this.room -= bytes.length;
    const [source, dependency] = [
      { file, realPath, text, needsConverting: needsConverting(bytes) },
      { path, realPath, status, bytes },
    ];
    this.dependencies.push(dependency);
    this.byRealPath.set(realPath, { source, dependency });
    return source;
  }

  readonly resolve: IncludeResolver = (pattern, from) => {
    const folder = folderOf(from.realPath);
    const plain = within(folder, pattern);
    const noteFolder = (path: string): void => {
      const status = statusOf(path);
      this.dependencies.push({ path, realPath: status ? realPathOf(path) : path, status });
    };
    const paths = isGlob(pattern) ? expandGlob(folder, pattern, noteFolder) : [plain];
    // Messages name an include the way the user named the script, unless a link stands between them.
    const shownFolder = statusOf(folderOf(from.file)) && realPathOf(folderOf(from.file)) === folder;
    const shown = (path: string): string =>
      shownFolder && path.startsWith(`${folder}/`) ? within(folderOf(from.file), path.slice(folder.length + 1)) : path;
    return paths.map((path) => this.read(path, shown(path)));
  };
}

/** Gives every fault in the tags, and throws a `ScriptError` only for a file that is no script. `-` is stdin. */
export function examineScript(path: string, convert?: (source: SourceFile) => SourceFile, how?: Unbuilding): Script {
  const reader = new Reader();
  const saved = reader.read(path, path === STDIN ? "stdin" : path);
  if (!/\S/.test(saved.text)) throw new ScriptError({ message: message("emptyScript", { file: saved.file }) });
  const source = convert?.(saved) ?? saved;
  const { text, embedded } = unbuild(source.text, how);
  const analysis = analyze({ ...source, text }, embedded ? embeddedResolver(embedded) : reader.resolve);
  const spec = embedded ? { ...analysis.spec, includes: [] } : analysis.spec;
  const dependencies = reader.dependencies as [Dependency, ...Dependency[]];
  return { ...analysis, spec, dependencies, isBuilt: text !== source.text };
}

/** Like `examineScript`, but it throws the first fault. */
export function loadScript(path: string, convert?: (source: SourceFile) => SourceFile): Script {
  const script = examineScript(path, convert);
  if (script.faults[0]) throw new ScriptError(script.faults[0]);
  return script;
}
