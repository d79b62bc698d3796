import { spawn } from "node:child_process";
import { readFileSync, statSync } from "node:fs";
import { expect, onTestFinished, test, vi } from "vitest";
import { testWith } from "../support/programs.js";
import { LAUNCHER, LINE, ROOT, SYSTEM_PATH, sandbox, script } from "../support/sandbox.js";

const ABOVE = script(
  "# @describe Greets",
  "# # <<< bashtag",
  "# BASHTAG",
  "# @arg name!",
  "",
  "\t  : caf\udce9  ",
  "cat <<'TEXT'",
  LINE,
  "",
  "TEXT",
);
const BELOW = '\n\n   echo "$argc_name"';
const PLAIN = `${ABOVE}${LINE}${BELOW}`;
const ALONE = { env: { PATH: SYSTEM_PATH } };

test("the author's text is kept byte for byte, and only the line is replaced", async () => {
  const { stdout } = await sandbox({ "a.sh": PLAIN }).bashtag(["--build", "a.sh"]);
  expect(stdout.startsWith(`${ABOVE}# >>> bashtag`)).toBe(true);
  expect(stdout.endsWith(`\n# <<< bashtag${BELOW}`)).toBe(true);
});

test.each([
  ["a plain script", { "a.sh": PLAIN }],
  ["a line within other code", { "a.sh": script("# @arg name", `if true; then ${LINE}; fi # why`) }],
  [
    "includes",
    {
      "a.sh": script("# @include p/*.sh", LINE),
      "p/b.sh": "# @include ../c.sh\n# @cmd\nb() { :; }",
      "c.sh": "# @cmd\nc() { :; }\n",
    },
  ],
])("building again, or building what was built, gives the same bytes: %s", async (_, files) => {
  const box = sandbox(files);
  const built = await box.bash("bashtag --build a.sh 1/ && bashtag --build a.sh 2/ && bashtag --build 1/a.sh 3/");
  expect(built).toMatchObject({ status: 0, stderr: "" });
  expect([box.read("2/a.sh"), box.read("3/a.sh")]).toEqual([box.read("1/a.sh"), box.read("1/a.sh")]);
  expect(statSync(box.path("3/a.sh")).mode & 0o100).toBe(0o100);
});

test("a built script's tags can be edited and built again", async () => {
  const box = sandbox({ "a.sh": script("# @option --word=old", LINE, 'echo "$argc_word"') });
  await box.bash(
    "bashtag --build a.sh | sed 's/^# @option --word=old/# @option --word=new/' >b.sh; bashtag --build b.sh c.sh",
  );
  expect((await box.run(["./c.sh"], ALONE)).stdout).toBe("new\n");
});

test("OUT is never a source, nor another file of the user's", async () => {
  const files = { "a.sh": script("# @include b.sh", LINE), "b.sh": "b() { :; }\n", notes: "mine\n" };
  const box = sandbox(files);
  await box.bash("ln -s a.sh link; ln a.sh hard");
  for (const out of ["a.sh", ".", "link", "hard", "b.sh", "notes"]) {
    expect(await box.bashtag(["--build", "a.sh", out])).toMatchObject({ status: 1, stdout: "" });
  }
  for (const [name, text] of Object.entries(files)) expect(box.read(name)).toBe(text);
  for (const _ of ["new", "again"]) expect((await box.bashtag(["--build", "a.sh", "out.sh"])).status).toBe(0);
});

test.each([
  ["external-subcommands", "# @meta external-subcommands"],
  ["--parallel", 'main() { bashtag --parallel "$0" a ::: b; }'],
])("what cannot stand alone is refused by name: %s", async (name, line) => {
  const box = sandbox({ "a.sh": script(line, LINE) });
  expect(await box.bashtag(["--build", "a.sh", "b.sh"])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining(name),
  });
  expect(box.exists("b.sh")).toBe(false);
});

test("--watch builds again after each change, and outlives a fault", async () => {
  const part = (word) => `# @cmd\ngo() { echo ${word}; }\n`;
  const box = sandbox({ "a.sh": script("# @include parts/*.sh", LINE), "parts/b.sh": part("one") });
  const watcher = spawn(LAUNCHER, ["--build", "a.sh", "out.sh", "--watch"], { cwd: box.work, env: box.env });
  onTestFinished(() => void watcher.kill());
  let said = "";
  watcher.stderr.on("data", (text) => {
    said += text;
  });
  const until = (check) => vi.waitFor(check, { timeout: 60_000 });
  await until(() => expect(box.read("out.sh")).toContain("echo one"));
  box.write("parts/c.sh", "# @optoin\n", { fresh: true });
  await until(() => expect(said).toContain("parts/c.sh:1"));
  box.write("parts/c.sh", "two() { :; }\n", { fresh: true });
  await until(() => expect(box.read("out.sh")).toContain("two()"));
});

testWith("shellcheck")("the block passes ShellCheck, whatever the tags", async () => {
  const groups = ["core", "extensions"].flatMap((topic) =>
    JSON.parse(readFileSync(`${ROOT}/test/cases/${topic}.json`, "utf8")),
  );
  const bodyless = (line) => line.replace(/^(\S+\(\)).*/, "$1 { :; }");
  const scripts = groups
    .filter((_, at) => at % 4 === 0)
    .map((group, at) => [
      `${at}.sh`,
      script(...group.script.filter((line) => /^#|^\S+\(\)/.test(line)).map(bodyless), LINE),
    ]);
  const box = sandbox(Object.fromEntries(scripts));
  await box.bash('for file in *.sh; do bashtag --build "$file" built/; done');
  expect(Number((await box.bash("ls built | wc -l")).stdout)).toBeGreaterThan(12);
  expect(await box.bash("shellcheck built/*.sh")).toMatchObject({ status: 0, stdout: "" });
});

for (const flags of ["", "-i 4 -bn -ci -sr -fn -s", "--minify"]) {
  testWith("shfmt")(`a built script works after shfmt ${flags}`, async () => {
    const box = sandbox({ ".env": 'SHIPIT_TOKEN="a b"\n' });
    const built = await box.bash(`bashtag --build '${ROOT}/examples/shipit/shipit' a.sh && shfmt ${flags} a.sh >b.sh`);
    expect(built).toMatchObject({ status: 0, stderr: "" });
    for (const words of [
      "--help",
      "deploy -h",
      'deploy api -vr 3 --tag "it\'s" --yes',
      "deploy api -r 99",
      "deplyo",
      "db restore",
    ]) {
      const [before, after] = [
        await box.bash(`bash a.sh ${words}`, ALONE),
        await box.bash(`bash b.sh ${words}`, ALONE),
      ];
      expect(before.stdout + before.stderr).not.toBe("");
      expect(after).toEqual(before);
    }
  });
}

test("a line that sources bashtag without words is built to read the script's own", async () => {
  const box = sandbox({ "a.sh": script("# @arg files*", "source bashtag", 'echo "${argc_files[*]}"') });
  await box.bashtag(["--build", "a.sh", "out.sh"]);
  for (const file of ["./a.sh", "./out.sh"]) expect((await box.run([file, "a", "b"])).stdout).toBe("a b\n");
});

test.each([
  ["our shebang", "#!/usr/bin/env bashtag\n# @arg a\necho $argc_a\n"],
  ["a guarded line", script("# @arg a", 'eval "$(bashtag --eval "$0" "$@" || echo exit 1)"', "echo $argc_a")],
])("a script with %s is built to need only bash", async (_, text) => {
  const box = sandbox({ "a.sh": text });
  await box.bashtag(["--build", "a.sh", "out.sh"]);
  expect((await box.run(["./out.sh", "x"], { env: { PATH: "/usr/bin:/bin" } })).stdout).toBe("x\n");
});

test("a script with five tags builds to at most 250 lines", async () => {
  const tags = [
    "# @describe Ship",
    "# @flag -v --verbose Say more",
    "# @option --env[=dev|prod] Target",
    "# @option --tag* Labels",
    "# @arg name! What",
  ];
  const { stdout } = await sandbox({ "a.sh": script(...tags, LINE, 'echo "$argc_name"') }).bashtag(["--build", "a.sh"]);
  expect(stdout).toContain("argc_verbose=1");
  expect(stdout.trimEnd().split("\n").length).toBeLessThanOrEqual(250);
});

test("functions that parse their own words share one copy of a library", async () => {
  const parsing = (name) => [
    "",
    "# @arg x",
    `${name}() {`,
    '  eval "$(bashtag --eval-fn "$@")"',
    '  info "$argc_x"',
    "}",
  ];
  const box = sandbox({ "a.sh": script("# @use log ini", ...parsing("one"), ...parsing("two"), "two b; one a") });
  expect(await box.bash("bashtag --build a.sh b.sh && bashtag --build b.sh c.sh")).toMatchObject({ status: 0 });
  expect(box.read("b.sh").match(/^_bashtag_ini_get\(\)/gm)).toHaveLength(1);
  expect(box.read("c.sh").replaceAll("c.sh", "b.sh")).toBe(box.read("b.sh"));
  expect(await box.run(["./b.sh"], ALONE)).toMatchObject({ status: 0, stderr: "b\na\n" });
});

test("a block in the first release's format is built again", async () => {
  const block = [
    "# >>> bashtag: generated parser. Edit the tags and build again; edits in here are lost.",
    "{",
    "_bashtag_rare() {",
    "  _bashtag_define <<'BASHTAG' && \"$@\"",
    "# <<< bashtag",
    "BASHTAG",
    "}",
    '_bashtag_parse script "$@"',
    'builtin eval "$_bashtag_opening"',
    "}",
    "_bashtagrest=$_bashtag_code",
    '# bashtag: included file ["b.sh","0"]',
    "# bashtag: end of included file",
    'builtin eval "$_bashtagrest"',
    "# <<< bashtag",
  ];
  const box = sandbox({ "a.sh": script("# @arg name", ...block, 'echo "$argc_name"') });
  expect(await box.bash("bashtag --build a.sh b.sh && ./b.sh x")).toMatchObject({ status: 0, stdout: "x\n" });
  expect(box.read("b.sh")).not.toContain("_bashtag_opening");
});
