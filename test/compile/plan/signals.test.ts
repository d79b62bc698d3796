import { describe, expect, test } from "vitest";
import { testWith } from "../../support/programs.js";
import { BASH, LINE, MODES, sandbox, script } from "../../support/sandbox.js";
import { CTRL_C, session } from "../../support/session.js";

const onTerminal = testWith("tmux");
const TASKS = [
  "set -eu; trap 'echo script-exit' EXIT",
  ...["# @cmd", "stop() { echo stop; exit 0; }"],
  ...["# @cmd", "# @depends stop", "clean() { echo clean; }"],
  ...[
    "# @cmd",
    "# @finally clean",
    "serve() { eval \"${SETUP-}\"; sh -c 'echo $$ >child; echo serving; exec sleep 60'; }",
  ],
  ...["# @cmd", "# @depends serve", "all() { echo all-ran; }"],
];

describe.each(MODES)("the end of a call, %s", (mode) => {
  test.each([
    ["the script alone", "$!"],
    ["its whole group", "-$!"],
  ])("TERM to %s ends the task, and then the cleanups run", async (_, target) => {
    const box = sandbox();
    await box.inMode(mode, script(...TASKS, LINE));
    const { stdout } = await box.bash(
      `set -m; '${BASH}' ${mode === "build" ? "../built" : "."}/prog.sh all >out &
      until [[ -s out ]]; do sleep 0.05; done; kill -s TERM -- ${target}; wait $!; echo "status $?"
      ps -o stat= -p "$(<child)" | grep -v Z; cat out`,
      { env: { BASHTAG_NO_CACHE: mode === "cold" ? "1" : "0" } },
    );
    expect(stdout).toBe("status 143\nserving\nstop\nclean\nscript-exit\n");
  });

  for (const [title, setup] of [
    ["dies of it", ""],
    ["ends well on it", "trap 'exit 0' INT"],
  ]) {
    onTerminal(`Ctrl-C stops the call and runs the cleanups, if the task ${title}`, async () => {
      const run = await session(mode, TASKS, "prog all", { env: { SETUP: setup } });
      await run.waitFor("serving");
      run.type(CTRL_C);
      const { status, screen } = await run.end();
      expect(status).toBe(130);
      expect(screen).toMatch(/^> serve\nserving\n.*> stop\nstop\n> clean\nclean\n.*script-exit\n/s);
      expect(screen).not.toContain("all-ran");
    });
  }

  onTerminal("questions are asked once, and a dim line names each dependency but no secret", async () => {
    const lines = [
      ...["# @option --env!", "# @prompt --env"],
      ...["# @cmd", "# @option --key", 'login() { echo "login $argc_env ${#argc_key}"; }'],
      ...["# @cmd", "# @flag --fast", "build() { :; }"],
      ...[
        "# @cmd",
        "# @option --key!",
        "# @prompt --key secret",
        "# @depends login {--key}, build --fast",
        "ship() { :; }",
      ],
    ];
    const run = await session(mode, lines, "prog ship");
    await run.answer("--env:", "prod\r");
    await run.answer("--key:", "hunter2\r");
    expect((await run.end()).screen).toContain("> login\nlogin prod 7\n> build --fast\n");
    expect(run.screen({ colors: true })).toContain("\x1b[2m> login");
  });
});
