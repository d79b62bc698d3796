// An imported script is the author's to keep, so it must be fit to read.
import { expect, test } from "vitest";
import { testWith } from "../support/programs.js";
import { script } from "../support/sandbox.js";
import { imported, lines, project } from "./support.js";

const HOOK_NOTES = [
  "## before hook",
  "##",
  "## Any code here will be placed...",
  "## You can safely delete this file if you do not need it.",
];

const PROJECT = project(
  {
    flags: [{ long: "--zone", arg: "name", default: "~/$USER" }],
    environment_variables: [{ name: "token", required: true }],
    commands: [
      {
        name: "send",
        args: [{ name: "files", repeatable: true, unique: true, completions: ["$(ls)"] }],
        flags: [
          { long: "--push", needs: ["--key"], conflicts: ["--zone"] },
          { long: "--key", arg: "id", private: true, validate: "full" },
          { long: "--price", arg: "text", repeatable: true, default: ["$5", "a\\"] },
        ],
        dependencies: ["sh"],
      },
      { name: "count", catch_all: true },
      { name: "hook" },
      { name: "ls", variables: [{ name: "pager", value: "cat" }] },
    ],
  },
  {
    before: lines(...HOOK_NOTES, "## My own note", '[[ $action != count ]] || echo "$version"'),
    initialize: "cd /\nPATH=/bin:$PATH",
    send_command: "inspect_args\napp_count_command one",
    ls_command: '"$pager"',
    count_command: 'echo "$# ${other_args[*]}"',
    hook_command: lines(
      "# Added by running:",
      "#",
      "#   $ bashly add completions",
      "#",
      "# Prints the hook",
      "print_hook",
    ),
    "lib/full": lines(
      "## Checks [@bashly-upgrade validations]",
      "## This file is a part of Bashly standard library",
      "validate_full() { [[ -n $1 ]] || echo empty; }",
    ),
    "lib/hook": lines("## [@bashly-upgrade completions print_hook]", "print_hook() {", "  echo $'frozen'", "}"),
  },
);

test("each rule stands below its parameter", async () => {
  const { text } = await imported("cold", PROJECT, ".");
  expect(text).toMatch(
    /@arg files.*\n# @unique files\n# @flag --push\n# @needs --push --key\n# @validate `_check_push`\n# @option --key.*\n# @private --key\n# @validate --key/,
  );
});

test("a command's code stands in the function below its tags, even if it reads its words or is called", async () => {
  const { text } = await imported("cold", PROJECT, ".");
  expect(text).toMatch(/^# @.*\ncount_\(\) \{\n.*set --\necho "\$# /m);
});

test("bashly's notes and its frozen completion script are gone, and the author's notes stay", async () => {
  const { text } = await imported("cold", PROJECT, ".");
  expect(text).not.toMatch(/bashly-upgrade|bashly add|Added by|This file is a part|safely delete|frozen/);
  for (const kept of ["## My own note\n", "## Checks\n", "# Prints the hook\n", "# @meta completions\n"])
    expect(text).toContain(kept);
  expect(text).toContain("print_hook() { (_parse --completions bash); }");
});

testWith("shellcheck")("what an importer adds passes ShellCheck and --check", async () => {
  const rargs = script(
    "# @flag -c --cache=yes",
    "# @cmd Send",
    '# @option --out="$HOME/x"',
    "# @any",
    "send() {",
    '  note "$rargs_out" "${rargs_other_args[@]}"',
    "}",
    "# @cmd Note",
    "# @arg unread*",
    "note() { echo noted; }",
  );
  const bargs = lines("---", "name=city", "default=$HOME", "---", "name=dry", "flag=true", "allow_env_var=true", "---");
  for (const [files, source] of [
    [PROJECT, "."],
    [{ "in.sh": rargs }, "in.sh"],
    [{ bargs_vars: bargs }, "bargs_vars"],
  ]) {
    const { box } = await imported("cold", files, source);
    expect(await box.run(["shellcheck", "out.sh"])).toMatchObject({ status: 0, stdout: "" });
    expect(await box.bashtag(["--check", "out.sh"])).toMatchObject({
      status: 0,
      stdout: expect.not.stringContaining("warning"),
      stderr: "",
    });
  }
});
