// What makes a task up to date. All that decides a skip is in this one type.
import type { Digest } from "./digest.js";
import { differenceFrom, type Snapshot, type Table } from "./snapshot.js";

export interface Fingerprint {
  /** The text of the script, its includes and its dotenv files. */
  readonly script: Digest;
  /** The task's values, the root's, and its declared `@env`. */
  readonly values: Digest;
  /** By name, the last run of each dependency that has `@outputs`. */
  readonly dependencies: Readonly<Record<string, string>>;
  readonly sources: Digest;
  readonly outputs: Digest;
  /** The outputs that name a folder, which need only exist. */
  readonly folders: readonly string[];
}

/** What a run that succeeded leaves behind. */
export interface TaskRecord {
  /** No two runs have the same. */
  readonly run: string;
  readonly fingerprint: Fingerprint;
  /** File by file. It is long, and is read only once a digest differs. */
  readonly tables: () => { readonly sources: Table; readonly outputs: Table };
}

/** A task as it stands. */
export interface Observation {
  readonly fingerprint: Fingerprint;
  readonly sources: Snapshot;
  readonly outputs: Snapshot;
}

/** Words how two snapshots that are known to differ do so. */
export function changeOfSources(before: Table, now: Snapshot): string {
  const { edited, added } = differenceFrom(before, now);
  return edited ? `${edited} has changed` : added ? `${added} is new` : "a source is gone";
}

/** Why the task must run again, or nothing if it is up to date. */
export function changeSince({ fingerprint: then, tables }: TaskRecord, observed: Observation): string | undefined {
  const now = observed.fingerprint;
  if (now.script !== then.script) return "the script has changed";
  if (now.values !== then.values) return "its values have changed";
  const remade = Object.keys(now.dependencies).find((name) => now.dependencies[name] !== then.dependencies[name]);
  if (remade !== undefined) return `${remade} has run since`;
  if (now.sources !== then.sources) return changeOfSources(tables().sources, observed.sources);
  const lost = then.folders.find((folder) => !now.folders.includes(folder));
  if (lost !== undefined) return `its output ${lost} is gone`;
  if (now.outputs === then.outputs) return undefined;
  // A further file beside the outputs may be another task's.
  const { edited, hasLost } = differenceFrom(tables().outputs, observed.outputs);
  return edited ? `its output ${edited} has changed` : hasLost ? "an output is gone" : undefined;
}
