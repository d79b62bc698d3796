import { spawn } from "node:child_process";
import { once } from "node:events";
import { availableParallelism } from "node:os";
import { expect, test, vi } from "vitest";
import { LAUNCHER, LINE, sandbox, script } from "../support/sandbox.js";

const CORES = availableParallelism();
const PATIENCE = { timeout: 60_000 };
const SAY = "say() { printf '[%s]' \"$@\"; }";

function jobs(...functions) {
  const box = sandbox({ "a.sh": script(...functions, LINE) });
  return { box, run: (words, options?) => box.bashtag(["--parallel", "a.sh", ...words], options) };
}

test.skipIf(CORES < 2)("jobs run side by side, and their output comes in the order given", async () => {
  const { run } = jobs(
    "first() { echo 1a; until [[ -e done ]]; do sleep 0.05; done; echo 1b; echo 1e >&2; }",
    "second() { echo 2; echo 2e >&2; touch done; }",
  );
  expect(await run(["first", ":::", "second"])).toMatchObject({ status: 0, stdout: "1a\n1b\n2\n", stderr: "1e\n2e\n" });
});

test("no more jobs run at once than there are cores", async () => {
  const { run } = jobs('count() { touch "busy-$$"; sleep 0.3; set -- busy-*; echo "$#"; rm "busy-$$"; }');
  const { stdout } = await run(Array.from({ length: CORES + 2 }, () => ["count", ":::"]).flat());
  const counts = stdout.trim().split("\n").map(Number);
  expect(counts).toHaveLength(CORES + 2);
  expect(Math.max(...counts)).toBeLessThanOrEqual(CORES);
});

test.each(["cold", "warm", "source"])("jobs see the caller's variables and ARGC_PARALLEL (%s)", async (mode) => {
  const run = await sandbox().inMode(
    mode,
    script(
      ...["# @cmd", "# @option --one", "# @option --list*", 'go() { argc --argc-parallel "$0" show x ::: db::up; }'],
      ...["# @cmd", "db() { :; }", "# @cmd", "# @arg needed!", 'db::up() { echo "up ${#argc_one}"; }'],
      'show() { printf "[%s]" "$ARGC_PARALLEL" "${argc_list[@]}" "$@"; }',
      LINE,
    ),
  );
  const ran = await run(["go", "--one", "x".repeat(20_000), "--list", "a b", "--list", "$(x)'\n\udcff"]);
  expect(ran).toMatchObject({ status: 0, stdout: "[1][a b][$(x)'\n\udcff][x]up 20000\n" });
});

test("words, the environment and output keep every byte", async () => {
  const { run } = jobs(SAY, 'raw() { printf "%s\\0\\376" "$ODD"; }');
  const ran = await run(["say", "", "*", "--help", "\udcff'", ":::", "raw"], { env: { ODD: "\udc80é" } });
  expect(ran.stdout).toBe("[][*][--help][\udcff']\udc80é\0\udcfe");
});

test("output beyond what is held arrives whole", async () => {
  const { box } = jobs('big() { yes "$1" | head -c 40000000; }');
  const ran = await box.bash("bashtag --parallel a.sh big a ::: big b | uniq -c");
  expect(ran.stdout).toMatch(/^ *20000000 a\n *20000000 b\n$/);
});

test("a job can open /dev/stderr, has no stdin, and keeps the order of its streams where they are one", async () => {
  const { box } = jobs("mixed() { echo 1; echo 2 >/dev/stderr; cat; echo 3 >/dev/stdout; }");
  const command = "bashtag --parallel a.sh mixed ::: mixed";
  expect(await box.bash(command, { stdin: "typed" })).toMatchObject({ stdout: "1\n3\n1\n3\n", stderr: "2\n2\n" });
  expect((await box.bash(`${command} 2>&1`)).stdout).toBe("1\n2\n3\n1\n2\n3\n");
});

test("any failure gives status 1 and is named, and the other jobs still run", async () => {
  const { box, run } = jobs(SAY, "fail() { return 9; }");
  const ran = await run(["fail", ":::", "touch", "x", ":::", "say", "last"]);
  expect(ran).toMatchObject({ status: 1, stdout: "[last]" });
  expect(ran.stderr).toContain("the job 'fail' failed with status 9");
  expect(ran.stderr).toContain("defines no function 'touch'");
  expect(box.exists("x")).toBe(false);
});

test("a job may be a command's name, or a function from a sourced or included file", async () => {
  const { box, run } = jobs("# @include inc.sh", "source ./lib.sh", "# @cmd", "test_() { echo test; }");
  box.write("lib.sh", "sourced() { echo sourced; }");
  box.write("inc.sh", "included() { echo included; }");
  expect((await run(["test", ":::", "sourced", ":::", "included"])).stdout).toBe("test\nsourced\nincluded\n");
});

test.each(["SIGINT", "SIGTERM", "SIGHUP", "SIGKILL"] as const)(
  "%s ends every job and what it started",
  async (signal) => {
    // The pipe reaches its end only when all who hold it are gone.
    const { box } = jobs('stay() { exec 7>alive; sleep 600 & echo "$$" >>started; sleep 600; }');
    await box.bash("mkfifo alive");
    const watcher = spawn("sh", ["-c", "cat <alive"], { cwd: box.work });
    const released = once(watcher, "exit");
    const words = Array.from({ length: CORES + 1 }, () => ["stay", ":::"]).flat();
    const child = spawn(LAUNCHER, ["--parallel", "a.sh", ...words], { cwd: box.work, env: box.env, stdio: "ignore" });
    const started = () => box.read("started").trim().split("\n");
    await vi.waitFor(() => expect(started()).toHaveLength(CORES), PATIENCE);
    child.kill(signal);
    expect(await once(child, "exit")).toEqual([null, signal]);
    await released;
    expect(started()).toHaveLength(CORES);
  },
);

test("an interrupted job can clean up, and is heard", async () => {
  const { box } = jobs("stay() { trap 'echo tidy; exit' INT; touch started; while :; do sleep 0.05; done; }");
  const child = spawn(LAUNCHER, ["--parallel", "a.sh", "stay"], { cwd: box.work, env: box.env });
  await vi.waitFor(() => expect(box.exists("started")).toBe(true), PATIENCE);
  child.kill("SIGINT");
  expect(String(await once(child.stdout, "data"))).toBe("tidy\n");
});

test("jobs end when nobody reads their output", async () => {
  const { box } = jobs("talk() { yes; }");
  const ran = await box.bash("bashtag --parallel a.sh talk ::: talk ::: talk | head -n 1");
  expect(ran).toMatchObject({ stdout: "y\n", stderr: "" });
});

test("a task file finds itself by a relative $0 after it has moved", async () => {
  const tasks = (name) =>
    script(
      "# @cmd",
      'go() { cd "$1"; bashtag --parallel "$0" job; }',
      `job() { echo "${name} $PWD $ARGC_PWD"; }`,
      LINE,
    );
  const box = sandbox({ "Argcfile.sh": tasks("outer"), "p/Argcfile.sh": tasks("inner"), "p/q/keep": "" });
  const [p, q] = [box.path("p"), box.path("p/q")];
  expect((await box.bash("../Argcfile.sh go .", { cwd: q })).stdout).toBe(`inner ${p} ${q}\n`);
  expect((await box.bash("p/Argcfile.sh go q")).stdout).toBe(`inner ${q} ${box.work}\n`);
  expect((await box.bash("bashtag --parallel p/Argcfile.sh job")).stdout).toBe(`inner ${p} ${box.work}\n`);
});

test("a choice function can run jobs during completion", async () => {
  const { box } = jobs(
    ...["# @option --from", "# @arg ref[`_refs`]", "main() { echo ran; }"],
    ...['_refs() { argc --argc-parallel "$0" _ref a ::: _ref b; }', '_ref() { echo "$argc_from/$1"; }'],
  );
  const ran = await box.bash("bash a.sh ___internal___ _refs a --from up ''", { env: { ARGC_COMPGEN: "1" } });
  expect(ran).toMatchObject({ status: 0, stdout: "up/a\nup/b\n" });
});

test("TAB offers what a choice function's jobs print", async () => {
  const { box } = jobs(
    "# @arg ref[`_refs`]",
    '_refs() { bashtag --parallel "$0" _ref a ::: _ref b; }',
    '_ref() { echo "$ARGC_CWORD$1"; }',
  );
  expect((await box.bashtag(["--compgen", "generic", "a.sh", "a", "v"])).stdout).toMatch(/^va\b.*\nvb\b/);
});

test("a script that is given its parser line can run jobs", async () => {
  const text = `#!/usr/bin/env bashtag\n# @option --x\nmain() { bashtag --parallel "$0" job; }\njob() { echo "$argc_x"; }\n`;
  expect((await sandbox({ a: text }).bash("./a --x 1")).stdout).toBe("1\n");
});

test.each([
  ["no parser line", script("f() { :; }", "touch ran")],
  ["no parser line", script("f() { :; }", "main() { touch ran; }", 'main "$@"')],
  ['does not pass "$@"', script("f() { :; }", "main() { touch ran; }", 'eval "$(bashtag --eval "$0" x)"')],
  ['does not pass "$@"', script("f() { :; }", "main() { touch ran; }", 'eval "$(bashtag --eval "$0")"')],
  ["LF line ends", script("f() { :; }", "touch ran", LINE).replaceAll("\n", "\r\n")],
])("a script that cannot take jobs is refused before it starts: %s", async (cause, text) => {
  const box = sandbox({ "a.sh": text });
  const ran = await box.bashtag(["--parallel", "a.sh", "f"], { env: { ARGC_VARS: "0" } });
  expect(ran).toMatchObject({ status: 1, stderr: expect.stringContaining(cause) });
  expect(box.exists("ran")).toBe(false);
});
