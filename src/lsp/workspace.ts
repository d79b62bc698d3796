// The open files, and for each the script that it is, or is a part of.
import type { Finding } from "../lint/finding.js";
import { identityOf, lint, usesTags } from "../lint/lint.js";
import { callsParser } from "../lint/parser-lines.js";
import { memoize } from "../spec/lookup.js";
import type { IncludeResolver, SourceFile } from "../spec/sources.js";
import { LIMITS } from "../spec/spec.js";
import { ScriptError } from "../tags/fault.js";
import { message } from "../text/messages.js";
import { readScript, type Script } from "./script.js";

/** The disk. A failure is a `ScriptError`. */
export interface Disk {
  /** The real paths that an `@include` in the file `from` names. An open file counts even if it is not saved yet. */
  find(pattern: string, from: string, open: readonly string[]): readonly string[];
  read(path: string): string;
  /** The real paths of the scripts near `path` that have an `@include`. */
  includersNear(path: string): readonly string[];
}

const MAY_BE_A_PART = /^#+[ \t]*@\w|argc_/m;
const findingsIn = memoize((script: Script) => lint(script));

/** A tag with a fault counts only if it is plainly ours, since other tools have tags too. */
function hasTags(script: Script): boolean {
  const { faults, tagGroups } = script;
  return (
    usesTags(script) ||
    tagGroups.some((tags) => tags.some(({ tag }) => tag === "describe" || tag === "meta")) ||
    faults.some(({ position }) => /^#+\s*@(?:cmd\b|\w+\s+[-+])/.test(position?.source ?? ""))
  );
}

export class Workspace {
  private readonly texts = new Map<string, string>();
  private readonly scripts = new Map<string, Script | undefined>();
  private readonly includers = new Map<string, readonly string[]>();

  constructor(private readonly disk: Disk) {}

  /** An editor ends a line at a lone CR too, and counts a NUL. */
  edit(path: string, text: string): void {
    this.texts.set(path, text.replace(/\r\n?/g, "\n").replaceAll("\0", " "));
    for (const [root, script] of this.scripts) {
      if (root === path || script?.sources.main.text.includes("@include")) this.scripts.delete(root);
    }
  }

  close(path: string): void {
    this.texts.delete(path);
    this.forgetDisk();
  }

  forgetDisk(): void {
    this.scripts.clear();
    this.includers.clear();
  }

  /** Nothing for a file that has no tags, and is no part of a script with tags. */
  scriptOf(path: string): Script | undefined {
    return this.scriptsOf(path)[0];
  }

  /** By path, for the open files and for all files of their scripts. */
  findings(): Map<string, Finding[]> {
    const scripts = new Set([...this.texts.keys()].flatMap((path) => this.scriptsOf(path)));
    const paths = [...this.texts.keys(), ...[...scripts].flatMap((script) => script.paths)];
    const byPath = new Map(paths.map((path): [string, Finding[]] => [path, []]));
    const all = [...scripts].flatMap(findingsIn);
    for (const finding of new Map(all.map((each) => [identityOf(each), each])).values()) {
      byPath.get(finding.position.file)?.push(finding);
    }
    return byPath;
  }

  /** As for --check, an included file is judged only as a part: alone, it lacks what the script declares. */
  private scriptsOf(path: string): Script[] {
    const own = this.load(path);
    if (own && callsParser(own)) return [own];
    const around = this.othersAround(path).flatMap((other) => this.load(other) ?? []);
    const wholes = around.filter((script) => script.paths.includes(path) && hasTags(script));
    const isOutermost = (script: Script): boolean =>
      callsParser(script) ||
      !wholes.some(({ paths }) => paths.length > script.paths.length && paths.includes(script.spec.file));
    if (wholes.length > 0) return wholes.filter(isOutermost);
    return own && hasTags(own) ? [own] : [];
  }

  private othersAround(path: string): string[] {
    if (!this.includers.has(path) && MAY_BE_A_PART.test(this.texts.get(path) ?? "")) {
      this.includers.set(path, this.disk.includersNear(path));
    }
    const open = [...this.texts].flatMap(([other, text]) => (text.includes("@include") ? other : []));
    return [...new Set([...open, ...(this.includers.get(path) ?? [])])].filter((other) => other !== path);
  }

  private load(path: string): Script | undefined {
    if (!this.scripts.has(path)) this.scripts.set(path, this.read(path));
    return this.scripts.get(path);
  }

  private read(root: string): Script | undefined {
    const sources = new Map<string, SourceFile>();
    let room: number = LIMITS.bytes;
    const sourceOf = (path: string): SourceFile => {
      const source = sources.get(path) ?? {
        file: path,
        realPath: path,
        text: this.texts.get(path) ?? this.disk.read(path),
      };
      if (!sources.has(path)) room -= source.text.length;
      if (room < 0) throw new ScriptError({ message: message("tooLarge", { file: path }) });
      sources.set(path, source);
      return source;
    };
    const resolve: IncludeResolver = (pattern, from) =>
      this.disk.find(pattern, from.realPath, [...this.texts.keys()]).map(sourceOf);
    try {
      return readScript(sourceOf(root), resolve);
    } catch (error) {
      if (error instanceof ScriptError) return undefined;
      throw error;
    }
  }
}
