// Nothing that the script has declared or set may run a value, change it unasked, or skip a check.
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { BASH_IS_3, LINE, MODES, refused, sandbox, script } from "../support/sandbox.js";

const CODE = "a[$(touch marker)]";
const INTEGER = "expected a plain integer";

describe.each(MODES)("%s", (mode) => {
  const prepare = async (lines, files = {}) => {
    const box = sandbox(files);
    const start = await box.inMode(mode, script(...lines));
    return async (words = [], options = {}) => {
      const result = await start(words, options);
      expect(box.exists("marker")).toBe(false);
      return result;
    };
  };

  test("an integer variable takes only a plain integer, and stays an integer", async () => {
    const run = await prepare(["# @option --n", "declare -i argc_n=7", LINE, "argc_n+=1; echo $argc_n"]);
    for (const [words, stdout] of [
      [[], "8\n"],
      [["--n", "41"], "42\n"],
      [["--n=-3"], "-2\n"],
      [["--n=0"], "1\n"],
    ]) {
      expect(await run(words)).toMatchObject({ status: 0, stdout, stderr: "" });
    }
    for (const value of [CODE, "1+1", "010", "", "0x10", "PPID", "1 ", "99999999999999999999"]) {
      expect(await run([`--n=${value}`]), value).toMatchObject(refused(INTEGER));
    }
  });

  test("an integer is checked whatever its source", async () => {
    const run = await prepare(
      [
        "# @meta dotenv $DOT/.env",
        "# @option --bound $BOUND",
        "# @option --late=`late`",
        "# @env PORT=`port`",
        "# @arg ids*",
        "# @stdin ids",
        'late() { echo "${LATE:-$((argc_bound + 1))}"; }',
        'port() { echo "${DEFAULT:-80}"; }',
        "declare -i argc_bound argc_late PORT LOADED; declare -ai argc_ids",
        LINE,
        'echo "$argc_bound $argc_late $PORT $LOADED ${argc_ids[*]}"',
      ],
      { "bad/.env": `LOADED='${CODE}'\n`, "good/.env": "LOADED=4\n" },
    );
    const good = await run([], { env: { BOUND: "1", DOT: "good" }, stdin: "5\n6\n" });
    expect(good).toMatchObject({ stdout: "1 2 80 4 5 6\n", stderr: "" });
    for (const env of [{ BOUND: CODE }, { LATE: CODE }, { DEFAULT: CODE }, { PORT: CODE }, { DOT: "bad" }]) {
      expect(await run([], { env }), Object.keys(env)[0]).toMatchObject(refused(INTEGER));
    }
    expect(await run([], { stdin: `1\n${CODE}\n` })).toMatchObject(refused(INTEGER));
    expect(await run(["1", CODE])).toMatchObject(refused(INTEGER));
  });

  test("an inherited variable is forgotten, though the script declares it", async () => {
    const run = await prepare(["# @flag --force", "declare -i argc_force", LINE, 'echo "<${argc_force-}>"']);
    expect((await run([], { env: { argc_force: "1" } })).stdout).toBe("<>\n");
  });

  test("a declaration in an included file or a calling function counts", async () => {
    const included = await prepare(["# @option --n", "# @include lib.sh", LINE, "echo $((argc_n))"], {
      "lib.sh": "declare -i argc_n\n",
    });
    const nested = await prepare([
      "# @option --n",
      "declare -i argc_n",
      "start() {",
      "local -i argc_n",
      LINE,
      "echo $((argc_n))",
      "}",
      'start "$@"',
    ]);
    for (const run of [included, nested]) {
      expect((await run(["--n=3"])).stdout).toBe("3\n");
      expect(await run(["--n", CODE])).toMatchObject(refused(INTEGER));
    }
  });

  test("a function's own integer is checked, and its caller's variable is left alone", async () => {
    const run = await prepare([
      "# @option --n",
      "double() {",
      "  local -i argc_n",
      '  eval "$(bashtag --eval-fn "$@")"',
      "  echo $((argc_n * 2))",
      "}",
      'declare -i argc_n=5; double "$@"; echo "$? $argc_n"',
    ]);
    expect((await run(["--n=2"])).stdout).toBe("4\n0 5\n");
    expect(await run(["--n", CODE])).toMatchObject({ stdout: "1 5\n", stderr: expect.stringContaining(INTEGER) });
  });

  test("a read-only variable stops the script only if it has to be set", async () => {
    const run = await prepare([
      "# @env FIXED=x",
      "readonly FIXED",
      "[[ -z $LOCK ]] || readonly argc_n",
      "# @option --n",
      LINE,
      "echo $FIXED",
    ]);
    expect((await run([], { env: { FIXED: "y" } })).stdout).toBe("y\n");
    expect(await run()).toMatchObject(refused("FIXED"));
    expect(await run(["--n=1"], { env: { FIXED: "y", LOCK: "1" } })).toMatchObject(refused("argc_n"));
  });

  test.skipIf(BASH_IS_3)(
    "a reference leads only to a plain name, and a change of case comes before the checks",
    async () => {
      const run = await prepare([
        "# @option --x",
        "# @validate --x match ^[^A]*$",
        'eval "$SETUP"',
        LINE,
        'echo "$argc_x $to"',
      ]);
      const after = (SETUP, value) => run(["--x", value], { env: { SETUP } });
      expect((await after("declare -n argc_x=to", CODE)).stdout).toBe(`${CODE} ${CODE}\n`);
      expect(await after("declare -i to; declare -n argc_x=to", CODE)).toMatchObject(refused(INTEGER));
      for (const setup of ["declare -n argc_x", "declare -n argc_x='to[0]'", "declare -n to argc_x=to"]) {
        expect(await after(setup, CODE), setup).toMatchObject(refused("cannot set"));
      }
      expect((await after("declare -l argc_x", "ABC")).stdout).toBe("abc \n");
      expect(await after("declare -u argc_x", "abc")).toMatchObject(refused("--x"));
    },
  );

  test("a check that bash cuts short stops the script", async () => {
    const tags = ["# @arg items*", "# @stdin items", "# @validate items int"];
    const run = await prepare([...tags, "readonly _bashtag_why", LINE, "echo ran"]);
    expect(await run(["x"])).toMatchObject(refused("the checks could not run"));
  });

  test("an empty IFS joins no words, and stays empty", async () => {
    const tags = ["set -u; IFS=", "# @option --n*,", "# @validate --n int ..5", "# @arg files*"];
    const run = await prepare([
      ...tags,
      `main() { printf '<%s>' "$@" "\${argc_n[@]}" "\${#argc__args[@]}" "$IFS"; }`,
      LINE,
    ]);
    expect((await run(["--n=1,2", "a", "", "b c"])).stdout).toBe("<a><><b c><1><2><5><>");
    expect((await run(["--n=1"])).stdout).toBe("<1><2><>");
    expect(await run(["--nn"])).toMatchObject(refused("error: unknown option '--nn'\n"));
  });

  const SETTINGS = [
    ...["set -eu", "set -a", "set -f", "set -o posix", "shopt -s nocasematch", "shopt -s extglob failglob"],
    ...["IFS=$'\\n\\t'", "unset IFS", 'IFS="\'a1,"', "readonly IFS", "readonly LC_ALL=C", "readonly LC_ALL=C.UTF-8"],
    ...["declare -i REPLY", "declare -a argc_env", "declare -ai argc_n", "declare -x argc_env"],
    ...(BASH_IS_3 ? [] : ["declare -A argc_tag", "declare -u REPLY", "shopt -s localvar_inherit"]),
  ];

  test("under any settings, good values arrive and bad ones are refused", async () => {
    const run = await prepare([
      "# @option --env[`envs`]",
      "# @option --n*",
      "# @validate --n int 1..5",
      "# @option --tag*,",
      "# @stdin --tag",
      "# @unique --tag",
      "# @validate --tag match ^[^Z]*$",
      "# @dep [no-such-tool,ls] lister Install one",
      "envs() { printf 'dev\\tfirst\\nprod\\tsecond\\n'; }",
      'eval "$SETUP"',
      LINE,
      'printf "<%s>" "$argc_env" "${argc_n[@]}" "${argc_tag[@]}"',
    ]);
    const bad = [["--env=Dev"], [`--env=${CODE}`], ["--n=1", "--n=6"], ["--tag=Z,a"]];
    for (const [index, settings] of fc.sample(fc.subarray(SETTINGS), { seed: 3, numRuns: 12 }).entries()) {
      const SETUP = settings
        .filter((each, at) => !settings.slice(at + 1).some((later) => isRival(each, later)))
        .join("\n");
      const options = { env: { SETUP }, stdin: `z 1,${CODE}\n *,z 1\n` };
      const stdout = `<prod><1><5><z 1><${CODE}>< *>`;
      expect(await run(["--env=prod", "--n=1", "--n=5"], options), SETUP).toMatchObject({ stdout, stderr: "" });
      expect(await run(bad[index % bad.length], options), SETUP).toMatchObject(refused("invalid value"));
    }
  });
});

/** Whether bash would refuse the two together. */
function isRival(first, second) {
  return ["LC_ALL", "REPLY"].some((name) => first.includes(name) && second.includes(name));
}
