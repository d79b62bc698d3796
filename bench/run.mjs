// Times whole scripts, interleaved, and prints ratios of medians. docs/performance.md has the method.
import { execFileSync, spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, utimesSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { FILE_LIST, fileNames, WORKLOADS } from "./workloads.mjs";

const ROUNDS = Number(process.env.ROUNDS ?? 200);
const here = dirname(fileURLToPath(import.meta.url));
const work = mkdtempSync(join(tmpdir(), "bashtag-bench-"));
const env = { PATH: `${work}/bin:${process.env.PATH}`, HOME: work, LANG: "C.UTF-8" };
const bash = (code) =>
  execFileSync("bash", ["-c", code], { cwd: work, env, encoding: "utf8", stdio: ["ignore", "pipe", 2] });
const EVAL = 'eval "$(bashtag --eval "$0" "$@")"';

function save(name, text, line) {
  const path = join(work, name);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, `#!/usr/bin/env bash\n${text.replace("LINE", () => line)}\n`, { mode: 0o755 });
  const settled = Date.now() / 1000 - 3600.25;
  utimesSync(path, settled, settled);
  return `bash ${name}`;
}

/** Gives the median milliseconds of each command. A command is [code, what it must print]. */
function time(commands, rounds) {
  const rows = Object.entries(commands);
  for (const [name, [code, prints]] of rows) {
    const printed = bash(code).trim();
    if (prints !== undefined && printed !== prints) throw new Error(`${name} printed "${printed}", not "${prints}"`);
  }
  writeFileSync(join(work, "commands"), rows.map(([, [code]]) => `${code}\n`).join(""));
  const samples = rows.map(() => []);
  for (const line of bash(`bash '${here}/time.sh' ${rounds} commands`).trim().split("\n")) {
    const [row, microseconds] = line.split(" ");
    samples[row].push(microseconds / 1000);
  }
  return Object.fromEntries(rows.map(([name], row) => [name, samples[row].sort((a, b) => a - b)[rounds >> 1]]));
}

function peakMegabytes(code) {
  const hook = join(work, "peak.cjs");
  writeFileSync(
    hook,
    `process.on("exit", () => require("fs").writeFileSync("${work}/peak", String(process.resourceUsage().maxRSS)))`,
  );
  bash(`NODE_OPTIONS='--require ${hook}' BASHTAG_NO_CACHE=1 ${code} >/dev/null`);
  return Math.round(readFileSync(join(work, "peak"), "utf8") / 1024);
}

function measure(name, { text, loop, words, prints }, hasArgc) {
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
    loop: [script("loop", loop), prints],
    cached: [cached, prints],
    sourced: [script("sourced", 'source bashtag "$@"'), prints],
    built: [`bash ${folder}/built.sh ${typed}`, prints],
    direct: [inFolder("bash Argcfile.sh"), prints],
    task: [inFolder("bashtag"), prints],
  };
  if (hasArgc) {
    quick.argc = [script("argc", 'eval "$(argc --argc-eval "$0" "$@")"'), prints];
    bash(`argc --argc-build ${folder}/argc.sh ${folder}/argc-built.sh`);
    quick.argcBuilt = [`bash ${folder}/argc-built.sh ${typed}`, prints];
  }
  const slow = {
    node: ["node -e 0"],
    uncached: [`BASHTAG_NO_CACHE=1 ${cached}`, prints],
    first: [`XDG_CACHE_HOME=${work}/first/$EPOCHREALTIME ${cached}`, prints],
    tab: [`bashtag --compgen bash ${folder}/cached.sh cached ${words[0]} --`],
  };
  return { ...time(quick, ROUNDS), ...time(slow, Math.ceil(ROUNDS / 8)), peak: peakMegabytes(cached) };
}

function printTable(header, rows) {
  const lines = [header, header.map((_, column) => (column ? "--:" : "---")), ...rows];
  console.log(`${lines.map((cells) => `| ${cells.join(" | ")} |`).join("\n")}\n`);
}

/** Label, what is timed, what it is divided by, and the most that each workload may take. */
const ROWS = [
  ["cached `eval` / floor", "cached", "floor", [1.15, 2, 1.25]],
  ["sourced / bare", "sourced", "bare", [1.4, 2.9, 1.3]],
  ["built / bare", "built", "bare", [1.4, 2.9, 3]],
  ["argc / floor", "argc", "floor"],
  ["argc's build / bare", "argcBuilt", "bare"],
  ["hand-written loop / bare", "loop", "bare"],
  ["floor / bare", "floor", "bare"],
  ["task / its file run directly", "task", "direct", [1.5, 1.5, 1.5]],
  ["no cache / `node -e 0`", "uncached", "node", [1.5, undefined, 2.5]],
  ["first call / `node -e 0`", "first", "node"],
  ["one TAB / `node -e 0`", "tab", "node", [undefined, undefined, 2]],
];

function printWorkloads(results) {
  const cell = (ratio, most) =>
    ratio.toFixed(2) + (most === undefined ? "" : ` (${ratio > most ? "OVER " : ""}${most})`);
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
    ],
  );
}

function printScale() {
  const cached = save("scale/cached.sh", FILE_LIST, EVAL);
  bash("bashtag --build scale/cached.sh scale/built.sh");
  const sourced = save("scale/sourced.sh", FILE_LIST, 'source bashtag "$@"');
  const modes = { "no cache": `BASHTAG_NO_CACHE=1 ${cached}`, cached, sourced, built: "bash scale/built.sh" };
  modes["`source /dev/null` alone"] = save("scale/null.sh", "LINE\necho $(($# - 1))", 'source /dev/null "$@"');
  const rows = Object.entries(modes).map(([mode, start]) => {
    const { few, many } = time(
      Object.fromEntries(
        Object.entries({ few: 2000, many: 20000 }).map(([size, count]) => [
          size,
          [`${start} -v ${fileNames(1)[0].replace("0", `{1..${count}}`)}`, String(count)],
        ]),
      ),
      5,
    );
    return [mode, few.toFixed(0), many.toFixed(0), (many / few).toFixed(1)];
  });
  printTable(["File names", "2,000, in ms", "20,000, in ms", "Ratio"], rows);
  const job = (number) => WORKLOADS.large.text.replace("LINE", "").replaceAll("\njob", `\njob${number}x`);
  const copies = Math.floor(16_000_000 / job(99).length);
  const huge = save(
    "scale/huge.sh",
    `${Array.from({ length: copies }, (_, number) => job(number)).join("")}LINE`,
    EVAL,
  );
  console.log(`A 16 MB script loads in ${peakMegabytes(`${huge} job0x1`)} MB.`);
}

try {
  const hasArgc = /^argc \d/.test(spawnSync("argc", ["--argc-version"], { encoding: "utf8" }).stdout ?? "");
  mkdirSync(join(work, "bin"));
  symlinkSync(join(here, "../bin/bashtag"), join(work, "bin/bashtag"));
  printWorkloads(Object.entries(WORKLOADS).map(([name, workload]) => measure(name, workload, hasArgc)));
  printScale();
} finally {
  rmSync(work, { recursive: true, force: true });
}
