// Other processes of this machine: from /proc where there is one, else from ps.
import { existsSync, readdirSync, readFileSync } from "node:fs";

export interface Process {
  readonly id: number;
  readonly parent: number;
  readonly group: number;
  /** Tells it from a later process with the same number. In milliseconds, from a moment that all share. */
  readonly start: number;
}

/** Linux counts in hundredths of a second, whatever its kernel's tick. */
const MILLISECONDS_PER_TICK = 10;

function hasProc(): boolean {
  return !process.env.BASHTAG_NO_PROC && existsSync("/proc/self/stat");
}

function fromProc(id: number): Process[] {
  try {
    const text = readFileSync(`/proc/${id}/stat`, "latin1");
    const fields = text.slice(text.lastIndexOf(")") + 2).split(" ");
    const start = Number(fields[19]) * MILLISECONDS_PER_TICK;
    return fields[0] === "Z" ? [] : [{ id, parent: Number(fields[1]), group: Number(fields[2]), start }];
  } catch {
    return [];
  }
}

function fromPs(selection: readonly string[]): Process[] {
  const columns = ["pid", "ppid", "pgid", "stat", "lstart"].flatMap((column) => ["-o", `${column}=`]);
  const env = { PATH: `${process.env.PATH}:/usr/bin:/bin`, LC_ALL: "C", TZ: "UTC0" };
  const { spawnSync } = process.getBuiltinModule("node:child_process");
  const { stdout } = spawnSync("ps", [...selection, ...columns], { env, encoding: "latin1" });
  return (stdout ?? "").split("\n").flatMap((line) => {
    const [id, parent, group, state, ...time] = line.trim().split(/ +/);
    const start = Date.parse(`${time.join(" ")} UTC`);
    return !state || state.startsWith("Z")
      ? []
      : [{ id: Number(id), parent: Number(parent), group: Number(group), start }];
  });
}

/** One that has ended is not found, even while its parent has yet to ask for its status. */
export function findProcess(id: number): Process | undefined {
  return (hasProc() ? fromProc(id) : fromPs(["-p", String(id)]))[0];
}

export function allProcesses(): Process[] {
  return hasProc() ? readdirSync("/proc").map(Number).filter(Boolean).flatMap(fromProc) : fromPs(["-A"]);
}

/** A time of day by which the process had surely started, and not much later than that. */
export function startedBy({ start }: Process): number {
  // ps gives whole seconds. That of Linux also rounds the time of the boot down.
  if (!hasProc()) return start + (process.platform === "linux" ? 2000 : 1000);
  return performance.timeOrigin - ((findProcess(process.pid)?.start ?? start) - start) + MILLISECONDS_PER_TICK;
}
