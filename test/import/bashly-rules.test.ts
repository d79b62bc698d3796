// What bashly 1.3 refuses and runs, beyond what its keys say at first sight.
import { describe, expect, test } from "vitest";
import { BASH_IS_3, MODES } from "../support/sandbox.js";
import { imported, lines, particular, project } from "./support.js";

describe.skipIf(BASH_IS_3).each(MODES)("an imported bashly project (%s)", (mode) => {
  test("needs asks for a typed value, and the default still arrives and is checked", async () => {
    const flags = [
      { long: "--push", needs: ["--remote"] },
      { long: "--remote", arg: "name", default: "$REMOTE", validate: "known" },
      { long: "--sign", needs: ["--key"] },
      { long: "--key", arg: "id", repeatable: true, default: ["a", "b c"] },
    ];
    const files = project(
      { flags },
      {
        root_command: 'echo "${args[--remote]} ${args[--key]}"',
        "lib/v": "validate_known() { [[ $1 != lost ]] || echo no; }",
      },
    );
    const { expectOutcomes, output } = await imported(mode, files, ".");
    await expectOutcomes(
      {
        "": "origin a b\\ c",
        "--push": "refused",
        "--push --remote ''": "refused",
        "--push --remote up --sign --key k": "up k",
        "--sign": "refused",
      },
      { env: { REMOTE: "origin" } },
    );
    await expectOutcomes({ "": "refused", "--remote up": "up a b\\ c" }, { env: { REMOTE: "lost" } });
    expect(await output(["--help"])).toContain("[default: a, b c]");
  });

  test("needs and conflicts reach the flags of the commands above", async () => {
    const own = [
      { long: "--sign", needs: ["--key"] },
      { long: "--force", conflicts: ["--zone"] },
    ];
    const flags = [
      { long: "--key", arg: "id" },
      { long: "--zone", arg: "name", default: "west" },
    ];
    const files = project({ flags, commands: [{ name: "go", flags: own }] }, { go_command: 'echo "${args[--zone]}"' });
    const { expectOutcomes, warnings } = await imported(mode, files, ".");
    expect(particular(warnings)).toBe("");
    await expectOutcomes({
      "go --sign": "refused",
      "--key k go --sign --force": "west",
      "--zone east go --force": "refused",
    });
  });

  test("a command's default yields to the same flag typed before its name", async () => {
    const zone = (value) => [{ long: "--zone", arg: "name", default: value }];
    const files = project(
      { flags: zone("west"), commands: [{ name: "go", flags: zone("east") }] },
      { go_command: 'echo "${args[--zone]}"' },
    );
    await (await imported(mode, files, ".")).expectOutcomes({
      go: "east",
      "--zone up go": "up",
      "--zone up go --zone down": "down",
    });
  });

  test("before.sh may pick another command, or none", async () => {
    const commands = [
      { name: "old" },
      { name: "idle" },
      { name: "vm", commands: [{ name: "new", variables: [{ name: "size", value: 2 }] }] },
    ];
    const files = project(
      { commands },
      {
        before: "case $action in old) action='vm new' ;; idle) action=none ;; esac",
        after: "echo after",
        old_command: "echo old",
        idle_command: "echo idle",
        vm_new_command: 'echo "new $size"',
      },
    );
    await (await imported(mode, files, ".")).expectOutcomes({
      old: "new 2\nafter",
      idle: "after",
      "vm new": "new 2\nafter",
    });
    const single = project(
      { flags: [{ long: "--skip" }] },
      { before: "[[ -z ${args[--skip]} ]] || action=", root_command: "echo ran" },
    );
    await (await imported(mode, single, ".")).expectOutcomes({ "": "ran", "--skip": "" });
  });

  test("an empty variable is validated like any other", async () => {
    const code = { root_command: "echo ran", "lib/v": "validate_full() { [[ -n $1 ]] || echo empty; }" };
    const { output, refusal } = await imported(
      mode,
      project({ environment_variables: [{ name: "token", validate: "full" }] }, code),
      ".",
    );
    expect(await output([])).toBe("ran\n");
    expect(await refusal([], { env: { TOKEN: "" } })).toContain("empty");
  });
});

test.skipIf(BASH_IS_3)(
  "a default is expanded in a list too, and initialize.sh sees those of the environment",
  async () => {
    const config = {
      variables: [{ name: "base", value: "west" }],
      environment_variables: [{ name: "zone", default: '${NONE:-"$base 1"}' }],
      flags: [{ long: "--dir", arg: "path", repeatable: true, default: ["$base/a", 'b"c'] }],
    };
    const code = { initialize: "env | grep ^ZO", root_command: 'eval "echo ${args[--dir]}"' };
    const { output, warnings } = await imported("cold", project(config, code), ".");
    expect([await output([]), particular(warnings)]).toEqual(['ZONE=west 1\nwest/a b"c\n', ""]);
  },
);

test("each difference that the project can meet with is named at its place", async () => {
  const files = {
    "src/bashly.yml": lines(
      "name: my-app",
      "flags:",
      "- { long: --tag, arg: name, repeatable: true }",
      "- { long: --quiet, conflicts: [--tag] }",
      "commands:",
      "- name: go",
      "  dependencies: [fetch]",
      "  args: [{ name: port, allowed: ['[0-9]+'] }]",
      "  flags:",
      "  - { long: --tag, arg: name, validate: loud }",
      "  - { long: --quiet }",
      `  - { long: --say, arg: text, default: 'a "b"' }`,
      "variables: [{ name: mode, value: 0755 }]",
      "extensible: true",
    ),
    "src/lib/a.sh": lines("fetch() { :; }", "validate_loud() {", "  echo checking >&2", "}"),
    "src/go_command.sh": lines("## A comment", "cat <<END", "## A heading", "END"),
  };
  const { warnings } = await imported("cold", files, ".");
  for (const found of [
    /yml:1:.*my-app-COMMAND/,
    /yml:12:.*double quotes/,
    /yml:13:.*0755 keeps/,
    /yml:3:.*-j8/,
    /yml:4:.*both orders/,
    /yml:6:.*'fetch' must be a program/,
    /yml:8:.*regular expression/,
    /yml:10:.*has --tag too/,
    /yml:10:.*validate_loud writes to stderr/,
  ])
    expect(warnings).toMatch(found);
  expect(warnings.match(/^src\/go_command.sh:\d+/gm)).toEqual(["src/go_command.sh:3"]);
});
