import { describe, expect, test } from "vitest";
import { MODES, sandbox, script } from "../support/sandbox.js";
import { GUARDED_LINE, imported, lines, SHOW } from "./support.js";

const SINGLE = script(
  "# @name pack",
  "# @version 2.1",
  "# @author Build team",
  "# @license MIT",
  "# @help The last line",
  "# @description Pack files",
  "# @describe A second line",
  "# @@",
  "# @@   An indented \\`line\\`",
  "# @flag -c --cache=1 Use the cache",
  "# This comment is not help",
  "# @flag -q --quiet* Say less",
  '# @option -l --level[=low|"very high"]    <HOW_HARD> Effort',
  '# @option --out="$HOME/out dir" Where to',
  "# @option --tag* Tags",
  "# @option --token! The token",
  "# @env TOKEN:token",
  "# @rule no-disclaimer",
  SHOW,
  "",
  "root() {",
  "  show rargs_{cache,quiet,level,out,tag,token,from,kind,to}",
  "}",
  "",
  "# @arg from Source",
  "# @arg kind=tar Format",
  "# @arg to Target",
  "# @example Pack this folder $ . zip",
);

const COMMANDS = script(
  "# @name ship",
  "# @version 1.0",
  "# @flag -d --debug Say more",
  "# @env REGION! Where",
  SHOW,
  "",
  "# @cmd Send things",
  "# @alias s push",
  "# @arg what+ Things",
  "# @dep sh",
  "# @dep [no-such-tool,sh] shell Install a shell",
  "send() {",
  "  show rargs_debug rargs_what rargs_input",
  '  note --level 2 "${rargs_what[0]}"',
  "  note again",
  "  show rargs_what rargs_level",
  "}",
  "",
  "# @cmd Write a note",
  "# @private",
  "# @option --level=1",
  "# @arg what!",
  "note() {",
  '  echo "note $rargs_level $rargs_what, from $# words"',
  "  [[ $rargs_what != bad ]]",
  "}",
  "",
  "# @cmd Pass words on",
  "# @any! <WORDS> For another program",
  "pass() {",
  "  show rargs_other_args",
  "}",
  "",
  "# @cmd Takes nothing",
  "# @dep no-such-tool Get \\e[32m$dep\\e[0m first",
  "check() { echo checked; }",
  "",
  "# @cmd Show the usage",
  "about() {",
  "  send_usage",
  "  version",
  "}",
);

describe.each(MODES)("an imported rargs script (%s)", (mode) => {
  test("root() sees flags, options, arguments and bound variables under rargs's names", async () => {
    const { output, refusal, box } = await imported(mode, { "pack.sh": SINGLE }, "pack.sh");
    const env = { TOKEN: "t" };
    expect(await output(["a", "--out", ""], { env })).toBe(
      lines(
        "rargs_cache=<1>",
        "rargs_quiet unset",
        "rargs_level=<low>",
        `rargs_out=<${box.root}/out dir>`,
        "rargs_tag unset",
        "rargs_token=<t>",
        "rargs_from=<a>",
        "rargs_kind=<tar>",
        "rargs_to unset",
      ),
    );
    const words = [
      "--no-cache",
      "-qql",
      "very high",
      "--tag",
      "-x",
      "--tag=y",
      "--token",
      "1",
      "--token",
      "2",
      "a",
      "b",
      "c",
    ];
    expect(await output(words, { env })).toMatch(
      /cache unset\n.*<2>\n.*<very high>\n.*\n.*<-x><y>\n.*<2>\n.*<a>\n.*<b>\n.*<c>\n$/,
    );
    expect(await output(["-no-c", "a"], { env })).toContain("rargs_cache=<>");
    expect(await refusal([], { env })).toContain("FROM");
    expect(await refusal([""], { env })).toContain("FROM");
    expect(await refusal(["a"], { env: { TOKEN: "" } })).toContain("--token");
    expect(await refusal(["a", "-l", "medium"], { env })).toContain("medium");
    expect(await refusal(["a", "b", "c", "d"], { env })).toContain("'d'");
    expect(await output(["-v"])).toBe("pack 2.1\n");
  });

  test("commands get the root's flags, and parse the words of a call from other code", async () => {
    const { output, refusal, run } = await imported(mode, { "ship.sh": COMMANDS }, "ship.sh");
    const env = { REGION: "eu" };
    expect(await output(["push", "a b", "-d", "c"], { env })).toBe(
      lines(
        "rargs_debug=<1>",
        "rargs_what=<a b><c>",
        "rargs_input=<a b><-d><c>",
        "note 2 a b, from 3 words",
        "note 1 again, from 1 words",
        "rargs_what=<a b><c>",
        "rargs_level unset",
      ),
    );
    expect(await output(["note", "--level=3", "x"], { env })).toBe("note 3 x, from 3 words\n");
    expect(await run(["send", "bad"], { env })).toMatchObject({
      status: 1,
      stderr: "",
      stdout: expect.not.stringContaining("again"),
    });
    expect(await output(["pass", "-dv", "--a=b", "--", "--debug"], { env })).toBe(
      "rargs_other_args=<-v><--a><b><--debug>\n",
    );
    expect(await output(["about"], { env })).toMatch(/^Send things\n.*\n1\.0$/s);
    expect(await output(["-v"])).toBe("ship 1.0\n");
    expect(await refusal(["send", "a"], { env: { REGION: "" } })).toContain("REGION");
    expect(await refusal(["pass"], { env })).toContain("WORDS");
    expect(await refusal(["check"], { env })).toContain("Get no-such-tool first");
    expect(await refusal(["about", "extra"], { env })).toContain("extra");
    expect(await refusal([], { env })).toMatch(/COMMANDS:(?!.*note)/s);
  });

  test("a script's own main stays callable beside root(), and a stray option is no argument", async () => {
    const text = script(
      "# @rule use-global-deps-for-root",
      "# @cmd The main thing",
      "# @arg name",
      "main()",
      "{",
      '  echo "main $rargs_name"',
      "}",
      "# @dep no-such-tool",
      "root() {",
      "  main x",
      "}",
    );
    const { output, refusal, box } = await imported(mode, { "m.sh": text }, "m.sh");
    expect(await output(["main", "a"])).toBe("main a\n");
    expect(await refusal(["main", "--typo"])).toContain("--typo");
    expect(await refusal([])).toContain("no-such-tool");
    box.write("tools/no-such-tool", "#!/bin/sh\n");
    const PATH = `${box.path("tools")}:${box.env.PATH}`;
    expect(await output([], { env: { PATH } })).toBe("main x\n");
  });

  test("the last of -c and -no-c wins, and a flag that is not typed holds its default's text", async () => {
    const tags = ["# @flag -c --cache=1", "# @flag -q --quiet", "# @flag --color=auto"];
    const text = script(...tags, "root() {", '  echo "[$rargs_cache|$rargs_color]"', "}");
    const { expectOutcomes } = await imported(mode, { "n.sh": text }, "n.sh");
    await expectOutcomes({
      "-no-c -c": "[1|auto]",
      "-no-c -qc --color": "[1|1]",
      "-no-c --cache -no-c --no-color": "[|]",
      "-no-c -c --no-cache": "[|auto]",
    });
  });

  test("only the first word names a command or asks for help, and @any gets the other dashed words", async () => {
    const body = (name) => [`${name}() {`, `  echo "${name} $rargs_file|\${rargs_other_args[*]}"`, "}"];
    const text = script(
      "# @flag -f --force",
      "# @arg file",
      "# @any",
      ...body("root"),
      "# @cmd",
      "# @alias r*",
      ...body("wipe"),
    );
    await (await imported(mode, { "w.sh": text }, "w.sh")).expectOutcomes({
      "-f wipe": "root wipe|",
      "-x remove": "root remove|-x",
      "wipe -5 a --help": "wipe a|-5 --help",
      help: "root help|",
    });
  });

  test("@default takes the words that name no command, and a command without @arg has the root's", async () => {
    const text = script("# @default up", "# @arg file!", "# @cmd Up", "up() {", '  echo "$action $rargs_file"', "}");
    const { output } = await imported(mode, { "d.sh": text }, "d.sh");
    expect([await output(["x"]), await output(["up", "y"]), await output([])]).toEqual(["up x\n", "up y\n", "up \n"]);
  });

  test("@sub leaves every word, and --help, to the script beside this one", async () => {
    const command = (name, ...tags) => [
      "# @cmd More",
      "# @sub ./parts/it.sh",
      ...tags,
      `${name}() {`,
      '  "$sub" "${rargs_input[@]}"',
      "}",
    ];
    const text = script(...command("plain"), ...command("mixed", "# @option -v --verbose"));
    const part = script('echo "part: $*"');
    const { output } = await imported(
      mode,
      { "s.sh": text, "parts/it.sh": part, "../built/parts/it.sh": part },
      "s.sh",
    );
    expect(await output(["plain", "--help"])).toBe("part: --help\n");
    expect(await output(["mixed", "-h"])).toBe("part: -h\n");
    expect(await output(["mixed", "--new", "list", "-v"])).toBe("part: --new list -v\n");
  });
});

test("descriptions are merged, and a plain comment is not help", async () => {
  const { output, text, warnings } = await imported("cold", { "pack.sh": SINGLE }, "pack.sh");
  const help = await output(["--help"]);
  expect(help).toContain("Build team\n");
  expect(help).toContain("Pack files\nA second line\n\n  An indented `line`\nThe last line\n");
  expect(help).toMatch(/--level <HOW-HARD> +Effort/);
  expect(help).toContain("# Pack this folder\n  pack . zip");
  expect(help).not.toContain("not help");
  expect(text).toContain("# This comment is not help\n");
  expect(text).toContain("# @meta license MIT\n");
  expect(warnings).toMatch(/^pack\.sh:19:3: warning: @rule no-disclaimer is left out/m);
});

test("each difference that the script can meet with is named", async () => {
  const text = script(
    "# @flag --fast",
    "# @env FAST:fast",
    "# @flag -v --verbose*=1",
    "# @cmd",
    "# @arg a[x|y]",
    "go() { :; }",
  );
  const { warnings } = await imported("cold", { "w.sh": text }, "w.sh");
  for (const cause of [
    "-- ends the options",
    "before a command's name",
    "any value of FAST",
    "does not count",
    "empty word",
    "part of a choice",
  ])
    expect(warnings).toContain(cause);
});

test("the code stays byte for byte, tags in its here-documents included", async () => {
  const code = "root() {\n\tcat <<'END'\n# @flag --no-tag\n\n\ncaf\udce9  \nEND\n}\n";
  const { text, output } = await imported("cold", { "h.sh": `# @name h\n${code}` }, "h.sh");
  expect(text).toContain(code);
  expect(await output([])).toBe("# @flag --no-tag\n\n\ncaf\udce9  \n");
});

test("a function with nothing but a comment in it does nothing", async () => {
  const { output } = await imported("cold", { "e.sh": script("# @flag --a", "root() {", "  # later", "}") }, "e.sh");
  expect(await output(["--a"])).toBe("");
});

test("a script gets only the lines that its code needs", async () => {
  const source = script("# @arg name! Who", "root() {", '  echo "$rargs_name"', "}");
  const { text } = await imported("cold", { "hi.sh": source }, "hi.sh");
  expect(text.replace(/^#.*\n/gm, "")).toBe(
    lines("", "set -e", "", "root() {", '  echo "$rargs_name"', "}", "", "main() { root; }", "", GUARDED_LINE),
  );
});

describe("--run", () => {
  const HELLO = script("# @arg name=$(touch ran)", "# @rule custom-usage", "root() {", '  echo "$rargs_name"', "}");
  const PLAIN = script("# @arg name", "root() {", '  echo "hello $rargs_name"', "}");

  test("takes a rargs script from a file or from stdin", async () => {
    const box = sandbox({ "hi.sh": PLAIN });
    const expected = { status: 0, stdout: "hello you\n", stderr: "" };
    expect(await box.bashtag(["--run", "hi.sh", "you"])).toMatchObject(expected);
    expect(await box.bashtag(["--run", "-", "you"], { stdin: PLAIN })).toMatchObject(expected);
  });

  test("converts it even after --eval has cached it as it stands", async () => {
    const box = sandbox({ "hi.sh": PLAIN });
    await box.bashtag(["--eval", "hi.sh", "you"]);
    for (const name of ["first", "second"])
      expect((await box.bashtag(["--run", "hi.sh", name])).stdout).toBe(`hello ${name}\n`);
  });

  test("warns of a value that differs, and of nothing else", async () => {
    const box = sandbox({ "hi.sh": HELLO.replace("$(touch ran)", '"$(touch ran)"') });
    const { stdout, stderr } = await box.bashtag(["--run", "hi.sh"]);
    expect([stdout, box.exists("ran")]).toEqual(["$(touch ran)\n", false]);
    expect(stderr).toMatch(/^hi\.sh:2:3: warning: .*kept as text.*\n$/);
  });

  test("runs a @sub script that is rargs's too, and keeps its status", async () => {
    const outer = script("# @cmd More", "# @sub inner.sh", "more() {", '  "$sub" "${rargs_input[@]}"', "}");
    const inner = script(
      "# @cmd Fail",
      "# @arg code!",
      "quit() {",
      '  echo "$rargs_code"',
      '  return "$rargs_code"',
      "}",
    );
    const box = sandbox({ "tools/outer.sh": outer, "tools/inner.sh": inner });
    expect(await box.bashtag(["--run", "tools/outer.sh", "more", "quit", "7"])).toMatchObject({
      status: 7,
      stdout: "7\n",
      stderr: "",
    });
  });

  test("leaves alone a bashtag script that has a command or a helper named root", async () => {
    const command = script("# @cmd", "root() { echo command; }");
    const helper = script("# @arg name", "root() { echo helper; }", 'main() { echo "$argc_name"; }');
    const box = sandbox({ "command.sh": command, "helper.sh": helper });
    expect((await box.bashtag(["--run", "command.sh", "root"])).stdout).toBe("command\n");
    expect((await box.bashtag(["--run", "helper.sh", "x"])).stdout).toBe("x\n");
  });
});
