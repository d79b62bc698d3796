// Stands before and after a task with `@sources` or `@outputs`. Skipping is an optimisation: in any doubt the task runs.
import { randomUUID } from "node:crypto";
import { taskName } from "../../plan/entry.js";
import type { Command } from "../../spec/spec.js";
import { claimCache } from "../cache/folder.js";
import { statusOf } from "../files.js";
import type { Invocation } from "../host.js";
import type { Script } from "../load.js";
import { findProcess } from "../processes.js";
import type { Notices } from "../runner/notices.js";
import type { Digest } from "./digest.js";
import { changeSince } from "./fingerprint.js";
import { Lock, release } from "./lock.js";
import { hasOutputs, Observer, type Sighting } from "./observer.js";
import { leaveProof } from "./proof.js";
import { tableOf } from "./snapshot.js";

/** Names the runs that a call is part of. To wait for one of them would be to wait for itself. */
export const RUNS_VARIABLE = "ARGC_RUNS";
const POLL_MILLISECONDS = 60;

export interface Task {
  readonly command: Command;
  readonly label: string;
  /** Its values, as the shell has settled them. */
  readonly state: string;
}

export interface Caller {
  /** The run is over when this process is. */
  readonly holder: number;
  /** The script had been read by then. */
  readonly startTime: () => number;
  readonly isForced: boolean;
  /** It asks bin/lib/verbs/proof.sh before it asks us. */
  readonly wantsProof?: boolean;
  /** Lets this much time pass while another call runs the task. False gives up the wait. */
  readonly pause: (milliseconds: number) => Promise<boolean>;
}

interface Verdict {
  /** Why it runs; nothing if it is up to date. */
  readonly reason?: string;
  readonly sighting?: Sighting;
}

export class Gate {
  private readonly observer: Observer;
  private readonly usesCache: boolean;

  constructor(
    script: Script,
    private readonly invocation: Invocation,
    private readonly notices: Notices,
    isDry = false,
  ) {
    const cache = invocation.launcher.get("cache") ?? "";
    const owner = statusOf(cache)?.uid;
    const isOurs = cache.startsWith("/") && (owner === undefined || Number(owner) === process.geteuid?.());
    this.usesCache = isOurs && (invocation.environment.get("BASHTAG_NO_CACHE") || "0") === "0";
    this.observer = new Observer(script, invocation, this.usesCache && !isDry);
  }

  /** Why the task would run, given those that would run before it. It changes nothing. */
  foresee(task: Task, isForced: boolean, running: ReadonlyMap<Command, string>): string | undefined {
    const { reason, sighting } = this.judge(task, isForced);
    this.warn(task, sighting);
    const maker = this.observer.makersOf(task.command).find((each) => running.has(each));
    return reason ?? (maker && `${running.get(maker)} runs first`);
  }

  /** Gives the run, for `end`, or nothing if the task is up to date. It waits while another call runs the task. */
  async begin(task: Task, caller: Caller): Promise<string | undefined> {
    const records = this.observer.recordsOf(task.command);
    const run = randomUUID();
    // There is no record while a run is under way, so a skip needs no lock.
    const early = !caller.isForced && records.record() ? this.judge(task, false) : undefined;
    if (early && !early.reason) {
      if (caller.wantsProof) this.prove(task, early.sighting);
      return undefined;
    }
    const isLocked = await this.lock(task, caller, run);
    const { reason, sighting } = this.judge(task, caller.isForced);
    if (!reason) {
      release(records.folder, run);
      return undefined;
    }
    this.warn(task, sighting);
    try {
      records.forget();
    } catch {
      return run;
    }
    if (isLocked && sighting && !this.observer.wasEditedSince(caller.startTime())) {
      records.noteStart({ run, fingerprint: sighting.fingerprint, stamps: sighting.stamps });
    }
    return run;
  }

  /** The record comes back if the task has succeeded, and its sources and script were left alone meanwhile. */
  end({ command, label }: Omit<Task, "state">, run: string, hasSucceeded: boolean): void {
    const records = this.observer.recordsOf(command);
    try {
      const start = records.start();
      // If another run has overlapped this one, neither can vouch for the outputs.
      records.forget();
      if (!hasSucceeded || start?.run !== run) return;
      const { fingerprint, sources, outputs, stamps, unmatched } = this.observer.observe(
        command,
        start.fingerprint.values,
      );
      for (const glob of unmatched.outputs)
        this.notices.warn(`${label} has made nothing that matches @outputs ${glob}`);
      if (stamps !== start.stamps || fingerprint.sources !== start.fingerprint.sources) return;
      const tables = { sources: tableOf(sources), outputs: tableOf(outputs) };
      const made = { outputs: fingerprint.outputs, folders: fingerprint.folders };
      records.keep({ run, fingerprint: { ...start.fingerprint, ...made }, tables: () => tables });
    } catch {
      // It runs again next time.
    } finally {
      release(records.folder, run);
    }
  }

  /** After a skip, so that the next call need not start Node for it. */
  private prove(task: Task, seen?: Sighting): void {
    if (!seen?.everyStamp) return;
    const stillHolds = (): boolean => {
      const { reason, sighting } = this.judge(task, false);
      return !reason && sighting?.everyStamp === seen.everyStamp;
    };
    const [script, name] = [this.observer.script.spec.realPath, taskName(task.command)];
    try {
      leaveProof({ script, task: name, state: task.state, places: seen.places, stillHolds }, this.invocation);
    } catch {
      // The next call asks Node again.
    }
  }

  private judge({ command, state }: Task, isForced: boolean): Verdict {
    try {
      const record = this.usesCache ? this.observer.recordsOf(command).record() : undefined;
      const sighting = this.observer.observe(command, this.observer.valuesOf(state));
      const [unmatched] = [...sighting.unmatched.sources, ...(record ? sighting.unmatched.outputs : [])];
      const unknown = Object.entries(sighting.fingerprint.dependencies).find(([, run]) => !run)?.[0];
      const reason =
        (isForced && "forced") ||
        (unmatched !== undefined && `nothing matches ${unmatched}`) ||
        (record ? changeSince(record, sighting) : "no successful run is on record") ||
        (unknown !== undefined && `no successful run of ${unknown} is on record`);
      return { reason: reason || undefined, sighting };
    } catch (error) {
      const { path = "a file" } = error as NodeJS.ErrnoException;
      return { reason: `${path} cannot be read` };
    }
  }

  private warn({ label }: Task, sighting?: Sighting): void {
    for (const glob of sighting?.unmatched.sources ?? []) {
      this.notices.warn(`nothing matches @sources ${glob}, so ${label} runs every time`);
    }
  }

  /** Gives false if there is no lock to be had. */
  private async lock(task: Task, { holder, pause }: Caller, run: string): Promise<boolean> {
    const records = this.observer.recordsOf(task.command);
    // Two servers may differ in their values alone, but two builds must not write the same outputs at once.
    const scope: Digest = hasOutputs(task.command) ? "all" : this.observer.valuesOf(task.state);
    const around = this.invocation.environment.get(RUNS_VARIABLE)?.split(" ") ?? [];
    try {
      const owner = findProcess(holder);
      if (!this.usesCache || !owner || !claimCache(this.invocation)) return false;
      const lock = new Lock(records.folder, scope, owner, run);
      for (let round = 0; ; round++) {
        records.make();
        if (lock.tryToTake()) return true;
        if (lock.rivals().some((rival) => around.includes(rival)) || !findProcess(owner.id)) return false;
        if (round === 3) this.notices.say(`${task.label} waits for another call that is running it`);
        // Two calls that have both stepped back must not meet again.
        if (!(await pause(POLL_MILLISECONDS * (0.5 + Math.random())))) return false;
      }
    } catch {
      return false;
    }
  }
}
