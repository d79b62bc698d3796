// What `--compgen` offers. In a line, the cursor is at the end.
import { existsSync, readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { complete } from "../../src/complete/complete.js";
import { escaped } from "../../src/complete/insertion.js";
import { readLine } from "../../src/complete/line.js";
import { SHELLS } from "../../src/complete/shells.js";
import { trimmedFor } from "../../src/complete/trim.js";
import { analyze } from "../../src/spec/parse.js";
import { LINE, ROOT, SYSTEM_PATH, sandbox, script } from "../support/sandbox.js";

/** `prog` is on PATH, with these lines and the parser line. */
function withProg(lines: string[], files = {}) {
  const box = sandbox({ "../bin/prog": script(...lines, LINE), ...files });
  Object.assign(box.env, { BASHTAG_COMPLETION_TIMEOUT: "60" });
  const rows = async (line: string, options?) => {
    const { stdout, stderr, status } = await box.bashtag(["--compgen", "fish", "--line", line], options);
    expect([stderr, status]).toEqual(["", 0]);
    return stdout.split("\n").slice(0, -1);
  };
  const offered = async (line: string, options?) => (await rows(line, options)).map((row) => row.split("\t")[0]);
  return { box, rows, offered };
}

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
    expect(await offered("prog bu --tar ")).toEqual(["web"]);
    expect(await offered("prog make --tar=")).toEqual(["--tar=web"]);
    expect(await offered("prog --p")).toEqual(["--port"]);
    expect(await offered("prog --port ")).toEqual(["80"]);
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

  test("one that hangs is given up, with all that it started", async () => {
    const hang = '_x() { echo early; trap "" TERM; sleep 1000 & echo $! >pid; wait; }';
    const { box, offered } = withProg(["# @arg x[`_x`]", hang]);
    expect(await offered("prog ", { env: { BASHTAG_COMPLETION_TIMEOUT: undefined } })).toEqual([]);
    // On a loaded machine it may be given up before it gets that far.
    const status = `/proc/${box.exists("pid") ? box.read("pid").trim() : "none"}/status`;
    await expect.poll(() => existsSync(status) && !/^State:\s+Z/m.test(readFileSync(status, "utf8"))).toBe(false);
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
  const wordsOf = (text: string): string[] => {
    const { words, last } = readLine(text, false, new Map([["V", "v"]]));
    return [...words, last.value];
  };

  test("only the command at the cursor counts, less assignments and redirections", () => {
    expect(wordsOf("a 'x;y' && A=1 time b  c >out 2>&1 <in B=2 ")).toEqual(["b", "c", "B=2", ""]);
    expect(wordsOf("a $(b ')' | c) $V\"${V}\"'$V' $W \\\n d")).toEqual(["a", "$(b ')' | c)", "vv$V", "$W", "d"]);
    expect(wordsOf("a $(b c")).toEqual(["b", "c"]);
  });

  test("an inserted value is read back exactly, by bash and by the next TAB", async () => {
    const texts = fc.string({ unit: fc.constantFrom(..."ab '\"\\$`!*~#;=\n\té"), minLength: 1 });
    const pairs = fc.sample(fc.tuple(texts, fc.constantFrom("", "'", '"')), { seed: 1, numRuns: 300 });
    const typed = pairs.map(([text, quote]) => quote + escaped(text, quote) + quote).join(" ");
    const values = pairs.map(([text]) => text);
    expect((await sandbox().bash(`printf '%s\\0' ${typed}`)).stdout.split("\0").slice(0, -1)).toEqual(values);
    expect(wordsOf(`prog ${typed}`).slice(1)).toEqual(values);
  });
});

test("cutting the tags that a line cannot need changes no offer", () => {
  const around = { showsPrivate: false, programsOf: () => [] };
  const offerIn = (text: string, words: string[], word: string) => {
    const result = complete(analyze({ file: "prog", realPath: "prog", text }).spec, words, word, around);
    return "handover" in result ? result.words : result;
  };
  for (const topic of ["core", "corrections", "extensions", "completion"]) {
    for (const group of JSON.parse(readFileSync(`${ROOT}/test/cases/${topic}.json`, "utf8"))) {
      const text = `${group.script.join("\n")}\n`;
      const lines: string[][] = group.cases.map((each) => each.args ?? each.complete ?? []);
      for (const words of text.includes("@cmd") ? lines.flatMap((line) => [line, line.slice(0, -1)]) : []) {
        for (const word of ["", "-"]) {
          expect(offerIn(trimmedFor(words, text), words, word), group.name).toEqual(offerIn(text, words, word));
        }
      }
    }
  }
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
