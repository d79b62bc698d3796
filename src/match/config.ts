// `@meta config`: which files are read, and what their entries give each option. compile/config/ is its twin.
import { configOf, countOf, declaredPaths, isConfigurable, keysOf, publicKeysOf, sectionsOf } from "../spec/config.js";
import { chainOf, commandsBelow, splitDotenvPath } from "../spec/lookup.js";
import { labelWithEnv } from "../spec/parameter.js";
import type { Command, Parameter, Spec } from "../spec/spec.js";
import { fromTaskFolder } from "../spec/task-file.js";
import { message, say } from "../text/messages.js";
import { type IniLine, readIni } from "./ini.js";
import type { ConfigEntry, ConfigWarning, Environment, Given, PlacedValue } from "./outcome.js";
import { type Complain, checkChoice, countOfFlag, splitValue } from "./values.js";

/** Gives a file's clean text, `undefined` if there is no such file, and `null` if it cannot be read. */
export type ReadFile = (path: string) => string | undefined | null;

export interface ConfigSetting {
  readonly spec: Spec;
  /** The command that runs. */
  readonly command: Command;
  readonly environment: Environment;
  readonly read: ReadFile;
  readonly complain: Complain;
}

/** What one section of one file says about an option. A later file wins, and then a deeper section. */
interface Claim {
  readonly file: number;
  readonly depth: number;
  readonly items: PlacedValue[];
}

/** A heading names a command, with one blank between its words. */
function withEvenBlanks(line: IniLine): IniLine {
  return line.kind === "heading" ? { ...line, name: line.name.replace(/[ \t]+/g, " ") } : line;
}

export class ConfigReader {
  readonly warnings: ConfigWarning[] = [];
  /** Of the files that an option names. One may be a pipe, which the other tasks of a call cannot read again. */
  readonly entries: ConfigEntry[] = [];
  private readonly claims = new Map<Parameter, Claim>();
  private files = 0;

  constructor(private readonly setting: ConfigSetting) {}

  /** `given` has what was typed or bound, which may name a file. */
  load(given: ReadonlyMap<Parameter, Given>): void {
    for (const path of configOf(this.setting.command)) {
      const named = typeof path === "string" ? undefined : given.get(path);
      if (named) for (const file of named.values) this.loadGiven(file);
      else for (const file of declaredPaths(path)) this.loadDeclared(file);
    }
  }

  /** The option's values from the files, checked. */
  givenFor(option: Parameter): Given | undefined {
    const { complain } = this.setting;
    const items = this.claims.get(option)?.items ?? [];
    const [first] = items;
    if (!first) return undefined;
    const lines = items.map(({ value }) => value).filter(Boolean);
    const places = option.isList ? items : [{ ...first, value: lines.join("\n") }];
    const labelAt = ({ place }: PlacedValue): string => say(message("placed", { label: labelWithEnv(option), place }));
    if (option.kind === "flag") {
      // Python writes True.
      const word = lines.join("\n").replace(/^(?:true|false)$/i, (found) => found.toLowerCase());
      return { source: "config", values: [], count: countOfFlag(word, labelAt(first), complain) };
    }
    const values = places.flatMap((item) => {
      const parts = splitValue(option, item.value);
      for (const part of parts) checkChoice(option, part, labelAt(item), complain);
      return parts;
    });
    const count = countOf(option);
    if (count && (items.length < count.least || items.length > count.most || items.length % count.step)) {
      complain(message("tooFewValues", { label: labelAt(items.at(-1) ?? first), count: count.wording }));
    }
    return { source: "config", values, count: 1, places };
  }

  /** For a task it is looked for first where the user stood. */
  private loadGiven(file: string): void {
    const { spec, environment, complain } = this.setting;
    const stood = spec.taskFolder !== undefined && /^[^/]/.test(file) ? environment.get("ARGC_PWD") : undefined;
    if (stood !== undefined && this.loadFile(`${stood}/${file}`, file)) return;
    if (!this.loadFile(file, file)) complain(message("configUnreadable", { file }));
  }

  private loadDeclared(path: string): void {
    const { spec, environment } = this.setting;
    const { variable, rest } = splitDotenvPath(fromTaskFolder(path, spec.taskFolder));
    const start = variable ? environment.get(variable) : "";
    if (start !== undefined) this.loadFile(start + rest);
  }

  /** Tells whether the file exists. `given` is the option's value, if one names it. */
  private loadFile(file: string, given?: string): boolean {
    const text = this.setting.read(file);
    if (text === null) this.setting.complain(message("configUnreadable", { file }));
    else if (text !== undefined) {
      const lines = readIni(text).map(withEvenBlanks);
      if (given !== undefined) this.list(lines, file, given);
      this.sort(lines, file);
    }
    return text !== undefined;
  }

  private list(lines: readonly IniLine[], file: string, path: string): void {
    this.entries.push({ path, kind: "file", name: "", value: "", place: `${file}:0` });
    for (const { kind, name, value, line } of lines)
      this.entries.push({ path, kind, name, value, place: `${file}:${line}` });
  }

  private sort(lines: readonly IniLine[], file: string): void {
    const chain = chainOf(this.setting.command);
    let section = chain[0];
    let claim: Claim | undefined;
    let followsSecret = false;
    this.files++;
    for (const { kind, name, value, line } of lines) {
      const place = `${file}:${line}`;
      if (kind === "bad") this.setting.complain(message("configLine", { place }));
      else if (kind === "heading") {
        section = this.findSection(name, place);
        followsSecret = false;
      } else if (kind === "more") claim?.items.push({ value, place });
      else {
        // The key after a secret may be that secret, on a line of its own.
        const option: Parameter | undefined = section && this.findOption(section, name, place, followsSecret);
        followsSecret = option ? option.secret : followsSecret;
        claim = section && option && this.claim(option, chain.indexOf(section));
        if (kind === "key" || !option?.isList) claim?.items.push({ value, place });
      }
    }
  }

  /** Only the sections on the way to the running command count. */
  private findSection(name: string, place: string): Command | undefined {
    const { spec, command } = this.setting;
    const isNamed = (each: Command): boolean => sectionsOf(each).includes(name);
    const found = chainOf(command).findLast(isNamed);
    if (!found && !commandsBelow(spec.root).some(isNamed)) {
      this.warnings.push({ message: message("configSection", { place, name }) });
    }
    return found;
  }

  private findOption(section: Command, name: string, place: string, hidesName: boolean): Parameter | undefined {
    const tables = chainOf(section).reverse().map(keysOf);
    const option = tables.find((keys) => keys.has(name))?.get(name);
    if (option && isConfigurable(option)) return option;
    if (option) this.warnings.push({ message: message("configRefused", { place, name }) });
    else if (hidesName) this.warnings.push({ message: message("configHiddenKey", { place }) });
    else {
      const near = { word: name, candidates: chainOf(section).reverse().flatMap(publicKeysOf) };
      this.warnings.push({ message: message("configKey", { place, name }), near });
    }
    return undefined;
  }

  private claim(option: Parameter, depth: number): Claim | undefined {
    const held = this.claims.get(option);
    if (held?.file === this.files && held.depth > depth) return undefined;
    if (held?.file === this.files && held.depth === depth && option.isList) return held;
    const claim = { file: this.files, depth, items: [] };
    this.claims.set(option, claim);
    return claim;
  }
}
