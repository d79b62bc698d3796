import fc from "fast-check";
import { expect, test } from "vitest";
import { parse } from "yaml";
import { LINE, sandbox, script } from "../support/sandbox.js";

const SHOW = `show() { local n; for n in \${!yaml_@}; do eval 'set -- "\${'$n'[@]}"'; printf '%s\\1' "$n" "$@"; printf '\\2'; done; }`;

function variablesIn(output) {
  const rows = output.split("\x02").slice(0, -1);
  return Object.fromEntries(
    rows.map((row) => row.split("\x01").slice(0, -1)).map(([name, ...rest]) => [name.slice(5), rest]),
  );
}

async function load(text, code = "yaml_load f; s=$?; show; exit $s") {
  const box = sandbox({ f: text });
  const result = await (await box.inMode("cold", script("# @use yaml", SHOW, LINE, code)))();
  return { ...result, variables: variablesIn(result.stdout), box };
}

const SAMPLE = `# Settings
---
name: my app  # a comment
url: http://x/y#z
db:
  read-only: true

  "pool size":
    max: 010
  none:
  tilde: ~
hosts:
- a
-
- 'it''s # b'
ports:
    - "8\\t0\\\\"
tags: [a b, "c,]", 'd', ]
no_tags: []
no_keys: {}
last:
...
`;

test.each([
  ["as written", SAMPLE],
  ["with a byte-order mark", `\ufeff${SAMPLE}`],
  ["with CRLF", SAMPLE.replaceAll("\n", "\r\n")],
  ["with no last newline", SAMPLE.replace("\n...\n", "")],
])("maps become names and lists become arrays, %s", async (_, text) => {
  expect((await load(text)).variables).toEqual({
    name: ["my app"],
    url: ["http://x/y#z"],
    db_read_only: ["true"],
    db_pool_size_max: ["010"],
    db_none: [""],
    db_tilde: [""],
    hosts: ["a", "", "it's # b"],
    ports: ["8\t0\\"],
    tags: ["a b", "c,]", "d"],
    no_tags: [],
    last: [""],
  });
});

test("nothing in the file is run or expanded", async () => {
  const values = ["$(touch hit)", "a `touch hit`", "~/x", "a=~", "a';touch hit;'", "$HOME", "é\udcff\\"];
  const { variables, box } = await load(`a$(touch hit): 1\nlist:\n${values.map((each) => `- ${each}\n`).join("")}`);
  expect(variables).toEqual({ a__touch_hit_: ["1"], list: values });
  const integer = await load("n: a[$(touch hit)]\n", "declare -i yaml_n; yaml_load f");
  expect([integer.status, box.exists("hit"), integer.box.exists("hit")]).toEqual([2, false, false]);
});

test("the prefix is the caller's, and a local variable stays local", async () => {
  const code =
    'f() { local a_b; yaml_load f ""; echo "$a_b"; }; f; yaml_load <(cat f) my_; echo "${a_b-unset} $my_a_b"';
  expect((await load("a:\n  b: 1\n", code)).stdout).toBe("1\nunset 1\n");
});

test.each(["PATH", "argc_force", "_bashtag_x", "1a"])("with no prefix, a file cannot set %s", async (name) => {
  const result = await load(`${name}: x\n`, "yaml_load f ''");
  expect(result).toMatchObject({ status: 2, stderr: expect.stringContaining(`f:1: ${name} is not a name`) });
});

test.each([
  ["b: &x 1", 2, "anchors"],
  ["b: *x", 2, "anchors"],
  ["b: !!str 1", 2, "tags"],
  ["<<: x", 2, "merges"],
  ["b: |\n  text", 2, "text blocks"],
  ["b: {c: 1}", 2, "braces"],
  ["b:\n- c: 1", 3, "a map in a list"],
  ["b:\n- - 1", 3, "inside a list"],
  ["b: [1,\n  2]", 2, "on one line"],
  ["b: one\n  two", 3, "on one line"],
  ['b: "one\n  two"', 2, "not closed"],
  ["b: 'one' two", 2, "unexpected text"],
  ['b: "\\u00e9"', 2, "escape"],
  ["b:\n\tc: 1", 3, "tab"],
  ["b:\n    c: 1\n  d: 1", 4, "indentation"],
  ["- 1", 2, "below a key"],
  ["b:1", 2, "expected key: value"],
  ["é: 1", 2, "variable's name"],
  ["a:\n  b: 1", 2, "already given on line 1"],
  ["b:\n  c: 1\nb_c: 2", 4, "yaml_b_c is already given on line 3"],
  ["---\nb: 1", 2, "single document"],
])("%j is an error with its line, and nothing is set", async (text, line, cause) => {
  const { status, stdout, stderr } = await load(`a: 1\n${text}\n`);
  expect([status, stdout]).toEqual([2, ""]);
  expect(stderr).toMatch(new RegExp(`^error: f:${line}: .*${cause}.*\n$`));
});

test("a missing file is an error", async () => {
  expect(await load("", "yaml_load gone")).toMatchObject({ status: 2, stderr: "error: cannot read the file gone\n" });
});

function flatten(value, name = ""): [string, string[]][] {
  if (Array.isArray(value)) return [[name, value.map((item) => item ?? "")]];
  if (value === null || typeof value === "string") return name ? [[name, [value ?? ""]]] : [];
  const stem = name && `${name}_`;
  return Object.entries(value).flatMap(([key, each]) => flatten(each, stem + key.replace(/[^a-z0-9]/gi, "_")));
}

test("whatever it accepts, it reads as the yaml package does", async () => {
  const bits = ["a", "b", "a", " ", " ", ...":#-'\"[],{}\\?~&|\t", ": ", " #", "null", "''", "\\n", "[a, b]", '"a"'];
  const text = fc.string({ unit: fc.constantFrom(...bits), maxLength: 4 });
  const start = fc.constantFrom("a:", "b:", "c: ", "d: ", "e: ", "f: [", "- ", "- ", "", "'g': ", "# ");
  const line = fc.tuple(fc.constantFrom("", "", " ", "  "), start, fc.oneof(fc.constant(""), text));
  const files = fc
    .sample(fc.array(line, { minLength: 1, maxLength: 3 }), { seed: 1, numRuns: 1200 })
    .map((lines) => lines.map((parts) => `${parts.join("")}\n`).join(""));
  const box = sandbox(Object.fromEntries(files.map((each, at) => [`in/${at}`, each])));
  const code = `for ((i = 0; i < ${files.length}; i++)); do yaml_load in/$i && show || printf no; unset \${!yaml_@}; printf '\\3'; done`;
  const outputs = (await (await box.inMode("cold", script("# @use yaml", SHOW, LINE, code)))()).stdout.split("\x03");
  const accepted = files.flatMap((each, at) => (outputs[at] === "no" ? [] : [[each, outputs[at]]]));
  expect(accepted.length).toBeGreaterThan(200);
  for (const [each, output] of accepted) {
    const expected = flatten(parse(each, { schema: "failsafe", customTags: ["null"], stringKeys: true }));
    expect(variablesIn(output), JSON.stringify(each)).toEqual(Object.fromEntries(expected));
  }
});

test("a later file's single value replaces a whole list", async () => {
  const { variables } = await load("a: [1, 2, 3]\n", "yaml_load f; echo 'a: x' >g; yaml_load g; show");
  expect(variables).toEqual({ a: ["x"] });
});
