// The files that the language server reads beside the open ones. A half-typed @include may name anything.
import { relative, resolve } from "node:path";
import picomatch from "picomatch";
import type { Disk } from "../../lsp/workspace.js";
import { LIMITS } from "../../spec/spec.js";
import { ScriptError } from "../../tags/fault.js";
import { decodeVerbatim, looksBinary } from "../../text/decode.js";
import { message } from "../../text/messages.js";
import { fileError, folderOf, nameOf, namesIn, readContents, realPathOf, statusOf, within } from "../files.js";
import { expandGlob, isGlob } from "../glob.js";

/** So that `/**`, on the way to a longer glob, does not walk the whole disk. */
const MOST_FOLDERS = 1000;
const SEARCH = { levels: 4, filesInFolder: 500, bytes: 1024 * 1024 } as const;

/** A file that is not saved yet gets the path that it will have. */
export function identify(path: string): string {
  if (!path.startsWith("/")) return path;
  if (statusOf(path)) return realPathOf(path);
  return statusOf(folderOf(path)) ? within(realPathOf(folderOf(path)), nameOf(path)) : resolve(path);
}

function find(pattern: string, from: string, open: readonly string[]): string[] {
  if (!from.startsWith("/")) throw fileError(pattern, "save this file first, so that it has a folder");
  let folders = 0;
  const count = (): void => {
    if (++folders > MOST_FOLDERS) throw fileError(pattern, `an editor searches at most ${MOST_FOLDERS} folders`);
  };
  const folder = folderOf(from);
  if (!isGlob(pattern)) return [identify(within(folder, pattern))];
  const matches = picomatch(pattern.replace(/^\.\//, ""), { nonegate: true });
  const unsaved = open.filter(
    (path) =>
      path.startsWith("/") && matches(pattern.startsWith("/") ? path : relative(folder, path)) && !statusOf(path),
  );
  return [...expandGlob(folder, pattern, count).map(identify), ...unsaved];
}

function read(path: string): string {
  // A pipe would block, and /dev/stdin would eat the editor's messages.
  const status = statusOf(path);
  if (status && !status.isFile() && !status.isDirectory()) throw fileError(path, "this is not a regular file");
  const text = decodeVerbatim(readContents(path, LIMITS.bytes).bytes);
  if (looksBinary(text)) throw new ScriptError({ message: message("binaryScript", { file: path }) });
  return text;
}

function hasInclude(path: string): boolean {
  const status = statusOf(path);
  if (!status?.isFile() || status.size > SEARCH.bytes) return false;
  try {
    return /^#+[ \t]*@include[ \t]/m.test(read(path));
  } catch (error) {
    if (error instanceof ScriptError) return false;
    throw error;
  }
}

/** It looks in the file's folder and those above it, and in their bin/, up to the top of a repository. */
function includersNear(path: string): string[] {
  const folders: string[] = [];
  for (let folder = folderOf(path); folder.length > 1 && folders.length < SEARCH.levels; folder = folderOf(folder)) {
    folders.push(folder);
    if (statusOf(within(folder, ".git"))) break;
  }
  const scriptsIn = (folder: string): string[] => {
    const names = namesIn(folder).filter((name) => /^[^.]+$|\.(?:ba)?sh$/.test(name));
    return names.length > SEARCH.filesInFolder ? [] : names.map((name) => within(folder, name));
  };
  const places = folders.flatMap((folder) => (/^(?:\/usr)?$/.test(folder) ? [] : [folder, within(folder, "bin")]));
  return places.flatMap(scriptsIn).filter(hasInclude).map(identify);
}

export const DISK: Disk = { find, read, includersNear };
