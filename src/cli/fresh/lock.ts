// Lets one call at a time run a task. A claim is an empty file named after a process, and ends when that process does.
//
// A call makes its claim and then looks for others, so of two at once at least one sees the other and steps back.
// No two claims ever have one name, which makes it safe for anyone to remove a dead one.
import { rmSync, writeFileSync } from "node:fs";
import { namesIn, raw } from "../files.js";
import { findProcess, type Process } from "../processes.js";

export class Lock {
  private readonly name: string;

  /** Only claims of the same `scope` exclude each other. */
  constructor(
    private readonly folder: string,
    private readonly scope: string,
    owner: Process,
    run: string,
  ) {
    this.name = ["claim", scope, owner.id, owner.start, run].join("_");
  }

  /** The runs that are under way besides this one. */
  rivals(): string[] {
    return namesIn(this.folder).flatMap((name) => {
      const [kind, scope, id, start, run = ""] = name.split("_");
      if (kind !== "claim" || name === this.name) return [];
      if (findProcess(Number(id))?.start === Number(start)) return scope === this.scope ? [run] : [];
      rmSync(raw(`${this.folder}/${name}`), { force: true });
      return [];
    });
  }

  /** It throws if the claim cannot be written. */
  tryToTake(): boolean {
    if (this.rivals().length > 0) return false;
    writeFileSync(raw(`${this.folder}/${this.name}`), "", { mode: 0o600 });
    if (this.rivals().length === 0) return true;
    release(this.folder, this.name.slice(this.name.lastIndexOf("_") + 1));
    return false;
  }
}

/** Gives false if the run had no claim: it never got one, or the cache was emptied meanwhile. */
export function release(folder: string, run: string): boolean {
  const name = namesIn(folder).find((each) => each.startsWith("claim_") && each.endsWith(`_${run}`));
  if (name) rmSync(raw(`${folder}/${name}`), { force: true });
  return name !== undefined;
}
