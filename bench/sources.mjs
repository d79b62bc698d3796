// A task with 10,000 sources that is up to date, beside mise when that is on PATH.
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { bash, cell, EVAL, peakMegabytes, printTable, ROUNDS, save, time, work } from "./harness.mjs";

const TARGET = 1.5;
const MOST_MEGABYTES = 150;
const folder = join(work, "sources");
const inFolder = (code) => `(cd sources; ${code}) 2>&1`;

for (let module = 0; module < 100; module++) {
  mkdirSync(join(folder, `src/m${module}`), { recursive: true });
  for (let file = 0; file < 100; file++) {
    writeFileSync(join(folder, `src/m${module}/f${file}.c`), `int x${module}_${file};\n`.repeat(100));
  }
}
save("sources/Argcfile.sh", "# @cmd\n# @sources src/**/*.c\n# @outputs ours\nbuild() { echo >ours; }\nLINE", EVAL);
writeFileSync(
  join(folder, "mise.toml"),
  '[tasks.build]\nrun = "echo >theirs"\nsources = ["src/**/*.c"]\noutputs = ["theirs"]\n',
);

const ours = inFolder("bashtag build");
// The first skip is decided by Node, which then leaves a proof for the next.
const byNode = inFolder('rm -rf "$HOME/.cache/bashtag/@tasks/proofs"; bashtag build');
const mise = inFolder("MISE_OFFLINE=1 MISE_TRUSTED_CONFIG_PATHS=$PWD mise run build");
const hasMise = bash("command -v mise || :") !== "";

const firstPeak = peakMegabytes(ours);
if (hasMise) bash(mise);
// A file's time is trusted once it is a moment old.
await sleep(2200);
const peak = Math.max(firstPeak, peakMegabytes(ours));
const rounds = Math.ceil(ROUNDS / 10);
const rows = Object.entries({ "nothing has been touched": ours, "the first skip after a run": byNode }).map(
  ([title, code]) => {
    const times = time({ ours: [code, /is up to date/], ...(hasMise && { mise: [mise, /up-to-date/] }) }, rounds);
    const ratio = cell(times.ours / times.mise, code === ours ? TARGET : undefined);
    return [title, times.ours.toFixed(0), times.mise?.toFixed(0) ?? "not on PATH", ratio];
  },
);
printTable(["10,000 sources, up to date", "bashtag, in ms", "mise, in ms", "Ratio (target)"], rows);
console.log(`Node's peak memory for them is ${peak} MB (${peak < MOST_MEGABYTES ? "" : "OVER "}${MOST_MEGABYTES}).\n`);
