import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { testWith } from "../support/programs.js";
import { LINE, ROOT, sandbox, script } from "../support/sandbox.js";

const GOOD = script("# @option --name", LINE, 'echo "$argc_name"');
const DOUBTFUL = script("# @option --name", LINE, 'echo "$argc_nmae"');
const REFUSED = script("# @optoin --name", LINE);

const headings = (stdout) => stdout.split("\n").filter((line) => /^\S/.test(line));

test("a sound script gives no output and status 0, and is never run", async () => {
  const box = sandbox({
    "a.sh": script("# @arg a=`_f`", "# @example $ $(touch ran)", "_f() { touch ran; }", "_f", LINE),
  });
  expect(await box.bashtag(["--check", "--strict", "a.sh"])).toMatchObject({ status: 0, stdout: "", stderr: "" });
  expect(box.exists("ran")).toBe(false);
});

test("a finding shows its place, rule, line and fix", async () => {
  expect(await sandbox({ "a.sh": DOUBTFUL }).bashtag(["--check", "a.sh"])).toMatchObject({
    stdout: [
      "a.sh:4:7: warning: no tag declares $argc_nmae; did you mean $argc_name? [undeclared-variable]",
      '  4 | echo "$argc_nmae"',
      "    |       ^",
      "  fix: write argc_name, or declare it with @flag, @option or @arg\n",
    ].join("\n"),
    stderr: "0 errors, 1 warning\n",
  });
});

test("errors exit 1, and warnings only with --strict", async () => {
  const box = sandbox({ "doubtful.sh": DOUBTFUL, "refused.sh": REFUSED });
  expect((await box.bashtag(["--check", "refused.sh"])).status).toBe(1);
  expect((await box.bashtag(["--check", "doubtful.sh"])).status).toBe(0);
  expect((await box.bashtag(["--check", "doubtful.sh", "--strict"])).status).toBe(1);
});

test("--format json prints one array, also when it is empty, and - is stdin", async () => {
  const box = sandbox({ "good.sh": GOOD });
  expect((await box.bashtag(["--check", "--format", "json", "good.sh"])).stdout).toBe("[]\n");
  const { stdout, stderr } = await box.bashtag(["--check", "--format=json", "-"], { stdin: REFUSED });
  expect(stderr).toBe("");
  expect(JSON.parse(stdout)).toEqual([
    {
      file: "stdin",
      line: 2,
      column: 3,
      severity: "error",
      rule: "unknown-tag",
      message: "unknown tag @optoin; did you mean @option?",
      fix: expect.stringContaining("write @option"),
      edits: [{ line: 2, column: 3, endLine: 2, endColumn: 10, text: "@option" }],
    },
  ]);
});

test("a file that is no script is an error, and the others are still checked", async () => {
  const box = sandbox({ empty: "", binary: "\0\0\0\0\0", "a.sh": DOUBTFUL });
  const { status, stdout } = await box.bashtag(["--check", "missing", ".", "empty", "binary", "a.sh"]);
  expect(status).toBe(1);
  expect(headings(stdout)).toEqual([
    "missing:1:1: error: no such file or folder [unreadable-file]",
    ".:1:1: error: this is a folder, not a file [unreadable-file]",
    "empty:1:1: error: the file is empty [unreadable-file]",
    "binary:1:1: error: this is a binary file, not a script [unreadable-file]",
    expect.stringMatching(/^a\.sh:4:7: warning/),
  ]);
});

test("an included file is judged as a part of its script, and each finding is given once", async () => {
  const main = script("# @include lib/db.sh", "# @flag --verbose", "# @cmd", "db() { :; }", LINE);
  const box = sandbox({ "a.sh": main, "b.sh": main, "lib/db.sh": "# @cmd\ndb::up() { echo $argc_verbos; }\n" });
  const { stdout } = await box.bashtag(["--check", "lib/db.sh", "a.sh", "./a.sh", box.path("b.sh")]);
  expect(headings(stdout)).toEqual([expect.stringMatching(/^lib\/db\.sh:2:17: warning: .* \$argc_verbose\?/)]);
});

test("files that include each other are still reported", async () => {
  const box = sandbox({ "a.sh": "# @include b.sh\n", "b.sh": "# @include a.sh\n" });
  expect((await box.bashtag(["--check", "a.sh", "b.sh"])).stdout).toContain("[bad-include]");
});

test("a script saved with a BOM and CRLF gives the same findings", async () => {
  const box = sandbox({ "a/x.sh": DOUBTFUL, "b/x.sh": `\ufeff${DOUBTFUL.replaceAll("\n", "\r\n")}` });
  const clean = await box.bashtag(["--check", "x.sh"], { cwd: "a" });
  expect(await box.bashtag(["--check", "x.sh"], { cwd: "b" })).toEqual(clean);
});

test("a built script is judged by its own code, not by the generated parser", async () => {
  const box = sandbox({ "a.sh": GOOD });
  await box.bashtag(["--build", "a.sh", "built.sh"]);
  expect(await box.bashtag(["--check", "built.sh"])).toMatchObject({ status: 0, stdout: "" });
});

test("control characters of a script do not reach the terminal", async () => {
  const box = sandbox({ "a\x1b.sh": script("# @option --a  <\x1b[2J>", LINE) });
  const { stdout } = await box.bashtag(["--check", "a\x1b.sh"]);
  expect(stdout).toContain("<\\x1b[2J>");
  expect(stdout).not.toContain("\x1b");
});

test("a thousand files are checked by one call", async () => {
  const names = Array.from({ length: 1000 }, (_, index) => `s${index}.sh`);
  const box = sandbox(Object.fromEntries(names.map((name) => [name, DOUBTFUL])));
  const { stdout } = await box.bashtag(["--check", "--format", "json", ...names]);
  expect(JSON.parse(stdout).map(({ file }) => file)).toEqual(names);
});

test("each pre-commit hook's command passes a sound script and fails a faulty one", async () => {
  const box = sandbox({ "good.sh": GOOD, "refused.sh": REFUSED });
  const hooks = parse(readFileSync(`${ROOT}/.pre-commit-hooks.yaml`, "utf8"));
  expect(hooks.map(({ id }) => id)).toEqual(["bashtag-check", "bashtag-check-system"]);
  for (const { entry } of hooks) {
    expect((await box.bash(`${entry} good.sh; echo $?; ${entry} refused.sh >&2; echo $?`)).stdout).toBe("0\n1\n");
  }
});

testWith("shellcheck")("the manual's ShellCheck command drops the reports about argc_* and no others", async () => {
  const [command] = /^shellcheck -f gcc .*$/m.exec(readFileSync(`${ROOT}/docs/check.md`, "utf8"));
  const box = sandbox({ "good/ship.sh": GOOD, "bad/ship.sh": `${GOOD}echo "$elsewhere"\n` });
  expect((await box.bash("shellcheck ship.sh", { cwd: "good" })).stdout).toContain("SC2154");
  expect(await box.bash(command, { cwd: "good" })).toMatchObject({ status: 0, stdout: "" });
  expect(await box.bash(command, { cwd: "bad" })).toMatchObject({
    status: 1,
    stdout: expect.stringMatching(/^ship\.sh:5:7: warning: elsewhere is referenced.*\n$/),
  });
});

testWith("shellcheck")("the manual's ShellCheck directive silences a script and stays out of its help", async () => {
  const [directive] = /^# shellcheck disable=.*$/m.exec(readFileSync(`${ROOT}/docs/check.md`, "utf8"));
  const box = sandbox({ "ship.sh": GOOD.replace("\n", `\n${directive}\n`) });
  expect(await box.bash("shellcheck ship.sh")).toMatchObject({ status: 0, stdout: "" });
  expect((await box.bash("./ship.sh --help")).stdout).toMatch(/^USAGE:/);
});

test("in a built script, a finding has the line that the file has", async () => {
  const box = sandbox({ "prog.sh": script("# @flag --all", LINE, 'echo "$argc_al"') });
  const built = (await box.bashtag(["--build", "prog.sh"])).stdout;
  const [finding] = JSON.parse((await box.bashtag(["--check", "--format=json", "-"], { stdin: built })).stdout);
  expect(built.split("\n")[finding.line - 1]).toBe('echo "$argc_al"');
});
