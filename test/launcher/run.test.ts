import { rmSync } from "node:fs";
import { expect, test } from "vitest";
import { LAUNCHER, LINE, sandbox, script } from "../support/sandbox.js";

const BODY = ["# @cmd", "# @option --to=world", "# @arg rest*", 'greet() { echo "$argc_to $*"; cat; return 3; }'];
const WORDS = ["greet", "--to", "a  b'\udcff", "--", "--run"];
const GREETED = { status: 3, stdout: "a  b'\udcff --run\nstdin", stderr: "" };

test.each([
  ["with a parser line", script(...BODY, LINE)],
  ["with the sourced line", script(...BODY, 'source bashtag "$@"')],
  ["with the line of argc 0.x", script(...BODY, 'eval "$(argc "$0" "$@")"')],
  ["with no parser line", BODY.join("\n")],
  ["with no parser line, that changes PATH and its folder", script("PATH=${PATH#*:}; cd /", ...BODY)],
])("--run runs a script %s once, and warm without Node", async (_, text) => {
  const box = sandbox({ "-my script": text });
  const run = () => box.bashtag(["--run", "-my script", ...WORDS], { stdin: "stdin" });
  expect(await run()).toMatchObject(GREETED);
  expect(await run()).toMatchObject({ ...GREETED, node: false });
});

test.each([
  ["CRLF", (text) => text.replaceAll("\n", "\r\n")],
  ["a BOM", (text) => `\ufeff${text}`],
  ["UTF-16", (text) => Buffer.from(`\ufeff${text.replaceAll("\n", "\r\n")}`, "utf16le")],
  ["big-endian UTF-16", (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16()],
])("--run runs a script saved with %s", async (_, save) => {
  const box = sandbox({ "a.sh": save(script(...BODY, LINE)), "b.sh": save(script(...BODY)) });
  for (const file of ["a.sh", "a.sh", "b.sh"]) {
    expect(await box.bashtag(["--run", file, ...WORDS], { stdin: "stdin" })).toMatchObject(GREETED);
  }
});

test("a script that is converted keeps its path in $0", async () => {
  const box = sandbox({ "a.sh": 'main() { echo "$0"; }\r\n' });
  expect((await box.bashtag(["--run", "a.sh"])).stdout).toBe(`${box.path("a.sh")}\n`);
});

test("--run takes a script of any length from stdin or a pipe", async () => {
  const box = sandbox();
  const filler = `# ${"x".repeat(200_000)}`;
  for (const stdin of [script(filler, "", ...BODY), script(...BODY, LINE)]) {
    expect(await box.bashtag(["--run", "-", "greet", "x"], { stdin })).toMatchObject({
      status: 3,
      stdout: "world x\n",
    });
  }
  box.write("a.sh", script(...BODY, LINE));
  expect((await box.bash("bashtag --run <(cat a.sh) greet x", { stdin: "in" })).stdout).toBe("world x\nin");
});

test.each(["bashtag", "argc", "-S bashtag --run"])("#!/usr/bin/env %s runs a script", async (program) => {
  const head = `#!/usr/bin/env ${program}`;
  const box = sandbox({ a: [head, ...BODY].join("\n"), "../bin/b": [head, ...BODY, LINE].join("\n") });
  for (const command of ["./a", "./a", "b"]) {
    expect(await box.bash(`${command} greet x`)).toMatchObject({ status: 3, stdout: "world x\n" });
  }
  expect((await box.bash("./a --help")).stdout).toContain("USAGE: a <COMMAND>");
});

test.each(['"$(argc "$0" "$@")"', '"$(argc $0 "$@")"', '"$(bashtag "${BASH_SOURCE[0]}" "$@")"'])(
  "the line eval %s works, even beside a task of the script's name",
  async (call) => {
    const tasks = script("# @cmd", "old() { echo task; }", LINE);
    const box = sandbox({ old: script("# caf\udce9", ...BODY, `eval ${call}`), "Argcfile.sh": tasks });
    expect((await box.bash("bash old greet x; ./old greet y")).stdout).toBe("world x\nworld y\n");
  },
);

test("a script finds argc and bashtag at the end of a PATH that lacks them, which grows only once", async () => {
  const depth = 'deep() { echo "$PATH"; (($1 == 0)) || argc --argc-run "$0" deep $(($1 - 1)); }';
  const box = sandbox({ "a.sh": script("# @cmd", depth, 'eval "$(argc --argc-eval "$0" "$@")"') });
  for (const name of ["argc", "bashtag"]) rmSync(`${box.bin}/${name}`);
  const { stdout } = await box.run([LAUNCHER, "--run", "a.sh", "deep", "2"], { env: { BASHTAG_NO_CACHE: "1" } });
  expect(stdout).toMatch(/^(.*\/bin\/path\n)\1\1$/);
  expect(stdout.startsWith(`${box.env.PATH}:`)).toBe(true);
});

test("a script that parses its words in a sourced file is not run twice", async () => {
  const box = sandbox({ "a.sh": script(...BODY, "source ./boot.sh"), "boot.sh": LINE });
  expect(await box.bashtag(["--run", "a.sh", "greet", "x"])).toMatchObject({ status: 3, stdout: "world x\n" });
});

test("after a syntax error, the supplied line runs nothing", async () => {
  const box = sandbox({ "a.sh": script(...BODY, "if then") });
  expect(await box.bashtag(["--run", "a.sh", "greet"])).toMatchObject({ status: 2, stdout: "" });
});

test.each([
  [[], "missing SCRIPT"],
  [["absent.sh"], "no such file"],
  [["."], "a folder"],
  [["empty.sh"], "empty"],
  [["-"], "empty"],
  [["faulty.sh"], "faulty.sh:3:"],
])("--run %j is refused with the cause, and nothing runs", async (words, cause) => {
  const box = sandbox({ "empty.sh": "", "faulty.sh": script("echo ran", "# @flag", LINE) });
  const ran = await box.bashtag(["--run", ...words]);
  expect(ran).toMatchObject({ status: 1, stdout: "", stderr: expect.stringContaining(cause) });
});
