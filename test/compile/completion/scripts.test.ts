import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { SHELLS } from "../../../src/compile/completion/shells.js";
import { LINE, PACKAGE, SH, sandbox, script } from "../../support/sandbox.js";
import { withProg } from "./offers.js";

describe("finding the script", () => {
  test("ARGC_COMPLETIONS_PATH comes before PATH, and a subcommand's file first", async () => {
    const { box, offered } = withProg(["# @flag --own"], {
      "b/prog.sh": "# @flag --outer\n",
      "b/prog/sub.sh": "# @flag --other\n",
    });
    const env = { ARGC_COMPLETIONS_PATH: `${box.path("a")}:${box.path("b")}` };
    expect(await offered("prog --o", { env })).toEqual(["--outer"]);
    expect(await offered("prog sub --o", { env })).toEqual(["--other"]);
    expect(await offered("~/bin/prog --o", { env })).toEqual(["--own"]);
  });

  test("what is missing, binary or a pipe gives paths, and a faulty tag hides no other", async () => {
    const { box, offered } = withProg(["# @flag --fine", "# @option --bad[", "# @flagg"], { file: "" });
    await box.bash("mkfifo pipe");
    for (const command of ["nothing", "ls", "./pipe", "./file/x"])
      expect(await offered(`${command} f`)).toEqual(["file"]);
    expect(await offered("prog --f")).toEqual(["--fine"]);
  });

  test("bashtag completes its verbs, their operands and the nearest tasks", async () => {
    const tasks = script(
      "# @cmd",
      "# @arg x[`_x`]",
      "ship() { :; }",
      '_x() { echo "${PWD##*/}-${ARGC_PWD##*/}"; }',
      LINE,
    );
    const { offered } = withProg(["# @flag --own"], { "Argcfile.sh": tasks, "sub/x": "" });
    expect(await offered("bashtag ", { cwd: "sub" })).toEqual(["ship", "help"]);
    expect(await offered("argc ship ", { cwd: "sub" })).toEqual(["work-sub"]);
    expect(await offered("bashtag --comp")).toEqual(["--completions", "--compgen"]);
    expect(await offered("argc --comp")).toEqual([]);
    expect(await offered("argc --argc-completions z")).toEqual(["zsh"]);
    expect(await offered("bashtag --check --")).toEqual(["--strict", "--format"]);
    expect(await offered("bashtag --build A")).toEqual(["Argcfile.sh"]);
    expect(await offered("bashtag --run ../bin/prog --o")).toEqual(["--own"]);
    expect(await offered("bashtag ", { cwd: ".." })).toContain("--create");
  });
});

describe("the line", () => {
  /** The words as a choice function gets them. */
  function withEcho() {
    const { box } = withProg([
      "# @arg words~[?`_words`]",
      `_words() { printf '%s\\0' "\${argc__args[@]:1}" >~/words; }`,
    ]);
    return async (line: string) => {
      await box.bashtag(["--compgen", "bash", "--line", line], { env: { V: "v" } });
      return box.read("../words").split("\0").slice(0, -1);
    };
  }

  test("only the command at the cursor counts, less assignments and redirections", async () => {
    const wordsOf = withEcho();
    expect(await wordsOf("a 'x;y' && A=1 time prog  c >out 2>&1 <in B=2 ")).toEqual(["c", "B=2", ""]);
    expect(await wordsOf("prog $(b ')' | c) $V\"${V}\"'$V' $W \\\n d")).toEqual(["$(b ')' | c)", "vv$V", "$W", "d"]);
    expect(await wordsOf("a $(prog c")).toEqual(["c"]);
  });

  test("an inserted value is read back exactly, by bash and by the next TAB", async () => {
    const texts = fc.string({ unit: fc.constantFrom(..."ab '\"\\$`!*[]~#;=\n\té"), minLength: 1 });
    const pairs = fc.sample(fc.tuple(texts, fc.constantFrom("", "'", '"')), { seed: 1, numRuns: 200 });
    const box = sandbox();
    const code = `. "$0"; while [ $# != 0 ]; do tab_escape "$1" "$2"; printf '%s ' "$2$tab_escaped$2"; shift 2; done`;
    const text = `${PACKAGE}/dist/completion/text.sh`;
    const { stdout: typed } = await box.run([SH, "-c", code, text, ...pairs.flat()], { env: { LC_ALL: "C" } });
    const values = pairs.map(([value]) => value);
    expect((await box.bash(`printf '%s\\0' ${typed}`)).stdout.split("\0").slice(0, -1)).toEqual(values);
    expect(await withEcho()(`prog x ${typed}`)).toEqual(["x", ...values, ""]);
  });
});

describe("without Node", () => {
  const TAGS = ["# @cmd", "# @option --env[dev|prod]", "# @arg x[`_x`]", "go() { :; }", '_x() { echo "x-$argc_env"; }'];

  test.each([...SHELLS, "generic"])("%s gets its answer from the cache that a run has left", async (shell) => {
    const { box } = withProg(TAGS);
    await box.run([box.path("../bin/prog"), "--help"]);
    const answer = await box.bashtag(["--compgen", shell, "", "prog", "go", "--env", "dev", ""]);
    expect(answer).toMatchObject({ stdout: expect.stringMatching(/^x-dev\s/), stderr: "", node: false });
  });

  test("the first TAB fills the cache, an edit is seen, and no cache is needed", async () => {
    const { box, offered } = withProg(TAGS);
    expect(await offered("prog go --env ")).toEqual(["dev", "prod"]);
    expect((await box.bashtag(["--compgen", "fish", "--line", "prog g"])).node).toBe(false);
    box.write("../bin/prog", script("# @flag --new", LINE));
    for (const env of [{ BASHTAG_NO_CACHE: "1" }, { HOME: undefined, XDG_CACHE_HOME: undefined }, {}]) {
      expect(await offered("prog --n", { env })).toEqual(["--new"]);
    }
  });

  test("a script with a fault gets no entry from TAB", async () => {
    const { box, offered } = withProg(["# @flag --fine", "# @option --bad[", "echo above"]);
    expect(await offered("prog --f")).toEqual(["--fine"]);
    expect((await box.run([box.path("../bin/prog")])).status).toBe(1);
  });

  test("the hooks and bashtag's own verbs need none", async () => {
    const box = sandbox();
    for (const words of [
      ["--completions", "zsh", "ship"],
      ["--compgen", "fish", "--line", "bashtag --check --f"],
    ]) {
      expect(await box.bashtag(words)).toMatchObject({ stdout: expect.stringMatching(/ship|--format/), node: false });
    }
  });
});

describe("tasks", () => {
  const TASKS = script(
    ...["# @meta chain", "# @flag -f --fast"],
    ...["# @cmd", "# @flag --release", "build() { :; }"],
    ...["# @cmd", "# @arg suite[unit|all]", "check() { :; }"],
    ...["# @cmd", "# @arg files* <FILE>", "lint() { :; }"],
    LINE,
  );

  test("the next task of a chain is offered where no positional can follow", async () => {
    const { offered } = withProg([], { "Argcfile.sh": TASKS });
    expect(await offered("bashtag build ")).toEqual(["build", "check", "lint"]);
    expect(await offered("bashtag check ")).toEqual(["unit", "all"]);
    expect(await offered("bashtag check unit b")).toEqual(["build"]);
    expect(await offered("bashtag check unit build --r")).toEqual(["--release"]);
    expect(await offered("bashtag lint a ")).toEqual(["Argcfile.sh"]);
    expect(await offered("bashtag lint a ::: c")).toEqual(["check"]);
  });

  test("the runner's flags stand before the first task, unless the task file has the word", async () => {
    const global = script("# @cmd", "anywhere() { :; }", LINE);
    const { offered, rows } = withProg([], { "Argcfile.sh": TASKS, "../.config/bashtag/Argcfile.sh": global });
    expect(await offered("bashtag --f")).toEqual(["--fast", "--force"]);
    expect(await rows("bashtag -f")).toEqual(["-f"]);
    expect(await offered("bashtag -k --k")).toEqual([]);
    expect(await offered("bashtag build --f")).toEqual([]);
    expect(await offered("argc --argc-dr")).toEqual(["--argc-dry-run"]);
    expect(await offered("bashtag -j ")).toEqual([]);
    for (const flags of ["-j 4", "-kj4", "--jobs 4 -f", "-f --argc-force --jobs=2"]) {
      expect(await offered(`bashtag ${flags} b`), flags).toEqual(["build"]);
    }
    expect(await offered("bashtag -g a")).toEqual(["anywhere"]);
    expect(await offered("bashtag --graph b")).toEqual(["build"]);
  });
});

describe("@wraps", () => {
  const files = {
    "../bin/inner": script("# @cmd", "# @option --to[`_to`]", "send() { :; }", "_to() { echo there; }", LINE),
  };

  test("a program with tags completes from them, beside the wrapper's own options", async () => {
    const { offered } = withProg(["# @flag --trace", "# @wraps inner send"], files);
    expect(await offered("prog --t")).toEqual(["--trace", "--to"]);
    expect(await offered("prog --trace --to ")).toEqual(["there"]);
    expect(await offered("prog x --t")).toEqual(["--to"]);
  });

  test("another gives files to a caller that cannot ask a shell, and starts no Node", async () => {
    const { box, offered } = withProg(["# @wraps ls"], { file: "" });
    expect(await offered("prog f")).toEqual(["file"]);
    expect((await box.bashtag(["--compgen", "fish", "--line", "prog f"])).node).toBe(false);
  });

  test("a script that wraps itself comes to an end", async () => {
    expect(await withProg(["# @wraps prog"]).offered("prog x")).toEqual([]);
  });
});

describe("--completions", () => {
  test.each(SHELLS)("the hook for %s covers the commands, and calls the name that printed it", async (shell) => {
    const box = sandbox();
    const { stdout } = await box.run([`${box.bin}/argc`, "--argc-completions", shell, "./tools/ship", "g++"]);
    for (const name of ["bashtag", "argc", "ship", "g++"]) expect(stdout).toContain(`'${name}'`);
    expect(stdout).toMatch(/argc\W+--argc-compgen/);
    expect(stdout).not.toMatch(/bashtag\W+--argc-compgen/);
  });

  test("an unknown shell, or a name that could be read as code, is refused", async () => {
    const box = sandbox();
    for (const [words, culprit] of [
      [["--completions", "bsh"], "bsh"],
      [["--compgen", "bsh", ""], "bsh"],
      [["--completions", "bash", "a';b"], "a';b"],
    ] as const) {
      expect(await box.bashtag(words)).toMatchObject({
        status: 1,
        stdout: "",
        stderr: expect.stringContaining(culprit),
      });
    }
  });
});
