// The scripts beside a script that are its commands. compile/sh/spellings.sh finds the same ones.
import type { FindExternal } from "../match/scanner.js";
import type { ExternalCommand, Spec } from "../spec/spec.js";
import { ScriptError } from "../tags/fault.js";
import { folderOf, namesIn, realPathOf, statusOf } from "./files.js";
import { examineScript } from "./load.js";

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
