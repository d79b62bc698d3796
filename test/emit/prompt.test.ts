import { describe, expect, test } from "vitest";
import { testWith } from "../support/programs.js";
import { LINE, MODES, sandbox, script } from "../support/sandbox.js";
import { CTRL_C, CTRL_D, CTRL_Z, session } from "../support/session.js";

const onTerminal = testWith("tmux");
const NAME = ["# @option --name! Your name", "# @prompt --name", LINE, 'echo "ran [$argc_name]"'];
const SECRET = ["# @option --key! The key", "# @prompt --key secret confirm", "# @validate --key `strong`", ""];
const STRONG = 'strong() { [[ $1 == *[0-9]* ]] || echo "$1 has no digit"; }';
const SAVE = 'set +x; printf %s "$argc_key" >key';

describe.each(MODES)("@prompt, %s", (mode) => {
  onTerminal("it asks on the terminal, and leaves stdin, stdout and stderr to the script", async () => {
    const run = await session(mode, [...NAME, "cat"], "echo piped | prog >out 2>err");
    await run.answer("Your name:", "\r");
    await run.answer("Your name:", " $(touch hit) a\\b '*' \r");
    expect((await run.end()).status).toBe(0);
    expect([run.box.read("out"), run.box.read("err")]).toEqual(["ran [ $(touch hit) a\\b '*' ]\npiped\n", ""]);
  });

  onTerminal("a value that was given, or has a default, is not asked for", async () => {
    const run = await session(mode, ["# @option --tag=x", "# @prompt --tag", ...NAME], "prog --name a");
    expect(await run.end()).toEqual({ status: 0, screen: "ran [a]\n" });
  });

  onTerminal("it asks again until the value is valid, under strict settings", async () => {
    const lines = [
      "set -Eeuo pipefail; trap 'echo trapped' ERR; shopt -s nocasematch; readonly IFS=1",
      "# @arg port! Which port?",
      "# @validate port int 1..99",
      "# @prompt port",
      'main() { echo "ran $argc_port $1"; }',
    ];
    const run = await session(mode, lines);
    await run.answer("Which port?", "100\r");
    await run.answer("Which port?", "11\r");
    const { screen } = await run.end();
    expect(screen).toMatch(
      /^Which port\? 100\nerror: invalid value '100' for <PORT>\n.*\nWhich port\? 11\nran 11 11\n$/,
    );
  });

  onTerminal("choices are listed, and taken by number or by name", async () => {
    const lines = [
      "# @option --env[dev|prod]",
      "# @option --zone*,[`zones`]",
      "# @option --size[2|1|10]",
      "# @option --note",
      ...["--env", "--zone", "--size", "--note"].map((target) => `# @prompt ${target}`),
      "",
      'zones() { printf \'%s\\tA zone\\n\' "$argc_env-a" "$argc_env-b"; }',
      LINE,
      'echo "ran $argc_env ${argc_zone[*]} $argc_size ${argc_note-unset}"',
    ];
    const run = await session(mode, lines);
    await run.answer("--env:", "3\r");
    await run.answer("--env:", "2\r");
    await run.answer("--zone:", "1,nope\r");
    await run.answer("--zone:", "2,prod-a\r");
    await run.answer("--size:", "1\r");
    await run.answer("--note:", "\r");
    const { screen } = await run.end();
    expect(screen).toContain("  1) dev\n  2) prod\n--env: 3\nerror: invalid value '3'");
    expect(screen).toContain("  1) prod-a\n  2) prod-b\n");
    expect(screen).toContain("  2\n  1\n  10\n--size: 1\n--note:\nran prod prod-b prod-a 1 unset\n");
  });

  onTerminal("a secret is asked twice, and shows nowhere, not under set -x either", async () => {
    const run = await session(mode, ["set -x", ...SECRET, STRONG, LINE, SAVE], "prog 2>trace");
    await run.answer("The key:", "hunter\r");
    await run.answer("The key:", `hunter${CTRL_Z}\x7f1\r`);
    await run.answer("The key (again):", "hunter2\r");
    await run.answer("The key:", "hunter3\r");
    await run.answer("The key (again):", "hunter3\r");
    const { screen } = await run.end();
    expect(screen).toMatch(/\*\*\* has no digit.*entries differ/s);
    expect(screen + run.box.read("trace")).not.toContain("hunter");
    expect(run.box.read("trace")).toContain("+ set +x");
    expect(run.box.read("key")).toBe("hunter3");
  });

  onTerminal("a secret typed while the first entry is being checked is not echoed", async () => {
    const slow = "strong() { echo checking >/dev/tty; until [ -e go ]; do sleep 0.05; done; }";
    const run = await session(mode, [...SECRET, slow, LINE, SAVE]);
    await run.answer("The key:", "hunter3\r");
    await run.answer("checking", "hunter3\r");
    run.box.write("go", "");
    expect(await run.end()).toEqual({ status: 0, screen: "The key:\nchecking\nThe key (again):\n" });
  });

  testWith("tmux", "strace")("a secret reaches no program's arguments or environment", async () => {
    const run = await session(mode, [...SECRET, STRONG, LINE, SAVE], "strace -fqv -s 9999 -e execve -o calls prog");
    await run.answer("The key:", "hunter3\r");
    await run.answer("The key (again):", "hunter3\r");
    expect((await run.end()).status).toBe(0);
    expect(run.box.read("calls")).toContain("stty");
    expect(run.box.read("calls")).not.toContain("hunter");
  });

  for (const [title, setup, keys, status] of [
    ["Ctrl-C", ":", `hunt${CTRL_C}`, 130],
    ["Ctrl-C that the script traps", "trap : INT", CTRL_C, 1],
    ["Ctrl-C that the script traps to exit", "trap 'exit 7' INT", CTRL_C, 7],
    ["Ctrl-D", ":", CTRL_D, 1],
    ["Ctrl-D after some text", ":", `hunt1${CTRL_D}${CTRL_D}`, 1],
  ]) {
    onTerminal(`${title} runs nothing but the script's own EXIT trap`, async () => {
      const run = await session(mode, [`${setup}; trap 'echo bye >>log' EXIT`, ...SECRET, STRONG, LINE, SAVE]);
      await run.answer("The key:", keys);
      expect((await run.end()).status).toBe(status);
      expect([run.box.exists("key"), run.box.read("log")]).toEqual([false, "bye\n"]);
    });
  }

  onTerminal("an @env is exported, and in a function only for that call", async () => {
    const own = [
      "# @env INNER!",
      "# @prompt INNER",
      "f() {",
      'eval "$(bashtag --eval-fn "$@")"',
      "printenv INNER",
      "}",
    ];
    const lines = ["# @env OUTER!", "# @prompt OUTER", "", ...own, LINE, "f; printenv OUTER; echo ${INNER-unset}"];
    const run = await session(mode, lines);
    await run.answer("OUTER:", "a\r");
    await run.answer("INNER:", "b\r");
    expect((await run.end()).screen).toMatch(/\nb\na\nunset\n$/);
  });

  test("with no terminal the value is missing, and stdin is not read", async () => {
    const run = await sandbox().inMode(mode, script(...NAME));
    const result = await run([], { stdin: "typed\n" });
    expect(result).toMatchObject({ status: 1, stdout: "", stderr: expect.stringContaining("missing --name") });
  });
});
