// Lets bin/lib/verbs/proof.sh see, without Node, that nothing has been touched since a task was found up to date.
import { createHash } from "node:crypto";
import { mkdirSync, rmSync } from "node:fs";
import { toBytes } from "../../text/bytes.js";
import { raw, realPathOf, statusOf, writeWhole } from "../files.js";
import type { Invocation } from "../host.js";

const TRIAL = `printf '/\\0' | xargs -0 sh -c 'find -L "$1" -maxdepth 0 -printf %C@' sh | grep -q '^[0-9]*[.][0-9]*$' &&
  sha256sum </dev/null >/dev/null && echo fine`;
const PRIVATE = { mode: 0o600, replaces: true } as const;

export interface Claim {
  readonly script: string;
  readonly task: string;
  readonly state: string;
  /** What was looked at to find the task up to date. */
  readonly places: readonly string[];
  /** Looks again. */
  readonly stillHolds: () => boolean;
}

function outputOf(program: string, words: readonly string[], input = ""): string | undefined {
  const { spawnSync } = process.getBuiltinModule("node:child_process");
  const { status, stdout } = spawnSync(program, words, { input: toBytes(input), encoding: "latin1" });
  return status === 0 ? stdout : undefined;
}

/** Any other find might print nothing but a complaint, which would never change. */
function hasTools(): boolean {
  return process.platform === "linux" && outputOf("/bin/sh", ["-c", TRIAL]) === "fine\n";
}

/** The listing lies between two looks that agree, so it is one of a task that is up to date. It may throw. */
export function leaveProof({ script, task, state, places, stillHolds }: Claim, { launcher }: Invocation): void {
  const folder = `${launcher.get("cache")}/@tasks/proofs`;
  if (!hasTools()) return;
  const key = createHash("sha256")
    .update(toBytes(`${script}\0${task}\0${realPathOf(".")}\n`))
    .digest("hex");
  const paths = places.map((path) => `${path.startsWith("/") ? "" : "./"}${path}\0`).join("");
  if (!statusOf(folder)) mkdirSync(raw(folder), { mode: 0o700 });
  rmSync(raw(`${folder}/${key}`), { force: true });
  writeWhole(`${folder}/${key}.paths`, paths, PRIVATE);
  const written = statusOf(`${folder}/${key}.paths`);
  const digest = outputOf(`${launcher.get("home")}/bin/bashtag`, ["--argc-proof", "print", script, task], state);
  // Another call may have put its own list in the place of ours.
  const holds = stillHolds() && statusOf(`${folder}/${key}.paths`)?.ctimeNs === written?.ctimeNs;
  if (digest && holds) writeWhole(`${folder}/${key}`, digest, PRIVATE);
}
