// What the checks read from the machine: stdin, paths and tools.
import { describe, expect, test } from "vitest";
import { BASH, LINE, MODES, refused, sandbox, script } from "../support/sandbox.js";

const SHOW = `printf '<%s>' "\${argc_files[@]}"`;
const PIPED = script("# @arg files*", "# @stdin files", LINE, SHOW, "echo end");
const utf16 = (text) => Buffer.from(text, "utf16le");

describe.each(MODES)("%s", (mode) => {
  test("@stdin drops a byte-order mark, and refuses UTF-16 and NUL-separated names", async () => {
    const run = await sandbox().inMode(mode, PIPED);
    expect((await run([], { stdin: "\ufeffa\r\n\ufeffb\r\n\nc" })).stdout).toBe("<a><\ufeffb><c>end\n");
    for (const stdin of [utf16("\ufeffa\n"), utf16("\ufeffa\n").swap16(), utf16("\ufeff日本")]) {
      expect(await run([], { stdin })).toMatchObject(refused("UTF-16"));
    }
    for (const stdin of ["a\0b\0", "a\nb\0c\n", utf16("a\nb\n")])
      expect(await run([], { stdin })).toMatchObject(refused("NUL"));
  });

  test("@stdin nul keeps line breaks, and minds a byte-order mark too", async () => {
    const run = await sandbox().inMode(mode, PIPED.replace("@stdin files", "@stdin files nul"));
    expect((await run([], { stdin: "\ufeffa\nb\0c\r\0" })).stdout).toBe("<a\nb><c\r>end\n");
    expect(await run([], { stdin: utf16("\ufeffa\0") })).toMatchObject(refused("UTF-16"));
  });

  test("a pipe is a file, and a folder is not", async () => {
    const box = sandbox();
    const run = await box.inMode(mode, script("# @arg input", "# @validate input file", LINE, "echo ran"));
    await box.run(["mkfifo", "pipe"]);
    expect((await run(["pipe"])).stdout).toBe("ran\n");
    expect(await run(["."])).toMatchObject(refused("an existing file"));
  });

  test("all missing tools are named at once, each once", async () => {
    const tags = [
      "# @dep lost-a,sh Get it",
      "# @cmd",
      "# @meta require-tools lost-b,lost-a",
      "# @dep [lost-c,lost-d] packer Any",
    ];
    const run = await sandbox().inMode(mode, script(...tags, "go() { echo ran; }", LINE));
    const result = await run(["go"]);
    expect(result).toMatchObject(refused("Get it"));
    expect(result.stderr.match(/lost-\w|For more/g)).toEqual(["lost-a", "lost-b", "lost-c", "lost-d", "For more"]);
  });

  test("a rule's own message stands in the error and in help, as text", async () => {
    const tags = ["# @option --tag", '# @validate --tag "write $(v1) %s" match ^"v.$', "# @option --n"];
    const run = await sandbox().inMode(
      mode,
      script(...tags, '# @validate --n "not that" `no`', "no() { false; }", LINE),
    );
    expect((await run(["--tag", '"v1'])).status).toBe(0);
    expect(await run(["--tag=1"])).toMatchObject(refused("for --tag\n  write $(v1) %s\n"));
    expect(await run(["--n=1"])).toMatchObject(refused("not that"));
    expect((await run(["--help"])).stdout).toContain("[write $(v1) %s]");
  });
});

test("@stdin leaves a script that is piped to bash alone, but not what is piped to its function", async () => {
  const own = [
    "# @arg files*",
    "# @stdin files",
    "f() {",
    '  eval "$(bashtag --eval-fn "$@")"',
    SHOW,
    "}",
    "echo a | f",
    "f",
    "echo end",
  ];
  const box = sandbox({ "a.sh": PIPED, "b.sh": script(...own) });
  await box.bash("bashtag --build a.sh built/; bashtag --build b.sh built/");
  const calls = [
    "cat built/a.sh | bash",
    "bash -s <built/a.sh",
    "cat built/a.sh | bash /dev/stdin",
    "cat built/b.sh | bash",
  ];
  expect((await box.bash(calls.join("\n"))).stdout).toBe(`${"<>end\n".repeat(3)}<a><>end\n`);
  expect((await box.run([BASH, "--norc", "-c", box.read("built/a.sh")], { stdin: "a\n" })).stdout).toBe("<a>end\n");
});

describe.each([{ BASHTAG_NO_CACHE: "1" }, {}])("a task's paths, with %j", (env) => {
  const TASKS = script(
    ...[
      "# @cmd",
      "# @option --conf=app.ini $CONF",
      "# @validate --conf file",
      "# @arg name",
      "# @arg files*",
      "# @stdin files",
    ],
    ...["# @validate files exists", "# @validate files file", `show() { printf '<%s>' "$argc_conf" "$@"; }`, LINE],
  );
  const FILES = {
    "Argcfile.sh": TASKS,
    "app.ini": "",
    top: "",
    both: "",
    "src/both": "",
    "src/app.ini": "",
    "src/src/both": "",
  };

  test("one is looked for where the user stood, then in the task's folder; a default only there", async () => {
    const box = sandbox({ ...FILES, "../away/x": "" });
    const show = (words, options = {}) =>
      box.bashtag(["show", ...words], { cwd: "src", ...options, env: { ...env, ...options.env } });
    await show([]);
    expect((await show(["both", "both", "top", box.path("top")])).stdout).toBe(
      `<app.ini><both><src/both><top><${box.path("top")}>`,
    );
    expect((await show(["n"], { env: { CONF: "app.ini" }, stdin: "both\n" })).stdout).toBe(
      "<src/app.ini><n><src/both>",
    );
    expect((await show(["n", "both"], { cwd: "." })).stdout).toBe("<app.ini><n><both>");
    expect(await show(["n", "lost"])).toMatchObject(refused("'lost'"));
    const away = await box.bashtag(["--run", "../work/Argcfile.sh", "show", "n", "x"], { cwd: "../away", env });
    expect(away.stdout).toBe(`<app.ini><n><${box.path("../away/x")}>`);
  });
});
