// Tells when files have come to hold something else. Events only wake it: their contents decide.
import { setTimeout as sleep } from "node:timers/promises";
import { type FSWatcher, watch } from "chokidar";
import { folderOf, statusOf, within } from "../files.js";
import type { FileSet } from "../fresh/file-set.js";
import { changeOfSources } from "../fresh/fingerprint.js";
import { type Memory, type Snapshot, tableOf, takeSnapshot } from "../fresh/snapshot.js";

/** An editor takes several steps to save, and the file may be missing in between. */
const SETTLING_MILLISECONDS = 100;
/** Some changes send no event: those on a network folder, behind a link, or past the system's limit of watches. */
const POLL_MILLISECONDS = 1000;
/** The polling of a large tree takes at most this share of the time. */
const POLL_SHARE = 1 / 50;

export interface Watched {
  readonly sets: readonly FileSet[];
  /** Further files, which need not exist. */
  readonly files: () => readonly string[];
}

function nearestFolder(path: string): string {
  return statusOf(path)?.isDirectory() || path === folderOf(path) ? path : nearestFolder(folderOf(path));
}

export class Watcher {
  private readonly events: FSWatcher;
  private memory?: Memory;
  private readonly first?: Snapshot;
  private isStirred = false;
  private wake?: () => void;

  constructor(private readonly watched: Watched) {
    const files = watched.files();
    const bases = watched.sets.flatMap(({ globs }) => globs.map(({ base }) => base));
    const roots = new Set([...bases, ...files].map(nearestFolder));
    const isReached = (folder: string): boolean => roots.has(folder) || watched.sets.some((set) => set.reaches(folder));
    const matters = (path: string): boolean =>
      files.includes(path) || isReached(path) || watched.sets.some((set) => set.has(path));
    // A folder's events tell of its files too, and a watch on each file would use up a Mac's descriptors.
    this.events = watch([...roots], {
      ignoreInitial: true,
      ignored: (path, status) => status !== undefined && (status.isFile() || !isReached(path)),
    })
      .on("raw", (_event, name, details) => {
        const { watchedPath = "." } = details as { watchedPath?: string };
        if (!name || matters(within(watchedPath, name))) this.stir();
      })
      .on("ready", () => this.stir())
      .on("error", () => {});
    this.first = this.look();
  }

  /** Waits for the first change since it was made, and words it. It gives nothing once it is closed. */
  async change(): Promise<string | undefined> {
    for (let pause = POLL_MILLISECONDS; !this.events.closed; ) {
      if (!this.isStirred) {
        let timer: NodeJS.Timeout | undefined;
        await new Promise<void>((resolve) => {
          this.wake = resolve;
          timer = setTimeout(resolve, pause);
        });
        clearTimeout(timer);
      }
      await sleep(SETTLING_MILLISECONDS);
      this.isStirred = false;
      const startTime = performance.now();
      const isSame = this.look()?.contents === this.first?.contents;
      pause = Math.max(POLL_MILLISECONDS, (performance.now() - startTime) / POLL_SHARE);
      if (isSame) continue;
      await sleep(SETTLING_MILLISECONDS);
      const now = this.look();
      if (now?.contents !== this.first?.contents) return this.word(now);
    }
    return undefined;
  }

  close(): Promise<void> {
    this.stir();
    return this.events.close();
  }

  private stir(): void {
    this.isStirred = true;
    this.wake?.();
  }

  private word(now?: Snapshot): string {
    if (!now || !this.first) return "a source has changed";
    return changeOfSources(tableOf(this.first), now);
  }

  /** Gives nothing while a file cannot be read. */
  private look(): Snapshot | undefined {
    try {
      const files = this.watched.files().filter((path) => statusOf(path)?.isFile());
      const paths = new Set([...files, ...this.watched.sets.flatMap((set) => set.list().paths)]);
      return takeSnapshot([...paths], { known: this.memory, learn: (memory) => (this.memory = memory) });
    } catch {
      return undefined;
    }
  }
}
