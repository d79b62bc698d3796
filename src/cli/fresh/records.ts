// One task's folder in the cache. Its files hold hashes and no values, are written by rename, and may be lost at any time.
import { accessSync, constants, mkdirSync, readFileSync, rmSync } from "node:fs";
import { folderOf, namesIn, raw, statusOf, writeWhole } from "../files.js";
import { type Digest, digestOf } from "./digest.js";
import type { Fingerprint, TaskRecord } from "./fingerprint.js";
import type { Recall, Table } from "./snapshot.js";

/** Raise it when a digest comes to mean something else. */
const FORMAT = 2;
const UNUSED_MILLISECONDS = 60 * 24 * 3600 * 1000;
const FOLDERS_PER_SWEEP = 20;

/** What a run that is under way started from. */
export interface Start {
  readonly run: string;
  readonly fingerprint: Fingerprint;
  readonly stamps: Digest;
}

export class Records {
  readonly folder: string;

  /** A task has one record for each folder that it runs in, whatever its words. */
  constructor(cache: string, script: string, workFolder: string, task: string) {
    this.folder = `${cache}/@tasks/${digestOf(String(FORMAT), script, workFolder, task)}`;
  }

  get file(): string {
    return `${this.folder}/record`;
  }

  /** A record that could not have been removed proves nothing, since a later run may have failed. */
  record(): TaskRecord | undefined {
    try {
      accessSync(raw(this.folder), constants.W_OK);
    } catch {
      return undefined;
    }
    const found = this.read<Omit<TaskRecord, "tables">, ReturnType<TaskRecord["tables"]>>("record");
    return found && { ...found.head, tables: found.body };
  }

  start(): Start | undefined {
    return this.read<Start, never>("start")?.head;
  }

  recall(name: "sources" | "outputs", learns: boolean): Recall {
    const found = this.read<{ stamps?: Digest; contents: Digest }, Table>(name);
    return {
      known: found && { ...found.head, byStamp: found.body },
      learn: ({ byStamp, ...head }) => learns && this.write(name, head, byStamp()),
    };
  }

  make(): void {
    if (mkdirSync(raw(this.folder), { recursive: true, mode: 0o700 })) this.sweep();
  }

  /** This needs no room on the disk. */
  forget(): void {
    for (const name of ["start", "record"]) rmSync(raw(`${this.folder}/${name}`), { force: true });
  }

  noteStart(start: Start): void {
    this.write("start", start, {});
  }

  keep({ tables, ...head }: TaskRecord): void {
    this.write("record", head, tables());
  }

  /** A file is a check, a short line and a long one. One that is cut short or garbled counts as lost. */
  private read<Head, Body>(name: string): { head: Head; body: () => Body } | undefined {
    try {
      const bytes = readFileSync(raw(`${this.folder}/${name}`));
      const end = bytes.indexOf("\n");
      const [check, head] = [bytes.toString("latin1", 0, 32), bytes.toString("utf8", 32, end)];
      if (check !== digestOf(head, String(bytes.length - end - 1))) return undefined;
      return { head: JSON.parse(head), body: () => JSON.parse(bytes.toString("latin1", end + 1)) };
    } catch {
      return undefined;
    }
  }

  /** What cannot be written is as good as lost. */
  private write(name: string, head: object, body: object): void {
    const [first, second] = [JSON.stringify(head), JSON.stringify(body)];
    try {
      const text = `${digestOf(first, String(second.length))}${first}\n${second}`;
      if (statusOf(this.folder)) writeWhole(`${this.folder}/${name}`, text, { mode: 0o600, replaces: true });
    } catch {
      // The task runs once more.
    }
  }

  /** Each new folder looks at a few others, and removes those of tasks that have not run for long. */
  private sweep(): void {
    const all = folderOf(this.folder);
    const names = namesIn(all);
    const first = Math.floor(Math.random() * names.length);
    for (const name of [...names.slice(first), ...names.slice(0, first)].slice(0, FOLDERS_PER_SWEEP)) {
      const age = Date.now() - Number(statusOf(`${all}/${name}`)?.mtimeMs);
      if (age > UNUSED_MILLISECONDS) rmSync(raw(`${all}/${name}`), { recursive: true, force: true });
    }
  }
}
