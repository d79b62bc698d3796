import * as fs from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { hexWord, LINE, sandbox, script } from "../support/sandbox.js";

const CONFIG = `; top
name = app

# The database
[db]
  host=localhost
  port=5432

# Elsewhere
[ example.com ] ; a note
date.zone = "UTC"
color = #fff ; too
fast
`;

/** Runs the code beside a file `f` with this text, and also gives what the file then holds. */
async function edit(text, code, box = sandbox(text === undefined ? {} : { f: text })) {
  const result = await (await box.inMode("cold", script("# @use ini", LINE, code)))();
  return { ...result, file: box.exists("f") ? box.read("f") : undefined };
}

test("ini_get prints a value, or the default, or fails with 1", async () => {
  const keys = "name db.port example.com.date.zone example.com.color example.com.fast port 'db.*' DB.port";
  const { stdout, stderr } = await edit(CONFIG, `for k in ${keys}; do ini_get f "$k" || echo $?; done; ini_get f x y`);
  expect([stdout, stderr]).toEqual(["app\n5432\nUTC\n#fff\n\n1\n1\n1\ny\n", ""]);
});

test.each([
  ["a = 80 ;http", "80"],
  ["a = ; none", ""],
  ["a = x;y#z", "x;y#z"],
  ['a = " x ; y" # say "z"', " x ; y"],
  [`a = '"x"'`, '"x"'],
  ['a = "x" "y"', '"x" "y"'],
])("in %s the value is %j", async (line, value) => {
  expect((await edit(line, "ini_get f a")).stdout).toBe(`${value}\n`);
});

test("ini_keys lists all keys in order, or one section's", async () => {
  const { stdout } = await edit("a=1\n[s]\nb=1\n[t]\nc=1\n[s]\nd=1\nb=2\n", "ini_keys f; ini_keys f s; ini_keys f ''");
  expect(stdout).toBe("a\ns.b\nt.c\ns.d\ns.b\ns.d\na\n");
});

test.each([
  ["db.host 'a b'", "host=localhost", "host=a b"],
  ["example.com.date.zone 'a;b'", '"UTC"', '"a;b"'],
  ["example.com.color 'a ; b'", "#fff", '"a ; b"'],
  ["example.com.fast no", "fast", "fast = no"],
  ["db.user me", "port=5432\n", "port=5432\n  user=me\n"],
  ["db.pool.size 4", "port=5432\n", "port=5432\n  pool.size=4\n"],
  ["debug 1", "app\n", "app\ndebug = 1\n"],
  ["log.to.level 3", "fast\n", "fast\n\n[log.to]\nlevel = 3\n"],
])("ini_set f %s changes nothing else", async (words, before, after) => {
  expect((await edit(CONFIG, `ini_set f ${words}`)).file).toBe(CONFIG.replace(before, after));
});

test("a key with no section goes above the first heading and its comment", async () => {
  expect((await edit("# file\n\n# about s\n[s]\n", "ini_set f a 1; ini_set f s.b 2")).file).toBe(
    "# file\n\na = 1\n# about s\n[s]\nb = 2\n",
  );
});

test("of a repeated key the last counts, and ini_del removes all", async () => {
  const result = await edit(
    "a=1\n# c\na=2\nb=3\n",
    "ini_get f a; ini_set f a 4; ini_get f a; ini_del f a; ini_del f z",
  );
  expect(result).toMatchObject({ status: 0, stdout: "2\n4\n", file: "# c\nb=3\n" });
});

test("a missing file is empty, and only ini_set makes it", async () => {
  expect(await edit(undefined, "ini_get f a b; ini_keys f; ini_del f a")).toMatchObject({
    status: 0,
    stdout: "b\n",
    file: undefined,
  });
  expect((await edit(undefined, "ini_set f s.a 1; ini_set f b 2")).file).toBe("b = 2\n[s]\na = 1\n");
});

test("a byte-order mark and CRLF are read and kept, and the last newline may be missing", async () => {
  const result = await edit("\ufeff[s]\r\na=1\r\nb=2", "ini_get f s.a; ini_get f s.b; ini_set f s.c 3");
  expect(result).toMatchObject({ stdout: "1\n2\n", file: "\ufeff[s]\r\na=1\r\nb=2\r\nc=3\r\n" });
});

test("a value comes back as it was set", async () => {
  const unit = fc.constantFrom(...'"""  \t\'\\#;=[]*&%aé', "\udcff", "$(touch hit)");
  const values = fc
    .sample(fc.string({ unit, maxLength: 5 }), { seed: 1, numRuns: 150 })
    .filter((value) => !(value.includes("'") && value.includes('"')));
  const box = sandbox();
  const code = `for v in ${values.map(hexWord).join(" ")}; do ini_set f s.k "$v"; ini_get f s.k; done`;
  expect((await edit("", code, box)).stdout).toBe(values.map((value) => `${value}\n`).join(""));
  expect(box.exists("hit")).toBe(false);
});

test("the file is replaced by rename, through a link, with its mode", async () => {
  const box = sandbox({ "real/-conf": "a=1\n" });
  fs.chmodSync(box.path("real/-conf"), 0o640);
  fs.symlinkSync("real/-conf", box.path("f"));
  const result = await edit("", "exec <f; ini_set f a 2; cat; cd real; ini_set -conf b 3; ls -A", box);
  expect(result).toMatchObject({ stdout: "a=1\n-conf\n", file: "a=2\nb=3\n" });
  expect(fs.lstatSync(box.path("f")).isSymbolicLink()).toBe(true);
  expect(fs.statSync(box.path("f")).mode & 0o777).toBe(0o640);
});

test.each([
  ["a=1\n", "ini_set f a $'1\\n[admin]'", "line break"],
  ...["''", "s.", ".a", "'a=b'", "'#a'", "'[a'", "'a].b'", "' a'", "$'a\\nb'"].map((key) => [
    "a=1\n",
    `ini_set f ${key} 1`,
    "cannot be a key",
  ]),
  ["a=1\n", `ini_set f a " '\\""`, "both kinds"],
  ["a=1\n", "ini_set f a two words", "usage: ini_set FILE KEY VALUE"],
  ["a=1\n", "ini_set nowhere/f a 1", "cannot write the file nowhere/f"],
  ["a=1\n", "ini_set /dev/null a 1", "cannot write"],
  ["a=1\n", "ini_get . a default", "cannot read"],
  ["a=1\nb: 2\n", "ini_get f b default", "f:2: expected key = value"],
  ["a=1\n[s\nb=2\n", "ini_set f b 3", "f:2: expected"],
  ["a=1\rb=2\r", "ini_get f a", "f:1: a carriage return"],
  ["a\0=\x001\0", "ini_del f a", "UTF-16"],
])("with %j, %s fails with 2 and changes nothing", async (text, code, cause) => {
  const stderr = expect.stringContaining(cause);
  expect(await edit(text, code)).toMatchObject({ status: 2, stdout: "", stderr, file: text });
});

const SETUP = "[s]\nneeds =\n    a>=1\n    # why\n\n    b=2 ; os\nrun = x\n  y --z=1\nnext = 1\n  uneven = 2\n";

test("deeper lines continue a value, unless they are plainly keys", async () => {
  const { stdout } = await edit(SETUP, "ini_get f s.needs; ini_get f s.run; ini_keys f");
  expect(stdout).toBe("a>=1\nb=2 ; os\nx\ny --z=1\ns.needs\ns.run\ns.next\ns.uneven\n");
});

test.each([
  ["ini_set f s.needs c", "[s]\nneeds = c\n  # why\n"],
  ["ini_del f s.needs", "[s]\n  # why\n"],
  ["ini_set f s.new c", "[s]\nneeds =\n  a\n  # why\n  b\nnew = c\n"],
])("%s treats a value's lines as one", async (code, file) => {
  expect((await edit("[s]\nneeds =\n  a\n  # why\n  b\n", code)).file).toBe(file);
});

test("a change that would turn a key into part of a value is refused", async () => {
  const stderr = expect.stringContaining("indentation");
  expect(await edit(SETUP, "ini_set f s.next ''")).toMatchObject({ status: 2, stderr, file: SETUP });
});

test("ini_keys tells names apart that differ only in signs", async () => {
  expect((await edit("a-b=1\na_b=1\né=1\nü=1\na-b=2\né=2\n", "ini_keys f")).stdout).toBe("a-b\na_b\né\nü\n");
});

test("writers at once lose nothing, and leave nothing behind", async () => {
  const writer = 'for i in 1 2 3 4 5; do ini_set f "s.$w$i" 1; done; ini_del f "s.${w}3"';
  const code = `for w in a b c d; do { ${writer}; } & done; wait; ini_keys f | wc -l; ls -A`;
  const { stdout, stderr } = await edit(undefined, code);
  expect([stdout.trim(), stderr]).toEqual(["16\nf\nprog.sh", ""]);
});

test("the draft of a writer that was killed is cleared away", async () => {
  const killed =
    "mkdir few; printf '#!/bin/sh\\nkill -9 $PPID' >few/mv; chmod +x few/mv; PATH=$PWD/few:$PATH ini_set f a 2";
  const result = await edit("a=1\n", `(${killed}); ls -A | grep -c draft; ini_set f b 3; ls -A | grep -c draft`);
  expect(result).toMatchObject({ stdout: "1\n0\n", file: "a=1\nb=3\n" });
});

test("a draft from another machine is waited for, but not for ever", async () => {
  const box = sandbox({ f: "a=1\n", ".f.draft.1.1.elsewhere": "" });
  expect(await edit("", "ini_set f b 2", box)).toMatchObject({ status: 0, file: "a=1\nb=2\n" });
  expect(box.exists(".f.draft.1.1.elsewhere")).toBe(false);
});
