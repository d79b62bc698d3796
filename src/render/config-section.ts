// The part of a page that names the config files.
import { configOf, declaredPaths, sectionsOf } from "../spec/config.js";
import { isPrivate } from "../spec/lookup.js";
import type { Command } from "../spec/spec.js";
import { withNotes } from "./terms.js";

export function configEntries(command: Command, showsPrivate: boolean): { term: string; text: string }[] {
  const notes = command.parent ? [`section: ${sectionsOf(command)[0]}`] : [];
  return configOf(command).flatMap((path) => {
    const files = declaredPaths(path);
    const entry = (term: string, text = ""): { term: string; text: string } => ({ term, text: withNotes(text, notes) });
    if (typeof path === "string" || (!showsPrivate && isPrivate(path.owner, path)))
      return files.map((file) => entry(file));
    if (files.length === 0) return [entry(`<${path.notations[0]}>`, `The file that ${path.name} names`)];
    return files.map((file) => entry(file, `Or the file that ${path.name} names`));
  });
}
