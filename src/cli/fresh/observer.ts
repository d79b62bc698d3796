// Takes the fingerprint of a task as it stands.
import type { Environment } from "../../match/outcome.js";
import { taskName } from "../../plan/entry.js";
import { linksOf } from "../../plan/graph.js";
import { memoize, splitDotenvPath } from "../../spec/lookup.js";
import type { Command, Spec } from "../../spec/spec.js";
import { folderOf, isSameFile, realPathOf, statusOf, within } from "../files.js";
import type { Invocation } from "../host.js";
import type { Script } from "../load.js";
import { STAYS_VARIABLE } from "../runner/global-file.js";
import { type Digest, digestOf, digestOfFile } from "./digest.js";
import { FileSet } from "./file-set.js";
import type { Observation } from "./fingerprint.js";
import { Records } from "./records.js";
import { isYoung, takeSnapshot } from "./snapshot.js";

export interface Sighting extends Observation {
  /** Of the sources and the script. It also tells an edit that was undone. */
  readonly stamps: Digest;
  /** All that the fingerprint was taken from, with the records: files, and folders whose entries count. */
  readonly places: readonly string[];
  /** Of all those. There is none if one is too young to be trusted, or if the environment says where it is. */
  readonly everyStamp?: Digest;
  /** The globs that match nothing. */
  readonly unmatched: { readonly sources: readonly string[]; readonly outputs: readonly string[] };
}

export function hasOutputs({ task }: Command): boolean {
  return task !== undefined && task.outputs.length > 0;
}

export function canBeSkipped(command: Command): boolean {
  return hasOutputs(command) || (command.task?.sources.length ?? 0) > 0;
}

/** A global task file stays in the current folder, and its dotenv files lie beside it all the same. */
function dotenvPathsOf({ dotenv, realPath }: Spec, environment: Environment): string[] {
  const global = environment.get(STAYS_VARIABLE);
  const folder = global && isSameFile(statusOf(global), statusOf(realPath)) ? folderOf(global) : ".";
  return dotenv.flatMap((path) => {
    const { variable, rest } = splitDotenvPath(path);
    const start = variable ? environment.get(variable) : "";
    return start === undefined ? [] : [within(folder, start + rest)];
  });
}

/** Those that exist, and are not pipes. */
export function dotenvFilesOf(spec: Spec, environment: Environment): string[] {
  return dotenvPathsOf(spec, environment).filter((path) => statusOf(path)?.isFile());
}

export class Observer {
  private readonly workFolder = realPathOf(".");

  /** Unless it `learns`, it writes nothing. */
  constructor(
    readonly script: Script,
    private readonly invocation: Invocation,
    private readonly learns: boolean,
  ) {}

  recordsOf(command: Command): Records {
    const cache = this.invocation.launcher.get("cache") ?? "";
    return new Records(cache, this.script.spec.realPath, this.workFolder, taskName(command));
  }

  /** The nearest dependencies with `@outputs`, also through tasks that have none. */
  readonly makersOf = memoize((command: Command): Command[] => {
    const dependenciesOf = (each: Command): Command[] =>
      linksOf(this.script.spec, each).depends.map((entry) => entry.command);
    const met = new Set(dependenciesOf(command));
    for (const each of met) if (!hasOutputs(each)) for (const further of dependenciesOf(each)) met.add(further);
    return [...met].filter(hasOutputs);
  });

  /** A path among the values starts where the user stood, which matters to a script that looks there. */
  valuesOf(state: string): Digest {
    const looks = this.script.dependencies.some(({ bytes }) => bytes && Buffer.from(bytes).includes("ARGC_PWD"));
    // A second line holds the words as they were typed, and the answer to @confirm.
    return digestOf(state.split("\n", 1).join(), (looks && this.invocation.environment.get("ARGC_PWD")) || "");
  }

  /** It throws if a file or folder cannot be read. */
  observe(command: Command, values: Digest): Sighting {
    const records = this.recordsOf(command);
    const { spec, dependencies: texts } = this.script;
    const recordFiles = [command, ...this.makersOf(command)].map((each) => this.recordsOf(each).file);
    const own = [...texts.map(({ path }) => path), ...dotenvPathsOf(spec, this.invocation.environment), ...recordFiles];
    const [now, statuses] = [Date.now(), own.map(statusOf)];
    const made = new FileSet(command.task?.outputs ?? []);
    const [read, written] = [new FileSet(command.task?.sources ?? [], [made]).list(), made.list(true)];
    const sources = takeSnapshot(read.paths, records.recall("sources", this.learns));
    const outputs = takeSnapshot(written.paths, records.recall("outputs", this.learns));
    const runs = this.makersOf(command).map((maker) => [taskName(maker), this.recordsOf(maker).record()?.run ?? ""]);
    const dependencies = Object.fromEntries(runs);
    const places = [...own, ...read.places, ...written.places];
    const times = statuses.map((status) => status?.ctimeNs);
    const isSettled =
      sources.isSettled &&
      outputs.isSettled &&
      texts.every(({ status }, at) => status?.ctimeNs === times[at]) &&
      !statuses.some((status) => status && isYoung(Number(status.ctimeNs) / 1e6, Number(status.mtimeMs), now)) &&
      !spec.dotenv.some((path) => splitDotenvPath(path).variable);
    return {
      fingerprint: {
        script: this.text(),
        values,
        dependencies,
        sources: sources.contents,
        outputs: outputs.contents,
        folders: written.folders,
      },
      sources,
      outputs,
      stamps: digestOf(sources.stamps, this.changeTimes().join()),
      places,
      everyStamp: isSettled ? digestOf(places.join("\0"), sources.stamps, outputs.stamps, times.join()) : undefined,
      unmatched: { sources: read.unmatched, outputs: written.unmatched },
    };
  }

  /** If so, the code that runs may be older than the text that we see. */
  wasEditedSince(time: number): boolean {
    return !this.changeTimes().every((changed) => changed <= time);
  }

  private changeTimes(): number[] {
    const files = this.script.dependencies.filter(({ bytes }) => bytes).map(({ path }) => path);
    return [...files, ...this.dotenvFiles()].map((path) => Number(statusOf(path)?.ctimeNs) / 1e6);
  }

  private dotenvFiles(): string[] {
    return dotenvFilesOf(this.script.spec, this.invocation.environment);
  }

  private text(): Digest {
    const texts = this.script.dependencies.flatMap(({ realPath, bytes }) => (bytes ? [realPath, bytes] : []));
    return digestOf(...texts, ...this.dotenvFiles().map(digestOfFile));
  }
}
