// Where sh is bash, it reads settings from the environment. They must not act on the launcher, and must reach the task.
import { symlinkSync } from "node:fs";
import { expect, test } from "vitest";
import { BASH, LAUNCHER, LINE, sandbox, script } from "../support/sandbox.js";

const TASKS = script(
  "# @cmd",
  "db() { :; }",
  "# @cmd",
  "# @option --to[=a|b]",
  'db::show() { echo "$argc_to $SHELLOPTS $(declare -F cd) $(env | grep -c "^SHELLOPTS=") ${POSIXLY_CORRECT-}"; }',
  LINE,
);

/** Runs a task, cold and then warm, with bash as the launcher's sh. */
async function underBash(setup) {
  const box = sandbox({ "Argcfile.sh": TASKS, "sub/x": "" });
  symlinkSync(BASH, box.path("../bin/sh"));
  const run = (call) => box.bash(`${setup}; ${call} db show --to b`, { cwd: "sub", env: { LAUNCHER } });
  const { stdout } = await run("bash ../Argcfile.sh");
  await box.bashtag(["--clear-cache"]);
  return { direct: stdout, runs: [await run('sh "$LAUNCHER"'), await run('sh "$LAUNCHER"')] };
}

test.each([
  ":",
  "set -euo pipefail; export SHELLOPTS",
  "set -aCfk; export SHELLOPTS",
  "shopt -s nocasematch xpg_echo nullglob; export BASHOPTS",
  "export CDPATH=/usr:/",
  "echo 'set -u' >../rc; export BASH_ENV=$HOME/work/rc ENV=$HOME/work/rc",
  'for f in cd read grep awk od tr readlink; do eval "$f() { echo NO; return 1; }"; [ $f = grep ] || export -f $f; done',
])("after %s, a task runs as it does without the launcher", async (setup) => {
  const { direct, runs } = await underBash(setup);
  expect(direct).toMatch(/^b braceexpand|^b allexport/);
  for (const ran of runs) expect(ran).toMatchObject({ status: 0, stdout: direct, stderr: "" });
});

test("a script with no parser line does not run after a syntax error, whatever its last status", async () => {
  const task = "# @cmd\ngreet() { echo RAN; }\n";
  const box = sandbox({
    "bad.sh": `${task}if then\n`,
    "good.sh": `shopt -s extglob\n${task}case a in @(b)) ;; esac\nfalse\n`,
  });
  expect(await box.bashtag(["--run", "bad.sh", "greet"])).toMatchObject({ status: 2, stdout: "" });
  expect(await box.bashtag(["--run", "good.sh", "greet"])).toMatchObject({ status: 0, stdout: "RAN\n" });
});
