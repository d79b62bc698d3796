import { expect, test } from "vitest";
import { isStraight } from "../../../src/compile/plan/straight.js";
import { parse } from "../../../src/plan/analyze.js";
import { BASH, LINE, MODES, sandbox, script } from "../../support/sandbox.js";

const TASKS = script(
  "set -euaE; shopt -s nocasematch; trap 'echo err' ERR; trap 'echo script-exit' EXIT",
  '_show() { echo "$argc__fn ${-//[!aeu]/}" "$@" $(declare -p "${!argc_@}" | grep -v argc__args | sort); shopt -q nocasematch; }',
  '_argc_before() { echo "before $argc__fn"; }',
  ...["# @option --env=dev", "# @flag --loud"],
  ...[
    "# @cmd",
    "# @flag -r --release*",
    "# @option --tag*,=a,b",
    "# @arg name=app",
    "# @any",
    'build() { _show "$@"; cd /; }',
  ],
  ...["# @cmd", "# @flag --quick", "db() { :; }", "# @cmd", "# @meta default-subcommand", 'db::up() { _show "$@"; }'],
  ...["# @cmd", "# @depends build -r, db --quick up", 'check() { _show; eval "${CHECK-}"; echo went-on; }'],
  ...[
    "# @cmd",
    "# @flag --release",
    "# @arg own",
    "# @depends build --release, check, db, build x --odd 'a b'",
    "ship() { _show; }",
  ],
  LINE,
);

const WORDS = ["--env", "prod", "ship", "--release", "mine"];

test.each(MODES)("the short cut does what the scheduler does, %s", async (mode) => {
  const spec = parse(TASKS, "x.sh");
  expect(isStraight(spec, spec.root.subcommands.at(-1))).toBe(true);
  const straight = await sandbox().inMode(mode, TASKS);
  const scheduled = await sandbox().inMode("warm", TASKS);
  for (const [check, status] of [
    ["", 0],
    ["sh -c 'exit 7'", 7],
  ]) {
    const ran = await straight(WORDS, { env: { CHECK: check } });
    const wanted = await scheduled(WORDS, { env: { CHECK: check, BASHTAG_RUN: "force" } });
    expect(ran).toMatchObject({ status, stdout: wanted.stdout, stderr: wanted.stderr });
    expect(ran.stdout.match(/^before .*/gm)).toHaveLength(status ? 3 : 6);
  }
});

test("TERM ends the task that is running", async () => {
  const box = sandbox({ "prog.sh": TASKS });
  const { stdout } = await box.bash(
    `'${BASH}' prog.sh ship >out & until [[ -s child ]]; do sleep 0.05; done; kill $!; wait $!; echo "status $?"
    ps -o stat= -p "$(<child)" | grep -v Z; tail -n 1 out`,
    { env: { CHECK: "sh -c 'echo $$ >child; exec sleep 60'" } },
  );
  expect(stdout).toBe("status 143\nscript-exit\n");
});

test.each([
  ["a value is handed on", "", "# @flag --x\n# @depends build {--x}"],
  ["a dependency has a guard", "# @dep git", "# @depends build"],
  ["a dependency reads the environment", "# @option --y $Y", "# @depends build"],
  ["a dependency has sources", "# @sources a", "# @depends build"],
  ["a dependency hides an option of the root", "# @option --env", "# @depends build"],
  ["the task exports a default", "", "# @env A=1\n# @depends build"],
])("there is no short cut if %s", (_, below, above) => {
  const spec = parse(`# @option --env\n# @cmd\n${below}\nbuild() { :; }\n# @cmd\n${above}\nship() { :; }`, "x.sh");
  expect(isStraight(spec, spec.root.subcommands[1])).toBe(false);
});
