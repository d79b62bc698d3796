import { spawn } from "node:child_process";
import { once } from "node:events";
import { expect, test } from "vitest";
import { testWith } from "../../support/programs.js";
import { sandbox } from "../../support/sandbox.js";
import { terminal } from "../../support/terminal.js";
import { awaitFile, eventually, project, task, taskFile } from "../fresh/project.js";

/** Each needs the other to have started. */
const PAIR = [task("a", `touch a; ${awaitFile("b")}; echo A`), task("bb", `touch b; ${awaitFile("a")}; echo B >&2`)];
/** It holds the pipe `alive` open, with a child in the background and one in a group of its own. */
const STAY = "exec 7>alive; sleep 600 & set -m; sleep 600 & set +m; touch stays; sleep 600";

/** Resolves once all who have held the pipe are gone. */
async function releaseOf(box) {
  await box.bash("mkfifo alive");
  return { released: once(spawn("sh", ["-c", "cat <alive"], { cwd: box.work }), "exit") };
}

test("--jobs runs independent tasks at once, names each line, and ends with their times", async () => {
  const { run } = project([...PAIR, task("all", "echo all", "@depends a bb")]);
  const { status, stdout, stderr } = await run("-j2 all");
  expect([status, stdout]).toEqual([0, "a   | A\nall | all\n"]);
  expect(stderr).toMatch(/^bb {2}\| B\n\n(?:(?:a|bb) +[\d.]+s {2}done\n){2}all +[\d.]+s {2}done\n$/);
});

test("the tasks of a chain go side by side too", async () => {
  expect(await project([["# @meta chain"], ...PAIR]).ran("-j2 a bb")).toBe("a  | A");
});

test.each(["cold", "warm", "source"])(
  "@meta parallel starts the dependencies at once, and then the task as usual (%s)",
  async (mode) => {
    const run = await sandbox().inMode(mode, taskFile(...PAIR, task("all", "cat", "@meta parallel", "@depends a bb")));
    expect(await run(["all"], { stdin: "typed\n" })).toMatchObject({
      status: 0,
      stdout: "a  | A\ntyped\n",
      stderr: "bb | B\n",
    });
  },
);

test("@meta parallel holds whatever --jobs says", async () => {
  expect((await project([...PAIR, task("all", ":", "@meta parallel", "@depends a bb")]).run("-j1 all")).status).toBe(0);
});

test("no more run at once than --jobs says, and a task that waits for its dependencies holds no slot", async () => {
  const count = task("count", 'touch "busy$1"; sleep 0.2; ls busy* | wc -l; rm "busy$1"', "@arg n");
  const groups = [1, 2, 3].map((n) => task(`group${n}`, ":", `@depends count ${n}a, count ${n}b`));
  const { stdout } = await project([count, ...groups, task("all", ":", "@depends group1 group2 group3")]).run(
    "-j2 all",
  );
  const counts = stdout.match(/\d+$/gm).map(Number);
  expect([counts.length, Math.max(...counts)]).toEqual([6, 2]);
});

test("each line is whole and comes at once, with every byte", async () => {
  const talk = task(
    "talk",
    'for n in {1..300}; do printf %s "$1"; printf "%s\\n" "$1"; done; printf "\\377\\0end"',
    "@arg word",
  );
  const { run } = project([talk, task("all", ":", "@depends talk x, talk y")]);
  const lines = new Set((await run("-j2 all")).stdout.split("\n"));
  expect(lines).toEqual(new Set(["talk x | xx", "talk y | yy", "talk x | \udcff\0end", "talk y | \udcff\0end", ""]));

  const { start, edit } = project([task("slow", `echo early; ${awaitFile("go")}`), task("all", ":", "@depends slow")]);
  const call = start("-j2 all");
  await eventually(() => expect(call.stdout).toBe("slow | early\n"));
  edit("go", "");
  expect(await call.ended).toBe(0);
});

test("a job has its own values, the root's, the hooks and set -e, and nothing of ours", async () => {
  const show = task(
    "show",
    `printf '[%s]' "$argc_env" "$argc_id" "$@" "$MODE" "$(env | grep -c -e ^ARGC_[TPI][AN] -e ^BASHTAG_RUN || :)"; false; echo on`,
    "@option --id=`_id`",
    "@arg words*",
    "@env MODE=fast",
  );
  const root = ["set -e", "# @option --env", "_id() { echo x >>ids; echo 7; }", "_argc_before() { printf before; }"];
  const { box } = project([root, show, task("all", ":", "@arg words*", "@depends show {words}")]);
  const { status, stdout } = await box.bash(`bashtag -j2 --env prod all $'$(x)\\' \\377' ${"y".repeat(70_000)}`);
  expect([status, stdout.slice(stdout.indexOf("| "))]).toEqual([
    1,
    `| before[prod][7][$(x)' \udcff][${"y".repeat(70_000)}][fast][0]\n`,
  ]);
  expect(box.read("ids")).toBe("x\n");
});

test("a failure ends the others, children included, runs their @finally, and gives its status", async () => {
  const { box, run } = project([
    task("tidy", "echo tidy"),
    task("stay", STAY, "@finally tidy"),
    task("bad", `${awaitFile("stays")}; exit 7`),
    task("all", "echo all", "@depends stay bad"),
  ]);
  const { released } = await releaseOf(box);
  const { status, stdout, stderr } = await run("-j2 all");
  expect([status, stdout]).toEqual([7, "tidy | tidy\n"]);
  expect(stderr).toMatch(/'bad' failed with status 7\n.*stay .* stopped\n.*all +not run\n/s);
  await released;
});

test.each(["SIGINT", "SIGTERM", "SIGHUP", "SIGKILL"])(
  "%s ends all tasks and their children, and @finally runs",
  async (signal) => {
    const { box, start, appears } = project([
      task("tidy", "touch tidied"),
      task("stay", STAY, "@finally tidy"),
      task("all", "touch all", "@depends stay"),
    ]);
    const { released } = await releaseOf(box);
    const call = start("-j2 all");
    await appears("stays");
    call.child.kill(signal);
    expect([signal, 130]).toContain(await call.ended);
    if (signal === "SIGKILL") await appears("tidied");
    expect([box.exists("tidied"), box.exists("all")]).toEqual([true, false]);
    await released;
  },
);

test("--keep-going runs all that does not depend on a failure, and lists the failures", async () => {
  const { run } = project([
    task("bad", "touch failed; exit 3"),
    task("worse", "echo worse", "@depends bad"),
    task("good", `${awaitFile("failed")}; sleep 0.3; echo good`),
    task("all", "echo all", "@depends worse good"),
  ]);
  expect(await run("-kj2 all")).toMatchObject({
    status: 3,
    stdout: "good  | good\n",
    stderr: expect.stringMatching(/failed: bad\n$/),
  });
  expect(await run("-k all")).toMatchObject({ status: 3, stdout: "good\n" });
});

test("a cleanup runs once, after all the tasks that name it, even if it has run before them", async () => {
  const { ran } = project([
    task("down", "echo down"),
    task("a", "echo a", "@depends down", "@finally down"),
    task("b", "echo b", "@depends a", "@finally down"),
  ]);
  expect((await ran("-j4 b")).replace(/\w+ +\| /g, "")).toBe("down a b down");
});

test("a program that a task leaves running does not hold the call up", async () => {
  const { box, ran } = project([
    task("up", `{ ${awaitFile("go")}; touch lived; } &  echo up`),
    task("all", "echo all", "@depends up"),
  ]);
  expect(await ran("-j2 all")).toBe("up  | up all | all");
  await box.bash(`touch go; ${awaitFile("lived")}`);
});

testWith("tmux")("on a terminal questions come first, and a job that waits for a slot is named", async () => {
  const { box, edit } = project([
    task("slow", `touch began; ${awaitFile("go")}`, "@arg n"),
    task("ask", 'echo "hello $argc_name"', "@option --name Who", "@prompt --name"),
    task("all", ":", "@depends slow 1, slow 2, ask"),
  ]);
  const term = terminal(box, ["bashtag", "-j2", "all"]);
  await term.waitFor("Who:");
  expect(box.exists("began")).toBe(false);
  term.type("Ada\n");
  await term.waitFor("waiting for a slot (--jobs 2): ask");
  edit("go", "");
  await term.waitFor(/ask +\| hello Ada/);
});
