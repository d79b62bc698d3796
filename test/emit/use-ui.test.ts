import * as fs from "node:fs";
import { describe, expect, test } from "vitest";
import { pathOf, testWith } from "../support/programs.js";
import { BASH_IS_3, LINE, MODES, sandbox, script } from "../support/sandbox.js";
import { CTRL_C, CTRL_D, session } from "../support/session.js";

const onTerminal = testWith("tmux");
const using = (...lines) => ["# @use ui", "set -u", LINE, ...lines];
const unattended = async (code, options = {}) => (await sandbox().inMode("warm", script(...using(code))))([], options);

/** Leaves the script with only these programs. */
function limitPath(box, ...programs) {
  fs.mkdirSync(box.path("few"));
  for (const program of programs) fs.symlinkSync(pathOf(program), box.path(`few/${program}`));
  return `PATH=${box.path("few")}`;
}

describe.each(MODES)("@use ui, %s", (mode) => {
  onTerminal("each function asks on the terminal, and stdout stays clean", async () => {
    const box = sandbox();
    const lines = using(
      limitPath(box, "stty"),
      'ask REPLY Name; ask place "Where?" home; ask1 key "Key:"; echo "$REPLY $place $key"',
      'confirm; echo "$?"; confirm Really; echo "$?"; pause',
      "printf '%s\\n' one 'two words' | pick",
    );
    const run = await session(mode, lines, "prog >out 2>&1", { box });
    await run.answer("Name:", "$(a) \\b\r");
    await run.answer("Where? [home]", "\r");
    await run.answer("Key:", "é");
    await run.answer("Are you sure? [y/N]", "y\r");
    await run.answer("Really [y/N]", "\r");
    await run.answer("Press any key to continue", "\x1b[A");
    await run.answer("Pick one:", "3\r");
    await run.answer("Pick one:", "2\r");
    expect((await run.end()).screen).toContain("  1) one\n  2) two words\nPick one: 3\nerror: '3' is not in the list");
    expect(box.read("out")).toBe("$(a) \\b home é\n0\n1\ntwo words\n");
  });
});

describe.each(["ask x Q default", "ask1 x Q", "confirm Q", "pause Q", "echo a | pick Q"])("%s", (call) => {
  for (const [title, key, status, output] of [
    ["Ctrl-D fails, and leaves the variable", CTRL_D, 0, "1 old\n"],
    ["Ctrl-C ends the script", CTRL_C, 130, ""],
  ]) {
    // Bash 3.2 goes on after Ctrl-C in any pipeline whose first command has ended.
    const expected = BASH_IS_3 && key === CTRL_C && call.includes("|") ? [0, "130 old\n"] : [status, output];
    onTerminal(title, async () => {
      const box = sandbox();
      const run = await session("warm", using(limitPath(box, "stty"), `x=old; ${call}; echo "$? $x"`), "prog >out", {
        box,
      });
      await run.waitFor(/^Q/m);
      run.type(key);
      expect([(await run.end()).status, box.read("out")]).toEqual(expected);
    });
  }
});

onTerminal("pick takes NUL-separated items, with line breaks in them", async () => {
  const box = sandbox();
  const run = await session("warm", using(limitPath(box), "printf 'a\\nb\\0c' | pick >out"), "prog", { box });
  await run.answer("Pick one:", "1\r");
  expect((await run.end()).screen).toContain("  1) a\\nb\n  2) c\n");
  expect(box.read("out")).toBe("a\nb\n");
});

testWith("tmux", "fzf")("pick uses fzf, and prints the item byte for byte", async () => {
  const box = sandbox();
  const lines = using(limitPath(box, "fzf"), "printf 'one\\0  tw\\xffo\\nx\\0' | pick Which >out");
  const run = await session("warm", lines, "prog", { box, env: { FZF_DEFAULT_OPTS: "--print-query --multi" } });
  await run.waitFor("2/2");
  run.type("tw");
  await run.waitFor("1/2");
  run.type("\r");
  expect([(await run.end()).status, box.read("out")]).toEqual([0, "  tw\udcffo\nx\n"]);
});

for (const [title, key, status, output] of [
  ["Ctrl-C in fzf ends the script", CTRL_C, 130, ""],
  ["Ctrl-D in fzf fails, and the script goes on", CTRL_D, 0, "1\n"],
]) {
  testWith("tmux", "fzf")(title, async () => {
    const box = sandbox();
    const run = await session("warm", using(limitPath(box, "fzf"), "x=$(echo a | pick); echo $?"), "prog >out", {
      box,
    });
    await run.waitFor("1/1");
    run.type(key);
    expect([(await run.end()).status, box.read("out")]).toEqual([status, output]);
  });
}

describe("spin", () => {
  const WAIT = "work() { until [ -e go ]; do sleep 0.05; done; echo out; echo err >&2; return 3; }";

  onTerminal("shows a mark while the command runs, and then only the output", async () => {
    const run = await session("warm", using(WAIT, "spin work"));
    await run.waitFor(/^[-|/\\]/);
    run.box.write("go", "");
    expect(await run.end()).toEqual({ status: 3, screen: "out\nerr\n" });
  });

  onTerminal("Ctrl-C ends the command, the spinner and the script", async () => {
    // The substitution ends only when every process that holds descriptor 8 has.
    const run = await session("warm", using(WAIT, "spin work; echo ran"), "held=$(trap : INT; prog 8>&1 >&2)");
    await run.waitFor(/^[-|/\\]/);
    run.type(CTRL_C);
    const { status, screen } = await run.end();
    expect([status, screen.includes("ran")]).toEqual([130, false]);
  });

  onTerminal("the command keeps stdin, set -e and its own wait", async () => {
    const lines = using("set -e; work() { cat; true & wait; false; echo on; }", "spin work >out; echo on >>out");
    const run = await session("warm", lines, "echo piped | prog");
    expect([(await run.end()).status, run.box.read("out")]).toEqual([1, "piped\n"]);
  });
});

describe("with no terminal", () => {
  test("a default is taken, and pause and spin carry on", async () => {
    const code = "ask a Q one; ask b Q ''; pause; echo \"$? $a [$b]\"; spin cat; spin exit 5; echo $?";
    expect(await unattended(code, { stdin: "piped\n" })).toMatchObject({ stdout: "0 one []\npiped\n5\n", stderr: "" });
  });

  test.each(["ask x Q", "ask1 x Q", "confirm Q", "pick Q"])("%s fails with a message", async (call) => {
    const result = await unattended(call, { stdin: "y\n" });
    expect(result).toMatchObject({ status: 1, stdout: "", stderr: "error: there is no terminal to ask on\n  Q\n" });
  });
});

describe("the variable of ask", () => {
  test("may be local, and have any name", async () => {
    const names = "REPLY answer name value IFS";
    const code = `f() { local ${names}; for n in ${names}; do ask "$n" Q "$n!"; echo "\${!n}"; done; }; f; echo "\${name-unset}"`;
    expect((await unattended(code)).stdout).toBe("REPLY!\nanswer!\nname!\nvalue!\nIFS!\nunset\n");
  });

  test.each([
    ["ask 'a[$(echo ran >&2)]' Q x", "cannot be a variable's name"],
    ["declare -i n; ask n Q 'a[$(echo ran >&2)]'", "takes only integers"],
    ["declare -i n; ask n Q 99999999999999999999", "takes only integers"],
    ["declare -ai n; ask n Q 'a[$(echo ran >&2)]'", "takes only integers"],
    ["readonly n=1; ask n Q x", "read-only"],
    ["ask n", "usage: ask VAR PROMPT"],
  ])("is refused in: %s", async (code, cause) => {
    const { stdout, stderr } = await unattended(`${code}; echo $?`);
    expect(stdout).toBe("2\n");
    expect(stderr).toContain(cause);
    expect(stderr).not.toMatch(/^ran/m);
  });
});
