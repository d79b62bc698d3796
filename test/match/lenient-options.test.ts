import { expect, test } from "vitest";
import { LINE, MODES, sandbox, script } from "../support/sandbox.js";

const TEXT = script(
  "# @meta lenient-options",
  "# @meta combine-shorts",
  "# @flag -f --force",
  "# @option -u --user",
  "# @option --tag*",
  "# @arg name",
  LINE,
  'echo "$argc_force|$argc_user|${argc_tag[*]}|$argc_name"',
);

test.each(MODES)("lenient-options: a value may look like an option, and the last use wins (%s)", async (mode) => {
  const run = await sandbox().inMode(mode, TEXT);
  expect((await run(["-u", "-f"])).stdout).toBe("|-f||\n");
  expect((await run(["--tag", "--help", "--tag", "--", "x"])).stdout).toBe("||--help --|x\n");
  expect((await run(["-ff", "-u", "a", "--user=b", "-f"])).stdout).toBe("1|b||\n");
  expect((await run(["--user"])).status).toBe(1);
});
