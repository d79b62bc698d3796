// Help, the version, errors and the task list come from shell once cached, and read the same in every mode.
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { piecesOf } from "../../src/emit/pieces.js";
import { parse, renderHelp } from "../../src/index.js";
import { COLORED, PLAIN } from "../../src/render/style.js";
import { suggest } from "../../src/text/suggest.js";
import { hexWord, LINE, MODES, sandbox, script } from "../support/sandbox.js";

const TAGS = [
  "# @describe Ships a build to one of the places that it is wanted in, and says so afterwards",
  "# @version 1.2",
  "# @flag -v --verbose  Say more,  with two blanks and a\ttab",
  "# @option -e --env[=dev|prod] <CAFÉ> 部署到哪一个环境，默认是开发环境。It's a café \\ too",
  "# @option --secret",
  "# @private --secret",
  "# @example To production $ --env prod",
  "# @footer See https://example.com/a/very/long/address/that/stays/whole for more",
  "# @cmd Deploys",
  "# @arg name! What to ship",
  "#   in two lines",
  "deploy() { :; }",
];
const TEXT = script(...TAGS, LINE);
const { root } = parse(TEXT, "prog.sh");

describe.each(MODES)("%s", (mode) => {
  const node = mode === "cold";

  test("help is laid out as the library lays it out", async () => {
    const run = await sandbox().inMode(mode, TEXT);
    for (const [env, layout] of [
      [{}, {}],
      [{ TERM_WIDTH: "50" }, { width: 50 }],
      [{ TERM_WIDTH: "1", LANG: "C" }, { width: 1 }],
      [
        { FORCE_COLOR: "1", TERM_WIDTH: "64" },
        { style: COLORED, width: 64 },
      ],
      [{ BASHTAG_SHOW_PRIVATE: "1" }, { style: PLAIN, showsPrivate: true }],
    ]) {
      expect(await run(["--help"], { env })).toEqual({ status: 0, stdout: renderHelp(root, layout), stderr: "", node });
      expect((await run(["help", "deploy"], { env })).stdout).toBe(renderHelp(root.subcommands[0], layout));
    }
    expect(await run(["--bad", "-V"])).toEqual({ status: 0, stdout: "prog 1.2\n", stderr: "", node });
  });

  test.each([
    [["--VERBOS"], "unknown option '--VERBOS'\n  did you mean '--verbose'?"],
    [
      ["-ve"],
      "unknown option '-ve'\n  did you mean '--verbose'?\n  short options can share one word only under @meta combine-shorts",
    ],
    [["--env", "prd"], "invalid value 'prd' for --env\n  did you mean 'prod'?\n  possible values: dev, prod"],
    [["--env", "\x1b[2J\n\udcff"], "invalid value '\\x1b[2J\\n\\xff' for --env\n  possible values: dev, prod"],
    [["deplyo"], "unknown command 'deplyo'\n  did you mean 'deploy'?\n  commands: deploy"],
  ])("%j is refused in the same words", async (words, said) => {
    const run = await sandbox().inMode(mode, TEXT);
    const stderr = `error: ${said}\nFor more, try 'prog --help'.\n`;
    expect(await run(words)).toEqual({ status: 1, stdout: "", stderr, node });
  });

  test("an EXIT trap sees no value of a command line that was refused", async () => {
    const run = await sandbox().inMode(mode, script("# @option --dir", "trap 'echo \"[${argc_dir-}]\"' EXIT", LINE));
    expect(await run(["--dir", "x", "--bad"])).toMatchObject({ status: 1, stdout: "[]\n" });
    expect(await run(["--dir", "x"])).toMatchObject({ status: 0, stdout: "[x]\n" });
  });
});

test("the shell suggests what the library suggests", async () => {
  const word = fc.string({ unit: fc.constantFrom(..."abAB-c"), maxLength: 7 });
  const trials = fc.sample(fc.tuple(word, fc.array(word, { minLength: 1, maxLength: 5 })), { seed: 1, numRuns: 400 });
  const calls = trials.map(
    ([typed, known]) => `_bashtag_suggest ${[typed, ...known].map(hexWord).join(" ")}; echo "$_bashtag_hint"`,
  );
  const box = sandbox({ "a.sh": `${piecesOf().definitionsFor("_bashtag_suggest")}\n${calls.join("\n")}\n` });
  const meant = trials.map(([typed, known]) => suggest(typed, known));
  expect(meant.filter((each) => each !== undefined).length).toBeGreaterThan(40);
  const hints = meant.map((each) => (each === undefined ? "\n" : `did you mean '${each}'?\n`));
  expect((await box.bash("source a.sh")).stdout).toBe(hints.join(""));
});

test("--list starts Node only after a change", async () => {
  const tasks = (name) => script("# @cmd Does it", `${name}() { :; }`, "# @cmd", "# @private", "inner() { :; }", LINE);
  const box = sandbox();
  for (const name of ["one", "two"]) {
    box.write("Argcfile.sh", tasks(name));
    for (const node of [true, false]) {
      expect(await box.bashtag(["--list"])).toEqual({ status: 0, stdout: `${name}  Does it\n`, stderr: "", node });
    }
  }
  for (const env of [{ FORCE_COLOR: "1" }, { BASHTAG_SHOW_PRIVATE: "1" }]) {
    const uncached = await box.bashtag(["--list"], { env: { ...env, BASHTAG_NO_CACHE: "1" } });
    expect(uncached.stdout).not.toBe("two  Does it\n");
    expect(await box.bashtag(["--list"], { env })).toEqual({ ...uncached, node: false });
  }
});

test.each(["warm", "source"])("help sees a sibling script that is new or changed (%s)", async (mode) => {
  const box = sandbox();
  const run = await box.inMode(mode, script("# @meta external-subcommands", LINE));
  for (const text of ["First", "Second"]) {
    box.write("prog-extra.sh", script(`# @describe ${text}`));
    for (const node of [true, false]) {
      expect(await run(["--help"])).toMatchObject({ stdout: expect.stringContaining(`extra  ${text}`), node });
    }
  }
});
