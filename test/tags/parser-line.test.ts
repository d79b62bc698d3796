import { expect, test } from "vitest";
import { testWith } from "../support/programs.js";
import { BASH_IS_3, LINE, MODES, sandbox, script } from "../support/sandbox.js";

const TAGS = ["# @option --name", "# @arg kind[`kinds`]", "kinds() { echo a; }", `main() { echo "[$argc_name] $*"; }`];

test.each([
  'eval "$(argc --argc-eval "$0" "$@")"',
  'eval $(argc --argc-eval "$0" "$@")',
  'eval `bashtag --eval "$0" "$@"`',
  'eval "$(argc "$0" "$@")"',
  'eval "$(TERM_WIDTH=${TERM_WIDTH:-80} argc --argc-eval "$0" "$@")"',
  '. bashtag "$@"',
])("%s works, with and without the cache", async (line) => {
  const box = sandbox({ "a.sh": script(...TAGS, line, "echo after") });
  for (const node of [true, false]) {
    expect(await box.run(["./a.sh", "--name", "two  *\n[words]", "a"])).toMatchObject({
      stdout: "[two  *\n[words]] a\nafter\n",
      node,
    });
  }
  expect(await box.run(["./a.sh", "--bad"])).toMatchObject({
    status: 1,
    stdout: "",
    stderr: expect.stringContaining("'--bad'"),
  });
  expect(await box.run(["./a.sh", "b"])).toMatchObject({ status: 1, stdout: "" });
});

const SETTINGS = [
  "set -euo pipefail -o noclobber",
  "set -af; IFS=:a",
  "readonly IFS=x",
  "unset IFS",
  "set -ET; trap 'echo trapped' ERR",
  "shopt -s nocasematch extglob nullglob failglob nocaseglob xpg_echo",
  "set -o posix",
  ["test", "read", "cat", "printf", "set", "export", "unset", "local", "false", "true", "shift", "return", "declare"]
    .map((name) => `function ${name} { echo "${name} was called"; }`)
    .join("; "),
];
const STATE = `echo "$- $SHELLOPTS $(builtin shopt -s) \${IFS-unset} $*"; builtin trap -p; compgen -v | grep -Ev '^(argc_|_bashtag|BASH_|PIPESTATUS)'; env | grep -v '^_=\\|^argc_'`;

for (const mode of MODES) {
  test.each(SETTINGS)(`the line works, and leaves the shell as it was, after %s (${mode})`, async (setting) => {
    const tags = ["# @flag -v", "# @flag -V", "# @option --tag*,[a|b]", "# @arg word"];
    const report = `echo "\${argc_v-}/\${argc_V-}/\${argc_tag[0]}\${argc_tag[1]}/$argc_word"`;
    const box = sandbox();
    const run = await box.inMode(
      mode,
      script(...tags, setting, `{ ${STATE}; } >|before`, LINE, `{ ${STATE}; } >|after`, report),
    );
    expect(await run(["-V", "--tag", "a,b", "it's *"])).toMatchObject({
      status: 0,
      stdout: "/1/ab/it's *\n",
      stderr: "",
    });
    // With set -a the script has asked for every assignment to be exported.
    const state = (file) => box.read(file).replace(setting.includes("set -a") ? /^_bashtag\w*=.*\n/gm : "", "");
    expect(state("after")).toBe(state("before"));
    expect(await run(["--tag", "A"])).toMatchObject({ status: 1, stdout: "" });
  });
}

testWith("zsh")("the plain assignments also work in zsh", async () => {
  const box = sandbox({ "a.sh": "# @flag -f\n# @option --list*\n# @arg name\n" });
  const code = `eval "$(bashtag --eval a.sh -f --list a --list "b c" "it's")"; print -r -- "$argc_f|\${(j:,:)argc_list}|$argc_name"`;
  for (const _ of ["cold", "warm"]) expect((await box.run(["zsh", "-fc", code])).stdout).toBe("1|a,b c|it's\n");
});

test.each([
  'eval "$(bashtag --eval "$(realpath "$0")" "$@")"',
  'eval "$(\n  bashtag --eval "$0" "$@"\n)"',
  'eval "$("${ARGC_BIN:-argc}" --argc-eval "$0" "$@")"',
  'tool=bashtag; eval "$("$tool" --eval "$0" "$@")"',
])("%j is a parser line to --run and --check", async (line) => {
  const box = sandbox({ "a.sh": script("# @cmd", "go() { echo went; }", line) });
  expect((await box.bashtag(["--run", "a.sh", "go"])).stdout).toBe("went\n");
  expect(await box.bashtag(["--check", "--strict", "a.sh"])).toMatchObject({ status: 0, stdout: "" });
});

test.skipIf(BASH_IS_3)("a line that sources the parser's output is a parser line to --run", async () => {
  const box = sandbox({ "a.sh": script("# @cmd", "go() { echo went; }", 'source <(bashtag --eval "$0" "$@")') });
  expect((await box.bashtag(["--run", "a.sh", "go"])).stdout).toBe("went\n");
});

test("a function that calls --eval-fn below a blank line is a fault, and does not go on unparsed", async () => {
  const box = sandbox({
    "a.sh": script("# @flag -n", "", "wipe() {", '  eval "$(bashtag --eval-fn "$@")"', "  echo wiped", "}", "wipe -n"),
  });
  const stderr = expect.stringContaining("no tags stand right above it");
  expect(await box.run(["./a.sh"])).toMatchObject({ status: 1, stdout: "", stderr });
});
