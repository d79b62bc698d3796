import { chmodSync, cpSync, mkdirSync } from "node:fs";
import { expect, test } from "vitest";
import { BASH, LINE, ROOT, refused, SYSTEM_PATH, sandbox, script } from "../support/sandbox.js";

const caller = (file, quote = '"') => `eval ${quote}$(bashtag --eval ${file})${quote}; echo went on`;
const nested = (depth) =>
  Array.from(
    { length: depth },
    (_, at) =>
      `# @cmd\n${Array(at + 1)
        .fill("c")
        .join("::")}() { :; }`,
  ).join("\n");

const CAUSES = [
  ["a missing file", {}, "absent.sh", "absent.sh: no such file"],
  ["a folder", { "dir/x": "" }, "dir", "dir: this is a folder"],
  ["an empty file", { "a.sh": "" }, "a.sh", "a.sh: the file is empty"],
  ["a binary file", { "a.sh": "\x7fELF\x02\x01\0\0" }, "a.sh", "a.sh: this is a binary file"],
  ["an endless device", {}, "/dev/zero", "binary file"],
  ["a faulty tag", { "a.sh": "# @flag -f\n# @option name\n" }, "a.sh", "a.sh:2:11: error: malformed @option"],
  ["a mistyped tag", { "a.sh": "# @optoin --a\n" }, "a.sh", "did you mean @option?"],
  ["a script over 16 MB", { "a.sh": "#".repeat(17_000_000) }, "a.sh", "limit of 16 MB"],
  [
    "includes that add up to over 16 MB",
    { "a.sh": `# @include b.sh\n${"#".repeat(9e6)}`, "b.sh": "#".repeat(9e6) },
    "a.sh",
    "limit of 16 MB",
  ],
  ["commands 65 deep", { "a.sh": nested(65) }, "a.sh", "more than 64 deep"],
  [
    "includes 33 deep",
    Object.fromEntries(Array.from({ length: 35 }, (_, at) => [`${at}.sh`, `# @include ${at + 1}.sh\n`])),
    "0.sh",
    "more than 32 deep",
  ],
  ["no script at all", {}, "", "missing SCRIPT"],
];

test.each(CAUSES)("%s stops the caller, and the error names the cause", async (_, files, file, cause) => {
  const box = sandbox(files);
  expect(await box.bash(caller(file))).toMatchObject(refused(cause));
  expect(await box.bash(caller(file, ""))).toMatchObject(refused(cause));
  const exported = await box.bashtag(["--export", file].filter(Boolean));
  expect(exported).toMatchObject(refused(cause));
  expect(exported.stderr).not.toMatch(/^\s+at /m);
});

test("an unreadable script stops the caller", async () => {
  const box = sandbox({ "a.sh": "# @flag -f\n" });
  chmodSync(box.path("a.sh"), 0);
  // Root reads any file, unless it gives that power up.
  const command = process.geteuid() === 0 ? ["setpriv", "--bounding-set=-dac_override,-dac_read_search"] : [];
  expect(await box.run([...command, "bash", "--norc", "-c", caller("a.sh")])).toMatchObject(
    refused("a.sh: permission denied"),
  );
});

test("a script on a pipe is not mistaken for one without tags", async () => {
  const box = sandbox({ "a.sh": script("# @arg name!", LINE, "echo went on") });
  expect(await box.bash("bash <(cat a.sh)")).toMatchObject({ status: 1, stdout: "" });
});

test.each([
  ["is missing", undefined, "node is not on PATH"],
  ["crashes", "#!/bin/sh\necho 'argc_x=1; echo half'\nexit 7\n", "the parser failed"],
  ["is killed", "#!/bin/sh\nkill -9 $$\n", "the parser failed"],
  ["prints nothing", "#!/bin/sh\n", "the parser failed"],
])("the script stops if Node %s", async (_, node, cause) => {
  const box = sandbox({
    "eval.sh": script(LINE, "echo went on"),
    "source.sh": script('source bashtag "$@"', "echo went on"),
  });
  mkdirSync(box.path("tools"));
  if (node) box.write("tools/node", node);
  await box.bash('ln -s "$(command -v bashtag)" "$(command -v readlink)" tools/');
  for (const file of ["eval.sh", "source.sh"]) {
    expect(await box.run([BASH, file], { env: { PATH: box.path("tools") } })).toMatchObject(refused(cause));
  }
});

test("the script stops if bashtag was never built", async () => {
  const box = sandbox({ "a.sh": script(LINE, "echo went on") });
  cpSync(`${ROOT}/bin`, box.path("clone/bin"), { recursive: true });
  const env = { PATH: `${box.path("clone/bin")}:${SYSTEM_PATH}` };
  expect(await box.run(["./a.sh"], { env })).toMatchObject(refused("npm ci"));
});

test.each([
  ["a description", `# @describe ${"word ".repeat(1e6)}`],
  ["a list of choices", `# @option --a[${Array.from({ length: 200_000 }, (_, at) => `c${at}`).join("|")}]`],
  ["code", `x='${"<<a (".repeat(1e6)}'`],
  ["blanks", `# @flag -f${" ".repeat(5e6)}x`],
])("one very long line of %s loads", async (_, line) => {
  const box = sandbox({ "a.sh": script(line, "", LINE, "echo ran") });
  expect(await box.run(["./a.sh"])).toMatchObject({ status: 0, stdout: "ran\n" });
});
