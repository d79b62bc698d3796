import { expect, test } from "vitest";
import { LINE, sandbox, script } from "../support/sandbox.js";

const TEXT = script(
  ...["# @option --from", "# @arg ref[`_refs`]", 'main() { echo "$argc_ref"; }'],
  ...['_refs() { bashtag --parallel "$0" _ref; }', '_ref() { echo "$argc_from/$argc__cmd_fn"; }', LINE],
);

test.each(["cold", "warm", "source"])("a choice function's jobs see what it sees (%s)", async (mode) => {
  const run = await sandbox().inMode(mode, TEXT);
  expect(await run(["--from", "up", "up/main"])).toMatchObject({ status: 0, stdout: "up/main\n" });
});
