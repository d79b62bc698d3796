import { statSync, symlinkSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { importBashly } from "../../src/import/bashly/convert.js";
import { parse } from "../../src/spec/parse.js";
import { BASH_IS_3, LINE, MODES, ROOT, sandbox, script } from "../support/sandbox.js";
import { imported, lines } from "./support.js";

const RARGS = script("root() {", "  echo hi", "}");

test("OUT is written as a program, and is never overwritten", async () => {
  const box = sandbox({ "in.sh": RARGS, "mine.sh": "mine" });
  symlinkSync("nowhere", box.path("link.sh"));
  expect(await box.bashtag(["--import", "in.sh", "out.sh"])).toMatchObject({ status: 0, stdout: "", stderr: "" });
  expect(statSync(box.path("out.sh")).mode & 0o100).toBe(0o100);
  expect((await box.run(["./out.sh"])).stdout).toBe("hi\n");
  for (const out of ["mine.sh", "in.sh", "link.sh", "."]) {
    expect(await box.bashtag(["--import", "in.sh", out])).toMatchObject({
      status: 1,
      stderr: expect.stringContaining(out),
    });
  }
  expect([box.read("mine.sh"), box.read("in.sh"), box.exists("nowhere")]).toEqual(["mine", RARGS, false]);
});

test("a source on stdin is told by its contents", async () => {
  const box = sandbox({ "src/root_command.sh": "echo code" });
  const sources = [
    [RARGS, "@meta prefix rargs_"],
    ["---\nname=a\n---\n", "@option --a!"],
    ["name: x\n", "echo code"],
  ];
  for (const [stdin, expected] of sources)
    expect((await box.bashtag(["--import", "-"], { stdin })).stdout).toContain(expected);
});

test.each([
  ["a.sh", script("# @option --a[x|y", "root() { :; }"), "a.sh:2:", "cannot read this @option"],
  ["a.sh", script("# @arg a*", "# @arg b", "root() { :; }"), "a.sh:3:", "no @arg can follow"],
  ["a.sh", script("root() { :; }", "# @cmd Alone"), "a.sh:3:", "no function"],
  ["a.sh", script("# @alias a", "root() { :; }"), "a.sh:2:", "below a @cmd"],
  ["a.sh", script("# @default b", "# @cmd A", "a() { :; }"), "a.sh:2:", "names no command"],
  ["a.sh", script("# @flag -a --all", "# @flag -a --any", "root() { :; }"), "a.sh:3:", "'-a' is declared twice"],
  ["a.sh", script("# @flag --a", LINE), "a.sh", "a bashtag script already"],
  ["a.txt", "hello\n", "a.txt", "not a rargs script"],
  ["a.yml", "name: a\nflags: [\n", "a.yml:3:", "bad YAML"],
  ["a.yml", "", "a.yml:1:", "must be a map"],
  ["a.yml", "name: a\ncommands:\n- help: b\n", "a.yml:3:", "needs a 'name'"],
  ["a.yml", "name: a\nflags:\n- long: force\n", "a.yml:3:", "--name"],
  ["a.yml", "name: a\nargs:\n- name: b\n  required: maybe\n", "a.yml:4:", "true or false"],
  ["a.yml", "name: a\nflags:\n- long: --a-b\n- long: --a_b\n", "a.yml:4:", "share its variable"],
  ["a.yml", "name: a\ncommands:\n- name: b\n- name: c\n  alias: b\n", "a.yml:4:", "names two commands"],
  ["a.yml", 'name: a\ncommands:\n- name: "b; touch x"\n', "a.yml:3:", "cannot be the name"],
  ["a.yml", "name: a\ncommands:\n- import: gone.yml\n", "a.yml:3:", "no such file"],
  ["a.yml", "name: a\ncommands:\n- import: a.yml\n", "a.yml:3:", "imports itself"],
  ["a.yml", "name: a\ncommands: &all\n- { name: b, commands: *all }\n", "a.yml:3:", "anchor"],
  ["bargs_vars", "---\nname=a\noops\n---\n", "bargs_vars:3:", "KEY=VALUE"],
  ["bargs_vars", "---\nshort=a\n---\n", "bargs_vars:2:", "no name"],
  ["bargs_vars", "---\nname=$(a)\n---\n", "bargs_vars:2:", "name of a variable"],
])("a faulty source is an error with its place, and nothing is written: %s %j", async (name, text, place, cause) => {
  const box = sandbox({ [name]: text });
  const { status, stderr } = await box.bashtag(["--import", name, "out.sh"]);
  expect([status, box.exists("out.sh")]).toEqual([1, false]);
  expect(stderr).toContain(place);
  expect(stderr).toContain(cause);
});

test.skipIf(BASH_IS_3).each(MODES)("defaults and choices stay text, whatever they look like (%s)", async (mode) => {
  const values = [
    "`touch ran`",
    "$(touch ran)",
    "`helper`",
    `it's "both" | [kinds]`,
    "two\nlines",
    "~/x",
    "=a",
    "a\\",
    " <X>",
  ];
  const flags = values.flatMap((value, at) => [
    { long: `--d${at}`, arg: "x", default: value },
    { long: `--c${at}`, arg: "x", allowed: ["plain", value] },
  ]);
  const files = {
    "src/bashly.yml": JSON.stringify({ name: "x", flags }),
    "src/lib/helper.sh": "helper() { touch ran; }",
    "src/root_command.sh": `for at in {0..${values.length - 1}}; do printf '%s\\0' "\${args[--d$at]}" "\${args[--c$at]}"; done`,
  };
  const { output, refusal, box } = await imported(mode, files, "src/bashly.yml");
  const seen = await output(values.flatMap((value, at) => [`--c${at}`, value]));
  expect(seen.split("\0").slice(0, -1)).toEqual(values.flatMap((value) => [value, value]));
  for (const at of values.keys()) expect(await refusal([`--c${at}`, "other"])).toContain("other");
  expect(box.exists("ran")).toBe(false);
});

test("variables in a default are expanded as between double quotes", async () => {
  const source = script('# @option --a="${ONE:-${TWO:-it\'s ~}}/\\$x $ONE"', "root() {", '  echo "$rargs_a"', "}");
  const { output } = await imported("warm", { "a.sh": source }, "a.sh");
  expect(await output([])).toBe("it's ~/$x \n");
  expect(await output([], { env: { TWO: "$(2)" } })).toBe("$(2)/$x \n");
  expect(await output([], { env: { ONE: "*" } })).toBe("*/$x *\n");
});

test("any description comes back as the same text, and adds no tag", () => {
  const pieces = ["@cmd", "@flag --x", "\n", " ", "#", "<X>", "$x", "[a|b]", "`f`", "\\@", "=", "word", "<<E", "é"];
  const text = fc.array(fc.constantFrom(...pieces), { maxLength: 8 }).map((parts) => parts.join(""));
  const project = { read: () => undefined, filesBelow: () => [], isSame: () => false };
  const tidy = (written) => written.trim().replace(/ +$/gm, "");
  const holds = fc.property(text, text, text, text, (help, flag, arg, footer) => {
    const command = { name: "c", help, footer, flags: [{ long: "--f", help: flag }], args: [{ name: "a", help: arg }] };
    const config = { file: "x.yml", realPath: "x.yml", text: JSON.stringify({ name: "x", commands: [command] }) };
    const [read, ...more] = parse(importBashly(config, project).text, "x").root.subcommands;
    const parameters = [...read.options, ...read.positionals];
    expect([
      more.length,
      read.description,
      read.footer ?? "",
      ...parameters.map(({ description }) => description),
    ]).toEqual([0, ...[help, footer, flag, arg].map(tidy)]);
  });
  fc.assert(holds, { seed: 6, numRuns: 300 });
});

test("only the import of a bashly project loads yaml", async () => {
  const box = sandbox({
    "in.sh": RARGS,
    "a.yml": lines("name: a"),
    "spy.cjs":
      'process.on("exit", () => Object.keys(require.cache).some((path) => /yaml/.test(path)) && console.error("yaml!"));',
  });
  const spied = (words) => box.run([process.execPath, "--require", "./spy.cjs", `${ROOT}/dist/start.cjs`, ...words]);
  for (const words of [["run", "in.sh"], ["import", "in.sh"], ["version"]]) {
    expect(await spied(words)).toMatchObject({ status: 0, stderr: "" });
  }
  expect((await spied(["import", "a.yml"])).stderr).toContain("yaml!");
});
