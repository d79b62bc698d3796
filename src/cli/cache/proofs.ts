// The tests that prove a cached matcher still true, and the stamps and copies that they compare with.
import { spawnSync } from "node:child_process";
import { type BigIntStats, utimesSync, writeFileSync } from "node:fs";
import type { Premise } from "../../compile/cache/proof.js";
import { join, quote, type Shell, sh, verbatim } from "../../emit/shell.js";
import type { Spec } from "../../spec/spec.js";
import { isTaskFile, stemOf } from "../../spec/task-file.js";
import { toBytes } from "../../text/bytes.js";
import { isSameFile, namesIn, raw, statusOf } from "../files.js";
import type { Dependency } from "../load.js";

/** BusyBox and bash 3.2 compare whole seconds, so a younger time could hide a second edit. */
const RIPE_MILLISECONDS = 2000;

/** Images, archives and Nix give different files the same whole second. */
function hasFraction(status: BigIntStats): boolean {
  return status.mtimeNs % 1_000_000_000n !== 0n;
}

function isUnchanged({ path, status }: Dependency): boolean {
  const now = statusOf(path);
  return status ? isSameFile(now, status) && now?.ctimeNs === status.ctimeNs && now.mtimeNs === status.mtimeNs : !now;
}

/** Writes what `_bashtag_is_fresh` needs, and gives the command that sets the time on its stamp. */
function keep({ realPath, status, bytes }: Dependency, base: string, readAt: number): Shell | undefined {
  if (!status) return undefined;
  const put = (ending: string, data: Uint8Array): void =>
    writeFileSync(raw(`${base}.${ending}`), data, { mode: 0o600 });
  // Node's utimes loses nanoseconds.
  const stamp = (ending: string): Shell => sh`touch -r ${quote(realPath)} ${quote(`${base}.${ending}`)}`;
  const ripeAt = Number(status.mtimeMs) + RIPE_MILLISECONDS;
  if (hasFraction(status) && ripeAt < readAt) return stamp("stamp");
  put(
    "copy",
    bytes ??
      toBytes(
        namesIn(realPath)
          .map((name) => `${name}\n`)
          .join(""),
      ),
  );
  if (!hasFraction(status)) return undefined;
  put("ripe", new Uint8Array());
  utimesSync(raw(`${base}.ripe`), ripeAt / 1000, ripeAt / 1000);
  return stamp("young");
}

/** Fills the folder `kept`. It fails if something has changed since it was read. */
export function keepEvidence(dependencies: readonly Dependency[], kept: string): boolean {
  const readAt = Date.now() - process.uptime() * 1000;
  const stamps = dependencies.map((dependency, index) => keep(dependency, `${kept}/${index}`, readAt));
  if (stamps.some(Boolean)) {
    const input = toBytes(join([sh`set -e; umask 077; PATH=$PATH:/usr/bin:/bin`, ...stamps]));
    if (spawnSync("/bin/sh", { input, stdio: ["pipe", "ignore", "ignore"] }).status !== 0) return false;
  }
  return dependencies.every(isUnchanged);
}

export function freshnessOf({ path, realPath, status }: Dependency, index: number): Premise[] {
  if (!status) return [{ suffices: [sh`! -e ${quote(path)}`] }];
  const [real, stamp] = [quote(realPath), sh`"$_bashtag_kept/${index}.stamp"`];
  return [
    // A file that became a link to elsewhere may have other includes beside it.
    { suffices: [sh`${index === 0 ? sh`"$_bashtag_script"` : quote(path)} -ef ${real}`, sh`! -h ${real}`] },
    {
      suffices: [sh`-e ${stamp}`, sh`! ${real} -nt ${stamp}`, sh`! ${real} -ot ${stamp}`, sh`-r ${real}`],
      decides: sh`_bashtag_is_fresh ${real} ${index}`,
    },
  ];
}

/** `$ARGC_SCRIPT_NAME` can make any script a task file. */
export function taskPremises({ file, taskFolder }: Spec): Premise[] {
  if (isTaskFile(file)) return [];
  const eitherCase = (character: string): string =>
    /[a-z]/i.test(character) ? `[${character.toLowerCase()}${character.toUpperCase()}]` : quote(character);
  const stem = verbatim([...stemOf(file)].map(eitherCase).join("") || "/");
  const [name, outcome] = taskFolder === undefined ? ["", sh`builtin false`] : [stemOf(file), sh`;; *) builtin false`];
  const decides = sh`case /$ARGC_SCRIPT_NAME in */${stem} | */${stem}.[sS][hH]) ${outcome} ;; esac`;
  return [{ suffices: [sh`"x$ARGC_SCRIPT_NAME" = ${quote(`x${name}`)}`], decides }];
}
