// Ends what a job has started, and returns once it is gone.
import { constants } from "node:os";
import { setTimeout as sleep } from "node:timers/promises";
import { allProcesses, type Process } from "../processes.js";

export const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP", "SIGQUIT"] as const;
/** How long processes have to clean up after a signal. */
export const GRACE_MILLISECONDS = 3000;
const POLL_MILLISECONDS = 30;

/** `id` is negative for a group. */
export function signalQuietly(id: number, signal: NodeJS.Signals): void {
  try {
    process.kill(id, signal);
  } catch {
    // It has ended, or belongs to another user.
  }
}

/** The calling shell stops only if its child died of the signal. The status is for a process 1, which cannot. */
export function dieOf(signal: NodeJS.Signals): number {
  process.removeAllListeners(signal).kill(process.pid, signal);
  return 128 + constants.signals[signal];
}

/** Some processes and all that descend from them. One that loses its parent stays a member. */
export class Family {
  private readonly known = new Map<number, number>();

  constructor(private readonly isRoot: (each: Process) => boolean) {}

  members(): Process[] {
    const all = allProcesses();
    const found = new Set(all.filter((each) => this.isRoot(each) || this.known.get(each.id) === each.start));
    for (const { id } of found) for (const each of all) if (each.parent === id) found.add(each);
    for (const { id, start } of found) this.known.set(id, start);
    return [...found];
  }

  /** Kills what is left once `isPatient` says no more. */
  async outlast(isPatient: () => boolean): Promise<void> {
    while (this.members().length > 0 && isPatient()) await sleep(POLL_MILLISECONDS);
    // A process may fork between our look and its death. One of another user's never dies.
    for (let round = 0, left = this.members(); left.length > 0 && round < 10; round++, left = this.members()) {
      for (const { id } of left) signalQuietly(id, "SIGKILL");
      await sleep(POLL_MILLISECONDS);
    }
  }
}
