// One job of the pool: its processes, and its output until that is wanted.
import { type ChildProcessWithoutNullStreams, spawn } from "node:child_process";
import { constants } from "node:os";
import { type Duplex, PassThrough } from "node:stream";
import { setTimeout as sleep } from "node:timers/promises";
import type { Shell } from "../../emit/shell.js";
import { toBytes } from "../../text/bytes.js";
import { Family, signalQuietly } from "./ending.js";
import wrapper from "./job.sh";

/** A job with more than this to say on one stream waits for its turn. */
const MOST_HELD_BYTES = 32 * 1024 * 1024;
/** How long a job's output may trail behind its status, before we take it for that of a program left running. */
const TRAIL_MILLISECONDS = 500;
const KILLED = 128 + constants.signals.SIGKILL;

export interface Setting {
  readonly env: NodeJS.ProcessEnv;
  /** Our stdout and stderr are one file, so a job's two streams must keep their order. */
  readonly isMerged: boolean;
  /** The job is over once it has a status, even if a program that it leaves running holds its output open. */
  readonly mayLinger?: boolean;
}

export class Job {
  readonly stdout = new PassThrough({ highWaterMark: MOST_HELD_BYTES });
  readonly stderr = new PassThrough({ highWaterMark: MOST_HELD_BYTES });
  private isStopping = false;
  private child?: ChildProcessWithoutNullStreams;

  /** `code` is for sh, which can hand on the bytes that Node cannot. */
  constructor(private readonly code: Shell) {}

  /** Gives its status. It has a process group of its own, so that a signal reaches all that it starts. */
  run({ env, isMerged, mayLinger }: Setting): Promise<number> {
    const words = ["-c", wrapper, "bashtag", isMerged ? "merged" : "apart"];
    const child = spawn("/bin/sh", words, { env, detached: true, stdio: ["pipe", "pipe", "pipe", "pipe"] });
    this.child = child;
    return new Promise((resolve, reject) => {
      child.on("error", reject);
      if (child.pid === undefined) return;
      const line = child.stdio[3] as Duplex;
      let status = KILLED;
      // A write fails only if the job is gone, which its missing status tells.
      for (const stream of [child.stdin, line]) stream.on("error", () => {});
      line.once("data", (part) => {
        status = Number(String(part));
        // What a job has put in the background ignores an interrupt.
        if (this.isStopping) this.signal("SIGTERM");
        if (mayLinger) void this.trail().then(() => resolve(status));
      });
      child.stdin.end(toBytes(this.code));
      child.stdout.pipe(this.stdout);
      child.stderr.pipe(this.stderr);
      child.on("exit", () => line.end("\n")).on("close", () => resolve(status));
    });
  }

  /** Ends its output, whether it has run or never will. A program that it has left running is let go. */
  close(): void {
    const { child } = this;
    if (child?.pid !== undefined) {
      const line = child.stdio[3] as Duplex;
      if (line.writable) line.end("\n", () => line.destroy());
      for (const stream of [child.stdout, child.stderr]) stream.unpipe().destroy();
      child.unref();
    }
    for (const stream of [this.stdout, this.stderr]) if (stream.writable) stream.end();
  }

  /** Returns once all its processes are gone, those that have left its group too. */
  async stop(signal: NodeJS.Signals, isPatient: () => boolean): Promise<void> {
    const group = this.child?.pid;
    const family = new Family((each) => each.group === group);
    const strays = family.members().filter((each) => each.group !== group);
    this.isStopping = true;
    this.signal(signal);
    for (const { id } of strays) signalQuietly(id, signal);
    await family.outlast(isPatient);
    this.signal("SIGKILL");
  }

  private signal(signal: NodeJS.Signals): void {
    if (this.child?.pid) signalQuietly(-this.child.pid, signal);
  }

  private async trail(): Promise<void> {
    do await sleep(TRAIL_MILLISECONDS, undefined, { ref: false });
    while (this.stdout.writableNeedDrain || this.stderr.writableNeedDrain);
  }
}
