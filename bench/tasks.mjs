// The task runner beside just, which is measured when it is on PATH.
import { spawnSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { cell, EVAL, printTable, ROUNDS, save, time, work } from "./harness.mjs";

const TARGET = 1.25;

/** Each task but the first depends on the one before it. Only the first prints. */
function chainOf(length) {
  const tasks = Array.from({ length }, (_, n) => ({
    name: `t${n}`,
    needs: n ? `t${n - 1}` : "",
    body: n ? ":" : "echo ran",
  }));
  return {
    last: `t${length - 1}`,
    tags: tasks
      .map(({ name, needs, body }) => `# @cmd\n${needs && `# @depends ${needs}\n`}${name}() { ${body}; }\n`)
      .join(""),
    recipes: tasks.map(({ name, needs, body }) => `${name}: ${needs}\n\t@${body}\n`).join(""),
  };
}

const WORKLOADS = [
  ["one task, bash as just's shell", chainOf(1), 'set shell := ["bash", "-cu"]\n'],
  ["a chain of 50", chainOf(50), ""],
];

const hasJust = spawnSync("just", ["--version"]).status === 0;
const rows = WORKLOADS.map(([title, { last, tags, recipes }, settings]) => {
  const folder = `tasks-${last}`;
  save(`${folder}/Argcfile.sh`, `${tags}LINE`, EVAL);
  writeFileSync(join(work, folder, "justfile"), settings + recipes);
  const by = (runner) => [`cd ${folder}; ${runner} ${last}; cd ..`, "ran"];
  const { ours, just } = time({ ours: by("bashtag"), ...(hasJust && { just: by("just") }) }, Math.ceil(ROUNDS / 2));
  return [title, ours.toFixed(1), just?.toFixed(1) ?? "not on PATH", cell(ours / just, TARGET)];
});
printTable(["Tasks", "bashtag, in ms", "just, in ms", "Ratio (target)"], rows);
