import { spawn } from "node:child_process";
import { once } from "node:events";
import { chmodSync, mkdirSync, symlinkSync } from "node:fs";
import { expect, test } from "vitest";
import { testWith } from "../support/programs.js";
import { LAUNCHER, LINE, sandbox, script } from "../support/sandbox.js";
import { terminal } from "../support/terminal.js";

const WHERE = ["# @cmd Say where", 'where() { echo "${0##*/} $PWD $ARGC_PWD"; }'];
const ECHO = ["# @cmd", "# @arg words~", "say() { printf '[%s]' \"$@\"; }"];
const TASKS = script(...WHERE, ...ECHO, LINE);

test("a task runs in the folder of the nearest task file, and ARGC_PWD is where the user stood", async () => {
  const box = sandbox({ "Argcfile.sh": TASKS, "a b/Argcscript": TASKS, "a b/c/d/keep": "" });
  const ran = await box.bashtag(["where"], { cwd: "a b/c/d", env: { ARGC_PWD: "/stale" } });
  expect(ran.stdout).toBe(`Argcscript ${box.work}/a b ${box.work}/a b/c/d\n`);
});

test("each name is found as it is, in lower case and in capitals", async () => {
  const names = ["Argcfile.sh", "Argcfile", "Argcscript.sh", "Argcscript", "Tasks-1.sh", "Tasks-1"];
  const spellings = names.flatMap((name) => [name, name.toLowerCase(), name.toUpperCase()]);
  const box = sandbox(Object.fromEntries(spellings.map((name, at) => [`${at}/${name}`, TASKS])));
  for (const [at, name] of spellings.entries()) {
    const env = { ARGC_SCRIPT_NAME: at % 2 ? "Tasks-1" : "Tasks-1.sh" };
    const { stdout } = await box.bashtag(["--script-path"], { cwd: `${at}`, env });
    expect(stdout.toLowerCase()).toBe(`${box.work}/${at}/${name}\n`.toLowerCase());
  }
});

test("ARGC_SCRIPT_NAME comes before the usual names, and a folder is no task file", async () => {
  const box = sandbox({ "Argcfile.sh": TASKS, "do.sh": TASKS, "sub/Argcfile/keep": "" });
  const run = (env) => box.bashtag(["where"], { cwd: "sub", env });
  expect((await run({ ARGC_SCRIPT_NAME: "do" })).stdout).toBe(`do.sh ${box.work} ${box.work}/sub\n`);
  expect((await run({})).stdout).toBe(`Argcfile.sh ${box.work} ${box.work}/sub\n`);
});

test("every word after the task's name is the task's, byte for byte", async () => {
  const box = sandbox({ "Argcfile.sh": TASKS });
  const words = ["--eval", "--argc-help", "", "*", "a'b\n$(x)", "\udcff"];
  for (const _ of ["cold", "warm"]) {
    expect((await box.bashtag(["say", ...words])).stdout).toBe(words.map((word) => `[${word}]`).join(""));
  }
});

test("a task file that is a link runs in the link's folder", async () => {
  const box = sandbox({ "shared/tasks.sh": TASKS, "project/src/keep": "" });
  symlinkSync("../shared/tasks.sh", box.path("project/Argcfile.sh"));
  const ran = await box.bashtag(["where"], { cwd: "project/src" });
  expect(ran.stdout).toBe(`Argcfile.sh ${box.work}/project ${box.work}/project/src\n`);
});

test("below a link to a folder, the real way up comes first and the named way second", async () => {
  const box = sandbox({
    "home/Argcfile.sh": TASKS,
    "project/Argcfile.sh": TASKS,
    "project/src/keep": "",
    "data/a": "",
  });
  for (const target of ["project/src", "project", "data"]) {
    symlinkSync(box.path(target), box.path(`home/${target.split("/").at(-1)}`));
  }
  const folderFrom = async (cwd) => (await box.bashtag(["where"], { cwd })).stdout.split(" ")[1];
  expect(await folderFrom("home/src")).toBe(box.path("project"));
  expect(await folderFrom("home/project/src")).toBe(box.path("home/project"));
  expect(await folderFrom("home/data")).toBe(box.path("home"));
});

test("a task file moves to its folder however it is started", async () => {
  const box = sandbox({ "p/Argcfile.sh": TASKS, "q/keep": "" });
  for (const start of ["../p/Argcfile.sh", "bash ../p/Argcfile.sh", "bashtag --run ../p/Argcfile.sh"]) {
    const ran = await box.bash(`${start} where`, { cwd: "q" });
    expect(ran.stdout, start).toBe(`Argcfile.sh ${box.work}/p ${box.work}/q\n`);
  }
});

test("through bashtag, the code above the parser line runs in the task file's folder too", async () => {
  const box = sandbox({
    "p/Argcfile.sh": script("source ./lib.sh", ...WHERE, LINE),
    "p/lib.sh": "echo lib",
    "p/q/a": "",
  });
  expect((await box.bashtag(["where"], { cwd: "p/q" })).stdout).toMatch(/^lib\n/);
  expect((await box.bashtag(["--run", "p/Argcfile.sh", "where"])).stdout).toMatch(/^lib\n/);
});

test("a task file needs no parser line, execute bit or Unix line ends", async () => {
  const box = sandbox({ "a/Argcfile": WHERE.join("\n"), "b/Argcfile": TASKS.replaceAll("\n", "\r\n") });
  for (const cwd of ["a", "a", "b", "b"]) {
    expect((await box.bashtag(["where"], { cwd })).stdout).toBe(`Argcfile ${box.path(cwd)} ${box.path(cwd)}\n`);
  }
});

test("with no task it shows the tasks, unless there is a default", async () => {
  const box = sandbox({
    "a/Argcfile.sh": TASKS,
    "b/Argcfile.sh": script(...WHERE, "main() { echo main; }", LINE),
    "c/Argcfile.sh": script("# @default where", ...WHERE, LINE),
  });
  expect(await box.bashtag([], { cwd: "a" })).toMatchObject({ status: 0, stdout: expect.stringMatching(/where +Say/) });
  expect((await box.bashtag([], { cwd: "b" })).stdout).toBe("main\n");
  expect((await box.bashtag([], { cwd: "c" })).stdout).toMatch(/^Argcfile.sh /);
});

test("with no task file it says where it looked and how to make one", async () => {
  const box = sandbox();
  for (const words of [[], ["build"], ["--list"], ["--script-path"]]) {
    const ran = await box.bashtag(words);
    expect(ran).toMatchObject({ status: 1, stdout: "" });
    for (const part of ["Argcfile.sh", box.work, "bashtag --create"]) expect(ran.stderr).toContain(part);
  }
  expect((await box.bash("argc build")).stderr).toContain("argc --argc-create");
  expect((await box.bashtag(["--lsit"])).stderr).toContain("did you mean '--list'?");
  expect((await box.bashtag(["-h"])).stdout).toContain("VERBS:");
  expect((await box.bash("mkdir gone; cd gone; rmdir ../gone; bashtag x")).stderr).toContain("no longer exists");
});

test("a script in place of a task is not run, and the error names --run", async () => {
  const box = sandbox({ "ship.sh": script(LINE, "echo ran") });
  for (const path of ["ship.sh", "./ship.sh"]) {
    expect(await box.bashtag([path])).toMatchObject({
      status: 1,
      stdout: "",
      stderr: expect.stringContaining("--run"),
    });
  }
});

test("under the name argc, a verb's plain spelling goes to the task file", async () => {
  const box = sandbox({ "Argcfile.sh": script("# @flag --list", 'main() { echo "mine $argc_list"; }', LINE) });
  expect((await box.bash("argc --list")).stdout).toBe("mine 1\n");
});

test("a task wins over a script of its name in the folder", async () => {
  const box = sandbox({ "Argcfile.sh": TASKS, say: "#!/usr/bin/env bashtag\nmain() { echo file; }\n" });
  expect((await box.bash("bashtag say task; ./say")).stdout).toBe("[task]file\n");
});

test("a task has our process, stdin and status", async () => {
  const box = sandbox({ "Argcfile.sh": script("# @cmd", 'go() { echo "$$"; cat; return 42; }', LINE) });
  const ran = await box.bash('echo "$$"; exec bashtag go', { stdin: "piped\n" });
  expect(ran).toMatchObject({ status: 42, stdout: expect.stringMatching(/^(\d+)\n\1\npiped\n$/) });
});

test("a signal reaches the task's trap", async () => {
  const body = "go() { trap 'exit 7' TERM; echo ready; while :; do sleep 0.05; done; }";
  const box = sandbox({ "Argcfile.sh": script("# @cmd", body, LINE) });
  const child = spawn(LAUNCHER, ["go"], { cwd: box.work, env: box.env, stdio: ["ignore", "pipe", "inherit"] });
  await once(child.stdout, "data");
  child.kill("SIGTERM");
  expect(await once(child, "exit")).toEqual([7, null]);
});

testWith("tmux")("a task has the terminal", async () => {
  const body = 'ask() { [[ -t 0 && -t 1 ]] && read -rp "name? " && echo "hello $REPLY"; }';
  const screen = terminal(sandbox({ "Argcfile.sh": script("# @cmd", body, LINE) }), [
    "sh",
    "-c",
    "bashtag ask; read x",
  ]);
  await screen.waitFor("name?");
  screen.type("you\r");
  expect(await screen.waitFor("hello")).toContain("hello you");
});

testWith("strace")("a warm task starts no Node, and forks no more than the file run directly", async () => {
  const box = sandbox({ "do.sh": TASKS, "a/b/keep": "" });
  const options = { cwd: "a/b", env: { ARGC_SCRIPT_NAME: "Do" } };
  const forks = async (command) => {
    await box.bash(command, options);
    const ran = await box.bash(`strace -f -qq -e trace=process -o ../../trace ${command}`, options);
    expect(ran).toMatchObject({ stdout: "[x]", node: false });
    return box.read("trace").match(/ (?:clone3?|v?fork)\(/g).length;
  };
  expect(await forks("bashtag say x")).toBe(await forks(`bash ${box.path("do.sh")} say x`));
});

test("ARGC_SHELL_PATH, else ARGC_SHELL, names the shell, even by a relative path", async () => {
  const box = sandbox({ "Argcfile.sh": TASKS, "sub/mine": '#!/bin/sh\nprintf mine\nexec bash "$@"\n' });
  for (const env of [{ ARGC_SHELL_PATH: "./mine", ARGC_SHELL: "false" }, { ARGC_SHELL: box.path("sub/mine") }]) {
    expect((await box.bashtag(["say", "x"], { cwd: "sub", env })).stdout).toBe("mine[x]");
    expect((await box.bashtag(["--shell-path"], { cwd: "sub", env })).stdout).toBe(`${box.path("sub/mine")}\n`);
  }
  expect((await box.bashtag(["--shell-path"])).stdout).toMatch(/^\/.*\/bash\n$/);
});

test("a shell that cannot be run is named", async () => {
  const box = sandbox({ "Argcfile.sh": TASKS, plain: "" });
  chmodSync(box.path("plain"), 0o644);
  mkdirSync(box.path("folder"));
  for (const shell of ["no-such-shell", box.path("plain"), box.path("folder")]) {
    for (const word of ["say", "--shell-path"]) {
      const ran = await box.bashtag([word], { env: { ARGC_SHELL_PATH: shell } });
      expect(ran).toMatchObject({ status: 1, stderr: expect.stringContaining(`cannot find the shell ${shell}`) });
    }
  }
});

testWith("busybox")("the runner works where sh is BusyBox or bash", async () => {
  const box = sandbox({ "TASKS.SH": script(...WHERE, "# @cmd", "glob() { echo TASK*; }", LINE), "sub/keep": "" });
  const options = { cwd: "sub", env: { ARGC_SCRIPT_NAME: "tasks", SHELLOPTS: "braceexpand" } };
  for (const shell of ["busybox sh", "bash --posix"]) {
    const ran = await box.bash(`${shell} '${LAUNCHER}' where; ${shell} '${LAUNCHER}' glob`, options);
    expect(ran.stdout, shell).toBe(`TASKS.SH ${box.work} ${box.work}/sub\nTASKS.SH\n`);
  }
});

test("--list gives each public task as it is typed, and runs nothing", async () => {
  const box = sandbox({
    "Argcfile.sh": script(
      "touch ran",
      ...["# @cmd Compile", "# More.", "# @alias b", "build() { :; }", "# @cmd", "test_() { :; }"],
      ...["# @cmd Data", "db() { :; }", "# @cmd Move \x1b[2Jit", "db::migrate() { :; }"],
      ...["# @cmd", "# @private", "inner() { :; }", "# @cmd", "inner::most() { :; }"],
      LINE,
    ),
  });
  const { stdout } = await box.bashtag(["--list"]);
  expect(stdout).toBe("build       Compile [aliases: b]\ntest\ndb migrate  Move \\x1b[2Jit\n");
  expect((await box.bashtag(["--list"], { env: { BASHTAG_SHOW_PRIVATE: "1" } })).stdout).toContain("inner most");
  expect(box.exists("ran")).toBe(false);
});

test("an error points to help in words that can be typed", async () => {
  const box = sandbox({ "Argcfile.sh": script("# @cmd", "# @flag -f", "go() { :; }", LINE) });
  expect((await box.bashtag(["go", "--bad"])).stderr).toContain("try 'bashtag go --help'");
});

test("a task file's help calls the program by its runner's name, and piped under argc by argc's", async () => {
  const box = sandbox({ "Argcfile.sh": script("# @cmd", "# @example Now $ -f", "# @flag -f", "go() { :; }", LINE) });
  for (const _ of ["cold", "warm"]) {
    expect((await box.bash("bashtag -h")).stdout).toContain("USAGE: bashtag <COMMAND>");
    expect((await box.bash("bashtag go -h")).stdout).toMatch(/USAGE: bashtag go .*\n {2}bashtag go -f\n/s);
    expect((await box.bash("argc --help")).stdout).toContain("USAGE: Argcfile <COMMAND>");
    expect((await box.bash("./Argcfile.sh -h")).stdout).toContain("USAGE: Argcfile <COMMAND>");
  }
});

test.each([
  ["Argcfile.sh", "", "bashtag -h"],
  ["Argcfile.sh", "# @option -h --host", "bashtag -help"],
  ["Jobs.sh", "", "bashtag -h"],
])("an error in %s with %j points to help that lists the tasks", async (name, tag, call) => {
  const box = sandbox({ [name]: script(tag, "# @cmd", "frobnicate() { :; }", LINE) });
  const env = { ARGC_SCRIPT_NAME: "Jobs.sh" };
  for (const _ of ["cold", "warm"]) {
    expect((await box.bashtag(["frobnicat"], { env })).stderr).toContain(`try '${call}'.`);
  }
  expect((await box.bash(call, { env })).stdout).toContain("frobnicate");
});
