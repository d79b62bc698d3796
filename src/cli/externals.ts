// The scripts beside a script that are its commands. compile/scan/sh/spellings.sh finds the same ones.

import type { Environment } from "../match/outcome.js";
import type { FindExternal } from "../match/scanner.js";
import { type ExternalCommand, LIMITS, type Spec } from "../spec/spec.js";
import { ScriptError } from "../tags/fault.js";
import { absolute, folderOf, namesIn, readContents, realPathOf, statusOf } from "./files.js";
import { type Dependency, examineScript } from "./load.js";

/** Beside the name that the script was called by, then beside the file that a link leads to. */
function foldersOf(spec: Spec): string[] {
  return [folderOf(spec.file), ...(statusOf(spec.file)?.isFile() ? [folderOf(realPathOf(spec.file))] : [])];
}

export function externalFinder(spec: Spec): FindExternal {
  return (name) =>
    name === "" || name.includes("/")
      ? undefined
      : foldersOf(spec)
          .map((folder) => `${folder}/${spec.scriptName}-${name}.sh`)
          .find((path) => statusOf(path)?.isFile());
}

function descriptionOf(path: string): string {
  try {
    return examineScript(path).spec.root.description;
  } catch (error) {
    if (error instanceof ScriptError) return "";
    throw error;
  }
}

export function listExternals(spec: Spec): ExternalCommand[] {
  if (!spec.root.hasExternals) return [];
  const start = `${spec.scriptName}-`;
  const files = foldersOf(spec).flatMap(namesIn);
  const names = files
    .filter((file) => file.startsWith(start) && file.endsWith(".sh"))
    .map((file) => file.slice(start.length, -3));
  return [...new Set(names)].sort().flatMap((name) => {
    const path = externalFinder(spec)(name);
    return path ? [{ name, path, description: descriptionOf(path) }] : [];
  });
}

/** What `listExternals` rests on. Call it first, so that a change in between is seen. */
export function externalDependencies(spec: Spec, environment: Environment): Dependency[] {
  if (!spec.root.hasExternals) return [];
  const located = (relative: string): Dependency => {
    const path = absolute(relative, environment);
    return { path, realPath: realPathOf(path), status: statusOf(path) };
  };
  const folders = foldersOf(spec).map(located);
  return [
    ...folders,
    ...listExternals(spec).map(({ path }) => ({ ...located(path), ...readContents(path, LIMITS.bytes) })),
  ];
}
