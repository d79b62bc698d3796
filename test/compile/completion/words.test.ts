// What is offered for a word: names, paths, and what choice functions print.
import { existsSync, readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { BASH, LAUNCHER, LINE, SH, SYSTEM_PATH, sandbox, script } from "../../support/sandbox.js";
import { withProg } from "./offers.js";

describe("names", () => {
  test("an option that conflicts with what was typed is left out", async () => {
    const { offered } = withProg([
      ...["json", "yaml", "raw", "all"].map((name) => `# @flag --out-${name}`),
      "# @arg name",
      "# @conflicts --out-json --out-yaml",
      "# @one-of --out-all name",
    ]);
    expect(await offered("prog --out-json --out")).toEqual(["--out-raw", "--out-all"]);
    expect(await offered("prog x --out")).toEqual(["--out-json", "--out-yaml", "--out-raw"]);
  });

  test("every name of an option is offered, until one is used", async () => {
    const { offered } = withProg(["# @flag --cache=true", "# @option --language[c|go]", "# @aka --language --lang"]);
    expect(await offered("prog --")).toEqual(["--cache", "--no-cache", "--language", "--lang", "--help", "--version"]);
    expect(await offered("prog --no-cache --lang c --")).toEqual(["--help", "--version"]);
    expect(await offered("prog --lang=g")).toEqual(["--lang=go"]);
  });

  test("private names show only with BASHTAG_SHOW_PRIVATE, and in no cluster", async () => {
    const { offered } = withProg([
      "# @meta combine-shorts",
      ...["-a", "-b", "-c", "-t --trace"].map((names) => `# @flag ${names}`),
      "# @private --trace",
    ]);
    expect(await offered("prog -a")).toEqual(["-ab", "-ac"]);
    expect(await offered("prog --t")).toEqual([]);
    expect(await offered("prog --t", { env: { BASHTAG_SHOW_PRIVATE: "1" } })).toEqual(["--trace"]);
  });

  test("a cluster never grows by itself, and may end in a value", async () => {
    const { offered } = withProg(["# @meta combine-shorts", "# @flag -i", "# @option -j[10|20]"]);
    expect(await offered("prog -i")).toEqual(["-i", "-ij"]);
    expect(await offered("prog -ij2")).toEqual(["-ij20"]);
  });

  test("abbreviations, wildcards and the default command lead where they do in a run", async () => {
    const { offered } = withProg([
      "# @meta abbreviations",
      "# @default serve",
      ...["# @cmd", "# @alias m*", "# @option --target[web]", "build() { :; }"],
      ...["# @cmd", "# @option --port[80]", "serve() { :; }"],
    ]);
    for (const env of [{ BASHTAG_NO_CACHE: "1" }, {}]) {
      expect(await offered("prog bu --tar ", { env })).toEqual(["web"]);
      expect(await offered("prog make --tar=", { env })).toEqual(["--tar=web"]);
      expect(await offered("prog --p", { env })).toEqual(["--port"]);
      expect(await offered("prog --port ", { env })).toEqual(["80"]);
    }
  });

  test("external and extension commands are listed, and complete their own words", async () => {
    const { offered } = withProg(["# @meta external-subcommands", "# @meta extensible"], {
      "../bin/prog-ext.sh": `# @arg what[\`_what\`]\n_what() { echo inner; }\n${LINE}\n`,
      "../bin/prog-plug": script("# @flag --plugged", LINE),
    });
    expect(await offered("prog ")).toEqual(["ext", "plug", "help"]);
    expect(await offered("prog ext ")).toEqual(["inner"]);
    expect(await offered("prog plug --p")).toEqual(["--plugged"]);
  });

  test("descriptions are one harmless line, which the environment cuts or drops", async () => {
    const { rows } = withProg(["# @flag --a One \x1b[1m two", "# More"]);
    expect(await rows("prog --a")).toEqual(["--a\tOne \\x1b[1m two"]);
    expect(await rows("prog --a", { env: { ARGC_COMPGEN_DESCRIPTION_MAX_WIDTH: "6" } })).toEqual(["--a\tOne..."]);
    expect(await rows("prog --a", { env: { ARGC_COMPGEN_DESCRIPTION: "0" } })).toEqual(["--a"]);
  });
});

describe("paths", () => {
  const files = Object.fromEntries(["-x.yml", ".h.yml", "a.json", "b.yaml", "d/c.yml"].map((name) => [name, ""]));

  test("the notation, or a rule, says which", async () => {
    const { offered } = withProg(
      [
        "# @option --glob <FILE:*.{yml,yaml}>",
        "# @option --ending <FILE:.json,.toml>",
        "# @option --folder <OUT_DIR>",
        "# @option --checked <WHERE>",
        "# @validate --checked dir",
        "# @option --text <WORD>",
      ],
      files,
    );
    expect(await offered("prog --glob ")).toEqual(["./-x.yml", "b.yaml", "d/"]);
    expect(await offered("prog --glob=d/")).toEqual(["--glob=d/c.yml"]);
    expect(await offered("prog --glob .")).toEqual([".h.yml"]);
    expect(await offered("prog --ending ")).toEqual(["a.json", "d/"]);
    expect(await offered("prog --folder ")).toEqual(["d/"]);
    expect(await offered("prog --checked ")).toEqual(["d/"]);
    expect(await offered("prog --text ")).toEqual([]);
    expect(await offered("prog --text ./a")).toEqual(["./a.json"]);
    expect(await offered("prog --folder 2> a")).toEqual(["a.json"]);
  });

  test("a word after a list may be the list's or the next positional's", async () => {
    const { offered } = withProg(["# @arg from+ <FILE:*.json>", "# @arg to[here]"], files);
    expect(await offered("prog ")).toEqual(["a.json", "d/"]);
    expect(await offered("prog a.json ")).toEqual(["here", "a.json", "d/"]);
  });

  test("a choice function steers them", async () => {
    const steering = "printf '%s\\n' __argc_cd=d __argc_prefix=k= __argc_filter=c __argc_suffix=: __argc_value=file";
    const { offered } = withProg(["# @arg x[?`_x`]", `_x() { ${steering}; }`], files);
    expect(await offered("prog k=c")).toEqual(["k=c.yml:"]);
  });
});

describe("choice functions", () => {
  const TAGS = ["# @option --a", "# @arg x[`_x`]", '_x() { echo "got-$argc_a"; }', "main() { touch ran; }"];

  test("see what was typed, as text, and nothing else runs", async () => {
    const { box, offered } = withProg(TAGS);
    expect(await offered("prog --a '$(touch ran)' ")).toEqual(["got-$(touch ran)"]);
    expect(await offered("prog --a ~/x ")).toEqual([`got-${box.root}/x`]);
    expect(box.exists("ran")).toBe(false);
  });

  test.each(["warm", "source", "build"])("work in a script that is run %s", async (mode) => {
    const box = sandbox();
    await box.inMode(mode, script(...TAGS, LINE));
    const path = mode === "build" ? "../built/prog.sh" : "prog.sh";
    // The script finds a parser even though none is on PATH.
    box.write("../only/node", box.read("../bin/node"));
    const env = { PATH: `${box.path("../only")}:${SYSTEM_PATH}`, BASHTAG_COMPLETION_TIMEOUT: "60" };
    const { stdout } = await box.bashtag(["--compgen", "fish", path, "prog", "--a", "1", ""], { env });
    expect([stdout, box.exists("ran")]).toEqual(["got-1\n", false]);
  });

  test("work from an include, with another prefix, and with --parallel", async () => {
    const { offered } = withProg(["# @meta prefix my_", "# @include lib.sh"], {
      "../bin/lib.sh": [
        ...["# @cmd", "# @option --a", "# @arg x*[?`_both`]", "go() { :; }"],
        '_one() { echo "one-$my_a"; }',
        '_both() { echo "$my_a-$1"; bashtag --parallel "$0" _one ::: _two; }\n_two() { echo two; }\n',
      ].join("\n"),
    });
    expect(await offered("prog go --a 1 first ")).toEqual(["1-first", "one-1", "two"]);
  });

  test.each([
    ["has no parser line", script(...TAGS, "touch ran")],
    ["hands the parser none of its words", script(...TAGS, "touch ran", 'eval "$(bashtag --eval "$0" x)"')],
    ["is for another language", `#!/usr/bin/env python3\n${[...TAGS, "touch ran", LINE].join("\n")}\n`],
    ["is no bashtag script", script("touch ran")],
  ])("a script that %s is never started", async (_, text) => {
    const { box, offered } = withProg([], { "../bin/other": text });
    expect(await offered("other ")).toEqual([]);
    expect(box.exists("ran")).toBe(false);
  });

  test.for(["with setsid", "without, as on macOS"])(
    "one that hangs is given up with all that it started, %s",
    async (how) => {
      const hang = '_x() { echo early; trap "" TERM; (sleep 1000 & echo $! >pid); sleep 1000; }';
      const { box } = withProg(["# @arg x[`_x`]", hang]);
      await box.run([box.path("../bin/prog"), "--help"]);
      await box.bash("mkdir few; for name in bash sleep sed tr uname env; do ln -s $(type -P $name) few/; done");
      const [shell, path] =
        how === "with setsid" ? [[SH], box.env.PATH] : [[BASH, "--posix"], `${box.bin}:${box.path("few")}`];
      const call = [...shell, LAUNCHER, "--compgen", "fish", "--line", "prog "];
      expect(await box.run(call, { env: { BASHTAG_COMPLETION_TIMEOUT: "2", PATH: path } })).toMatchObject({
        stdout: "",
        stderr: "",
      });
      const status = `/proc/${box.read("pid").trim()}/status`;
      await expect.poll(() => existsSync(status) && !/^State:\s+Z/m.test(readFileSync(status, "utf8"))).toBe(false);
    },
  );

  test("a long list comes whole and once, and an endless one not at all", async () => {
    const list = "for ((n = 0; n < 3000; n++)); do echo pod-$n.example.com; done";
    const { offered } = withProg(["# @arg x[`_x`]", "# @arg y[`_y`]", `_x() { ${list}; ${list}; }`, "_y() { yes; }"]);
    expect(await offered("prog ")).toEqual(Array.from({ length: 3000 }, (_, n) => `pod-${n}.example.com`));
    expect(await offered("prog a ")).toEqual([]);
  });

  test("what one prints cannot steer the terminal, and is cut by its width", async () => {
    const { rows } = withProg([
      "# @arg x[`_x`]",
      "_x() { printf '  a\\t\\033[1m\\302\\233©\\r\\nb\\t日本語の説明文です\\n'; }",
    ]);
    expect(await rows("prog a")).toEqual(["a\t\\x1b[1m\\x9b©"]);
    expect(await rows("prog b", { env: { ARGC_COMPGEN_DESCRIPTION_MAX_WIDTH: "8" } })).toEqual(["b\t日本..."]);
  });

  test("a job left in the background does not hold up the answer", async () => {
    const { offered } = withProg(["# @arg x[`_x`]", "_x() { echo one; while echo; do sleep 1; done & }"]);
    expect(await offered("prog ")).toEqual(["one"]);
  });

  test("one may hand the line to another command's completion", async () => {
    const handOver = '_rest() { argc --argc-compgen generic "" "$@"; }';
    const { offered } = withProg(
      ["# @option --env[prod]", "# @arg x[?`_x`]", "_x() { echo __argc_suffix=/; echo a; }"],
      {
        "../bin/wrap": script("# @arg command", "# @arg rest~[?`_rest`]", handOver, LINE),
      },
    );
    expect(await offered("wrap prog --env=p")).toEqual(["--env=prod"]);
    expect(await offered("wrap prog ")).toEqual(["a/"]);
  });
});
