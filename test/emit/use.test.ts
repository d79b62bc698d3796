import { describe, expect, test } from "vitest";
import { MATCHER_FILES } from "../../src/compile/matcher.js";
import { PIECES } from "../../src/emit/pieces.js";
import { testWith } from "../support/programs.js";
import { LINE, MODES, SYSTEM_PATH, sandbox, script } from "../support/sandbox.js";

const OWN = '  eval "$(bashtag --eval-fn "$@")"';
const ALL = "# @use ui color log ini yaml";
const TOUR = [
  "yaml_name='' yaml_ports=() who=''",
  "ini_set app.ini Db.Host 'a b'; ini_set app.ini db.host c; ini_get app.ini Db.Host; ini_del app.ini db.host",
  "ini_keys app.ini",
  'yaml_load app.yml; printf "%s\\n" "$yaml_name" "${yaml_ports[@]}"',
  'ask who "Who?" "a nobody"; spin red_bold "$who" "*"; pause',
  "confirm 2>/dev/null || echo no",
  "warn a b 2>&1",
];
const TOUR_FILES = { "app.yml": "name: nULL\nports:\n  - 1\n  - '*'\n" };
const TOUR_OUTPUT = "a b\nDb.Host\nnULL\n1\n*\n\x1b[1;31ma nobody *\x1b[22;39m\nno\nwarning: a b\n";

const run = async (mode, lines, files = {}, options = {}) =>
  (await sandbox(files).inMode(mode, script(...lines)))([], options);

describe.each(MODES)("@use, %s", (mode) => {
  test("every library works, and starts no Node", async () => {
    const result = await run(mode, [ALL, LINE, ...TOUR], TOUR_FILES);
    expect(result).toEqual({ status: 0, stdout: TOUR_OUTPUT, stderr: "", node: mode === "cold" });
  });

  test.each([
    "set -Eeuo pipefail -C; trap 'echo trapped' ERR; shopt -s inherit_errexit 2>/dev/null || true",
    "shopt -s nocasematch extglob failglob nullglob xpg_echo lastpipe 2>/dev/null; readonly IFS=a1",
    "set -o posix -af; unset IFS",
    "set -u; IFS=$'\\n\\t'",
    "readonly LC_ALL=C.UTF-8 REPLY",
    "declare -i REPLY; GLOBIGNORE='*'",
    "shopt -s expand_aliases compat32 2>/dev/null; alias red_bold=false",
    'for f in read printf test true set shopt local mv cp rm sleep; do eval "$f() { echo hijacked; }"; done',
  ])("they work after %s", async (settings) => {
    const tour = TOUR.map((line) => line.replace('printf "', 'builtin printf "'));
    expect(await run(mode, [ALL, settings, LINE, ...tour], TOUR_FILES)).toMatchObject({
      status: 0,
      stdout: TOUR_OUTPUT,
      stderr: "",
    });
  });

  test("only the named libraries are defined", async () => {
    const { stdout } = await run(mode, ["# @use yaml", LINE, "compgen -A function | grep -v ^_bashtag"]);
    expect(stdout).toBe("yaml_load\n");
  });

  test("the script's own function wins, wherever it is defined", async () => {
    const files = { "part.sh": "  cyan() { echo included; }\n", "other.sh": "blue() { echo sourced; }\n" };
    const lines = [
      "# @use color",
      "# @include part.sh",
      "",
      "red() { echo above; }",
      "  green() { echo indented; }",
      "source ./other.sh",
      LINE,
      "bold() { echo below; }",
      "  dim() { echo both; }",
      "red; green; blue; cyan; bold; dim; NO_COLOR=1 red_bold ours",
    ];
    expect((await run(mode, lines, files)).stdout).toBe("above\nindented\nsourced\nincluded\nbelow\nboth\nours\n");
  });

  test("ours never stands in for one that is defined too late", async () => {
    const result = await run(mode, ["# @use color", "", "main() { cyan x; }", LINE, "cyan() { echo own; }"]);
    expect(result).toMatchObject({ stdout: "", stderr: expect.stringContaining("cyan: command not found") });
  });

  test("hooks, default functions and callers of --eval-fn have them", async () => {
    const lines = [
      "# @use color ui",
      "# @option --at=`place`",
      "",
      "place() { red here; }",
      "_argc_before() { bold before; }",
      "# @arg word",
      "inner() {",
      OWN,
      '  green "$argc_word"; return 4',
      "}",
      "",
      'main() { inner a; spin inner "$argc_at"; dim "$?"; }',
      LINE,
    ];
    expect((await run(mode, lines, {}, { env: { NO_COLOR: "1" } })).stdout).toBe("before\na\nhere\n4\n");
  });
});

test.each(["cold", "warm", "build"])("a file with only --eval-fn has them from the first call on, %s", async (mode) => {
  const box = sandbox({ "lib.sh": script("# @use color", "# @arg word", "say() {", OWN, '  red "$argc_word"', "}") });
  await (mode === "build" ? box.bashtag(["--build", "lib.sh", "built.sh"]) : box.bash("source ./lib.sh; say"));
  const env = { NO_COLOR: "1", ...{ cold: { BASHTAG_NO_CACHE: "1" }, build: { PATH: SYSTEM_PATH } }[mode] };
  const result = await box.bash(`source ./${mode === "build" ? "built" : "lib"}.sh; say a; say b; bold c`, { env });
  expect(result).toEqual({ status: 0, stdout: "a\nb\nc\n", stderr: "", node: mode === "cold" });
});

test("a style prints its words as they are, and styles nest", async () => {
  const { stdout } = await run("warm", ["# @use color", LINE, "bold -n \"$(red '%s\\n')\" ''; underlined"]);
  expect(stdout).toBe("\x1b[1m-n \x1b[31m%s\\n\x1b[39m \x1b[22m\n\x1b[4m\x1b[24m\n");
});

testWith("shellcheck", "shfmt")("a built script passes ShellCheck and survives shfmt --minify", async () => {
  const tags = [
    ALL,
    "# @option --key*,[a|b]",
    "# @prompt --key secret confirm",
    "# @confirm",
    "# @meta dotenv",
    "# @meta abbreviations",
  ];
  const box = sandbox({ ...TOUR_FILES, "prog.sh": script(...tags, LINE, ...TOUR, "f() {", OWN, "}", "f") });
  await box.bashtag(["--build", "prog.sh", "built.sh"]);
  const env = { PATH: process.env.PATH };
  expect(await box.bash("shellcheck built.sh", { env })).toMatchObject({ status: 0, stdout: "" });
  const result = await box.bash("shfmt --minify built.sh >small.sh && bash small.sh --yes", { env });
  expect(result).toMatchObject({ status: 0, stdout: TOUR_OUTPUT, stderr: "" });
});

test("no two pieces of shell have one name", () => {
  const names = [...new Set([...PIECES, ...MATCHER_FILES])].flatMap((file) => file.match(/^_bashtag_\w+(?=\(\))/gm));
  expect(names.filter((name, at) => names.indexOf(name) !== at)).toEqual([]);
});
