import { expect, test } from "vitest";
import { ROOT, sandbox } from "../support/sandbox.js";

const check = (files, ...words) =>
  sandbox(files).run([process.execPath, `${ROOT}/scripts/check-imports.mjs`, ...words]);

test("the imports of src run one way", async () => {
  expect(await check({})).toMatchObject({ status: 0, stderr: "" });
});

test("imports downward and Node in cli are allowed", async () => {
  const files = {
    "text/a.ts": '// import "node:fs";\nimport chalk from "chalk";',
    "lint/a.ts": 'import "../text/a.js";',
    "cli/a.ts": 'import "node:fs"; import "../lint/a.js"; const load = () => import("./b.js");',
    "cli/b.ts": "",
  };
  expect(await check(files, ".")).toMatchObject({ status: 0, stderr: "" });
});

test("each import that breaks a rule is named, and the check fails", async () => {
  const files = {
    "emit/a.ts": 'import "node:fs";\nimport "path";\nprocess.getBuiltinModule("node:os");',
    "lint/a.ts": 'export * from "../import/a.js";',
    "misc/a.ts": "",
    "spec/a.ts": 'import type { B } from "./b.js";',
    "spec/b.ts": 'const load = () => import("./a.js");',
    "text/a.ts": 'import type { T } from "../tags/a.js";\nconst load = () => import("../cli/a.js");',
  };
  const { status, stderr } = await check(files, ".");
  expect(status).toBe(1);
  expect(stderr.trimEnd().split("\n")).toEqual([
    "emit/a.ts:1: only cli may import node:fs",
    "emit/a.ts:2: only cli may import path",
    "emit/a.ts:3: only cli may import node:os",
    "lint/a.ts:1: lint may not import import/a.ts",
    "misc/a.ts: give misc a place in LAYERS of scripts/check-imports.mjs",
    "text/a.ts:1: text may not import tags/a.ts",
    "text/a.ts:2: text may not import cli/a.ts",
    "cycle: spec/a.ts -> spec/b.ts -> spec/a.ts",
  ]);
});
