// What some files hold at one moment. A file is read again unless its stamp is one that was seen with its contents.
//
// A stamp is the inode, mode, size and both times. No program can set the time of the last change of the inode, so an
// edit shows even if it keeps the size and puts the old time back.
import { statSync } from "node:fs";
import { raw } from "../files.js";
import { type Digest, digestOf, digestOfFile } from "./digest.js";

/** File times move in ticks, so a second edit within the tick of the first would leave the stamp as it is. */
const TICK_MILLISECONDS = 100;
const TICK_WITHOUT_FRACTIONS = 2100;
const STAMP_LENGTH = 6;

/** The digest of each file's contents, by a digest of its path or of its stamp. */
export type Table = Readonly<Record<Digest, Digest>>;

export interface Snapshot {
  readonly paths: readonly string[];
  /** Of the paths and contents. */
  readonly contents: Digest;
  /** Of the paths and stamps. It also tells an edit that was undone. */
  readonly stamps: Digest;
  /** No file is so young that a further edit could leave its stamp as it is. */
  readonly isSettled: boolean;
  /** One digest for each path. */
  readonly each: () => readonly Digest[];
}

/** What an earlier snapshot found. It stays true whatever happens to files and tasks. */
export interface Memory {
  /** Missing if a file was too young for its stamp to be trusted. */
  readonly stamps?: Digest;
  readonly contents: Digest;
  readonly byStamp: () => Table;
}

export interface Recall {
  readonly known?: Memory;
  readonly learn: (memory: Memory) => void;
}

/** On FAT only the time of modification moves. */
export function isYoung(changed: number, modified: number, now: number): boolean {
  const tick = changed % 1000 === 0 ? TICK_WITHOUT_FRACTIONS : TICK_MILLISECONDS;
  return changed > now - tick || Math.abs(now - modified) < tick;
}

/** It throws if a file cannot be read. */
export function takeSnapshot(paths: readonly string[], { known, learn }: Recall): Snapshot {
  const now = Date.now();
  const numbers = new Float64Array(paths.length * STAMP_LENGTH);
  const stampAt = (at: number): Float64Array => numbers.subarray(at * STAMP_LENGTH, (at + 1) * STAMP_LENGTH);
  const young = new Set<number>();
  paths.forEach((path, at) => {
    const { dev, ino, mode, size, mtimeMs, ctimeMs } = statSync(raw(path));
    numbers.set([dev, ino, mode, size, mtimeMs, ctimeMs], at * STAMP_LENGTH);
    if (isYoung(ctimeMs, mtimeMs, now)) young.add(at);
  });
  const names = paths.join("\0");
  const stamps = digestOf(names, numbers);
  const byStamp: Record<Digest, Digest> = {};
  const read = (): Digest[] => {
    const earlier = known?.byStamp() ?? {};
    return paths.map((path, at) => {
      const key = digestOf(`${path}\0${stampAt(at).join()}`);
      const isProgram = ((stampAt(at)[2] ?? 0) & 0o100) !== 0;
      const digest = earlier[key] ?? digestOfFile(path) + (isProgram ? "x" : "");
      if (!young.has(at)) byStamp[key] = digest;
      return digest;
    });
  };
  const isSettled = young.size === 0;
  if (known?.stamps === stamps) return { paths, stamps, isSettled, contents: known.contents, each: read };
  const digests = read();
  const contents = digestOf(names, digests.join());
  learn({ stamps: isSettled ? stamps : undefined, contents, byStamp: () => byStamp });
  return { paths, stamps, isSettled, contents, each: () => digests };
}

export function tableOf({ paths, each }: Snapshot): Table {
  const digests = each();
  return Object.fromEntries(paths.map((path, at) => [digestOf(path), digests[at] ?? ""]));
}

export interface Difference {
  readonly edited?: string;
  readonly added?: string;
  readonly hasLost: boolean;
}

export function differenceFrom(before: Table, { paths, each }: Snapshot): Difference {
  const digests = each();
  const earlier = paths.map((path) => before[digestOf(path)]);
  return {
    edited: paths.find((_, at) => earlier[at] !== undefined && earlier[at] !== digests[at]),
    added: paths.find((_, at) => earlier[at] === undefined),
    hasLost: earlier.filter(Boolean).length < Object.keys(before).length,
  };
}
