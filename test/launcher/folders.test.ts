// A script that changes folder above its parser line is still read by its own tags.
import { symlinkSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { testWith } from "../support/programs.js";
import { LINE, refused, sandbox, script } from "../support/sandbox.js";

const LINES = [LINE, 'eval "$(bashtag --eval "$0" "$@" || echo exit 1)"', 'source bashtag "$@"'];
const PROC = { BASHTAG_NO_PROC: undefined };
const NO_PROC = { BASHTAG_NO_PROC: "1" };

function named(name, above, line = LINE) {
  return script(`# @option --who=${name}`, above, line, 'echo "$argc_who"');
}

function withoutLsof(box) {
  box.write("../bin/lsof", "#!/bin/sh\nexit 1\n");
  return box;
}

describe.each([
  ["with /proc", PROC],
  ["with neither /proc nor lsof", NO_PROC],
])("%s", (_title, env) => {
  test.each(LINES)("a script may move to its own folder above %s", async (line) => {
    const box = withoutLsof(sandbox({ "tools/s.sh": named("me", 'cd "$(dirname "$0")"', line), "tools/sub/x": "" }));
    const calls = "bash tools/s.sh; cd tools; ./s.sh; cd sub; bash ../s.sh";
    expect(await box.bash(calls, { env })).toMatchObject({ stdout: "me\nme\nme\n", stderr: "" });
    expect(await box.bash(calls, { env })).toMatchObject({ stdout: "me\nme\nme\n", node: false });
  });

  test("scripts of one name, one above the other, each keep their tags", async () => {
    const box = withoutLsof(
      sandbox({ "s.sh": named("outer", 'cd "$(dirname "$0")"'), "sub/s.sh": named("inner", ":") }),
    );
    const ran = await box.bash("for _ in 1 2; do ./s.sh; (cd sub; ./s.sh); done", { env });
    expect(ran).toMatchObject({ stdout: "outer\ninner\nouter\ninner\n", stderr: "" });
  });
});

test.each(LINES)("with /proc, no file of the same name misleads %s", async (line) => {
  const box = sandbox({
    "a/s.sh": named("me", 'cd /; cd "$TO"', line),
    "b/s.sh": named("other", ":", line),
    "c/x": "",
  });
  symlinkSync("../a/s.sh", box.path("c/link.sh"));
  box.write("b/link.sh", named("other", ":", line));
  const calls = "cd b; ./s.sh; ./link.sh; cd ../a; ./s.sh; cd ../c; ./link.sh";
  const ran = await box.bash(calls, { env: { ...PROC, TO: box.path("b") } });
  expect(ran).toMatchObject({ stdout: "other\nother\nme\nme\n", stderr: "" });
});

test("a path that is not the script's own means what it says", async () => {
  const box = sandbox({
    "s.sh": script("# @option --who=script", 'eval "$(bashtag --eval spec/s.sh "$@")"', 'echo "$argc_who"'),
    "spec/s.sh": "# @option --who=spec\n",
  });
  expect(await box.bash("./s.sh; ./s.sh")).toMatchObject({ stdout: "spec\nspec\n", stderr: "" });
});

testWith("lsof", "ps")("without /proc, lsof tells which file is running", async () => {
  const box = sandbox({ "s.sh": named("me", 'cd /; cd "$TO"'), "sub/s.sh": named("other", ":"), "far/x": "" });
  const ran = await box.bash("(cd sub; ./s.sh); TO=$PWD/sub ./s.sh; TO=/usr ./s.sh", { env: NO_PROC });
  expect(ran).toMatchObject({ stdout: "other\nme\nme\n", stderr: "" });
});

test.each(LINES)("where nothing tells, %s stops and says how to mend it", async (line) => {
  const box = withoutLsof(sandbox({ "s.sh": named("me", "cd sub", line), "sub/s.sh": named("other", ":", line) }));
  await box.bashtag(["--eval", "./s.sh"], { cwd: "sub" });
  expect(await box.bash("./s.sh", { env: NO_PROC })).toMatchObject(refused("run it by its full path"));
  box.write("far.sh", named("me", "cd /; cd /usr", line));
  expect(await box.bash("./far.sh", { env: NO_PROC })).toMatchObject(refused("run it by its full path"));
});

test("where $0 is the shell, the script stops and says what to write", async () => {
  const box = sandbox({ "s.sh": named("me", ":"), "own/bash": named("own", ":") });
  for (const call of ["bash <s.sh", "source ./s.sh", "bash -c 'source ./s.sh' -bash"]) {
    expect(await box.bash(call), call).toMatchObject(refused("this is the shell, not the script"));
  }
  expect((await box.bash("own/bash")).stdout).toBe("own\n");
});

test("ARGC_PWD survives a task that calls a task", async () => {
  const tasks = ["# @cmd", 'where() { echo "$ARGC_PWD"; }', "# @cmd", "outer() { bashtag where; }"];
  const box = sandbox({ "Argcfile.sh": script(...tasks, LINE), "sub/x": "" });
  expect((await box.bashtag(["outer"], { cwd: "sub" })).stdout).toBe(`${box.work}/sub\n`);
});
