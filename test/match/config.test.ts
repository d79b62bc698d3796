import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { parse, renderHelp, toJson } from "../../src/index.js";
import { expectAgreement } from "../support/agreement.js";
import { testWith } from "../support/programs.js";
import { LINE, MODES, sandbox, script } from "../support/sandbox.js";

const TAGS = [
  "# @meta config site.ini ~/user.ini {--config}",
  "# @meta dotenv",
  "# @option --config=app.ini $CONFIG",
  "# @option --region=us $REGION",
  "# @option --level[info|debug]",
  "# @flag --color=true",
  "# @flag --json",
  "# @flag --yaml",
  "# @conflicts --json --yaml",
  "# @option --token",
  "# @prompt --token secret",
  "# @validate --token match ^t",
  "# @cmd",
  "# @option --replicas!",
  "# @validate --replicas int 1..9",
  "# @option --tag*,",
  "# @validate --tag nonempty",
  "# @option --size <W> <H>",
  "deploy() { show; }",
  "# @cmd",
  "# @confirm",
  "wipe_all() { echo wiped; }",
  "",
];
const SHOW =
  'show() { echo "$argc_region ${argc_color-0}${argc_json-0}${argc_yaml-0} $argc_replicas" ${argc_tag[@]+"${argc_tag[@]/#/+}"} "${argc_size[@]}"; }';
const SITE = "region = site\n[deploy]\nreplicas = 2\ntag = a\n";
const utf16 = (text) => Buffer.from(`\ufeff${text}`, "utf16le");

/** The text of app.ini, the words, and what is printed. */
const RUNS = [
  ["", "deploy", "site 100 2 +a"],
  ["region = $(touch hit) it's\ncolor = False", "deploy", "$(touch hit) it's 000 2 +a"],
  ["region = a", "--region typed deploy --tag b", "typed 100 2 +b"],
  ["[deploy]\nregion = deep\n[]\nregion = top\n[wipe_all]\nregion = other", "deploy", "deep 100 2 +a"],
  ["[ deploy ]\ntag = b,c\ntag =\n  d e\n  f\nsize = 1\nsize = 2", "deploy", "site 100 2 +b +c +d e +f 1 2"],
  ["[deploy]\ntag =", "deploy", "site 100 2"],
  ["json = true", "--yaml deploy", "site 101 2 +a"],
  [utf16('; é\r\n\r\n  region = "é #" ; note\r\n'), "deploy", "é # 100 2 +a"],
];

/** The text of app.ini, the words, and the start of what is said. */
const ERRORS = [
  ["\nlevel = loud", "deploy", "error: invalid value 'loud' for --level at app.ini:2"],
  ["json = yes", "deploy", "error: invalid value 'yes' for --json at app.ini:1"],
  ["[deploy]\nreplicas = 10", "deploy", "error: invalid value '10' for --replicas at app.ini:2"],
  ['[deploy]\ntag = a\ntag = ""', "deploy", "error: invalid value '' for --tag at app.ini:3"],
  ["[deploy]\nsize = 1", "deploy", "error: --size at app.ini:2 needs 2 values"],
  ["json = true\nyaml = true", "deploy", "error: --json cannot be used with --yaml"],
  ["a = 1\ntoken: hunter2", "deploy", "warning: app.ini:1: unknown key 'a'\nerror: app.ini:2: expected key = value"],
  ["token = hunter2", "deploy", "error: invalid value for --token at app.ini:1"],
  ["token =\nhunter2", "deploy", "warning: app.ini:2: unknown key\nerror: invalid value for --token at app.ini:1"],
  ["", "--config none.ini deploy", "error: cannot read the config file none.ini"],
  [
    "[wipe-all]\nyes = true",
    "wipe-all",
    "warning: app.ini:2: yes cannot be set in a config file\nerror: there is no terminal",
  ],
];

describe.each(MODES)("@meta config, %s", (mode) => {
  async function prepare(files = {}, ...above) {
    const box = sandbox({ "site.ini": SITE, ...files });
    return { box, run: await box.inMode(mode, script(...TAGS, SHOW, ...above, LINE)) };
  }

  test("files give defaults", async () => {
    const { box, run } = await prepare();
    for (const [text, words, printed] of RUNS) {
      box.write("app.ini", text);
      expect(await run(words.split(" "))).toEqual({
        status: 0,
        stdout: `${printed}\n`,
        stderr: "",
        node: mode === "cold",
      });
    }
    expect(box.exists("hit")).toBe(false);
  });

  test("a fault names its file and line, and never a secret", async () => {
    const { box, run } = await prepare();
    for (const [text, words, said] of ERRORS) {
      box.write("app.ini", text);
      const { status, stdout, stderr } = await run(words.split(" "));
      expect([status, stdout, stderr.slice(0, said.length)]).toEqual([1, "", said]);
      expect(stderr).not.toContain("hunter2");
    }
  });

  test("the environment and dotenv win, and may name the file", async () => {
    const files = {
      "../user.ini": "[deploy]\nreplicas = 3",
      "b.ini": "color = 0",
      ".env": "REGION=$UID\nCONFIG=b.ini",
    };
    const { run } = await prepare(files);
    expect((await run(["deploy"])).stdout).toBe(`${process.getuid()} 000 3 +a\n`);
  });

  test("unknown keys and sections are warnings, in any state of the shell", async () => {
    const files = { "app.ini": "regoin = eu\n[deplyo]\nx = 1\n[deploy]\ntag = é ~" };
    const { run } = await prepare(files, "set -euo pipefail; shopt -s nocasematch; readonly IFS=a1 LC_ALL=C.UTF-8");
    const { stderr } = await run(["deploy", "--size", "1", "2"]);
    expect(stderr).toBe(
      "warning: app.ini:1: unknown key 'regoin'; did you mean 'region'?\nwarning: app.ini:2: unknown section [deplyo]\n",
    );
  });

  test("a script with no subcommands reads them too", async () => {
    const lines = ["# @meta config {--from}", "# @option --from*=a.ini", "# @option --port!", "# @arg word"];
    const box = sandbox({ "a.ini": "prot = 1", "b.ini": "port = 2", "c.ini": "port = 3" });
    const run = await box.inMode(mode, script(...lines, "set -u", LINE, 'echo "$argc_port" "$argc_word" "$#"'));
    expect(await run(["w", "--from", "c.ini", "--from", "b.ini"])).toMatchObject({ stdout: "2 w 5\n", stderr: "" });
    expect((await run()).stderr).toMatch(/^warning: a.ini:1: .*'port'\?\nerror: missing --port/);
    expect((await run(["--bad"])).stderr).toMatch(/^error: unknown option/);
  });

  test("a value for an integer variable is not run", async () => {
    const { box, run } = await prepare({ "app.ini": "region = a[$(touch hit)]" }, "declare -i argc_region");
    expect([(await run(["deploy"])).status, box.exists("hit")]).toEqual([1, false]);
  });
});

test("a task's files are in its folder, but one that is named is where the user stood", async () => {
  const lines = ["# @meta config a.ini {--with}", "# @option --with", "# @option --aa", "# @option --bb", "# @cmd"];
  const box = sandbox({
    "Argcfile.sh": script(...lines, 'go() { echo "$argc_aa$argc_bb"; }', LINE),
    "a.ini": "aa = 1",
    "sub/b.ini": "bb = 2",
  });
  for (const _ of ["cold", "warm"]) {
    expect((await box.bashtag(["--with", "b.ini", "go"], { cwd: "sub" })).stdout).toBe("12\n");
  }
});

test.each(MODES)("a dependency reads its own section, and origin says so (%s)", async (mode) => {
  const lines = ["# @meta config a.ini", "# @use args", "# @cmd", "# @option --jobs=1"];
  const tasks = ['build() { echo "$argc_jobs $(origin --jobs)"; }', "# @cmd", "# @depends build", "all() { :; }"];
  const run = await sandbox({ "a.ini": "oops = 1\n[build]\njobs = 4" }).inMode(mode, script(...lines, ...tasks, LINE));
  expect(await run(["all"])).toMatchObject({ stdout: "4 config\n", stderr: "warning: a.ini:1: unknown key 'oops'\n" });
});

test("--check finds a line that names no file", async () => {
  const { stdout, stderr } = await sandbox({ "a.sh": script("# @meta config", LINE) }).bashtag(["--check", "a.sh"]);
  expect(stdout + stderr).toContain("@meta config names no file");
});

test("help and the JSON name the files", () => {
  const spec = parse(TAGS.join("\n"), "a.sh");
  expect(renderHelp(spec.root)).toContain(
    "CONFIG FILES:\n  site.ini\n  ~/user.ini\n  app.ini     Or the file that --config names\n",
  );
  expect(renderHelp(spec.root.subcommands[0])).toContain("site.ini    [section: deploy]");
  expect(toJson(spec).config).toEqual(["site.ini", "~/user.ini", "{--config}"]);
});

test.each([
  ["{--confg}\n# @option --config", "does not declare"],
  ["{--fast}\n# @flag --fast", "needs an option"],
  ["{--at}\n# @option --at=`f`\nf() { :; }", "needs an option"],
  ["{--dir}/a.ini\n# @option --dir", "expects"],
])("@meta config %j is a fault", (text, cause) => {
  expect(() => parse(`# @meta config ${text}\n`, "a.sh")).toThrow(cause);
});

testWith(
  "dash",
  "busybox",
  "zsh",
)("both matchers read random config files alike", async () => {
  const key = fc.constantFrom(
    "region",
    "tag",
    "tag",
    "json",
    "yaml",
    "size",
    "level",
    "token",
    "regoin",
    "config",
    "a -b",
  );
  const value = fc.constantFrom(..."|true|t|info|a,b|\"x ; y\" # z|'a'b|#f| ; c|=1|é\\|*|it's".split("|"));
  const entry = fc.tuple(key, fc.constantFrom("=", " = "), value).map((parts) => parts.join(""));
  const other = fc.constantFrom("[deploy]", "[deploy] ;c", "[]", "[wipe-all]", "[x  y]", "# c", "", "word", "k: v");
  const line = fc.tuple(fc.constantFrom("", "", "", "  ", "\t"), fc.oneof(entry, entry, entry, other));
  const files = fc.sample(fc.array(line, { minLength: 1, maxLength: 5 }), {
    seed: Number(process.env.SEED ?? 2),
    numRuns: Number(process.env.FILES ?? 40),
  });
  const texts = files.map(
    (lines, at) => (at % 2 ? "[deploy]\n" : "") + lines.map((parts) => parts.join("")).join("\n"),
  );
  const box = sandbox({ "site.ini": SITE, ...Object.fromEntries(texts.map((text, at) => [`${at}.ini`, text])) });
  const lines = files.map((_, at) => ({ words: ["--config", `${at}.ini`, ...(at % 3 ? [] : ["--json"]), "deploy"] }));
  expect(await expectAgreement(box, `${TAGS.join("\n")}show() { :; }\n`, lines)).toBeGreaterThan(files.length / 4);
});

test.each(MODES)("what a task's section gives an option of the root reaches no other task (%s)", async (mode) => {
  const task = (name, ...tags) => ["# @cmd", ...tags, `${name}() { echo "$argc_region"; }`];
  const tasks = [...task("lint"), ...task("build"), ...task("ship", "# @depends lint build")];
  const box = sandbox({ "a.ini": "[build]\nregion = ap\n[ship]\nregion = eu" });
  const run = await box.inMode(mode, script("# @meta config a.ini", "# @option --region=us", ...tasks, LINE));
  expect((await run(["ship"])).stdout).toBe("us\nap\neu\n");
});

describe.each(MODES)("a config file that is a pipe, %s", (mode) => {
  const task = (name, ...tags) => ["# @cmd", "# @option --n=1", ...tags, `${name}() { echo "$argc_region $argc_n"; }`];
  const tasks = [...task("lint"), ...task("build", "# @validate --n int"), ...task("ship", "# @depends build")];
  async function piped(text, words, path = "{--config}") {
    const box = sandbox({ "a.ini": text });
    const tags = ["# @meta chain", `# @meta config ${path}`, "# @option --config", "# @option --region=us"];
    const run = await box.inMode(mode, script("set -eu", ...tags, ...tasks, LINE));
    await box.bash("mkfifo pipe");
    const [ran] = await Promise.all([run(words.split(" ")), box.bash("cat a.ini >pipe")]);
    return ran;
  }

  test("reaches each task of the call", async () => {
    const ran = await piped("region = $(it's)\n[ build ]\nn = 2\n[ship]\nn = 3", "--config pipe lint ship");
    expect(ran).toMatchObject({ status: 0, stdout: "$(it's) 1\n$(it's) 2\n$(it's) 3\n", stderr: "" });
  });

  test("keeps its places for a dependency's error", async () => {
    expect((await piped("[build]\nn = x", "--config pipe ship")).stderr).toContain("for --n at pipe:2");
  });

  test("is refused where it would have to be read twice", async () => {
    const ran = await piped("region = eu", "ship", "pipe");
    expect(ran).toMatchObject({ status: 1, stdout: "", stderr: expect.stringContaining("cannot read the config") });
  });
});

test("the runner's flags leave a piped config file for the script to read", async () => {
  const tags = ["# @meta config {--config}", "# @option --config", "# @option --region!"];
  const tasks = ["# @cmd", 'build() { echo "$argc_region"; }', "# @cmd", "# @depends build", "ship() { :; }"];
  const box = sandbox({ "Argcfile.sh": script(...tags, ...tasks, LINE) });
  const ran = await box.bash("for flag in -f -j2; do bashtag $flag --config <(echo region=eu) ship; done");
  expect(ran.stdout).toBe("eu\nbuild | eu\n");
});
