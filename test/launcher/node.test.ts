// Node is ours: nothing of the user's acts on it, and nothing but its answer is evaluated.
import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { BASH, LINE, ROOT, refused, sandbox, script } from "../support/sandbox.js";

const SOURCED = 'source bashtag "$@"';
const NODE = `'${process.execPath}'`;

function withNode(body, files) {
  const box = sandbox(files);
  box.write("../bin/node", `#!/bin/sh\n${body}\n`);
  return box;
}

test("Node's settings do not act on it, yet tags, scripts, tasks and jobs see them", async () => {
  const show = 'echo "$NODE_OPTIONS|$NODE_EXTRA_CA_CERTS|${NODE_DEBUG-unset}|${NODE_PATH-unset}|${argc_given-}"';
  const box = sandbox({
    "Argcfile.sh": script("# @cmd", "# @option --given! $NODE_OPTIONS", `show() { ${show}; }`, LINE),
    "pre.cjs": 'require("fs").writeFileSync("marker", "")',
  });
  const env = { NODE_OPTIONS: "--require ./pre.cjs", NODE_EXTRA_CA_CERTS: "/no such", NODE_DEBUG: "" };
  const seen = "--require ./pre.cjs|/no such||unset|";
  expect(await box.bashtag(["show"], { env: { ...env, BASHTAG_NO_CACHE: "1" } })).toMatchObject({
    stdout: `${seen}--require ./pre.cjs\n`,
    stderr: "",
  });
  expect(await box.bashtag(["--parallel", "Argcfile.sh", "show"], { env })).toMatchObject({
    stdout: `${seen}--require ./pre.cjs\n`,
    stderr: "",
  });
  expect(box.exists("marker")).toBe(false);
});

test("words that Node looks for among all its arguments are the script's", async () => {
  const box = sandbox({
    "s.sh": script("# @arg words~", LINE, "printf '<%s>' \"${argc_words[@]}\""),
    "app.env": "NODE_OPTIONS=--require ./missing.js\n",
  });
  const words = ["x", "--env-file", "app.env", "--env-file=gone", "--experimental-config-file=gone", "", "\udcff\n"];
  const ran = await box.run([BASH, "s.sh", ...words]);
  expect(ran).toMatchObject({ stdout: words.map((word) => `<${word}>`).join(""), stderr: "" });
  expect(await box.bashtag(["--export", "--env-file=gone"])).toMatchObject(refused("has no option '--env-file'"));
});

test("without /proc, bytes arrive whole and need no room on a disk", async () => {
  const box = sandbox({ "s.sh": script("# @option --a", "# @option --b $B", LINE, 'printf %s "$argc_a$argc_b"') });
  const word = "\udcfeé".repeat(3000);
  const ran = await box.run([BASH, "-c", `trap '' XFSZ; ulimit -f 0; bash s.sh --a "$1"`, "_", word], {
    env: { BASHTAG_NO_PROC: "1", B: "\udcff\n" },
  });
  expect(ran).toMatchObject({ stdout: `${word}\udcff\n`, stderr: "" });
});

test("what a wrapper named node prints is not evaluated", async () => {
  const box = withNode(`echo 'touch marker ('; ${NODE} "$@"; status=$?; echo 'touch marker'; exit $status`, {
    "s.sh": script("# @option --x", LINE, 'echo "$argc_x"'),
    "bare.sh": script("# @option --x", 'main() { echo "$argc_x"; }'),
  });
  const ran = await box.bash("bash s.sh --x '#</bashtag>#<bashtag>'; bashtag --run bare.sh --x 2");
  expect(ran).toMatchObject({ stdout: "#</bashtag>#<bashtag>\n2\n", stderr: "" });
  expect(box.exists("marker")).toBe(false);
});

test.each([
  ["prints something else", "echo 'echo RAN'", "the parser failed"],
  ["prints nothing", ":", "the parser failed"],
  ["is cut short", "printf '%s' \"#<bashtag>x='\"", "the parser failed"],
  ["is too old", `exec ${NODE} -r ./old.cjs "$@"`, "is too old"],
])("a Node that %s stops the script with one line", async (_title, body, cause) => {
  const box = withNode(body, { "s.sh": script(LINE, "echo RAN"), "old.cjs": "delete process.getBuiltinModule" });
  const ran = await box.run([BASH, "s.sh"]);
  expect(ran).toMatchObject(refused(cause));
  expect(ran.stderr).toMatch(/^bashtag: error: .*\n$/);
});

test.each([
  ["the usual line", LINE],
  ["the guarded line", 'eval "$(bashtag --eval "$0" "$@" || echo exit 1)"'],
  ["the unquoted line", 'eval $(bashtag --eval "$0" "$@")'],
  ["the sourced line", SOURCED],
  ["a function's line", '# @flag -f\nf() {\n  eval "$(bashtag --eval-fn "$@")"\n  echo RAN\n}\nf || exit'],
])("a signal to the launcher stops a script with %s", async (_title, line) => {
  const box = withNode('kill -"$SIGNAL" "$PPID"', { "s.sh": script("# @flag -v", "", line, "echo RAN") });
  for (const SIGNAL of ["INT", "TERM", "HUP", "USR1", "KILL"]) {
    const ran = await box.run([BASH, "s.sh"], { env: { SIGNAL } });
    expect(ran.stdout, SIGNAL).toBe("");
    expect(ran.status, SIGNAL).not.toBe(0);
    if (SIGNAL !== "INT") expect(ran.stderr, SIGNAL).toContain("bashtag: error: the parser");
  }
});

test("Ctrl-C stops a script that traps it", async () => {
  const box = withNode("kill -INT 0", { "s.sh": script("trap : INT", LINE, "echo RAN") });
  expect(await box.run([BASH, "s.sh"])).toMatchObject(refused("bashtag: error: the parser was stopped"));
});

test.each([
  ["with no cache", "BASHTAG_NO_CACHE=1 bash s.sh"],
  ["that fills the cache", "bash s.sh"],
  ["of another verb", "bashtag --export s.sh >/dev/null"],
])("V8 takes the kept bytecode for a call %s", async (_title, call) => {
  const box = withNode(`exec ${NODE} -r ./spy.cjs "$@"`, {
    "s.sh": script("# @flag -v", LINE),
    "spy.cjs": 'process.on("exit", () => console.error(process.mainModule.exports.script.cachedDataRejected));',
  });
  expect(await box.bash(call)).toMatchObject({ status: 0, stderr: "false\n" });
});

// One other character, as esbuild leaves it in a String.raw, makes Node decode the whole text and double its size.
test.each(["eval", "eval-and-store"])("the bundle %s is ASCII", (name) => {
  expect(readFileSync(`${ROOT}/dist/${name}.cjs`, "utf8").match(/.{0,30}[^\0-\x7f]/gu)).toBe(null);
});
