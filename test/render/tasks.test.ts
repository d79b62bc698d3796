import { expect, test } from "vitest";
import { parse } from "../../src/plan/analyze.js";
import { toJson } from "../../src/render/json.js";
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
