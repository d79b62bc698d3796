import { expect, test } from "vitest";
import { divide } from "../../../src/cli/runner/divide.js";
import { RUNNER_FLAGS, spellingsOf } from "../../../src/cli/runner/flags.js";
import { VERBS } from "../../../src/cli/verbs.js";
import { parse } from "../../../src/spec/parse.js";
import { testWith } from "../../support/programs.js";
import { LINE, PACKAGE, refused, sandbox, script } from "../../support/sandbox.js";
import { terminal } from "../../support/terminal.js";

const BUILD = ["# @cmd Compile", "# @flag -n", 'build() { echo "build${argc_n:+ -n}${argc_force:+ force}"; }'];
const project = (...lines) => sandbox({ "Argcfile.sh": script(...lines, LINE) });

function divided(tags, line) {
  const spec = parse(script(...tags, ...BUILD), "Argcfile.sh");
  const { flags, verb, words } = divide(line.split(" "), "bashtag", () => spec);
  const ours = [...flags].map(([name, value]) => (value ? `${name}=${value}` : name));
  return `${[...ours, ...(verb ? [`(${verb.name})`] : [])].join(" ")} | ${words.join(" ")}`.trim();
}

test.each([
  [[], "-n -f build", "dry-run force | build"],
  [[], "-kj4 --watch build -n --force", "keep-going jobs=4 watch | build -n --force"],
  [[], "-j 2 build", "jobs=2 | build"],
  [[], "--argc-jobs=2 build --argc-force", "jobs=2 | build --argc-force"],
  [[], "-json -nx build", "| -json -nx build"],
  [[], "-- -n", "| -- -n"],
  [[], "-g --list", "global (list) |"],
  [[], "--graph build", "(graph) | build"],
  [["# @option --env"], "--env prod -k build", "keep-going | --env prod build"],
  [["# @flag -f --fast"], "-f --force build", "force | -f build"],
  [["# @flag --force"], "--force --argc-force build", "force | --force build"],
  [["# @option --jobs[a|b]"], "--jobs=3 build", "| --jobs=3 build"],
  [["# @flag --graph"], "--graph build", "| --graph build"],
  [["# @meta combine-shorts", "# @flag -n", "# @flag -k"], "-nk build", "| -nk build"],
  [["# @cmd", "# @alias -w", "web() { :; }"], "-w -n", "| -w -n"],
  [["# @cmd", "# @meta default-subcommand", "all() { :; }"], "--argc-force -n", "force | -n"],
  [["# @option --exec~"], "--exec -n", "| --exec -n"],
])("a word that the task file would accept stays its own: %j %s", (tags, line, expected) => {
  expect(divided(tags, line)).toBe(expected);
});

test("every verb that came after the first release yields to the task file", () => {
  const first = `eval eval-fn run build check completions compgen create list script-path shell-path parallel mangen
    markdown import export get link-argc clear-cache help version`.split(/\s+/);
  expect(
    VERBS.filter(({ yields }) => !yields)
      .map(({ name }) => name)
      .sort(),
  ).toEqual(first.sort());
});

test("the task file's own words start no Node", async () => {
  const box = project("# @flag -f --force", "# @flag --graph", "# @flag -v", ...BUILD);
  await box.bashtag(["build"]);
  for (const words of ["-f build", "--force --graph build", "-v -f build"]) {
    expect(await box.bashtag(words.split(" "))).toMatchObject({ stdout: "build force\n", node: false });
  }
  expect(await box.bashtag(["build", "-n"])).toMatchObject({ stdout: "build -n\n", node: false });
  expect((await box.bashtag(["--argc-graph"])).stdout).toBe("build\n");
});

test("a script that takes any word keeps them all", async () => {
  const box = project('main() { echo "$*"; }');
  expect((await box.bashtag(["-n", "--watch", "-g"])).stdout).toBe("-n --watch -g\n");
  expect((await box.bashtag(["--argc-dry-run", "-n"])).stdout).toMatch(/^run .*-n/);
});

test("a task without a graph ignores the flags, and --dry-run does not start its file", async () => {
  const box = project("touch started", "# @cmd", 'show() { echo "[${BASHTAG_RUN-}] $1"; }');
  expect((await box.bashtag(["-n", "show", "x"])).stdout).toBe("run   show x  it has no @sources or @outputs\n");
  expect((await box.bashtag(["-n"])).stdout).toContain("USAGE");
  expect(await box.bashtag(["-n", "shwo"])).toMatchObject(refused("did you mean 'show'"));
  expect(box.exists("started")).toBe(false);
  expect((await box.bash("argc -fk -j2 show $'a\\377 \\'b'")).stdout).toBe("[] a\udcff 'b\n");
});

test.each([
  ["-j0 build", "--jobs takes a number from 1 up, not '0'"],
  ["-j build", "not 'build'"],
  ["--jobs", "--jobs takes a number"],
  ["--force=1 build", "--force takes no value"],
  ["-n -w build", "do not go together"],
  ["-n --clear-cache", "--dry-run is for tasks"],
  ["--choose", "needs a terminal"],
  ["-g build", "there is no global task file"],
])("%s is refused", async (line, cause) => {
  expect(await project(...BUILD).bashtag(line.split(" "))).toMatchObject(refused(cause));
});

test("without a task file, a flag says where one was looked for", async () => {
  expect(await sandbox().bashtag(["-n", "build"])).toMatchObject(refused("no Argcfile.sh"));
});

test("our help and man page name every flag", async () => {
  const box = sandbox();
  const [help, page] = [(await box.bashtag(["--help"])).stdout, box.read(`${PACKAGE}/dist/bashtag.1`)];
  for (const spelling of RUNNER_FLAGS.flatMap(spellingsOf)) {
    expect(help).toContain(` ${spelling}`);
    expect(page).toContain(spelling.replaceAll("-", "\\-"));
  }
});

test("-g uses the global task file, from the current folder", async () => {
  const box = project(...BUILD);
  box.write("../.config/bashtag/Argcfile.sh", script("# @cmd", 'where() { echo "$PWD $ARGC_PWD"; }', LINE));
  box.write("../other/bashtag/argcfile.sh", script("# @cmd", "other() { echo other; }", LINE));
  for (const flag of ["-g", "--global", "--argc-global"]) {
    expect((await box.bashtag([flag, "where"])).stdout).toBe(`${box.work} ${box.work}\n`);
  }
  expect((await box.bashtag(["-g", "--list"])).stdout).toBe("where\n");
  expect((await box.bashtag(["-g", "other"], { env: { XDG_CONFIG_HOME: box.path("../other") } })).stdout).toBe(
    "other\n",
  );
  expect((await box.bashtag(["build"])).stdout).toBe("build\n");
});

testWith("tmux", "fzf")("--choose runs the task that is picked", async () => {
  const box = project(...BUILD, "# @cmd", "db() { :; }", "# @cmd Move the schema on", "db::up() { echo migrated; }");
  const term = terminal(box, ["bashtag", "--choose"]);
  await term.waitFor(/db up +Move the schema on/);
  term.type("schema");
  await term.waitFor((screen) => !screen.includes("Compile"));
  term.press("Enter");
  expect(await term.waitFor("migrated")).not.toContain("error");
});

test("--dry-run starts no script that would not know of it", async () => {
  const tasks = ["# @cmd", "a() { touch ran; }", "# @cmd", "# @depends a", "b() { touch ran; }", LINE];
  const converted = sandbox({ "Argcfile.sh": script(...tasks).replaceAll("\n", "\r\n") });
  expect((await converted.bashtag(["-n", "b"])).stdout).toMatch(/^run {3}a .*\nrun {3}b /);
  expect(await converted.bashtag(["-j2", "b"])).toMatchObject(refused("LF line ends"));
  const extended = project("# @meta extensible touch", "# @depends a", "main() { :; }", "# @cmd", "a() { :; }");
  expect((await extended.bashtag(["-n", "ran"])).status).toBe(0);
  expect([converted.exists("ran"), extended.exists("ran")]).toEqual([false, false]);
});
