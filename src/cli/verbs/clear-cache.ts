import { rmSync } from "node:fs";
import { about, namesIn, raw, statusOf, within } from "../files.js";
import { type Action, refuse } from "../verb.js";

export const action: Action = ({ launcher }) => {
  const cache = launcher.get("cache") ?? "";
  const status = cache.startsWith("/") ? statusOf(cache) : undefined;
  if (!status) return 0;
  if (Number(status.uid) !== process.geteuid?.()) refuse(`${cache} belongs to another user, and is left as it is`);
  // If the folder is a link to one that holds other things too, they are not ours to remove.
  if (namesIn(cache).length > 0 && !statusOf(within(cache, "@home"))) refuse(`${cache} is not a cache of bashtag's`);
  const names = namesIn(cache).sort((a, b) => Number(a === "@home") - Number(b === "@home"));
  for (const name of names) about(cache, () => rmSync(raw(within(cache, name)), { recursive: true, force: true }));
  return 0;
};
