import { spawn } from "node:child_process";
import { once } from "node:events";
import { expect, test } from "vitest";
import { testWith } from "../../support/programs.js";
import { refused } from "../../support/sandbox.js";
import { terminal } from "../../support/terminal.js";
import { eventually, project, task } from "../fresh/project.js";

const waits = (call) => call.stderr.split("waiting for a change").length - 1;

test("it runs again what a change makes stale, and survives failures, renames and faults in the script", async () => {
  const { box, start } = project(
    [
      task("gen", "echo gen; cp gen.in src/made; ! grep -q bad gen.in", "@sources gen.in", "@outputs src/made"),
      task("build", "echo build; echo $RANDOM >src/out", "@depends gen", "@sources src/**", "@outputs src/out"),
    ],
    { "gen.in": "1", "src/a": "1" },
  );
  const call = start("--watch build");
  const rounds = [
    [":", "gen\nbuild\n"],
    ["touch gen.in; echo x >unwatched; echo 2 >src/a", "build\n"],
    ["echo bad >new; mv new gen.in", "gen\n"],
    ["echo 3 >new; mv new gen.in", "gen\nbuild\n"],
    ["mkdir -p src/x/y; echo 1 >src/x/y/z", "build\n"],
    ["cp Argcfile.sh was; sed 's/@depends gen/@depends gne/' was >Argcfile.sh", ""],
    ["sed 's/echo build/echo BUILD/' was >Argcfile.sh", "gen\nBUILD\n"],
  ];
  let expected = "";
  for (const [at, [change, printed]] of rounds.entries()) {
    await box.bash(change);
    expected += printed;
    await eventually(() => expect([waits(call), call.stdout]).toEqual([at + 1, expected]));
  }
  expect(call.stderr).toMatch(/src\/a has changed; running again.*failed with status 1.*src\/x\/y\/z is new.*gne/s);
  call.child.kill("SIGTERM");
  expect(await call.ended).toBe("SIGTERM");
  expect(call.stderr.split("running again")).toHaveLength(rounds.length);
}, 90_000);

test.each(["-w", "-wj2"])(
  "a task that still runs is ended first, with its children, and its @finally runs (%s)",
  async (flags) => {
    const serve = 'n=$(cat in); exec 7>"alive$n"; (sleep 600 &); echo "serve $n" >>log; sleep 600';
    const { box, start, edit } = project(
      [task("tidy", "echo tidy >>log"), task("serve", serve, "@sources in", "@finally tidy")],
      { in: "1", log: "" },
    );
    await box.bash("mkfifo alive1 alive2");
    const [first, second] = [1, 2].map((n) => once(spawn("sh", ["-c", `cat <alive${n}`], { cwd: box.work }), "exit"));
    const call = start(`${flags} serve`);
    await eventually(() => expect(box.read("log")).toBe("serve 1\n"));
    edit("in", "2");
    await eventually(() => expect(box.read("log")).toBe("serve 1\ntidy\nserve 2\n"));
    await first;
    expect(call.stderr).not.toContain("_bashtag_");
    call.child.kill("SIGKILL");
    await second;
  },
);

test("a mistyped task is an error at once", async () => {
  expect(await project([task("build", ":")]).run("-w biuld")).toMatchObject(refused("did you mean 'build'"));
});

testWith("tmux")("on a terminal the task can ask, and Ctrl-C quits", async () => {
  const { box, edit } = project(
    [task("ship", 'echo "shipped $(cat in)"; sleep 600', "@sources in", "@confirm Ship?")],
    { in: "1" },
  );
  const term = terminal(box, ["sh", "-c", 'trap : INT; bashtag -w ship; echo "ended $?"; read x']);
  await term.waitFor("Ship?");
  term.type("y\n");
  await term.waitFor("shipped 1");
  edit("in", "2");
  await term.waitFor(/running again.*Ship\?/s);
  term.type("y\n");
  await term.waitFor("shipped 2");
  term.press("C-c");
  expect(await term.waitFor("ended 130")).not.toContain("waiting for a change");
});

const CONFIGURED = [
  "# @meta config {--config}",
  "# @option --config",
  "# @option --region=us",
  task("show", 'echo "$argc_region"', "@sources in"),
];

test("an edit of a config file runs it again", async () => {
  const { start, edit } = project(CONFIGURED, { in: "", "a.ini": "region = eu" });
  const call = start("-w --config a.ini show");
  await eventually(() => expect([waits(call), call.stdout]).toEqual([1, "eu\n"]));
  edit("a.ini", "region = ap");
  await eventually(() => expect(call.stdout).toBe("eu\nap\n"));
});

test("a config file that is a pipe is refused, since only the first run would get it", async () => {
  const { box } = project(CONFIGURED, { in: "" });
  expect(await box.bash("bashtag -w --config <(echo region=eu) show")).toMatchObject(refused("it is a pipe"));
});
