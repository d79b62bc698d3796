// What the benchmarks share: a folder to work in, and interleaved timing. docs/performance.md has the method.
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, symlinkSync, utimesSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROUNDS = Number(process.env.ROUNDS ?? 200);
export const EVAL = 'eval "$(bashtag --eval "$0" "$@")"';
export const SOURCE = 'source bashtag "$@"';
export const work = mkdtempSync(join(tmpdir(), "bashtag-bench-"));

const here = dirname(fileURLToPath(import.meta.url));
const env = { PATH: `${work}/bin:${process.env.PATH}`, HOME: work, LANG: "C.UTF-8" };
mkdirSync(join(work, "bin"));
symlinkSync(join(here, "../bin/bashtag"), join(work, "bin/bashtag"));
process.on("exit", () => rmSync(work, { recursive: true, force: true }));

export const bash = (code) =>
  execFileSync("bash", ["-c", code], {
    cwd: work,
    env,
    encoding: "utf8",
    stdio: ["ignore", "pipe", 2],
    maxBuffer: Infinity,
  });

/** Saves a script with `line` in place of LINE, old enough for the cache to trust its time. It gives the command that runs it. */
export function save(name, text, line) {
  const path = join(work, name);
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, `#!/usr/bin/env bash\n${text.replace("LINE", () => line)}\n`, { mode: 0o755 });
  const settled = Date.now() / 1000 - 3600.25;
  utimesSync(path, settled, settled);
  return `bash ${name}`;
}

/** Gives the median milliseconds of each command. A command is [code, what it must print: a text or a pattern]. */
export function time(commands, rounds) {
  const rows = Object.entries(commands);
  for (const [name, [code, prints]] of rows) {
    const printed = bash(code).trim();
    const isRight = prints instanceof RegExp ? prints.test(printed) : (prints ?? printed) === printed;
    if (!isRight) throw new Error(`${name} printed "${printed}", not "${prints}"`);
  }
  writeFileSync(join(work, "commands"), rows.map(([, [code]]) => `${code}\n`).join(""));
  const samples = rows.map(() => []);
  for (const line of bash(`bash '${here}/time.sh' ${rounds} commands`).trim().split("\n")) {
    const [row, microseconds] = line.split(" ");
    samples[row].push(microseconds / 1000);
  }
  return Object.fromEntries(rows.map(([name], row) => [name, samples[row].sort((a, b) => a - b)[rounds >> 1]]));
}

/** The most memory that the last Node which `code` starts has held. The launcher ignores NODE_OPTIONS, so a wrapper asks. */
export function peakMegabytes(code) {
  const hook = `process.on("exit", () => require("fs").writeFileSync("${work}/peak", String(process.resourceUsage().maxRSS)))`;
  mkdirSync(join(work, "watching"), { recursive: true });
  writeFileSync(join(work, "watching/peak.cjs"), hook);
  const wrapper = `#!/bin/sh\nexec '${process.execPath}' -r '${work}/watching/peak.cjs' "$@"\n`;
  writeFileSync(join(work, "watching/node"), wrapper, { mode: 0o755 });
  bash(`PATH=${work}/watching:$PATH; ${code} >/dev/null`);
  return Math.round(readFileSync(join(work, "peak"), "utf8") / 1024);
}

export function printTable(header, rows) {
  const lines = [header, header.map((_, column) => (column ? "--:" : "---")), ...rows];
  console.log(`${lines.map((cells) => `| ${cells.join(" | ")} |`).join("\n")}\n`);
}

/** A ratio, with the most that it may be. */
export function cell(ratio, most) {
  if (Number.isNaN(ratio)) return "";
  return ratio.toFixed(2) + (most === undefined ? "" : ` (${ratio > most ? "OVER " : ""}${most})`);
}
