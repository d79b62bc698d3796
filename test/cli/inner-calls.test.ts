// TAB and --parallel start a script for one function, and must never run a command in its place.
import { expect, test } from "vitest";
import { LINE, MODES, sandbox, script } from "../support/sandbox.js";

const TAGS = ["# @flag --v", "# @arg a*[?`_f`]", '_f() { echo "hi${argc_v-}"; }', "main() { touch RAN; }"];
const env = { BASHTAG_COMPLETION_TIMEOUT: "60" };

for (const mode of MODES) {
  test.each([
    ['set -- --v "$@"', "hi1\n"],
    ["shift", ""],
  ])(`TAB runs no command after %s above the line (${mode})`, async (change, offered) => {
    const box = sandbox();
    await box.inMode(mode, script(...TAGS, change, LINE));
    const path = mode === "build" ? "../built/prog.sh" : "./prog.sh";
    const { stdout } = await box.bashtag(["--compgen", "fish", path, "prog", "h"], { env });
    expect([stdout, box.exists("RAN")]).toEqual([offered, false]);
  });
}

test("a choice function may call its own script", async () => {
  const tags = ["# @cmd", "list() { echo one; }", "# @cmd", "# @arg a[`_f`]", "use() { :; }", '_f() { "$0" list; }'];
  const box = sandbox({ prog: script(...tags, LINE) });
  expect((await box.bashtag(["--compgen", "fish", "./prog", "prog", "use", ""], { env })).stdout).toBe("one\n");
});

test("a job of a script that drops its first word fails, and runs no command", async () => {
  const box = sandbox({ prog: script(...TAGS, "shift", LINE) });
  const { status, stderr } = await box.bashtag(["--parallel", "./prog", "_f"]);
  expect([status, box.exists("RAN")]).toEqual([1, false]);
  expect(stderr).toContain("drops its first word");
});
