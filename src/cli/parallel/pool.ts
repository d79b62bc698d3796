// The one pool, of --jobs, `@meta parallel` and --parallel. It deals out slots, and ends its jobs on a signal.
import { fstatSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import type { Environment } from "../../match/outcome.js";
import { isSameFile } from "../files.js";
import { errorCode } from "../host.js";
import { Notices } from "../runner/notices.js";
import { dieOf, GRACE_MILLISECONDS, SIGNALS } from "./ending.js";
import type { Job, Setting } from "./job.js";
import { Outlet } from "./outlet.js";

/** A signal to our whole group comes twice, since the script hands its own on to us. */
const ECHO_MILLISECONDS = 700;

export class Pool {
  readonly outlet: Outlet = new Outlet(() => this.stop("SIGTERM"));
  readonly notices: Notices;
  /** No further job should start, unless it cleans up. */
  isStopping = false;
  private readonly isMerged = isSameFile(fstatSync(1, { bigint: true }), fstatSync(2, { bigint: true }));
  private readonly signals: NodeJS.Signals[] = [];
  /** Whether each one cleans up. */
  private readonly running = new Map<Job, boolean>();
  private readonly stops = new Map<Job, Promise<void>>();
  private readonly waiting: (() => void)[] = [];
  private readonly unannounced = new Set<string>();
  private taken = 0;
  private deafUntil = 0;

  constructor(
    private readonly slots: number,
    environment: Environment,
  ) {
    this.notices = new Notices(environment, (text) => void this.outlet.write(2, text));
    for (const signal of SIGNALS) {
      process.on(signal, () => {
        if (Date.now() < this.deafUntil) return;
        this.deafUntil = Date.now() + ECHO_MILLISECONDS;
        this.signals.push(signal);
        this.stop(signal);
      });
    }
  }

  /** A second signal spares nothing. */
  get isAbandoned(): boolean {
    return this.signals.length > 1;
  }

  /** With a `label`, a terminal is told of a wait. */
  async takeSlot(label?: string): Promise<void> {
    if (this.taken++ < this.slots) return;
    if (label !== undefined) {
      this.unannounced.add(label);
      setImmediate(() => this.announce());
    }
    await new Promise<void>((resolve) => this.waiting.push(resolve));
    if (label !== undefined) this.unannounced.delete(label);
  }

  freeSlot(): void {
    this.taken--;
    this.waiting.shift()?.();
  }

  /** Gives its status, or nothing if we have stopped it. */
  async run(job: Job, setting: Omit<Setting, "isMerged">, cleansUp = false): Promise<number | undefined> {
    this.running.set(job, cleansUp);
    try {
      const status = await job.run({ ...setting, isMerged: this.isMerged });
      await this.stops.get(job);
      return this.stops.has(job) ? undefined : status;
    } finally {
      this.running.delete(job);
    }
  }

  stop(signal: NodeJS.Signals): void {
    const end = Date.now() + GRACE_MILLISECONDS;
    const isPatient = (): boolean => Date.now() < end && !this.isAbandoned;
    this.isStopping = true;
    for (const [job, cleansUp] of this.running) {
      if (!this.stops.has(job) && (!cleansUp || this.isAbandoned)) this.stops.set(job, job.stop(signal, isPatient));
    }
  }

  /** Waits for the output, and gives our own status. After a signal it does not return: this process dies of it too. */
  async finish(printed: Promise<unknown>, status: number): Promise<number> {
    let isPrinted = false;
    const flushed = printed.then(() => this.outlet.write(2)).then(() => (isPrinted = true));
    // A reader that has stopped reading must not keep a signal from ending us.
    for (let patience = GRACE_MILLISECONDS; !isPrinted && patience > 0; patience -= this.signals.length * 100) {
      await Promise.race([flushed, sleep(100, undefined, { ref: false })]);
    }
    const [signal] = this.signals;
    if (signal) return dieOf(signal);
    const { failure } = this.outlet;
    if (failure && errorCode(failure) !== "EPIPE") throw failure;
    return failure ? 1 : status;
  }

  private announce(): void {
    const labels = [...this.unannounced];
    this.unannounced.clear();
    if (labels.length === 0 || this.isStopping) return;
    const named =
      labels.length > 6 ? `${labels.slice(0, 5).join(", ")} and ${labels.length - 5} more` : labels.join(", ");
    this.notices.sayOnTerminal(`waiting for a slot (--jobs ${this.slots}): ${named}`);
  }
}
