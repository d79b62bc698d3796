// Expands the glob of an `@include`, and tells which folders the answer depends on.
import { lstatSync } from "node:fs";
import { namesIn, raw, statusOf, within } from "./files.js";

export function isGlob(pattern: string): boolean {
  return /[*?[{]/.test(pattern);
}

/** The matching files, in byte order folder by folder. `onFolder` is called before each folder is listed. */
export function expandGlob(folder: string, pattern: string, onFolder: (path: string) => void): string[] {
  const parts = pattern.split("/");
  const fixed = parts.findIndex(isGlob);
  const base = fixed === 0 ? folder : within(folder, parts.slice(0, fixed).join("/") || "/");
  const glob = parts.slice(fixed).join("/");
  // Set up only now, since few scripts have a glob.
  const picomatch: typeof import("picomatch") = require("picomatch");
  const matches = picomatch(glob, { nonegate: true });
  const deepest = glob.includes("**") ? Infinity : parts.length - fixed;
  const entersHidden = /(^|[/{,])\./.test(glob);
  const found: string[] = [];
  const walk = (relative: string, depth: number): void => {
    const here = relative ? within(base, relative) : base;
    onFolder(here);
    for (const name of namesIn(here)) {
      const [path, full] = [relative ? `${relative}/${name}` : name, within(here, name)];
      if (!statusOf(full)?.isDirectory()) {
        if (matches(path)) found.push(full);
      } else if (depth < deepest && (entersHidden || !name.startsWith("."))) {
        // As in bash, ** does not follow links, which could lead in a circle.
        if (deepest < Infinity || !lstatSync(raw(full)).isSymbolicLink()) walk(path, depth + 1);
      }
    }
  };
  walk("", 1);
  return found;
}
