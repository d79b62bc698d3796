// When a question is asked, and what it offers.
import { describe, expect, test } from "vitest";
import { testWith } from "../support/programs.js";
import { LINE, MODES, sandbox, script } from "../support/sandbox.js";
import { CTRL_C, session } from "../support/session.js";

const onTerminal = testWith("tmux");
const LEFT = "\x1b[D";

describe.each(MODES)("@prompt, %s", (mode) => {
  onTerminal("what was typed is checked before anything is asked", async () => {
    const lines = [
      ...[
        "# @option --name!",
        "# @prompt --name",
        "# @cmd",
        "# @option --zone[`zones`]",
        "# @option --key",
        "# @flag --tls",
      ],
      ...[
        "# @needs --tls --key",
        "# @arg port",
        "# @validate port int",
        'up() { echo "$argc_name"; }',
        "zones() { echo a; }",
      ],
    ];
    const { screen } = await (await session(mode, lines, "prog up x; prog up --zone b; prog up --tls")).end();
    expect(screen).toMatch(/'x' for <PORT>.*'b' for --zone.*--tls needs --key/s);
    expect(screen).not.toContain("--name");
  });

  onTerminal("questions come in the order of their tags, and functions that read an answer wait for it", async () => {
    const run = await session(
      mode,
      [
        ...[
          "# @option --env!",
          "# @option --zone[`zones`]",
          "# @arg host!",
          "# @arg url=`url`",
          "# @validate url match ^h",
        ],
        ...["# @prompt host", "# @prompt --env", 'main() { echo "ran $argc_zone $*"; }'],
        ...['zones() { echo "$argc_env-a"; }', 'url() { echo "$argc_host/$argc_env"; }'],
      ],
      "prog --zone dev-a",
    );
    await run.answer("<HOST>:", `ht${LEFT}os\r`);
    await run.answer("--env:", "dev\r");
    expect((await run.end()).screen).toMatch(/\nran dev-a host host\/dev\n$/);
  });

  onTerminal("an answer meets the rules of the command below, and the script's declarations", async () => {
    const root = ["# @meta inherit-flag-options", "# @option --n", "# @prompt --n", "", "declare -i argc_n"];
    const run = await session(mode, [...root, "# @cmd", "# @validate --n int ..5", "up() { echo ran; }"], "prog up");
    await run.answer("--n:", "a[$(touch hit)]\r");
    await run.answer("--n:", "6\r");
    expect(await run.end()).toMatchObject({
      status: 1,
      screen: expect.stringMatching(/plain integer.*invalid value '6'/s),
    });
    expect(run.box.exists("hit")).toBe(false);
  });

  onTerminal("Ctrl-C while a line is edited leaves the terminal as it was", async () => {
    const run = await session(mode, ["# @option --name", "# @prompt --name"]);
    await run.answer("--name:", `ab${CTRL_C}`);
    expect((await run.end()).status).toBe(130);
  });

  const ALWAYS = [
    ...[
      "# @use args",
      "# @option --env=dev Where?",
      "# @option --dir=lost",
      "# @validate --dir dir",
      "# @env KEY=hunter",
      "# @arg tags*,=a,b",
    ],
    ...["# @prompt --env always", "# @prompt --dir always", "# @prompt KEY secret always", "# @prompt tags always"],
    'main() { echo "ran $argc_env $argc_dir ${#KEY} $* $(origin --env) $(origin --dir)"; }',
  ];

  onTerminal("always offers the default, which an empty answer keeps if it is valid", async () => {
    const run = await session(mode, ALWAYS);
    await run.answer("Where? [dev]", "\r");
    await run.answer("--dir [lost]:", "nope\r");
    await run.answer("--dir [lost]:", "\r");
    await run.answer("--dir [lost]:", ".\r");
    await run.answer("KEY [***]:", "\r");
    await run.answer("<TAGS> [a,b]:", "c,d\r");
    const { screen } = await run.end();
    expect(screen).toMatch(/'nope'.*'lost'.*\nran dev \. 6 c d default prompt\n$/s);
    expect(screen).not.toContain("hunter");
  });

  onTerminal("always does not ask for what was given", async () => {
    const run = await session(mode, ALWAYS, "KEY=k prog --env a --dir . x");
    expect((await run.end()).screen).toBe("ran a . 1 x typed typed\n");
  });

  test("with no terminal, always takes the default, and checks it", async () => {
    const run = await sandbox().inMode(mode, script(...ALWAYS, LINE));
    expect((await run(["--dir=."])).stdout).toBe("ran dev . 6 a b default typed\n");
    expect((await run()).stderr).toContain("'lost'");
  });
});
