// Drops what the cache no longer needs. It only ever removes names that the cache itself gives.
import { lstatSync, rmdirSync, rmSync } from "node:fs";
import { namesIn, raw, statusOf } from "../files.js";

export const ENTRY = "@entry";
export const SOURCED_ENTRY = "@sourced";
export const KEPT_PREFIX = "@kept-";
/** The task runner prunes this folder itself. */
const TASK_RECORDS = "/@tasks";

/** A call may still be reading, or writing, a younger one. */
const KEPT_MILLISECONDS = 60_000;
/** Each write looks at a random part of the cache, so that a large one does not slow it. */
const FOLDERS_PER_WRITE = 200;

function remove(path: string): void {
  rmSync(raw(path), { recursive: true, force: true });
}

/** Removes the files of the script's earlier matchers. */
export function dropEarlier(folder: string, kept: string): void {
  for (const name of namesIn(folder)) {
    const path = `${folder}/${name}`;
    const age = Date.now() - Number(statusOf(path)?.mtimeMs);
    if (name.startsWith(KEPT_PREFIX) && path !== kept && age > KEPT_MILLISECONDS) remove(path);
  }
}

export function dropGoneScripts(cache: string): void {
  let budget = FOLDERS_PER_WRITE;
  const visit = (mirrored: string): void => {
    const folder = cache + mirrored;
    const names = namesIn(folder);
    const isOwn = (name: string): boolean => name === ENTRY || name === SOURCED_ENTRY || name.startsWith(KEPT_PREFIX);
    if (names.some(isOwn) && !statusOf(mirrored.replace(/\/@up(?=\/)/g, "/.."))?.isFile()) {
      for (const name of names.filter(isOwn)) remove(`${folder}/${name}`);
    }
    const first = Math.floor(Math.random() * names.length);
    for (const name of [...names.slice(first), ...names.slice(0, first)]) {
      if (isOwn(name) || `${mirrored}/${name}` === TASK_RECORDS || budget-- <= 0) continue;
      if (lstatSync(raw(`${folder}/${name}`), { throwIfNoEntry: false })?.isDirectory()) visit(`${mirrored}/${name}`);
    }
    if (mirrored && names.length > 0 && namesIn(folder).length === 0) rmdirSync(raw(folder));
  };
  visit("");
}
