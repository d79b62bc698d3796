// The one table of the runner's own flags. It drives their parsing, help, man page and completion.

export interface RunnerFlag {
  readonly name: "dry-run" | "force" | "jobs" | "keep-going" | "watch" | "choose" | "global";
  /** One letter. */
  readonly short?: string;
  /** The notation of its value; a flag without one takes none. */
  readonly value?: string;
  readonly summary: string;
}

export const RUNNER_FLAGS: readonly RunnerFlag[] = [
  { name: "dry-run", short: "n", summary: "Print what would run or be skipped, and why" },
  { name: "force", short: "f", summary: "Run tasks even if they are up to date" },
  { name: "jobs", short: "j", value: "N", summary: "Run up to N independent tasks side by side" },
  { name: "keep-going", short: "k", summary: "After a failure, run all that does not depend on it" },
  { name: "watch", short: "w", summary: "Run again when a source or the task file changes" },
  { name: "choose", summary: "Pick the task from a list" },
  { name: "global", short: "g", summary: "Use the task file in ~/.config/bashtag, from the current folder" },
];

/** Without `--argc-NAME`, which is always the runner's. */
export function spellingsOf({ name, short }: RunnerFlag): string[] {
  return [...(short ? [`-${short}`] : []), `--${name}`];
}
