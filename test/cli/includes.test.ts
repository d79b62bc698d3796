import { cpSync } from "node:fs";
import { expect, test } from "vitest";
import { LINE, MODES, ROOT, refused, sandbox, script } from "../support/sandbox.js";

test.each(MODES)("the example in several files works (%s)", async (mode) => {
  const box = sandbox({ "dump.sql": "" });
  cpSync(`${ROOT}/examples/shipit`, box.work, { recursive: true });
  const start = await box.inMode(mode, box.read("shipit"));
  const run = (words, options?) => start(words.split(" "), options);
  expect((await run("up api -r3 -t a -t a --no-wait --yes")).stdout).toBe(
    "[staging] start 3 of api\n[staging] label it a\n",
  );
  expect((await run("db dump --table a,b -e production")).stdout).toBe("[production] copy a b to dump.sql\n");
  expect((await run("logs", { stdin: "web\napi\n" })).stdout).toBe("[staging] show the logs of web api\n");
  expect((await run("run web ls -l")).stdout).toBe("[staging] in web: ls -l\n");
  expect(await run("deploy api")).toMatchObject(refused("--yes"));
  expect(await run("deploy api --yes -r 21")).toMatchObject(refused("invalid value '21'"));
  expect(await run("rollback api")).toMatchObject(refused("one of --to, --steps"));
  expect(await run("db restore dump.sql --yes")).toMatchObject(refused("--password"));
  expect((await run("db --help")).stdout).not.toContain("unlock");
});

test("includes are found through a link to the script, from any folder", async () => {
  const box = sandbox({
    "tool/a.sh": script("# @include p/*.sh", LINE),
    "tool/p/b.sh": "# @cmd\nb() { echo b; }\n",
    "p/b.sh": "echo wrong\n",
  });
  for (const _ of ["cold", "warm"])
    expect((await box.bash("ln -sf tool/a.sh link; ./link b; cd /; ~/work/link b")).stdout).toBe("b\nb\n");
});

test("a glob gives its files in byte order, less hidden ones, and each file is sourced once", async () => {
  const parts = ["p/b.sh", "p/B.sh", "p/a/z.sh", "p/10.sh", "p/9.sh", "p/.h.sh"].map((name) => [
    name,
    `echo ${name}\n`,
  ]);
  const box = sandbox({
    "a.sh": script("# @include p/9.sh", "# @include p/**/*.sh", LINE),
    ...Object.fromEntries(parts),
  });
  expect((await box.run(["./a.sh"])).stdout).toBe("p/9.sh\np/10.sh\np/B.sh\np/a/z.sh\np/b.sh\n");
});

test.each([
  ["a cycle", { "b.sh": "# @include a.sh\n" }, "includes itself"],
  ["a command declared twice", { "b.sh": "# @cmd\ngo() { :; }\n" }, "already declared at b.sh:2"],
  ["a fault in the other file", { "b.sh": "\n# @flag f\n" }, "b.sh:2:9"],
  ["a missing file", {}, "cannot include b.sh: no such file"],
])("%s is reported with its place", async (_, files, cause) => {
  const box = sandbox({ "a.sh": script("# @include b.sh", "# @cmd", "go() { :; }", LINE), ...files });
  expect(await box.run(["bash", "a.sh", "go"])).toMatchObject(refused(cause));
});

const withInclude = (mode, text) => sandbox({ "lib.sh": text }).inMode(mode, script("# @include lib.sh", LINE));
const COMMAND = "# @cmd\na() {\n  echo A\n  return\n}\n";

test.each(MODES)("an included file with a parser line is a fault (%s)", async (mode) => {
  expect(await (await withInclude(mode, `${COMMAND}${LINE}\n`))(["a"])).toMatchObject(refused("lib.sh:6:1: error"));
});

test.each(MODES)("an included file may have a BOM and CRLF (%s)", async (mode) => {
  const run = await withInclude(mode, `\ufeff${COMMAND}`.replaceAll("\n", "\r\n"));
  expect(await run(["a"])).toMatchObject({ status: 0, stdout: "A\n", stderr: "" });
});

test.each([
  ['[[ ${BASH_SOURCE[0]} != "$0" ]] || echo alone', "BASH_SOURCE"],
  ["[[ -z ${LOADED-} ]] || return 0", "returns"],
])("an included file with %s is not built", async (line, cause) => {
  expect(await (await withInclude("build", `${COMMAND}${line}\n`))(["a"])).toMatchObject(refused(cause));
});
