import * as fs from "node:fs";
import { describe, expect, test } from "vitest";
import { BASH_IS_3, LINE, refused, SH, SYSTEM_PATH, sandbox, script } from "../support/sandbox.js";

const OWN = '  eval "$(bashtag --eval-fn "$@")"';
const GREET = [
  "# @describe Greet someone",
  "# @flag -l --loud",
  "# @option --times=1",
  "# @validate --times int",
  "# @option --tag*",
  "# @arg name!",
  "greet() {",
  OWN,
  '  echo "$argc_name loud=${argc_loud-no} times=$argc_times tags=${argc_tag[*]-} words=$*"',
  "}",
];
const withDefault = (times) => GREET.map((line) => line.replace("--times=1", `--times=${times}`));

/** Saves the file in this mode's form, and gives a function that runs bash code beside it. */
async function prepare(box, mode, name, lines) {
  box.write(mode === "build" ? `../sources/${name}` : name, script(...lines));
  if (mode === "build") expect((await box.bashtag(["--build", `../sources/${name}`, name])).stderr).toBe("");
  const env = { cold: { BASHTAG_NO_CACHE: "1" }, build: { PATH: SYSTEM_PATH } }[mode];
  return async (code) => {
    if (mode === "warm") await box.bash(code);
    return box.bash(code, { env });
  };
}

describe.each(["cold", "warm", "build"])("--eval-fn, %s", (mode) => {
  const inScript = async (...lines) => (await prepare(sandbox(), mode, "prog.sh", lines))("./prog.sh");
  const inLibrary = async (lines, code) =>
    (await prepare(sandbox(), mode, "lib.sh", lines))(`source ./lib.sh; ${code}`);

  test("repeated calls leave nothing behind, and start no Node once cached", async () => {
    const result = await inLibrary(GREET, "greet -l a --tag x --tag y --times 3; greet b; compgen -v argc_ || :");
    expect(result).toEqual({
      status: 0,
      stdout: "a loud=1 times=3 tags=x y words=a\nb loud=no times=1 tags= words=b\n",
      stderr: "",
      node: mode === "cold",
    });
  });

  test("every word arrives as it is", async () => {
    const show = ["# @arg words*", "show() {", OWN, "  printf '[%s]' \"$@\"", "}"];
    const { stdout } = await inLibrary(show, `show "it's" '$(echo no)' $'a\\'\\n\\n' '' '*' $'\\xff\\'' '\\'`);
    expect(stdout).toBe("[it's][$(echo no)][a'\n\n][][*][\udcff'][\\]");
  });

  test("the variables are local, and hide the script's own", async () => {
    const lines = ["# @flag --loud", "# @arg name", "", ...GREET, "set -- --loud outer", LINE];
    const { stdout } = await inScript(...lines, "greet inner", 'echo "$argc_name $argc_loud ${argc_times-unset} $*"');
    expect(stdout).toBe("inner loud=no times=1 tags= words=inner\nouter 1 unset --loud outer\n");
  });

  // bash 3.2 has no associative arrays.
  test.skipIf(BASH_IS_3)("an @env default and a map end with the call", async () => {
    const lines = ["# @env LEVEL=low", "# @option -D-*", "f() {", OWN, '  printenv LEVEL; echo "${!argc_D[*]}"', "}"];
    const { stdout } = await inLibrary(lines, 'f -Da=1; LEVEL=high f -Db=2; echo "${LEVEL-unset} ${#argc_D[@]}"');
    expect(stdout).toBe("low\na\nhigh\nb\nunset 0\n");
  });

  test("nested and recursive calls keep their own values", async () => {
    const count = [
      "# @flag --loud",
      "# @arg name!",
      "count() {",
      OWN,
      "  if ((argc_name > 0)); then count $((argc_name - 1)); else greet z; fi",
      '  echo "$argc_name ${argc_loud-no}"',
      "}",
    ];
    const { stdout } = await inLibrary([...GREET, ...count], "count 1 --loud");
    expect(stdout).toBe("z loud=no times=1 tags= words=z\n0 no\n1 1\n");
  });

  test("help and errors return, under set -euo pipefail too", async () => {
    const calls = ["greet --help", "greet", "greet a --nope", "greet a --times x"];
    const lines = calls.map((call) => `if ${call}; then echo 0; else echo $?; fi`);
    const result = await inScript("set -euo pipefail", ...GREET, ...lines, "greet a", 'echo "$-"');
    expect(result.stdout).toMatch(/^Greet someone\n\nUSAGE: greet .*\n0\n1\n1\n1\na loud=no [^\n]*\nehuB\n$/s);
    expect(result.stderr).toMatch(/missing <NAME>\nFor more, try 'greet --help'.*'--nope'.*'x' for --times/s);
  });

  test("set -e spares a function whose status is tested", async () => {
    const lines = ["none() { false; }", "# @option --at=`none`", "f() {", OWN, "  return 3", "}", 'f || echo "$?"'];
    expect(await inScript("set -e", ...lines)).toMatchObject({ status: 0, stdout: "3\n" });
  });

  test("the shell's settings neither matter nor change", async () => {
    const settings = "set -euCf; shopt -s nocasematch nullglob extglob; IFS=a";
    const state = '"$-$IFS$(shopt -p)$(trap)"';
    const result = await inLibrary(GREET, `${settings}; was=${state}; greet banana -l; test "$was" = ${state}`);
    expect(result).toMatchObject({ status: 0, stdout: "banana loud=1 times=1 tags= words=banana\n", stderr: "" });
  });

  test("a script finds its tags after it has moved to a namesake's folder", async () => {
    const box = sandbox({ "a/b/prog.sh": script(...withDefault(9)) });
    const run = await prepare(box, mode, "prog.sh", [...GREET, "cd a; cd b", "greet x"]);
    expect(await run("./prog.sh")).toMatchObject({
      stdout: "x loud=no times=1 tags= words=x\n",
      node: mode === "cold",
    });
  });

  test("with /proc, a library finds its tags after its caller has moved", async () => {
    const box = sandbox({ "one/lib.sh": "unrelated() { :; }\n" });
    delete box.env.BASHTAG_NO_PROC;
    const run = await prepare(box, mode, "lib.sh", GREET);
    const { stdout, node } = await run("source ./lib.sh; cd /; cd /usr; greet x; cd $HOME/work/one; greet y");
    expect(stdout).toBe("x loud=no times=1 tags= words=x\ny loud=no times=1 tags= words=y\n");
    expect(node).toBe(mode === "cold");
  });

  test("a function in an included file is read with its script's tags", async () => {
    const part = ["# @cmd", "db::go() { pick_one --size s; }", "# @option --size[`sizes`]", "pick_one() {", OWN];
    const text = `${[...part, '  echo "$my_size"', "}"].join("\n")}\n`;
    const box = sandbox({ "part.sh": text, "../sources/part.sh": text });
    const lines = [
      "# @meta prefix my_",
      "# @include part.sh",
      "",
      "sizes() { echo s; }",
      "# @cmd",
      "db() { :; }",
      LINE,
    ];
    const run = await prepare(box, mode, "prog.sh", lines);
    expect(await run("./prog.sh db go")).toEqual({ status: 0, stdout: "s\n", stderr: "", node: mode === "cold" });
  });
});

describe("--eval-fn returns 1 and runs nothing", () => {
  const expectRefusal = async (box, code, cause) => {
    const { stdout, stderr } = await box.bash(`${code}; greet x; echo "status $?"`);
    expect(stdout).toBe("status 1\n");
    expect(stderr).toMatch(cause);
  };

  test("for a fault in a tag", () =>
    expectRefusal(sandbox({ "lib.sh": script("# @option", ...GREET) }), "source ./lib.sh", /lib.sh:2:\d+: error/));

  test("when two files with different tags could be meant", () => {
    const box = sandbox({ "lib.sh": script(...GREET), "new/lib.sh": script(...withDefault(9)) });
    return expectRefusal(box, "source ./lib.sh; cd new", /full path/);
  });

  test("when neither /proc nor lsof tells the script from a namesake", async () => {
    const box = sandbox({ "a/b/prog.sh": script(...withDefault(9)), "../bin/lsof": "#!/bin/sh\nexit 1\n" });
    box.write("prog.sh", script(...GREET, "cd a; cd b", "greet x"));
    expect(await box.bash("./prog.sh", { env: { BASHTAG_NO_PROC: "1" } })).toMatchObject(refused("full path"));
  });

  test("when the file is gone", () =>
    expectRefusal(sandbox({ "lib.sh": script(...GREET) }), "source ./lib.sh; rm lib.sh", /cannot find .*lib.sh/));

  test("for a function that came from no file", () =>
    expectRefusal(sandbox(), `greet() { ${OWN}; echo ran; }`, /greet was not read from a file/));

  test("when Node is missing", () => {
    const box = sandbox({ "lib.sh": script(...GREET) });
    fs.rmSync(`${box.bin}/node`);
    return expectRefusal(box, `source ./lib.sh; PATH=${box.bin}`, /node is not on PATH/);
  });

  test("when Node dies half way", () => {
    const box = sandbox({ "lib.sh": script(...GREET), "../bin/node": "#!/bin/sh\necho argc_name=x\nkill -9 $$\n" });
    return expectRefusal(box, "source ./lib.sh", /the parser failed/);
  });
});

test("--eval-fn outside a function stops the script", async () => {
  const result = await sandbox({ "prog.sh": script(OWN, "echo ran") }).bash("./prog.sh");
  expect(result).toMatchObject({ status: 1, stdout: "", stderr: expect.stringContaining("inside a function") });
});

test("--eval-fn in a shell that is not bash returns 1", async () => {
  const box = sandbox({ "lib.sh": script(...GREET) });
  const result = await box.run([SH, "-c", 'unset BASH_VERSION; . ./lib.sh; greet x; echo "status $?"']);
  expect(result).toMatchObject({ stdout: "status 1\n", stderr: expect.stringContaining("needs bash") });
});

test("two copies of a library with the same tags are as good as one", async () => {
  const box = sandbox({ "lib.sh": script(...GREET), "copy/lib.sh": script(...GREET, "other=code") });
  expect((await box.bash("source ./lib.sh; cd copy; greet x")).stdout).toBe("x loud=no times=1 tags= words=x\n");
});
