// Files by name, where a name may hold bytes that are not UTF-8. A failure is a `ScriptError` that names the cause.
import * as fs from "node:fs";
import type { Environment } from "../match/outcome.js";
import { ScriptError } from "../tags/fault.js";
import { fromBytes, hasStrayBytes, toBytes } from "../text/bytes.js";
import { message } from "../text/messages.js";
import { errorCode, waitBriefly } from "./host.js";

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: "no such file or folder",
  ENOTDIR: "a part of the path is not a folder",
  EISDIR: "this is a folder, not a file",
  EACCES: "permission denied",
  EPERM: "permission denied",
  EEXIST: "it exists already",
  ELOOP: "too many symbolic links",
  ENAMETOOLONG: "the name is too long",
  ENOSPC: "the disk is full",
  EROFS: "the file system is read-only",
};

/** A path as Node's `fs` takes it. */
export function raw(path: string): string | Buffer {
  return hasStrayBytes(path) ? Buffer.from(toBytes(path)) : path;
}

export function fileError(file: string, reason: string): ScriptError {
  return new ScriptError({ message: message("unreadable", { file, reason }) });
}

/** Runs `action`, and words a failure of the system as one of `file`. */
export function about<Result>(file: string, action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    const code = errorCode(error);
    throw code === undefined ? error : fileError(file, REASONS[code] ?? `the system reports ${code}`);
  }
}

/** Follows links. It gives nothing for a path that cannot be reached. */
export function statusOf(path: string): fs.BigIntStats | undefined {
  try {
    return fs.statSync(raw(path), { bigint: true, throwIfNoEntry: false });
  } catch {
    return undefined;
  }
}

export function isSameFile(a?: fs.BigIntStats, b?: fs.BigIntStats): boolean {
  return a !== undefined && b !== undefined && a.dev === b.dev && a.ino === b.ino;
}

export function realPathOf(path: string): string {
  return about(path, () => fromBytes(fs.realpathSync.native(raw(path), "buffer")));
}

/** Unlike `path.dirname`, these two never fold a `..`, which would undo a link. */
export function folderOf(path: string): string {
  return path.includes("/") ? path.slice(0, path.lastIndexOf("/")) || "/" : ".";
}

export function within(folder: string, path: string): string {
  return path.startsWith("/") || folder === "." ? path : `${folder.replace(/\/$/, "")}/${path}`;
}

/** From the folder as the user's shell names it, links and all. */
export function absolute(path: string, environment: Environment): string {
  if (path.startsWith("/")) return path;
  const named = environment.get("PWD");
  const here = named?.startsWith("/") && isSameFile(statusOf(named), statusOf(".")) ? named : realPathOf(".");
  return path === "." ? here : within(here, path.replace(/^(\.\/+)+/, ""));
}

export function nameOf(path: string): string {
  return path.slice(path.lastIndexOf("/") + 1);
}

/** The names in byte order, whatever the locale. A folder that cannot be listed has none. */
export function namesIn(folder: string): string[] {
  try {
    return fs.readdirSync(raw(folder), "buffer").sort(Buffer.compare).map(fromBytes);
  } catch {
    return [];
  }
}

/** Reads to the end, or until there is more than `limit`: a pipe or a device may never end. */
export function readUpTo(descriptor: number, limit: number): Buffer {
  const parts: Buffer[] = [];
  for (let size = 0; size <= limit; ) {
    const part = Buffer.allocUnsafe(Math.min(65536 + size, limit + 1 - size));
    try {
      const length = fs.readSync(descriptor, part);
      if (length === 0) break;
      parts.push(length * 2 < part.length ? Buffer.from(part.subarray(0, length)) : part.subarray(0, length));
      size += length;
    } catch (error) {
      if (errorCode(error) !== "EAGAIN") throw error;
      waitBriefly();
    }
  }
  return Buffer.concat(parts);
}

export interface Contents {
  readonly bytes: Buffer;
  /** From before the reading. */
  readonly status: fs.BigIntStats;
}

/** `file` is how an error names it. */
export function readContents(path: string, limit: number, file: string = path): Contents {
  return about(file, () => {
    const descriptor = fs.openSync(raw(path), "r");
    try {
      return { status: fs.fstatSync(descriptor, { bigint: true }), bytes: readUpTo(descriptor, limit) };
    } finally {
      fs.closeSync(descriptor);
    }
  });
}

export function uniqueSuffix(): string {
  return `${process.pid.toString(36)}-${Math.random().toString(36).slice(2, 10)}`;
}

export interface Writing {
  /** Less the umask. */
  readonly mode?: number;
  /** Otherwise a file that is there is an error. */
  readonly replaces?: boolean;
}

/** The file appears whole or not at all. Missing folders are made. */
export function writeWhole(path: string, text: string, { mode = 0o666, replaces = false }: Writing = {}): void {
  const draft = raw(within(folderOf(path), `.bashtag-${uniqueSuffix()}`));
  about(path, () => {
    if (!statusOf(folderOf(path))) fs.mkdirSync(raw(folderOf(path)), { recursive: true });
    try {
      fs.writeFileSync(draft, toBytes(text), { mode, flag: "wx" });
      if (replaces) fs.renameSync(draft, raw(path));
      else placeNew(draft, raw(path));
    } finally {
      fs.rmSync(draft, { force: true });
    }
  });
}

/** A link fails if the name is taken, which a rename would not. Some file systems have no links. */
function placeNew(draft: fs.PathLike, path: fs.PathLike): void {
  try {
    fs.linkSync(draft, path);
  } catch {
    fs.copyFileSync(draft, path, fs.constants.COPYFILE_EXCL);
  }
}
