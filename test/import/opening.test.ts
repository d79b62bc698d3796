// An imported script is parsed before its code runs, or it stops.
import { describe, expect, test } from "vitest";
import { BASH, BASH_IS_3, SYSTEM_PATH, script } from "../support/sandbox.js";
import { imported, project } from "./support.js";

/** For each tool, a source that runs `early` before its words are parsed, and then prints its option `--who`. */
const SOURCES = {
  bashly: (early) => [
    project({ flags: [{ long: "--who", arg: "name" }] }, { initialize: early, root_command: 'echo "hi $argc_who"' }),
    ".",
  ],
  rargs: (early) => [{ "in.sh": script("# @option --who", early, "root() {", '  echo "hi $rargs_who"', "}") }, "in.sh"],
  bargs: (early) => [
    { bargs_vars: "---\nname=who\n---\n", "in.sh": script(early, 'source bargs.sh "$@"', 'echo "hi $who"') },
    "in.sh",
  ],
};

describe.each(Object.keys(SOURCES))("from %s", (tool) => {
  test.each([
    ["cd /; cd /usr", "warm"],
    ["readonly PATH=/nowhere", "cold"],
    ["prepare() { pushd / >/dev/null; export PATH=/nowhere; }; prepare", "warm"],
    // Code that cannot be seen may read bashly's `args`, which is an associative array.
    ...(BASH_IS_3 && tool === "bashly" ? [] : [["source ./setup.sh", "cold"]]),
    ["cd /; PATH=/nowhere", "build"],
  ])("the words are parsed after: %s (%s)", async (early, mode) => {
    const [files, source] = SOURCES[tool](early);
    const { output } = await imported(mode, { ...files, "setup.sh": "cd /; cd /usr; PATH=/nowhere" }, source);
    expect(await output(["--who", "you"])).toBe("hi you\n");
  });

  test("with no bashtag on PATH nothing runs", async () => {
    const { refusal } = await imported("cold", ...SOURCES[tool](":"));
    expect(await refusal(["--who", "you"], { env: { PATH: SYSTEM_PATH } })).toContain("bashtag");
  });
});

test("a command that has moved can still show its usage", async () => {
  const files = project({ commands: [{ name: "go", help: "Go far" }] }, { go_command: "cd /; cd /usr; app_go_usage" });
  expect(await (await imported("warm", files, ".")).output(["go"])).toContain("Go far");
});

test("a bashly project that is sourced runs nothing, unless sourcing was off", async () => {
  const files = project({}, { root_command: "echo ran", "lib/a": "helper() { echo helped; }" });
  const { box } = await imported("cold", files, ".");
  expect(await box.run([BASH, "--norc", "-c", "source ./out.sh; helper"])).toMatchObject({
    stdout: "helped\n",
    stderr: "",
  });
  const { text } = await imported("cold", { ...files, "settings.yml": "env: production\n" }, ".");
  expect(text).not.toContain("return 0");
});

test("a script that needs bash 4.2 says so before any code runs", async () => {
  const files = project(
    { flags: [{ long: "--force" }] },
    { "lib/a": "echo loaded", root_command: 'echo "${args[--force]}"' },
  );
  const { run, text } = await imported("cold", files, ".");
  expect(text).toMatch(/BASH_VERSINFO.*echo loaded/s);
  expect(await run(["--force"])).toMatchObject(
    BASH_IS_3
      ? { status: 1, stdout: "", stderr: expect.stringContaining("bash 4.2") }
      : { status: 0, stdout: "loaded\n1\n" },
  );
});
