// The files of a bashly project, for its importer.
import { importBashly } from "../../import/bashly/convert.js";
import { findConfig, type Project } from "../../import/bashly/settings.js";
import type { Imported } from "../../import/findings.js";
import type { SourceFile } from "../../spec/sources.js";
import { fileError, isSameFile, statusOf } from "../files.js";
import { expandGlob } from "../glob.js";
import { readSource } from "./sources.js";

const PROJECT: Project = {
  read: (path) => (statusOf(path)?.isFile() ? readSource(path === "-" ? "./-" : path) : undefined),
  filesBelow: (folder) => expandGlob(folder, "**/*", () => undefined),
  isSame: (a, b) => isSameFile(statusOf(a), statusOf(b)),
};

export function importConfig(config: SourceFile): Imported {
  return importBashly(config, PROJECT);
}

export function importFolder(folder: string): Imported {
  const config = findConfig(folder, PROJECT);
  if (!config) throw fileError(folder, "this folder has no src/bashly.yml; name the file to import");
  return importConfig(config);
}
