// How long a script takes to start, to show its help and to refuse a word, in each mode.
import { spawnSync } from "node:child_process";
import { bash, cell, EVAL, peakMegabytes, printTable, ROUNDS, SOURCE, save, time, work } from "./harness.mjs";
import { tabCommand } from "./tab.mjs";
import { WORKLOADS } from "./workloads.mjs";

const hasArgc = /^argc \d/.test(spawnSync("argc", ["--argc-version"], { encoding: "utf8" }).stdout ?? "");
const smallFloor = `${save("floor.sh", WORKLOADS.small.text, 'eval "$(/bin/true)"')} ${WORKLOADS.small.words.join(" ")}`;

function measure(name, { text, loop, words, prints, mistyped }) {
  const folder = name.replace(" ", "-");
  const typed = words.join(" ");
  const script = (file, line) => `${save(`${folder}/${file}.sh`, text, line)} ${typed}`;
  const cached = script("cached", EVAL);
  bash(`bashtag --build ${folder}/cached.sh ${folder}/built.sh`);
  save(`${folder}/Argcfile.sh`, text, EVAL);
  const inFolder = (code) => `cd ${folder}; ${code} ${typed}; cd ..`;
  const quick = {
    bare: [script("bare", "")],
    floor: [script("floor", 'eval "$(/bin/true)"')],
    smallFloor: [smallFloor],
    loop: [script("loop", loop), prints],
    cached: [cached, prints],
    sourced: [script("sourced", SOURCE), prints],
    built: [`bash ${folder}/built.sh ${typed}`, prints],
    direct: [inFolder("bash Argcfile.sh"), prints],
    task: [inFolder("bashtag"), prints],
    tab: tabCommand(name, `${folder}/cached.sh`),
  };
  if (mistyped) {
    quick.help = [`bash ${folder}/cached.sh --help`, /USAGE:/];
    quick.mistyped = [`! bash ${folder}/cached.sh ${mistyped.join(" ")} 2>&1`, /did you mean 'prod'/];
  }
  if (hasArgc) {
    quick.argc = [script("argc", 'eval "$(argc --argc-eval "$0" "$@")"'), prints];
    bash(`argc --argc-build ${folder}/argc.sh ${folder}/argc-built.sh`);
    quick.argcBuilt = [`bash ${folder}/argc-built.sh ${typed}`, prints];
  }
  const uncached = `BASHTAG_NO_CACHE=1 ${cached}`;
  const slow = {
    node: ["node -e 0"],
    uncached: [uncached, prints],
    first: [`XDG_CACHE_HOME=${work}/first/$EPOCHREALTIME ${cached}`, prints],
  };
  const lines = Number(bash(`wc -l <${folder}/built.sh`));
  return { ...time(quick, ROUNDS), ...time(slow, Math.ceil(ROUNDS / 8)), peak: peakMegabytes(uncached), lines };
}

/** Label, what is timed, what it is divided by, and the most that each workload may take. */
const ROWS = [
  ["cached `eval` / floor", "cached", "floor", [1.2, 1.9, 1.2]],
  ["sourced / bare", "sourced", "bare", [1.4, 2.7, 1.3]],
  ["built / bare", "built", "bare", [1.35, 2.5, 2.5]],
  ["`--help` / floor", "help", "floor", [1.7, undefined, 1.7]],
  ["a mistyped choice / floor", "mistyped", "floor", [1.8, undefined, 1.8]],
  ["one TAB / small floor", "tab", "smallFloor", [1, 3, 1.5]],
  ["no cache / `node -e 0`", "uncached", "node", [1.6, undefined, 3.2]],
  ["first call / `node -e 0`", "first", "node"],
  ["task / its file run directly", "task", "direct", [1.5, 1.5, 1.5]],
  ["argc / floor", "argc", "floor"],
  ["argc's build / bare", "argcBuilt", "bare"],
  ["hand-written loop / bare", "loop", "bare"],
  ["floor / bare", "floor", "bare"],
];

const results = Object.entries(WORKLOADS).map(([name, workload]) => measure(name, workload));
printTable(
  ["Ratio (target)", ...Object.keys(WORKLOADS)],
  [
    ...ROWS.filter(([, timed]) => timed in results[0]).map(([label, timed, base, targets = []]) => [
      label,
      ...results.map((result, column) => cell(result[timed] / result[base], targets[column])),
    ]),
    ["bare, in ms", ...results.map(({ bare }) => bare.toFixed(1))],
    ["`node -e 0`, in ms", ...results.map(({ node }) => node.toFixed(0))],
    ["Node's peak memory, in MB", ...results.map(({ peak }) => peak)],
    ["built, in lines", ...results.map(({ lines }) => lines)],
  ],
);
