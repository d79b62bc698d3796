// A bashly project to one bashtag script.
import type { SourceFile } from "../../spec/sources.js";
import { fail, type Imported, Warnings } from "../findings.js";
import { MISREAD } from "../tag-writer.js";
import { readConfig } from "./config.js";
import { readPartials } from "./partials.js";
import { ScriptWriter } from "./script.js";
import { findSettings, type Project, pathIn } from "./settings.js";
import { readYaml } from "./yaml.js";

export function importBashly(config: SourceFile, project: Project): Imported {
  const warnings = new Warnings();
  const settings = findSettings(config, project, warnings);
  const imported: SourceFile[] = [];
  const document = readYaml(config, warnings, (path, position) => {
    const source = project.read(pathIn(settings.root, path)) ?? project.read(pathIn(settings.sourceFolder, path));
    if (!source) fail(position, `cannot import ${pathIn(settings.root, path)}: there is no such file`);
    imported.push(source);
    return source;
  });
  const root = readConfig(document, warnings);
  const partials = readPartials(root, settings, project, imported, warnings);
  // Two files that are harmless apart may not be so together, as when one seems to close the other's here-document.
  for (const hides of [false, true]) {
    const writer = new ScriptWriter(root, partials, settings, warnings, hides);
    const text = writer.write();
    if (writer.tags.isReadAsMeant(text, config.file)) return { text, warnings: warnings.inOrder() };
  }
  return fail(root.position, MISREAD);
}
