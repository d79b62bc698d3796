// SEED=5 SERIES=50 runs it for longer.
import { readFileSync, rmSync, statSync, utimesSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { project, task } from "./project.js";

// A task that meets its trouble has spoilt its output by then. One that is disturbed has read a source that is then put back.
const TROUBLE = `_trouble() {
  case \${TROUBLE-} in
    "fail $1") echo spoilt >"$1.out"; exit 1 ;;
    "kill $1") echo spoilt >"$1.out"; kill -9 0 ;;
    "edit $1") echo late >>src/a ;;
    "undo $1") cp -p src/a was; echo passing >src/a; cat src/a >"$1.out"; cp -p was src/a ;;
  esac
}`;
const TASKS = [
  [TROUBLE],
  task("gen", "cat src/a >gen.out; _trouble gen", "@sources src/a", "@outputs gen.out"),
  task("middle", ":", "@depends gen"),
  task(
    "pack",
    '{ echo "$argc_level"; cat gen.out src/[b-z]; } >pack.out; _trouble pack',
    "@option --level=1",
    "@depends middle",
    "@sources src/[b-z]",
    "@outputs pack.out",
  ),
];

const pick = fc.constantFrom;
const troubles = ["fail", "kill", "edit", "undo"].flatMap((kind) => [`${kind} gen`, `${kind} pack`]);
const LINES = ["pack", "pack --level=2", "gen", "-f pack", "-j2 pack"];
const step = fc.oneof(
  fc.record({ write: pick("src/a", "src/b", "src/c", "gen.out", "pack.out"), text: pick("1", "2") }),
  fc.record({ remove: pick("src/c", "gen.out", "pack.out", "../cache/bashtag/@tasks") }),
  { weight: 2, arbitrary: fc.record({ line: pick(...LINES), trouble: pick("", ...troubles) }) },
);

test("after any series of edits, failures and kills, the outputs equal those of a forced run", async () => {
  const { box, run, edit } = project(TASKS, { "src/a": "1", "src/b": "1" });
  const outputs = () => ["gen.out", "pack.out"].map((name) => readFileSync(box.path(name), "utf8"));
  let skips = 0;
  const holds = async (steps) => {
    // Each series starts from the last one's forced run, with all up to date.
    for (const { write, text, remove, line, trouble } of steps) {
      const before = write && statSync(box.path(write), { throwIfNoEntry: false });
      if (write) edit(write, text);
      if (before) utimesSync(box.path(write), before.atime, before.mtime);
      if (remove) rmSync(box.path(remove), { recursive: true, force: true });
      if (line) await run(line, { env: { TROUBLE: trouble } });
    }
    const last = await run("pack");
    expect(last.status).toBe(0);
    skips += last.stderr.split("up to date").length - 1;
    const unforced = outputs();
    await run("-f pack");
    expect(unforced).toEqual(outputs());
  };
  const settings = {
    seed: Number(process.env.SEED ?? 1),
    numRuns: Number(process.env.SERIES ?? 10),
    endOnFailure: true,
  };
  await fc.assert(fc.asyncProperty(fc.array(step, { minLength: 1, maxLength: 4 }), holds), settings);
  expect(skips).toBeGreaterThan(0);
}, 600_000);
