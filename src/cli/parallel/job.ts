// One job of --parallel: its processes, and its output until that is wanted.
import { type ChildProcessWithoutNullStreams, spawn } from "node:child_process";
import { type Duplex, PassThrough } from "node:stream";
import type { Shell } from "../../emit/shell.js";
import { toBytes } from "../../text/bytes.js";
import wrapper from "./job.sh";

/** A job with more than this to say on one stream waits for its turn. */
const MOST_HELD_BYTES = 32 * 1024 * 1024;

export interface Setting {
  readonly env: NodeJS.ProcessEnv;
  /** Our stdout and stderr are one file, so a job's two streams must keep their order. */
  readonly isMerged: boolean;
}

export class Job {
  readonly stdout = new PassThrough({ highWaterMark: MOST_HELD_BYTES });
  readonly stderr = new PassThrough({ highWaterMark: MOST_HELD_BYTES });
  /** Why it failed, once it has. */
  failure?: string;
  private isStopping = false;
  private child?: ChildProcessWithoutNullStreams;

  /** `code` is for sh, which can hand on the bytes that Node cannot. */
  constructor(
    readonly name: string,
    private readonly code: Shell,
  ) {}

  /** It has a process group of its own, so that a signal reaches all that it starts. */
  run({ env, isMerged }: Setting): Promise<void> {
    const words = ["-c", wrapper, "bashtag", isMerged ? "merged" : "apart"];
    const child = spawn("/bin/sh", words, { env, detached: true, stdio: ["pipe", "pipe", "pipe", "pipe"] });
    const line = child.stdio[3] as Duplex;
    let status = "";
    this.child = child;
    // A write fails only if the job is gone, which its missing status tells.
    for (const stream of [child.stdin, line]) stream.on("error", () => {});
    line.on("data", (part) => {
      status += part;
      // What a job has put in the background ignores an interrupt.
      if (this.isStopping) this.signal("SIGTERM");
    });
    child.stdin.end(toBytes(this.code));
    child.stdout.pipe(this.stdout);
    child.stderr.pipe(this.stderr);
    child.on("exit", () => line.end("\n"));
    return new Promise((resolve, reject) => {
      child.on("error", reject).on("close", () => {
        if (status !== "0\n") this.failure = status ? `failed with status ${status.trim()}` : "was killed";
        resolve();
      });
    });
  }

  /** For a job that will never run. */
  skip(): void {
    this.stdout.end();
    this.stderr.end();
  }

  /** For when nobody is left to read it. */
  discardOutput(): void {
    this.child?.stdout.unpipe().resume();
    this.child?.stderr.unpipe().resume();
  }

  signal(signal: NodeJS.Signals): void {
    this.isStopping = true;
    try {
      if (this.child?.pid) process.kill(-this.child.pid, signal);
    } catch {
      // All its processes have ended.
    }
  }
}
