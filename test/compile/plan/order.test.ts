import { describe, expect, test } from "vitest";
import { BASH_IS_3, LINE, MODES, refused, sandbox, script } from "../../support/sandbox.js";

const task = (name, tags = [], body = `echo ${name}`) => [
  "# @cmd",
  ...tags.map((tag) => `# ${tag}`),
  `${name}() { ${body}; }`,
];

describe.each(MODES)("tasks in order, %s", (mode) => {
  async function start(...lines) {
    const flat = lines.flat();
    const run = await sandbox().inMode(mode, script(...flat, ...(flat.includes(LINE) ? [] : [LINE])));
    return async (words, options) => {
      const ran = await run(words, options);
      return { ...ran, said: ran.stdout.trimEnd().split("\n").join(", ") };
    };
  }

  test("the same words run once, however they are spelled or reached", async () => {
    const run = await start(
      "# @meta chain",
      task(
        "build",
        ["@alias b", "@flag -r --release", "@option --env", "@arg name"],
        'echo "b${argc_release-}${argc_env-}${1+<$1>}"',
      ),
      task("ship", ["@option --env", "@depends build -r, b --release, build {--env}, build, build ''"]),
    );
    expect(await run(["b", "--env", "x", ":::", "ship", "--env=x", "build", "-r"])).toMatchObject({
      said: "bx, b1, b, b<>, ship",
      stderr: "",
    });
  });

  test("a task sees nothing of another's variables, options or traps", async () => {
    const run = await start(
      "set -euo pipefail; IFS=:; shopt -s nocasematch; trap 'echo script-exit' EXIT",
      "# @env SHARED=all",
      task(
        "inner",
        ["@arg word"],
        'echo "$1 ${argc_own-none} ${OWN-none} ${KEPT-none} $SHARED ${-//[!eu]/}"; trap "echo inner-exit" EXIT; set +e',
      ),
      task(
        "outer",
        ["@option --own=1", "@env OWN=2", "@env KEPT", "@depends inner a, inner A"],
        'echo "$argc_own $OWN ${-//[!eu]/}"; shopt -q nocasematch',
      ),
    );
    expect(await run(["outer"], { env: { KEPT: "kept" } })).toMatchObject({
      said: "a none none kept all eu, inner-exit, A none none kept all eu, inner-exit, 1 2 eu, script-exit",
      status: 0,
      stderr: "",
    });
  });

  test("set -e, the hooks and the ERR trap hold in every kind of task", async () => {
    const run = await start(
      "set -eE; trap 'echo err' ERR",
      '_argc_before() { echo "before $argc__fn"; }',
      '_argc_after() { echo "after $argc__fn"; }',
      task("fail", ["@arg word"], "false; echo went-on"),
      task("good"),
      task("direct", ["@depends good fail"]),
      task("prepared", ["@finally fail x"]),
    );
    expect(await run(["direct"])).toMatchObject({ status: 1, said: "before good, good, after good, before fail, err" });
    expect(await run(["prepared"])).toMatchObject({
      status: 1,
      said: "before prepared, prepared, after prepared, before fail, err",
    });
  });

  test("a dependency's own guards come before its dependencies", async () => {
    const run = await start(
      task("build"),
      task("deploy", ["@confirm Deploy?", "@depends build"]),
      task("ship", ["@flag --yes", "@depends deploy {--yes}"]),
    );
    expect(await run(["ship"])).toMatchObject({ status: 1, stdout: "", stderr: expect.stringContaining("'deploy'") });
    expect((await run(["ship", "--yes"])).said).toBe("build, deploy, ship");
  });

  test("every task of a chain is checked before the first runs", async () => {
    const run = await start("# @meta chain", task("lint"), task("deploy", ["@confirm Deploy?"]));
    expect(await run(["lint", "deploy"])).toMatchObject({ status: 1, stdout: "" });
    expect(await run(["deploy", "lint", "--help"])).toMatchObject({
      status: 0,
      stdout: expect.stringMatching(/^USAGE/),
    });
    expect((await run(["lint", "deploy", "--yes", "lint"])).said).toBe("lint, deploy");
  });

  test("a value is handed on byte for byte, through several tasks", async () => {
    const run = await start(
      task("print", ["@option --one", "@arg words*"], `printf '<%s>' "$argc_one" "$@"`),
      task("middle", ["@arg first", "@arg words*", "@depends print {words} --one {first} last"], ":"),
      task("top", ["@arg words*", "@depends middle {words}"], ":"),
    );
    const words = ["--one", "help", "~", "a=~:~", "", "a\nb\n", "'\"\\ $(x) *", "\x01\x7f", "é\udcff", "--", "-h"];
    expect((await run(["top", "--", ...words])).stdout).toBe([...words, "last"].map((word) => `<${word}>`).join(""));
  });

  test("what a default function gave is handed on, and the function runs once", async () => {
    const run = await start(
      "_version() { echo asked >&2; echo 1.2; }",
      task("build", ["@option --tag"], 'echo "$argc_tag"'),
      task("ship", ["@option --tag=`_version`", "@depends build {--tag}"], 'echo "$argc_tag"'),
      task("all", ["@depends ship, ship"]),
    );
    expect(await run(["all"])).toMatchObject({ said: "1.2, 1.2, all", stderr: "asked\n" });
  });

  test.skipIf(BASH_IS_3)("a map is handed on, and is whole in the task that follows", async () => {
    const show = 'echo "${argc_D[a]} ${argc_D[@x]}"';
    const run = await start(
      task("inner", ["@option -D-*"], show),
      task("outer", ["@option -D-*", "@depends inner {-D}", "@finally inner -Da=z -D@x=z"], show),
    );
    expect((await run(["outer", "-Da=1", "-D@x=2 3"])).said).toBe("1 2 3, 1 2 3, z z");
  });

  test("a root's option that an entry gives holds for that task and its dependencies alone", async () => {
    const run = await start(
      "# @meta inherit-flag-options\n# @option --env=dev\n# @option --tag*",
      task("low", [], 'echo "low $argc_env ${argc_tag[*]}"'),
      task("mid", ["@depends low"], 'echo "mid $argc_env"'),
      task("top", ["@depends mid --env prod, mid {--tag}"], 'echo "top $argc_env"'),
    );
    expect((await run(["top", "--tag", "t"])).said).toBe("low prod t, mid prod, low dev t, mid dev, top dev");
  });

  test("tasks have stdin, and a program left running does not hold the call up", async () => {
    const run = await start(
      task("first", ["@arg word"], 'read -r line; echo "$line"; sleep 30 &>/dev/null </dev/null & echo $! >pid'),
      task("second", ["@depends first x"], "cat; kill $(<pid)"),
    );
    expect(await run(["second"], { stdin: "a\nb\n" })).toMatchObject({ status: 0, said: "a, b" });
  });

  test("a cleanup that several tasks name waits for the last, and follows a run of its own", async () => {
    const run = await start(
      task("clean"),
      task("one", ["@finally clean"], 'echo one; return "${FAIL-0}"'),
      task("two", ["@finally clean"]),
      task("other"),
      task("both", ["@depends one other two"]),
      task("single", ["@depends one other"]),
      task("around", ["@depends clean", "@finally clean"]),
    );
    expect((await run(["both"])).said).toBe("one, other, two, clean, both");
    expect(await run(["both"], { env: { FAIL: "4" } })).toMatchObject({ status: 4, said: "one, clean" });
    expect((await run(["single"])).said).toBe("one, clean, other, single");
    expect((await run(["around"])).said).toBe("clean, around, clean");
  });

  test("every cleanup runs, whatever the task or another cleanup does", async () => {
    const run = await start(
      task("bad", [], "return 6"),
      task("clean"),
      task("work", ["@finally bad clean"], "trap 'echo own' EXIT; cd /; exec echo work"),
    );
    expect(await run(["work"])).toMatchObject({ status: 6, said: "work, clean" });
  });

  test("the script goes on below the parser line unless its task has called exit", async () => {
    const run = await start(task("clean"), task("work", ["@arg how", "@finally clean"], '"$1" 0'), LINE, "echo below");
    expect((await run(["work", "return"])).said).toBe("clean, below");
    expect(await run(["work", "exit"])).toMatchObject({ status: 0, said: "clean" });
  });

  test("a dependency takes its defaults from its own section of a config file", async () => {
    const box = sandbox({ "prog.ini": "[build]\nout = built\n[ship]\nout = shipped\n" });
    const show = 'echo "$argc_out"';
    const tasks = [
      ...task("build", ["@option --out"], show),
      ...task("ship", ["@option --out", "@depends build"], show),
    ];
    const run = await box.inMode(mode, script("# @meta config prog.ini", ...tasks, LINE));
    expect(await run(["ship"])).toMatchObject({ stdout: "built\nshipped\n", stderr: "" });
  });

  test("includes, libraries and a dotenv file are read once, for all tasks", async () => {
    const box = sandbox({
      ".env": "NAME=first\n",
      "more.sh": ["echo included", ...task("inner", ["@arg word", "@env NAME!"], 'bold "$NAME ${LATE-none}"'), ""].join(
        "\n",
      ),
    });
    const tasks = [...task("edit", [], "echo LATE=1 >>.env"), ...task("all", ["@depends edit inner x"])];
    const run = await box.inMode(mode, script("# @meta dotenv\n# @use color\n# @include more.sh", ...tasks, LINE));
    expect(await run(["all"], { env: { NO_COLOR: "1" } })).toMatchObject({
      stdout: "included\nfirst none\nall\n",
      stderr: "",
    });
  });

  test("a value of an option that takes several stays a value, or is refused", async () => {
    const options = ["@flag --force", "@option --tag <TAG+>", "@option --pair <A> <B>", "@arg name"];
    const run = await start(
      "# @meta lenient-options",
      task("build", options, 'echo "${argc_force-no}:${argc_tag[*]}:$1"'),
      task("ship", [...options, "@depends build {--pair} {--tag} app"], ":"),
    );
    expect((await run(["ship", "--tag=--force"])).said).toBe("no:--force:app");
    expect(await run(["ship", "--pair", "--force", "b"])).toMatchObject(refused("--pair cannot be handed on"));
  });

  test.skipIf(mode === "build")("with keep-going, all runs that does not depend on a failure", async () => {
    const run = await start(
      task("bad", [], "return 3"),
      task("worse", [], "return 4"),
      task("good"),
      task("blocked", ["@depends bad"]),
      task("all", ["@depends bad blocked good worse"]),
    );
    expect(await run(["all"], { env: { BASHTAG_RUN: "keep-going" } })).toMatchObject({
      status: 3,
      said: "good",
      stderr: expect.stringContaining("these tasks failed: bad, worse"),
    });
  });

  test("the root's main may depend on commands", async () => {
    const run = await start(
      task("build", [], 'echo "build$#"'),
      "# @arg word\n# @depends build",
      'main() { echo "main $1"; }',
    );
    expect((await run(["x"])).said).toBe("build0, main x");
  });

  test("a graph with a million routes runs each task once", async () => {
    const levels = Array.from({ length: 20 }, (_, n) =>
      ["a", "b"].map((side) => task(side + n, n ? [`@depends a${n - 1} b${n - 1}`] : [])),
    );
    expect((await (await start(...levels.flat()))(["a19"])).said.split(", ")).toHaveLength(39);
  });
});
