import { readdirSync, symlinkSync } from "node:fs";
import { expect, test } from "vitest";
import { testWith } from "../support/programs.js";
import { SYSTEM_PATH, sandbox } from "../support/sandbox.js";

const AWKWARD = "test if time echo eval set cd printf main help bashtag a-b lint:fix web.dev db::up 2fa".split(" ");

test("with no words it writes an Argcfile.sh that runs at once", async () => {
  const ran = await sandbox().bash("bashtag --create && bashtag hello && ./Argcfile.sh hello --loud you");
  expect(ran).toMatchObject({ status: 0, stdout: "created Argcfile.sh\nHello, world\nHELLO, YOU\n" });
});

test("any other file is a script of its own, in a folder that is made for it", async () => {
  const ran = await sandbox().bash("bashtag --create bin/greet && bin/greet you");
  expect(ran.stdout).toBe("created bin/greet\nHello, you\n");
});

test("what it writes stops when there is no bashtag, even without set -e", async () => {
  const box = sandbox();
  await box.bashtag(["--create", "greet"]);
  box.write("greet", `${box.read("greet").replace("set -euo pipefail", "")}echo unparsed\n`);
  expect(await box.run(["./greet"], { env: { PATH: SYSTEM_PATH } })).toMatchObject({ status: 1, stdout: "" });
});

test("a task file chains its tasks, and any other starter refuses a stray word", async () => {
  const box = sandbox();
  await box.bash("bashtag --create - lint test && bashtag --create tool lint test");
  expect(await box.bashtag(["lint", "test"])).toMatchObject({ status: 0, stdout: "TODO: lint\nTODO: test\n" });
  expect(await box.bashtag(["lint", "--dry"])).toMatchObject({ status: 1, stdout: "" });
  expect(await box.run(["./tool", "lint", "test"])).toMatchObject({ status: 1, stdout: "" });
});

test("a flag that is added to a starter's root reaches its tasks, also in a cluster", async () => {
  const box = sandbox();
  await box.bashtag(["--create"]);
  box.write("Argcfile.sh", box.read("Argcfile.sh").replace("# @meta", "# @flag -q\n# @meta"));
  expect(await box.bashtag(["hello", "-ql"])).toMatchObject({ status: 0, stdout: "HELLO, WORLD\n" });
});

test("- stands for the name in ARGC_SCRIPT_NAME", async () => {
  const ran = await sandbox().bash("bashtag --create - up && bashtag up", { env: { ARGC_SCRIPT_NAME: "do.sh" } });
  expect(ran.stdout).toBe("created do.sh\nTODO: up\n");
});

test("each name becomes one task, even a keyword or a builtin", async () => {
  const box = sandbox();
  await box.bashtag(["--create", "-", ...AWKWARD, "test"]);
  for (const words of AWKWARD.map((name) => name.split("::"))) {
    expect(await box.bashtag(words)).toMatchObject({ status: 0, stdout: `TODO: ${words.join(" ")}\n`, stderr: "" });
  }
});

testWith("shellcheck")("what it writes passes ShellCheck", async () => {
  const create = `bashtag --create && bashtag --create a && bashtag --create b ${AWKWARD.join(" ")}`;
  const ran = await sandbox().bash(`{ ${create}; } >/dev/null && shellcheck Argcfile.sh a b`);
  expect(ran).toMatchObject({ status: 0, stdout: "" });
});

test("it never overwrites a file, writes through a link, or hides another task file", async () => {
  const box = sandbox({ mine: "mine", Argcfile: "mine" });
  symlinkSync("absent", box.path("link"));
  for (const file of ["mine", "link", "-", "."]) {
    expect(await box.bashtag(["--create", file])).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("already"),
    });
  }
  expect(readdirSync(box.work).sort()).toEqual(["Argcfile", "link", "mine"]);
  expect(box.read("mine")).toBe("mine");
});

test.each(["", "a b", "$(touch x)", "a;b", "a::", "a\nb"])(
  "the name %j is refused, and nothing is written",
  async (name) => {
    const box = sandbox();
    expect((await box.bashtag(["--create", "-", name])).stderr).toContain("cannot name a task");
    expect(readdirSync(box.work)).toEqual([]);
  },
);
