// The files that a task's `@sources` or `@outputs` stand for, from the current folder.
import * as fs from "node:fs";
import { folderOf, raw, realPathOf } from "../files.js";
import { errorCode } from "../host.js";
import { spellingsOf } from "./braces.js";
import { Glob } from "./glob.js";

export interface Pattern {
  readonly pattern: string;
  readonly excludes: boolean;
}

export interface Listing {
  /** In the order of their paths. */
  readonly paths: readonly string[];
  /** Those that were kept shut. */
  readonly folders: readonly string[];
  /** The globs that match nothing, and the exclusions that leave the set in doubt. */
  readonly unmatched: readonly string[];
  /** The paths that were looked at, and the folders that were listed. */
  readonly places: readonly string[];
}

type Entry = Pick<fs.Dirent, "name" | "isFile" | "isDirectory" | "isSymbolicLink">;

/** Follows links. It throws if it cannot tell whether anything is there. */
export function statusIfThere(path: string): fs.Stats | undefined {
  try {
    return fs.statSync(raw(path));
  } catch (error) {
    // Node lists a name that is not UTF-8 with U+FFFD in it, and then cannot find it.
    if (/^(?:ENOENT|ENOTDIR|ELOOP)$/.test(errorCode(error) ?? "") && !path.includes("\ufffd")) return undefined;
    throw error;
  }
}

function leadsInCircle(link: string): boolean {
  const target = realPathOf(link);
  for (let above = folderOf(link); ; above = folderOf(above)) {
    if (realPathOf(above) === target) return true;
    if (above === folderOf(above)) return false;
  }
}

/** A link counts as what it leads to. fdir's own way fails on a broken link, or else hides every failure. */
function entriesOf(folder: string): Entry[] {
  return fs.readdirSync(raw(folder), { withFileTypes: true }).map((entry) => {
    if (!entry.isSymbolicLink()) return entry;
    const path = `${folder.replace(/\/$/, "")}/${entry.name}`;
    const status = statusIfThere(path);
    return {
      name: entry.name,
      isFile: () => status?.isFile() === true,
      isDirectory: () => status?.isDirectory() === true && !leadsInCircle(path),
      isSymbolicLink: () => false,
    };
  });
}

export class FileSet {
  readonly globs: readonly Glob[];
  private readonly exclusions: readonly Glob[];
  /** Each pattern that does not exclude, with the globs that its braces stand for. */
  private readonly inclusions: readonly (readonly [pattern: string, globs: readonly Glob[]])[];
  /** Exclusions that have too many spellings, or nothing to leave files out of. */
  private readonly doubts: readonly string[];

  /** The files of the sets `apart` are never among these. */
  constructor(
    patterns: readonly Pattern[],
    private readonly apart: readonly FileSet[] = [],
  ) {
    const globsOf = ({ pattern }: Pattern): Glob[] => spellingsOf(pattern).map((text) => new Glob(text));
    this.inclusions = patterns.filter(({ excludes }) => !excludes).map((each) => [each.pattern, globsOf(each)]);
    this.globs = this.inclusions.flatMap(([, globs]) => globs);
    const exclusions = patterns.filter(({ excludes }) => excludes).map((each) => [each, globsOf(each)] as const);
    this.exclusions = exclusions.flatMap(([, globs]) => globs);
    this.doubts = exclusions
      .filter(([, globs]) => globs.length === 0 || this.inclusions.length === 0)
      .map(([{ pattern }]) => `!${pattern}`);
  }

  has(path: string): boolean {
    return this.globs.some((glob) => glob.covers(path)) && !this.leavesOut(path);
  }

  /** Whether one of the files may lie in the folder. */
  reaches(folder: string): boolean {
    return this.globs.some((glob) => glob.reaches(folder)) && !this.leavesOutAll(folder);
  }

  /** With `keepsFoldersShut`, a folder that is named outright is not looked into. It throws if one cannot be listed. */
  list(keepsFoldersShut = false): Listing {
    const found: string[][] = [];
    const folders: string[] = [];
    const unmatched = [...this.doubts];
    const places = new Set(this.globs.map(({ base }) => base));
    for (const [pattern, globs] of this.inclusions) {
      const shut = new Set(
        globs.filter(({ isPlain, base }) => keepsFoldersShut && isPlain && statusIfThere(base)?.isDirectory()),
      );
      const paths = globs.flatMap((glob) => (shut.has(glob) ? [] : this.filesOf(glob, places)));
      if (paths.length + shut.size === 0) unmatched.push(pattern);
      for (const { base } of shut) folders.push(base);
      found.push(paths);
    }
    return {
      paths: (this.globs.length === 1 ? found.flat() : [...new Set(found.flat())]).sort(),
      folders,
      unmatched,
      places: [...places],
    };
  }

  private filesOf(glob: Glob, listed: Set<string>): string[] {
    const status = statusIfThere(glob.base);
    const candidates = status?.isDirectory() ? this.walk(glob, listed) : status?.isFile() ? [glob.base] : [];
    return candidates.filter((path) => glob.covers(path) && !this.leavesOut(path));
  }

  private walk(glob: Glob, listed: Set<string>): string[] {
    // Its module for import needs import.meta, which a bundle lacks.
    const { fdir }: typeof import("fdir") = require("fdir");
    const readdirSync = (folder: string): Entry[] => {
      const path = folder === "." ? glob.base : glob.lead + folder;
      listed.add(path);
      return entriesOf(path);
    };
    const enters = (folder: string): boolean => glob.reaches(folder) && !this.leavesOutAll(folder);
    return new fdir({ fs: { ...fs, readdirSync: readdirSync as unknown as typeof fs.readdirSync } })
      .withErrors()
      .withBasePath()
      .exclude((_name, folder) => !enters(glob.lead + folder.slice(0, -1)))
      .crawl(".")
      .sync()
      .map((path) => glob.lead + path);
  }

  private leavesOut(path: string): boolean {
    return this.exclusions.some((glob) => glob.covers(path)) || this.apart.some((set) => set.has(path));
  }

  private leavesOutAll(folder: string): boolean {
    const hasAll = (set: FileSet): boolean => set.exclusions.length === 0 && set.has(folder);
    return this.exclusions.some((glob) => glob.covers(folder)) || this.apart.some(hasAll);
  }
}
