// How the runner's flags reach the script's scheduler, and from there the pool: as one variable of plain words.
import { type Flags, jobCount } from "./divide.js";

export const SETTINGS_VARIABLE = "BASHTAG_RUN";

export interface Settings {
  readonly isDry: boolean;
  readonly isForced: boolean;
  readonly keepsGoing: boolean;
  readonly jobs?: number;
}

export function spellSettings(flags: Flags): string {
  const switches = (["dry-run", "force", "keep-going"] as const).filter((name) => flags.has(name));
  return [...switches, ...(flags.has("jobs") ? [`jobs=${jobCount(flags.get("jobs"))}`] : [])].join(" ");
}

export function readSettings(text = ""): Settings {
  const words = text.split(" ");
  const jobs = words.find((word) => word.startsWith("jobs="))?.slice("jobs=".length);
  return {
    isDry: words.includes("dry-run"),
    isForced: words.includes("force"),
    keepsGoing: words.includes("keep-going"),
    jobs: jobs === undefined ? undefined : jobCount(jobs),
  };
}
