import { expect, test } from "vitest";
import { parse } from "../../src/plan/analyze.js";
import { renderHelp } from "../../src/render/help.js";
import { toJson } from "../../src/render/json.js";
import { renderManPages } from "../../src/render/man.js";
import { renderMarkdown } from "../../src/render/markdown.js";
import { PLAIN } from "../../src/render/style.js";
import { renderTaskList } from "../../src/render/task-list.js";

const spec = parse(
  `# @cmd Compile
# @group Build
# @option --out
# @arg names*
build() { :; }
# @cmd
clean() { :; }
# @cmd
# @group Data
db() { :; }
# @cmd Move it
db::migrate() { :; }
# @cmd
# @group build
# @arg folder
# @depends db::migrate, build --out {folder} 'a b'
# @finally clean
# @sources src/* !src/tmp
# @outputs dist
ship() { :; }`,
  "x.sh",
);

test("help names what a task depends on, and its files", () => {
  expect(renderHelp(spec.root.subcommands.at(-1))).toContain(
    "DEPENDS ON:\n  db::migrate, build --out {folder} 'a b'\n\nFINALLY:\n  clean\n\nSOURCES:\n  src/*\n  !src/tmp\n\nOUTPUTS:\n  dist\n",
  );
});

test("so do the man page and the Markdown", () => {
  expect(renderManPages(spec, new Date(0)).get("x-ship.1")).toMatch(/DEPENDS ON.*\n.TP\n.*db::migrate/);
  expect(renderMarkdown(spec)).toMatch(/\| Depends on \|.*\n.*\n\| `db::migrate, build/);
});

test("the JSON has the entries resolved, and no such keys for other commands", () => {
  const { subcommands } = JSON.parse(JSON.stringify(toJson(spec)));
  expect(subcommands.at(-1)).toMatchObject({
    depends: [
      { task: "db migrate", args: [] },
      { task: "build", args: [{ target: "folder", prefix: "--out=" }, "a b"] },
    ],
    finally: [{ task: "clean", args: [] }],
    sources: ["src/*", "!src/tmp"],
    outputs: ["dist"],
  });
  expect(subcommands[0]).not.toHaveProperty("depends");
});

test("the list of tasks goes by group", () => {
  expect(renderTaskList(spec.root, {}, PLAIN)).toBe(
    "clean\n\nBuild:\n  build       Compile\n  ship\n\nData:\n  db migrate  Move it\n",
  );
});
