// The cache's own folder.
import { chmodSync, mkdirSync } from "node:fs";
import { folderOf, raw, realPathOf, statusOf, writeWhole } from "../files.js";
import type { Invocation } from "../host.js";

/**
 * Makes the folder, private, and notes the package's folder in it. It declines if there is none, or if it would lie in
 * another user's, as under `sudo` with `HOME` kept. It throws if it cannot write.
 */
export function claimCache({ launcher }: Invocation): boolean {
  const cache = launcher.get("cache") ?? "";
  if (!cache.startsWith("/")) return false;
  let nearest = cache;
  while (!statusOf(nearest) && nearest !== "/") nearest = folderOf(nearest);
  const owner = Number(statusOf(nearest)?.uid);
  if (owner !== process.geteuid?.() && (nearest === cache || owner !== 0)) return false;
  mkdirSync(raw(cache), { recursive: true, mode: 0o700 });
  chmodSync(raw(cache), 0o700);
  writeWhole(`${cache}/@home`, `${realPathOf(launcher.get("home") ?? "")}\n`, { mode: 0o600, replaces: true });
  return true;
}
