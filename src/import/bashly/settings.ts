// Where a bashly project keeps its files, and the settings that change what its script does.
import type { SourceFile } from "../../spec/sources.js";
import { isVariableName } from "../../text/variable-name.js";
import { fail, startOfFile, Warnings } from "../findings.js";
import { booleanOf, Fields } from "./fields.js";
import { readYaml } from "./yaml.js";

export interface Project {
  /** Gives nothing if there is no such file. */
  readonly read: (path: string) => SourceFile | undefined;
  readonly filesBelow: (folder: string) => string[];
  readonly isSame: (a: string, b: string) => boolean;
}

export interface Settings {
  /** The folder that bashly is run in. */
  readonly root: string;
  readonly sourceFolder: string;
  readonly libFolders: readonly string[];
  readonly commandsFolder?: string;
  readonly extension: string;
  /** The author's `set` line. */
  readonly strictness: string;
  readonly splitsClusters: boolean;
  readonly splitsAtEquals: boolean;
  /** When it is sourced, it defines its functions and runs nothing. */
  readonly canBeSourced: boolean;
  readonly revealKey?: string;
  /** Second names for bashly's arrays, by the first. */
  readonly aliases: ReadonlyMap<string, string>;
  readonly runName: string;
}

const FILES = ["bashly-settings.yml", "settings.yml"];
const FARTHEST_ROOT = 4;

/** These shape only the text that bashly generates, and where it goes. */
const IRRELEVANT =
  /^(?:target_dir|completions|tab_indent|formatter|word_wrap|enable_\w+|watch_\w+)(?:_production|_development)?$/;

export function pathIn(folder: string, path: string): string {
  const tidy = path.replace(/^(?:\.\/+)+/, "").replace(/(?<=.)\/+$/, "");
  return tidy.startsWith("/") || folder === "." ? tidy : tidy === "." ? folder : `${folder.replace(/\/$/, "")}/${tidy}`;
}

function parentOf(path: string): string {
  if (/(?:^|\/)\.\.?$/.test(path)) return pathIn(path, "..");
  return path.includes("/") ? path.slice(0, path.lastIndexOf("/")) || "/" : ".";
}

function settingsIn(root: string, project: Project, warnings: Warnings): Fields | undefined {
  const file = FILES.map((name) => project.read(pathIn(root, name))).find(Boolean);
  const node = file && readYaml(file, warnings);
  return node?.kind === "map" ? new Fields(node, "the settings", warnings) : undefined;
}

function configPath(root: string, fields: Fields | undefined): string {
  const path = fields?.text("config_path") ?? "%{source_dir}/bashly.yml";
  return pathIn(
    root,
    path.replaceAll("%{source_dir}", () => fields?.text("source_dir") ?? "src"),
  );
}

export function findConfig(root: string, project: Project): SourceFile | undefined {
  return (
    project.read(configPath(root, settingsIn(root, project, new Warnings()))) ??
    project.read(pathIn(root, "bashly.yml"))
  );
}

function nameIn(fields: Fields, key: string): string | undefined {
  const name = fields.text(key);
  return name === undefined || isVariableName(name)
    ? name
    : fail(fields.placeOf(key), `'${name}' is not a name in bash`);
}

function namesIn(fields: Fields, key: string, keys: readonly string[]): Map<string, string> {
  const node = fields.node(key);
  const inner = node && new Fields(node, `'${key}'`, fields.warnings);
  const pairs = keys.map((each) => [each, inner && nameIn(inner, each)]);
  inner?.finish();
  return new Map(pairs.filter((pair): pair is [string, string] => pair[1] !== undefined));
}

function readSettings(root: string, fields: Fields): Settings {
  const sourceFolder = pathIn(root, fields.text("source_dir") ?? "src");
  const strict = booleanOf(fields.node("strict"));
  const splitsAtEquals = fields.boolean("conjoined_flag_args", true);
  if (!splitsAtEquals) {
    fields.warnings.add(
      fields.placeOf("conjoined_flag_args"),
      "the script takes --name=value for a flag that it declares",
    );
  }
  const stage = fields.text("env") ?? "development";
  fields.leaveOut("usage_colors", "help has bashtag's own colours");
  fields.leaveOut("show_examples_on_error", "an error points to --help");
  const extra = fields.texts("extra_lib_dirs").flatMap((each) => each.split(/\s*,\s*/));
  const settings = {
    root,
    sourceFolder,
    libFolders: [pathIn(sourceFolder, fields.text("lib_dir") ?? "lib"), ...extra.map((each) => pathIn(root, each))],
    commandsFolder: fields.text("commands_dir"),
    extension: fields.text("partials_extension") ?? "sh",
    strictness: strict === undefined ? (fields.text("strict") ?? "set -e") : strict ? "set -euo pipefail" : "set -e",
    splitsClusters: fields.boolean("compact_short_flags", true),
    splitsAtEquals,
    canBeSourced: ["always", stage].includes(fields.text("enable_sourcing") ?? "development"),
    revealKey: nameIn(fields, "private_reveal_key"),
    aliases: namesIn(fields, "var_aliases", ["args", "other_args", "deps", "env_var_names"]),
    runName: namesIn(fields, "function_names", ["run", "initialize"]).get("run") ?? "run",
  };
  fields.finish((key) => IRRELEVANT.test(key));
  return settings;
}

/** The settings file that counts is the nearest one above `config` that leads to it. */
export function findSettings(config: SourceFile, project: Project, warnings: Warnings): Settings {
  const folder = config.file.includes("/") ? parentOf(config.file) : ".";
  for (let root = folder, depth = 0; depth < FARTHEST_ROOT; root = parentOf(root), depth++) {
    let fields: Fields | undefined;
    try {
      fields = settingsIn(root, project, warnings);
    } catch (error) {
      // Further up, a file of that name is most likely another program's.
      if (depth === 1) throw error;
    }
    if (fields && project.isSame(configPath(root, fields), config.file)) return readSettings(root, fields);
  }
  const none = new Fields({ kind: "map", entries: new Map(), position: startOfFile(config.file) }, "", warnings);
  // A config from stdin has no folder, so bashly's usual one is taken.
  if (config.realPath === "-") return readSettings(".", none);
  return { ...readSettings(parentOf(folder), none), sourceFolder: folder, libFolders: [pathIn(folder, "lib")] };
}
