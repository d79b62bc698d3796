import * as fs from "node:fs";
import { expect, test } from "vitest";
import { MODES, sandbox } from "../../support/sandbox.js";
import { awaitFile, project, task, taskFile } from "./project.js";

const BODY = "echo build; mkdir -p out; cat src/*.c >out/app; echo >out/map";
const BUILD = task("build", `${BODY}; [[ ! -e fail ]]`, "@flag --release", "@sources src/*.c", "@outputs out/*");
const SOURCES = { "src/a.c": "aaa", "src/b.c": "bbb" };

async function built(parts = [BUILD], files = {}) {
  const made = project(parts, { ...SOURCES, ...files });
  expect(await made.ran("build")).toContain("build");
  return made;
}

test.each(MODES)(
  "a task that is up to date is skipped, with a line on stderr, unless there is no cache (%s)",
  async (mode) => {
    const run = await sandbox(SOURCES).inMode(mode, taskFile(BUILD));
    expect((await run(["build"])).stdout).toBe("build\n");
    const skips = mode === "warm" || mode === "source";
    expect(await run(["build"])).toMatchObject(
      skips ? { status: 0, stdout: "", stderr: "bashtag: build is up to date\n" } : { status: 0, stdout: "build\n" },
    );
  },
);

test.each([
  [
    "an edit that keeps the size and the time",
    "cp -p src/a.c was; printf AAA >src/a.c; touch -r was src/a.c",
    "src/a.c has changed",
  ],
  ["a new source", "touch -t 200001010000 src/c.c", "src/c.c is new"],
  ["a removed source", "rm src/b.c", "a source is gone"],
  ["a renamed source", "mv src/b.c src/c.c", "src/c.c is new"],
  ["an edit of the script", "echo '# more' >>Argcfile.sh", "the script has changed"],
  ["an edited output", "echo mine >>out/app", "its output out/app has changed"],
  ["a missing output", "rm out/map", "an output is gone"],
  ["an output glob that no longer matches", "rm -r out", "nothing matches out/*"],
  ["a lost record", "bashtag --clear-cache", "no successful run is on record"],
  [
    "a record that is cut short",
    'for f in ../cache/bashtag/@tasks/*/*; do head -c 300 "$f" >cut; mv cut "$f"; done',
    "no successful",
  ],
])("it runs again, once, after %s", async (_, change, reason) => {
  const { box, ran } = await built();
  await box.bash(change);
  expect(await ran("-n build")).toContain(`run   build  ${reason}`);
  expect([await ran("build"), await ran("build")]).toEqual(["build", ""]);
});

test("a new time alone is no change, nor is a further file beside the outputs", async () => {
  const { box, ran } = await built();
  await box.bash("touch src/a.c out/app Argcfile.sh out/other; cp src/b.c b; mv b src/b.c");
  expect(await ran("build")).toBe("");
});

test("it runs again after an edit of an include or a dotenv file", async () => {
  const { ran, edit } = await built([["# @include lib.sh", "# @meta dotenv"], BUILD], {
    "lib.sh": "x=1",
    ".env": "Y=1",
  });
  edit("lib.sh", "x=2");
  expect([await ran("build"), await ran("build")]).toEqual(["build", ""]);
  edit(".env", "Y=2");
  expect(await ran("build")).toBe("build");
});

test("its values count, with the root's, its @env and what a default function gives; their spelling does not", async () => {
  const tags = ["@flag -r --release", "@option --id=`_id`", "@env CC", "@arg files*", "@sources src"];
  const { ran, edit } = await built(
    [["# @option --env=dev", "_id() { cat id; }"], task("build", "echo build", ...tags)],
    { id: "1" },
  );
  for (const line of ["build --release", "build", "--env prod build", "build a b", "build ab", "build -r"]) {
    expect(await ran(line), line).toBe("build");
  }
  expect(await ran("--env dev build --release", { env: { OTHER: "1" } })).toBe("");
  expect(await ran("build -r", { env: { CC: "clang" } })).toBe("build");
  edit("id", "2");
  expect(await ran("build -r", { env: { CC: "clang" } })).toBe("build");
});

test("a dependency with @outputs that has run since, in any call and by any route, makes it stale", async () => {
  const { ran } = await built([
    task("gen", "echo gen; echo same >made", "@outputs made"),
    task("lint", "echo lint"),
    task("prepare", ":", "@depends gen"),
    task("build", "echo build", "@depends lint prepare", "@sources src"),
  ]);
  expect(await ran("build")).toBe("lint");
  expect(await ran("-f gen")).toBe("gen");
  expect(await ran("-n build")).toContain("gen has run since");
  expect([await ran("build"), await ran("build")]).toEqual(["lint build", "lint"]);
});

test("an output that names a folder need only exist, and own outputs are not sources", async () => {
  const { box, ran } = await built([
    task("build", "echo build; mkdir -p src/o; echo $$ >src/o/x", "@sources src/**", "@outputs src/o"),
  ]);
  await box.bash("rm src/o/x; touch src/o/y");
  expect(await ran("build")).toBe("");
  await box.bash("rm -r src/o");
  expect(await ran("build")).toBe("build");
});

test("a @sources glob that matches nothing gets a warning, and the task runs", async () => {
  const { run } = await built([task("build", "echo build", "@sources src/*.c inclde/*.h")]);
  expect(await run("build")).toMatchObject({
    stdout: "build\n",
    stderr: expect.stringMatching(/warning: .*inclde\/\*\.h/),
  });
});

test.each([
  ["@sources !src/b.c"],
  ["@sources src/a.c p{1..20000}"],
  ["@sources src", "@outputs src/b* !src/b{1..20000}"],
])("a task whose files are in doubt is never skipped: %s", async (...tags) => {
  const { run } = await built([task("build", "echo build", ...tags)]);
  expect(await run("build")).toMatchObject({ stdout: "build\n", stderr: expect.stringContaining("warning: ") });
});

test.each([
  ["-f build", {}],
  ["-f -j2 build", {}],
  ["build", { BASHTAG_NO_CACHE: "1" }],
])("after a failure of %s %j, it is not skipped", async (line, env) => {
  const { box, run, ran, edit } = await built();
  edit("fail", "");
  expect((await run(line, { env })).status).toBe(1);
  fs.rmSync(box.path("fail"));
  expect(await ran("build")).toBe("build");
});

test.each([
  ["edited", "echo new >src/a.c"],
  ["edited and put back", "cp -p src/a.c was; echo new >src/a.c; cp -p was src/a.c"],
  ["added", "echo >src/c.c"],
])("a source that is %s during the run leaves no record", async (_, change) => {
  const { ran } = await built([
    task("build", `echo build; [[ -e done ]] || { touch done; ${change}; }`, "@sources src"),
  ]);
  expect([await ran("build"), await ran("build")]).toEqual(["build", ""]);
});

test("a script that is edited after the call began leaves no record of the old code's work", async () => {
  const { box, ran, start, appears, edit } = project(
    [task("wait_", `touch waits; ${awaitFile("go")}`), task("build", "echo old", "@depends wait", "@sources src")],
    SOURCES,
  );
  const call = start("build");
  await appears("waits");
  // Without /proc, the start of a process is known only to the second.
  if (box.env.BASHTAG_NO_PROC) await box.run(["sleep", "2"]);
  await box.bash("sed s/old/new/ Argcfile.sh >new; mv new Argcfile.sh");
  edit("go", "");
  await call.ended;
  expect(await ran("build")).toBe("new");
});

test("a script has one record for each folder that it runs in", async () => {
  const box = sandbox({ "tool.sh": taskFile(task("build", "echo build", "@sources a")), "x/a": "", "y/a": "" });
  const ran = await box.bash("for d in x y x y; do (cd $d && ../tool.sh build); done");
  expect(ran.stdout).toBe("build\nbuild\n");
});

test("records hold no values and no names", async () => {
  const { box, ran } = project([task("build", "echo build", "@option --key", "@env TOKEN", "@sources src")], SOURCES);
  await ran("build --key hunter2", { env: { TOKEN: "hunter3" } });
  const held = (await box.bash("cd ../cache/bashtag/@tasks; ls -R; cat */*")).stdout;
  expect(held).toContain("fingerprint");
  expect(held).not.toMatch(/hunter|a\.c/);
});

test("a run in order and one side by side share their records", async () => {
  const { ran } = await built();
  expect(await ran("-j2 build")).toBe("");
  expect(await ran("-j2 build --release")).toBe("build --release | build");
  expect(await ran("build --release")).toBe("");
});

test("--dry-run gives each task in order with its reason, runs none, and changes no record", async () => {
  const { box, run, edit } = await built(
    [
      task("gen", "echo gen; cp in made", "@sources in", "@outputs made"),
      task("docs", "echo docs", "@sources src"),
      task("tidy", "echo tidy"),
      task("build", "echo build", "@depends docs gen", "@finally tidy", "@sources src"),
      task("ship", "echo ship", "@depends build", "@confirm Ship?"),
    ],
    { in: "1" },
  );
  edit("in", "2");
  const cache = async () => (await box.bash("cd ../cache/bashtag/@tasks; ls -R; cat */*")).stdout;
  const before = await cache();
  expect((await run("--dry-run ship")).stdout.split("\n")).toEqual([
    "skip  docs   it is up to date",
    "run   gen    in has changed",
    "run   build  gen runs first",
    "run   tidy   it has no @sources or @outputs",
    "run   ship   it has no @sources or @outputs",
    "",
  ]);
  expect((await run("-nf docs")).stdout).toBe("run   docs  forced\n");
  expect(await cache()).toBe(before);
});

test("each folder that braces name must still exist, even an empty one", async () => {
  const { box, ran } = await built([task("build", "echo build; mkdir -p d1 d2; touch d1/x", "@outputs {d1,d2,never}")]);
  expect(await ran("build")).toBe("");
  await box.bash("rmdir d2");
  expect([await ran("build"), await ran("build")]).toEqual(["build", ""]);
});
