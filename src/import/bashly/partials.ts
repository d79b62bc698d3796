// Finds the author's code: each command's file, the library and the hooks.
import type { SourceFile } from "../../spec/sources.js";
import { startOfFile, type Warnings } from "../findings.js";
import { frozenCompletionsIn, isStandardLibrary, withoutNotes } from "./boilerplate.js";
import { type Command, chainOf, commandsBelow } from "./config.js";
import { warnOfKeptLines } from "./differences.js";
import { type Project, pathIn, type Settings } from "./settings.js";
import { splitFrontMatter } from "./yaml.js";

export interface Partials {
  /** A command with subcommands has one only if its file exists. */
  readonly bodies: ReadonlyMap<Command, string>;
  readonly library: readonly { readonly name: string; readonly text: string }[];
  /** The functions that printed a generated completion script. They are not in `library`. */
  readonly completionPrinters: readonly string[];
  readonly header?: string;
  readonly initialize?: string;
  readonly before?: string;
  readonly after?: string;
}

function underscored(words: readonly string[]): string {
  return words
    .join(" ")
    .replace(/(.)([A-Z])/g, "$1_$2")
    .replace(/[- ]/g, "_")
    .toLowerCase();
}

/** What bashly's `_command` and `_usage` functions for it may start with; versions differ for `function`. */
export function functionBasesOf(command: Command): string[] {
  const names = chainOf(command).map(({ name }) => name);
  const { functionBase } = command;
  return functionBase ? [`${underscored(names.slice(0, 1))}_${functionBase}`, functionBase] : [underscored(names)];
}

function fileOf({ filename, path }: Command, { sourceFolder, commandsFolder, extension }: Settings): string {
  const words = path.length > 0 ? path : ["root"];
  const implied = commandsFolder
    ? `${commandsFolder}/${words.join("/").toLowerCase()}`
    : `${underscored(words)}_command`;
  const file = filename ?? implied;
  return pathIn(sourceFolder, filename?.includes(".") ? file : `${file}.${extension}`);
}

/** `imported` is the files that the config imports, whose code stands below their front matter. */
export function readPartials(
  root: Command,
  settings: Settings,
  project: Project,
  imported: readonly SourceFile[],
  warnings: Warnings,
): Partials {
  const { sourceFolder, extension } = settings;
  const codeOf = (source: SourceFile): string => {
    const { file, text } = source;
    warnOfKeptLines(source, warnings);
    const [matter, code] = splitFrontMatter(text);
    const isMatter =
      code !== undefined &&
      ((/^name: /m.test(matter) && !matter.includes("<<")) || imported.some((each) => project.isSame(each.file, file)));
    return withoutNotes(isMatter ? code : text);
  };
  const bodies = new Map<Command, string>();
  for (const command of commandsBelow(root)) {
    const path = fileOf(command, settings);
    const source = project.read(path);
    if (source) bodies.set(command, codeOf(source));
    else if (command.commands.length === 0)
      warnings.add(command.position, `there is no ${path}, so this command does nothing`);
  }
  const libraryFiles = settings.libFolders
    .flatMap((folder) => project.filesBelow(folder).filter((path) => path.endsWith(`.${extension}`)))
    .flatMap((path) => project.read(path) ?? []);
  const completionPrinters = libraryFiles.flatMap(({ text }) => frozenCompletionsIn(text) ?? []);
  const library = libraryFiles
    .filter(({ text }) => !frozenCompletionsIn(text))
    .map((source) => {
      const { file, text } = source;
      const path = file.startsWith(`${sourceFolder}/`) ? file.slice(sourceFolder.length + 1) : file;
      return { name: isStandardLibrary(text) ? `${path}, of bashly's standard library` : path, text: codeOf(source) };
    });
  const strings = project.read(pathIn(sourceFolder, "bashly-strings.yml"));
  if (strings)
    warnings.addCosmetic(
      startOfFile(strings.file),
      "custom strings are left out: help and errors have bashtag's wording",
    );
  const [header, initialize, before, after] = ["header", "initialize", "before", "after"].map((name) => {
    const source = project.read(pathIn(sourceFolder, `${name}.${extension}`));
    return source && codeOf(source);
  });
  return { bodies, library, completionPrinters, header, initialize, before, after };
}
