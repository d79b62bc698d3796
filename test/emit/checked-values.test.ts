import { describe, expect, test } from "vitest";
import { LINE, MODES, sandbox, script } from "../support/sandbox.js";

describe.each(MODES)("%s", (mode) => {
  test("a parent's checks pass by a subcommand's own parameter of the same name", async () => {
    const root = ["# @option --level", "# @validate --level int", "# @option --x[`ones`]", "ones() { echo 1; }"];
    const sub = ["# @cmd", "# @option --level[low|high]", "# @arg x", 'a() { echo "$argc_level $argc_x"; }'];
    const run = await sandbox().inMode(mode, script(...root, ...sub, LINE));
    expect((await run("--x 1 a --level low 2".split(" "))).stdout).toBe("low 2\n");
    const env = { _bashtag_hidden1_argc_level: "1" };
    for (const words of ["--level low a", "--x 2 a"]) {
      expect(await run(words.split(" "), { env })).toMatchObject({ status: 1, stdout: "" });
    }
  });

  test("each of many values is checked against a function's choices, as text", async () => {
    const tags = ["# @arg a*[`all`]", "all() { seq 30; echo '$(touch ran)]'; }"];
    const box = sandbox();
    const run = await box.inMode(mode, script(...tags, LINE, 'echo "${#argc_a[@]}"'));
    const many = [...Array.from({ length: 30 }, (_, at) => String(at + 1)), "$(touch ran)]"];
    expect((await run(many)).stdout).toBe("31\n");
    for (const odd of ["31", "*", "@", "a[$(touch ran)]", ""]) expect((await run([...many, odd])).status).toBe(1);
    expect(box.exists("ran")).toBe(false);
  });

  test("a line of stdin is split at the separator, and keeps its blanks and empty items", async () => {
    const run = await sandbox().inMode(
      mode,
      script("# @option --o*,", "# @stdin --o", LINE, `printf '[%s]' "\${argc_o[@]}"`),
    );
    expect((await run([], { stdin: " a ,,\\b,\nc\n" })).stdout).toBe("[ a ][][\\b][][c]");
  });

  test("init-vars covers an absent @env", async () => {
    const run = await sandbox().inMode(
      mode,
      script("# @meta init-vars", "# @env GONE", "set -u", LINE, 'echo "[$GONE]"'),
    );
    expect((await run()).stdout).toBe("[]\n");
  });
});
