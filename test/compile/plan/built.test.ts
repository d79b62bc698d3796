import { expect, test } from "vitest";
import { pathOf, testWith } from "../../support/programs.js";
import { LINE, refused, sandbox, script } from "../../support/sandbox.js";

const BUILD = ["# @cmd", "# @sources in", "# @outputs out", "build() { echo build; : >out; }"];

test("--build says that it cannot skip, and the task then runs every time", async () => {
  const box = sandbox({ in: "", "prog.sh": script(...BUILD, LINE) });
  const built = await box.bashtag(["--build", "prog.sh", "built.sh"]);
  expect(built).toMatchObject({ status: 0, stderr: expect.stringMatching(/@sources.*every time: build\n/) });
  expect(await box.bash("./built.sh build; ./built.sh build")).toMatchObject({ stdout: "build\nbuild\n", node: false });
});

test("--build refuses @meta parallel by name, with its place", async () => {
  const box = sandbox({
    "prog.sh": script(...BUILD, "# @cmd", "# @meta parallel", "# @depends build", "all() { :; }", LINE),
  });
  expect(await box.bashtag(["--build", "prog.sh"])).toMatchObject(
    refused("prog.sh:7:3: error: cannot build: @meta parallel"),
  );
});

testWith("shellcheck")("the scheduler in a built script passes ShellCheck", async () => {
  const all = ["# @cmd", "# @arg name", "# @depends build", "# @finally clean {name}", "all() { :; }"];
  const box = sandbox({
    "prog.sh": script("# @meta chain", ...BUILD, "# @cmd", "# @arg name", "clean() { :; }", ...all, LINE),
  });
  await box.bashtag(["--build", "prog.sh", "built.sh"]);
  expect(await box.run([pathOf("shellcheck"), "built.sh"])).toMatchObject({ status: 0, stdout: "" });
});
