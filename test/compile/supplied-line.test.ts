import { expect, test } from "vitest";
import { sandbox, script } from "../support/sandbox.js";

const FLAT = script("# @flag --dry-run", 'echo "dry=${argc_dry_run-} $*"', "(exit 4)");

test.each(["bashtag --run a.sh", "bashtag --run - <a.sh", "bashtag --build a.sh b.sh && ./b.sh"])(
  "a script with no function to call has its words parsed before its code runs: %s",
  async (start) => {
    const box = sandbox({ "a.sh": FLAT });
    expect(await box.bash(`${start} --dry-run`)).toMatchObject({ status: 4, stdout: "dry=1 --dry-run\n" });
    expect(await box.bash(`${start} --wet`)).toMatchObject({ status: 1, stdout: "" });
    expect((await box.bash(`${start} --help`)).stdout).not.toContain("dry=");
  },
);

test("a script with no tags keeps all its words and its status", async () => {
  const box = sandbox({ "a.sh": script('echo "$*"', "(exit 4)") });
  expect(await box.bashtag(["--run", "a.sh", "--help"])).toMatchObject({ status: 4, stdout: "--help\n" });
});

test("a script for whose line there is no known place is refused", async () => {
  const box = sandbox({ "a.sh": script("# @arg x[`_x`]", "_x() { echo a; }", "echo ran") });
  for (const verb of ["--run", "--build"]) {
    const ran = await box.bashtag([verb, "a.sh"]);
    expect(ran).toMatchObject({ status: 1, stdout: "", stderr: expect.stringContaining("needs a parser line") });
  }
});
