import { mkdirSync, symlinkSync } from "node:fs";
import { expect, test } from "vitest";
import { spellingsOf } from "../../../src/cli/fresh/braces.js";
import { FileSet } from "../../../src/cli/fresh/file-set.js";
import { sandbox } from "../../support/sandbox.js";

const FILES = [
  "a.c",
  "src/b.c",
  "src/.c.c",
  "src/x/d.c",
  "src/x/e.h",
  "src/new\nline/f.c",
  "app/(admin)/g.c",
  ".git/h.c",
  "lib/i.h",
];

function tree() {
  const box = sandbox(Object.fromEntries(FILES.map((name) => [name, ""])));
  for (const [link, target] of [
    ["src/lib", "../lib"],
    ["src/x/up", ".."],
    ["src/broken.c", "gone"],
    ["src/link.c", "../a.c"],
  ]) {
    symlinkSync(target, box.path(link));
  }
  const patternOf = (glob) => ({ pattern: `${box.work}/${glob.replace(/^!/, "")}`, excludes: glob.startsWith("!") });
  return {
    box,
    list: (globs) => new FileSet(globs.map(patternOf)).list().paths.map((path) => path.slice(box.work.length + 1)),
  };
}

test.each([
  [["*.c"], ["a.c"]],
  [["src/*.c"], ["src/.c.c", "src/b.c", "src/link.c"]],
  [
    ["**/*.c", "!src"],
    ["a.c", "app/(admin)/g.c"],
  ],
  [["src/**/f.c"], ["src/new\nline/f.c"]],
  [["src/**/*.h"], ["src/lib/i.h", "src/x/e.h"]],
  [
    ["./src/x/", "src/x/d.c"],
    ["src/x/d.c", "src/x/e.h"],
  ],
  [["l*"], ["lib/i.h"]],
  [["{src/x,lib}/*.h"], ["lib/i.h", "src/x/e.h"]],
  [["*/(admin)/*", "app/(admin)/g.c"], ["app/(admin)/g.c"]],
  [["!**/*.c", "src/x/**", ".git/*"], ["src/x/e.h"]],
  [[".git/*"], [".git/h.c"]],
  [["src/x/[!d].*"], ["src/x/e.h"]],
  [["src/x", "!src/x/[!d].*"], ["src/x/d.c"]],
  [["src/{x,../lib}/*.h"], ["lib/i.h", "src/x/e.h"]],
  [["{.,src/{x,gone}}/*.c"], ["a.c", "src/x/d.c"]],
  [["src/x/*.{c,h}"], ["src/x/d.c", "src/x/e.h"]],
])("%j stands for %j", (globs, paths) => {
  expect(tree().list(globs)).toEqual(paths);
});

test.skipIf(process.platform === "darwin")(
  "a folder whose name Node cannot spell is an error, and is not passed over",
  () => {
    const { box, list } = tree();
    mkdirSync(Buffer.concat([Buffer.from(box.path("lib/x")), Buffer.from([0xff])]));
    expect(() => list(["lib/**"])).toThrow();
  },
);

test("a range in braces stands for each of its numbers, and a glob with countless spellings matches nothing", () => {
  const box = sandbox({ p1: "", p2: "", p02: "", p10: "", p11: "" });
  const list = (glob) => new FileSet([{ pattern: box.path(glob), excludes: false }]).list();
  expect(list("p{1..10}").paths).toEqual(["p1", "p10", "p2"].map((name) => box.path(name)));
  expect(list("p{01..10}").paths).toEqual(["p02", "p10"].map((name) => box.path(name)));
  expect(list("p{1..99999999999}").unmatched).toHaveLength(1);
});

test.each([
  ["{1..6..2}", "1 3 5"],
  ["{10..1..-4}", "10 6 2"],
  ["{a..e..2}", "a c e"],
  ["{1..2..0}", "1 2"],
  ["{-1..1}", "-1 0 1"],
  ["{-01..1}", "-01 000 001"],
  ["{0..90000..45000}", "0 45000 90000"],
])("%s spells %s, as in bash", (glob, spelled) => {
  expect(spellingsOf(glob).join(" ")).toBe(spelled);
});
