// Forms that scripts written for argc are known to use.
import { describe, expect, test } from "vitest";
import { BASH_IS_3, LINE, MODES, sandbox, script } from "../support/sandbox.js";

const BUILTIN = [
  "# @cmd",
  "# @arg word![`words`]",
  'builtin() { echo "ran $argc_word"; return 3; }',
  "words() { echo hi; }",
  "_argc_after() { echo after; }",
];

test.each([
  ["cold", LINE],
  ["warm", LINE],
  ["build", LINE],
  ["cold", 'eval $(argc --argc-eval "$0" "$@")'],
  ["warm", 'eval $(argc --argc-eval "$0" "$@")'],
])("a command may be named builtin (%s, %s)", async (mode, line) => {
  const run = await sandbox().inMode(mode, script(...BUILTIN, line));
  expect(await run(["builtin", "hi"])).toMatchObject({ status: 3, stdout: "ran hi\nafter\n", stderr: "" });
  expect((await run(["--help"])).stdout).toMatch(/^USAGE: prog <COMMAND>\n\nCOMMANDS:\n {2}builtin\s*$/);
  for (const words of [["builtin"], ["builtin", "ho"]])
    expect(await run(words)).toMatchObject({ status: 1, stdout: "" });
});

test("--check says that a function named builtin cannot go with the sourced line", async () => {
  const box = sandbox({ a: script(...BUILTIN, 'source bashtag "$@"') });
  expect(await box.bashtag(["--check", "a"])).toMatchObject({ status: 1, stdout: expect.stringContaining("builtin_") });
});

describe.each(MODES)("%s", (mode) => {
  test("an @env whose name no shell can set is only listed", async () => {
    const tags = ["# @meta init-vars", "# @env a-b Odd", "# @cmd", "# @env a-b Odder", "go() { echo went; }"];
    const run = await sandbox().inMode(mode, script(...tags, LINE));
    expect(await run(["go"])).toMatchObject({ status: 0, stdout: "went\n" });
    expect((await run(["go", "-h"])).stdout).toContain("a-b  Odder");
  });

  test("a dotenv path may start with the home folder or a variable", async () => {
    const box = sandbox({ "../one": "A=1\n", "a b/two": "B=2\n", three: "C=3\n" });
    const run = await box.inMode(mode, script("# @meta dotenv ~/one ${PLACE}/two $NONE/three", LINE, 'echo "$A$B$C"'));
    expect((await run([], { env: { PLACE: "a b" } })).stdout).toBe("12\n");
  });

  test.skipIf(BASH_IS_3)("with lenient-options, a key alone does not take the next option", async () => {
    const tags = ["# @meta lenient-options", "# @option -D-*"];
    const run = await sandbox().inMode(mode, script(...tags, LINE, 'echo "${argc_D[a]} ${argc_D[k]}"'));
    expect((await run(["-D", "a", "-D", "k=v"])).stdout).toBe("1 v\n");
  });
});

test("a script that argc built runs once, and its block or the file is replaced by a build", async () => {
  const text = script(
    "# @cmd",
    "go() { echo went; }",
    "# ARGC-BUILD {",
    '_old() { "$@"; }',
    '_old "$@"',
    "# ARGC-BUILD }",
  );
  const box = sandbox({ "Argcfile.sh": text, out: text });
  expect((await box.bashtag(["go"])).stdout).toBe("went\n");
  expect((await box.bashtag(["--build", "Argcfile.sh", "out"])).status).toBe(0);
  expect(box.read("out")).not.toContain("_old");
  expect((await box.run(["./out", "go"])).stdout).toBe("went\n");
});
