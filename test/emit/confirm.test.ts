import { describe, expect, test } from "vitest";
import { testWith } from "../support/programs.js";
import { LINE, MODES, sandbox, script } from "../support/sandbox.js";
import { CTRL_C, CTRL_D, session } from "../support/session.js";

const onTerminal = testWith("tmux");
const WIPE = [
  "set -euo pipefail",
  "_argc_before() { echo before; }",
  "# @cmd",
  "# @confirm Wipe $(it) all?",
  "wipe() { echo wiped; cat; }",
  LINE,
];
const QUESTION = "Wipe $(it) all? [y/N]";

describe.each(MODES)("@confirm, %s", (mode) => {
  onTerminal("yes runs the command, with its pipes", async () => {
    const run = await session(mode, WIPE, "echo n | prog wipe >out");
    await run.answer(QUESTION, "Yes\r");
    expect((await run.end()).status).toBe(0);
    expect(run.box.read("out")).toBe("before\nwiped\nn\n");
  });

  for (const [title, keys, status] of [
    ["Enter", "\r", 1],
    ["another word", "yeah\r", 1],
    ["Ctrl-D after a y", `y${CTRL_D}${CTRL_D}`, 1],
    ["Ctrl-C", `y${CTRL_C}`, 130],
  ]) {
    onTerminal(`${title} runs nothing, whatever stdin says`, async () => {
      const run = await session(mode, WIPE, "echo y | prog wipe >out");
      await run.answer(QUESTION, keys);
      const ending = await run.end();
      expect([ending.status, run.box.read("out")]).toEqual([status, ""]);
      if (status === 1) expect(ending.screen).toMatch(/^[^\n]*\nerror: cancelled\n$/);
    });
  }

  onTerminal("--yes asks nothing", async () => {
    const run = await session(mode, WIPE, "prog wipe --yes </dev/null");
    expect(await run.end()).toEqual({ status: 0, screen: "before\nwiped\n" });
  });

  test("with no terminal only --yes agrees", async () => {
    const run = await sandbox().inMode(mode, script(...WIPE));
    const refused = await run(["wipe"], { stdin: "y\n", env: { argc_yes: "1" } });
    expect(refused).toMatchObject({ status: 1, stdout: "", stderr: expect.stringContaining("--yes") });
    expect(await run(["wipe", "--yes"])).toMatchObject({ status: 0, stdout: "before\nwiped\n" });
  });
});

test.each(MODES)("a command of another program is confirmed too (%s)", async (mode) => {
  const run = await sandbox().inMode(
    mode,
    script("# @meta extensible echo", "# @confirm", "# @cmd", "a() { :; }", LINE),
  );
  expect(await run(["wipe"])).toMatchObject({ status: 1, stdout: "", stderr: expect.stringContaining("--yes") });
  expect(await run(["--yes", "wipe"])).toMatchObject({ status: 0, stdout: "wipe\n" });
});

test("an external command is confirmed too", async () => {
  const box = sandbox({
    "x.sh": script("# @meta external-subcommands", "# @confirm", LINE),
    "x-wipe.sh": script("echo wiped"),
  });
  for (const _ of ["first", "cached"])
    expect(await box.run(["./x.sh", "wipe"])).toMatchObject({ status: 1, stdout: "" });
  expect((await box.run(["./x.sh", "--yes", "wipe"])).stdout).toBe("wiped\n");
});

test.each(["# @option --yes", "# @arg yes"])("%s, whose value would pass for --yes, is a fault", async (tag) => {
  const box = sandbox({ x: script("# @confirm", tag, LINE, "echo ran") });
  expect(await box.run(["./x", "no"])).toMatchObject({
    status: 1,
    stdout: "",
    stderr: expect.stringContaining("argc_yes"),
  });
});

test.each(MODES)("the question shows the values that it names, as text (%s)", async (mode) => {
  const tags = ["@option --env=dev", "@option --key", "@prompt --key secret", "@arg files*"];
  const question = "# @confirm Send {files} to {--env} with {--key}, {--none} {}?";
  const run = await sandbox().inMode(mode, script("set -u; IFS=:", ...tags.map((tag) => `# ${tag}`), question, LINE));
  expect((await run(["--key", "hunter2", "$(echo a)", "b\r"])).stderr).toContain(
    "Send $(echo a) b\\r to dev with ***, {--none} {}?",
  );
});
