// One run of a watched call. It has our streams, and our terminal if there is one.
import { type ChildProcess, spawn } from "node:child_process";
import { constants } from "node:os";
import type { Duplex } from "node:stream";
import type { Shell } from "../../emit/shell.js";
import { toBytes } from "../../text/bytes.js";
import { hasTerminal } from "../host.js";
import { Family, signalQuietly } from "../parallel/ending.js";
import { allProcesses, type Process } from "../processes.js";
import wrapper from "./round.sh";

export class Round {
  readonly status: Promise<number>;
  private readonly child: ChildProcess;
  private readonly family: Family;
  /** Only then can it ask questions, and hear Ctrl-C and Ctrl-Z itself. Otherwise it gets a process group of its own. */
  private readonly sharesGroup = hasTerminal();
  private isOver = false;

  /** `code` is for sh, which can hand on the bytes that Node cannot. */
  constructor(code: Shell, env: NodeJS.ProcessEnv) {
    const strangers = new Set(this.sharesGroup ? allProcesses().map(({ id }) => id) : []);
    const words = ["-c", wrapper, "bashtag", this.sharesGroup ? "shared" : "own"];
    const child = spawn("/bin/sh", words, { env, detached: !this.sharesGroup, stdio: [0, 1, 2, "pipe", "pipe"] });
    // In a group that we lead, all that has come since is the round's, even if it has lost its parent.
    const isRoot = ({ id, group }: Process): boolean =>
      (id === child.pid && !this.isOver) ||
      group === child.pid ||
      (this.sharesGroup && group === process.pid && !strangers.has(id));
    this.child = child;
    this.family = new Family(isRoot);
    (child.stdio[3] as Duplex).on("error", () => {}).end(toBytes(code));
    this.status = new Promise((resolve, reject) => {
      child.on("error", reject).on("exit", (status, signal) => {
        this.isOver = true;
        resolve(status ?? 128 + constants.signals[signal ?? "SIGKILL"]);
      });
    });
  }

  /** Returns once all its processes are gone, with those that it has left running. */
  async stop(signal: NodeJS.Signals, isPatient: () => boolean): Promise<void> {
    const send = (each: NodeJS.Signals): void => {
      for (const { id } of this.family.members()) signalQuietly(id, each);
    };
    // A key of the terminal has reached them already.
    if (this.sharesGroup && (signal === "SIGINT" || signal === "SIGQUIT")) this.family.members();
    else send(signal);
    // What runs in the background ignores an interrupt.
    if (signal !== "SIGTERM") void this.status.then(() => send("SIGTERM"));
    await this.family.outlast(isPatient);
    this.child.stdio[4]?.destroy();
  }
}
