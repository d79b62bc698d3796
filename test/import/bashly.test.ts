import { describe, expect, test } from "vitest";
import { BASH_IS_3, MODES } from "../support/sandbox.js";
import { GUARDED_LINE, imported, lines, particular, project, SHOW } from "./support.js";

const CONFIG = "src/bashly.yml";

const SINGLE = {
  [CONFIG]: `
name: fetch
help: Fetch things
version: 1.10
args:
- { name: url, help: Where from, required: true, validate: web }
- { name: mode, default: fast, allowed: [slow, fast] }
- { name: files, repeatable: true, unique: true, default: [a, b c] }
flags:
- { long: --url, arg: mirror, default: $MIRROR/x }
- { long: --force, short: -f, conflicts: [--keep] }
- { long: --keep, conflicts: [--force] }
- { short: -q, repeatable: yes }
- { long: --user, short: -u, arg: name, needs: [--key] }
- { long: --key, arg: path, private: true, completions: [<file>, agent] }
- { long: --header, arg: text, repeatable: true, unique: true, validate: [web] }
- { long: --glob, arg: pattern, repeatable: true, default: "*.txt" }
environment_variables:
- { name: token, help: The token, required: true }
- { name: home_dir, default: ~/cache }
- { name: stage, allowed: [dev, prod], private: true }
- { name: proxy, validate: web }
`,
  "src/lib/checks/web.sh": 'validate_web() {\n  [[ $1 != http* ]] && echo "not a web address"\n}\n',
  "src/root_command.sh": "inspect_args\n",
};

const TREE = {
  [CONFIG]: `
name: my-ops
help: |
  Operate things
  With care
footer: See the wiki
examples: my-ops ls
extensible: true
x_anchors:
- &force { long: --force, short: -f, help: Do it }
flags:
- { long: --debug, short: -d }
variables:
- { name: build, value: 7 }
commands:
- name: ls
  short: l*
  group: File
  args: [{ name: dir, required: true }]
  completions: [<directory>]
- name: vm
  alias: [v, machine]
  expose: true
  filters: [awake]
  dependencies: { sh: ~, shell: { command: [no-such-tool, sh], help: Install a shell } }
  commands:
  - name: start
    default: true
    flags: [{ <<: *force, short: -F }]
    variables:
    - { name: zones, value: [a, b c] }
    - { name: sizes, value: { small: 1 } }
  - name: main
    filename: other/place.sh
    flags: [{ long: --sure, required: true }]
- name: vm-start
  function: legacy
  private: true
  filename: legacy.sh
  dependencies: { no-such-tool: get $(green it) first }
- name: exec
  catch_all: { label: Words, help: Passed on, required: true }
  flags: [*force]
  examples: |-
    Run something
    $ my-ops exec true
- import: src/more.yml
- import: src/both_command.sh
`,
  "src/more.yml": "- name: again\n- name: idle\n",
  "src/both_command.sh":
    "name: both\nflags: { import: src/flags.yml }\n---\nmy_ops_ls_command one\nmy_ops_vm_start_usage\n",
  "src/flags.yml": "- long: --loud\n",
  "src/lib/show.sh": `${SHOW}\nfilter_awake() { [[ -n \${args[--debug]} && -n $ASLEEP ]] && echo "fast asleep"; }\n`,
  "src/initialize.sh": "local unseen=1\nstate=ready\n",
  "src/before.sh": 'echo "before $action, $state $build $version"\n',
  "src/after.sh": "echo after\n",
  "src/ls_command.sh": 'ls -d "${args[dir]:-.}"\necho "$# words"\nreturn\n',
  "src/vm_start_command.sh":
    'show zones\necho "${sizes[small]} ${args[--force]} ${args[--debug]} ${deps[shell]##*/} ${deps[sh]##*/}"\n',
  "src/other/place.sh": "echo elsewhere\nfalse\necho unreached",
  "src/legacy.sh": "echo legacy\n",
  "src/exec_command.sh": 'raw=("${input[@]}")\nshow other_args raw\necho "${args[--force]}"\n',
  "src/again_command.sh": "run ls .\nrun vm main --sure\n",
};

const around = (action, ...middle) => lines(`before ${action}, ready 7 0.1.0`, ...middle, "after");

// Code that reads `args` needs bash 4.2, as it did under bashly.
describe.skipIf(BASH_IS_3).each(MODES)("an imported bashly project (%s)", (mode) => {
  const env = { TOKEN: "t", MIRROR: "m", STAGE: "" };

  test("the code sees bashly's args, and its environment", async () => {
    const { output, warnings } = await imported(mode, SINGLE, CONFIG);
    expect(particular(warnings)).toMatch(/^src\/bashly.yml:7:.*'allowed' is now exact.*\n.*:14:.*satisfies 'needs'\n$/);
    expect(await output(["http://a", "--url", ""], { env: { ...env, HOME_DIR: "" } })).toBe(
      lines(
        "args:",
        "- ${args[--glob]} = \\*.txt",
        "- ${args[--url]} = m/x",
        "- ${args[files]} = a b\\ c",
        "- ${args[mode]} = fast",
        "- ${args[url]} = http://a",
        "",
        "environment variables:",
        "- $HOME_DIR = ~/cache",
        "- $PROXY = ",
        "- $STAGE = ",
        "- $TOKEN = t",
      ),
    );
    const words = [
      "-fqq",
      "-f",
      "http://a",
      "slow",
      "x y",
      "z",
      "z",
      "-u=me",
      "--key",
      "-",
      "--url",
      "-f",
      "--glob",
      "*",
    ];
    expect(await output([...words, "--header", "http 1", "--header=http 1"], { env })).toContain(
      lines(
        "- ${args[--force]} = 1",
        "- ${args[--glob]} = \\*",
        "- ${args[--header]} = http\\ 1",
        "- ${args[--key]} = -",
        "- ${args[--url]} = -f",
        "- ${args[--user]} = me",
        "- ${args[-q]} = 2",
        "- ${args[files]} = x\\ y z",
        "- ${args[mode]} = slow",
      ),
    );
    expect(await output(["-v"])).toBe("fetch 1.10\n");
  });

  test("it refuses what bashly refused", async () => {
    const { refusal } = await imported(mode, SINGLE, CONFIG);
    expect(await refusal([], { env })).toContain("<URL>");
    expect(await refusal(["ftp://a"], { env })).toContain("not a web address");
    expect(await refusal(["http", "medium"], { env })).toContain("medium");
    expect(await refusal(["http", "--keep", "-f"], { env })).toContain("--keep");
    expect(await refusal(["http", "-u", "me"], { env })).toContain("--key");
    expect(await refusal(["http", "--header", "x"], { env })).toContain("not a web address");
    expect(await refusal(["http"], { env: { TOKEN: "" } })).toContain("TOKEN");
    expect(await refusal(["http"], { env: { ...env, STAGE: "test" } })).toContain("STAGE");
    expect(await refusal(["http"], { env: { ...env, PROXY: "x" } })).toContain("PROXY");
  });

  test("commands run between the hooks, with their variables, and hide no program", async () => {
    const { output, run, box } = await imported(mode, TREE, CONFIG);
    expect(await output(["list", "src"])).toBe(around("ls", "src", "0 words"));
    expect(await output(["-d", "machine", "-F"])).toBe(around("vm start", "zones=<a><b c>", "1 1 1 sh sh"));
    expect(await output(["exec", "a", "-fx", "--b=c", "--", "-yz"])).toBe(
      around("exec", "other_args=<a><-x><--b><c><-yz>", "raw=<exec><a><-f><-x><--b><c><--><-yz>", "1"),
    );
    expect(await output(["idle"])).toBe(around("idle"));
    expect(await output(["both", "--loud"])).toMatch(/^before both.*\n\.\n1 words\nUSAGE: my-ops vm start/);
    expect(await run(["again"])).toMatchObject({
      status: 1,
      stderr: "",
      stdout: `before again, ready 7 0.1.0\n${around("ls", ".", "0 words")}before vm main, ready 7 0.1.0\nelsewhere\n`,
    });
    box.write("plugins/my-ops-extra", '#!/bin/sh\necho "extra $*"\n');
    expect(await output(["extra", "--x"], { env: { PATH: `${box.path("plugins")}:${box.env.PATH}` } })).toBe(
      "extra --x\n",
    );
  });

  test("a missing command, a stray word, a filter and a missing tool all stop the script", async () => {
    const { refusal } = await imported(mode, TREE, CONFIG);
    expect(await refusal([])).toContain("COMMANDS:");
    expect(await refusal(["vm"])).toContain("USAGE: my-ops vm");
    expect(await refusal(["nothing"])).toContain("nothing");
    expect(await refusal(["idle", "word"])).toContain("word");
    expect(await refusal(["ls", "--typo"])).toContain("--typo");
    expect(await refusal(["ls", "src", "--debug"])).toContain("--debug");
    expect(await refusal(["vm", "main"])).toContain("--sure");
    expect(await refusal(["exec"])).toContain("WORDS");
    expect(await refusal(["-d", "vm", "start"], { env: { ASLEEP: "1" } })).toContain("fast asleep");
    expect(await refusal(["vm-start"])).toContain("get it first");
  });

  test("settings move the files and change the script", async () => {
    const files = {
      "bashly-settings.yml": lines(
        "source_dir: code",
        "config_path: '%{source_dir}/conf/cli.yml'",
        "lib_dir: shared",
        "extra_lib_dirs: vendor",
        "commands_dir: verbs",
        "partials_extension: bash",
        "target_dir: out",
        "strict: true",
        "compact_short_flags: false",
        "private_reveal_key: EXPERT",
        "var_aliases: { args: ARGS }",
      ),
      "code/conf/cli.yml": lines(
        "name: cli",
        "commands:",
        "- { name: Db, commands: [{ name: dump, default: force, flags: [{ short: -a }, { short: -b, private: true, help: Hush }] }] }",
      ),
      "code/header.bash": "#!/bin/bash\ngreeting=hello\n",
      "code/initialize.bash": "[[ ${command_line_args[0]-} != quick ]] || command_line_args=(Db dump -a)\n",
      "code/shared/one.bash": "one() { echo 1; }",
      "vendor/two.bash": "two() { echo 2; }",
      "code/verbs/db/dump.bash": 'echo "$greeting $(one) $(two) ${ARGS[-a]-none}"\nshopt -qo nounset pipefail',
    };
    const { output, refusal, warnings, text } = await imported(mode, files, "code/conf/cli.yml");
    expect([particular(warnings), text.split("\n", 1)[0]]).toEqual(["", "#!/bin/bash"]);
    expect(await output(["Db"])).toBe("hello 1 2 none\n");
    expect(await output(["quick"])).toBe("hello 1 2 1\n");
    expect(await refusal(["Db", "dump", "-ab"])).toContain("-ab");
    expect(await output(["Db", "dump", "-h"])).not.toContain("Hush");
    expect(await output(["Db", "dump", "-h"], { env: { EXPERT: "1" } })).toContain("Hush");
  });

  test("code with comments like tags, or a main of its own, is kept whole and means nothing to bashtag", async () => {
    const library = lines("# @option --evil", "# @cmd", "helper() { echo helped; }", "# @flg typo");
    const body = lines("main() {", '  helper; echo "${other_args[*]}"', "}", "main");
    const files = { [CONFIG]: "name: x\ncatch_all: true\n", "src/lib/a.sh": library, "src/root_command.sh": body };
    const { output, text } = await imported(mode, files, CONFIG);
    expect([text.includes(library), text.includes(body)]).toEqual([true, true]);
    expect(await output(["a", "--evil", "-v"])).toBe("helped\na --evil -v\n");
    expect(await output(["-v"])).toBe("x 0.1.0\n");
  });

  test("an argfile's flags come first, and a flag may have aliases and a negation", async () => {
    const files = {
      [CONFIG]: lines(
        "name: x",
        "argfile: ~/x.args",
        "flags:",
        "- { long: --color, negatable: true, alias: [--colour, -v] }",
        "- { long: --log, short: -l, arg: path }",
        "- { long: --tag, arg: name, repeatable: true }",
      ),
      "../x.args": '# Defaults\n--colour\n-l "$(a b).log"\n--unknown 1\nstray words\n--tag one',
      "src/root_command.sh": 'echo "${args[--color]-off}|${args[--log]-}|${args[--tag]-}"',
    };
    const { output, warnings } = await imported(mode, files, CONFIG);
    expect([particular(warnings), await output([])]).toEqual(["", "1|$(a b).log|one\n"]);
    expect(await output(["--no-color", "--log=b", "--tag", "two"])).toBe("off|b|one two\n");
    expect(await output(["-v"], { env: { HOME: "/nowhere" } })).toBe("1||\n");
  });

  test("extensible can name the program that takes unknown commands", async () => {
    const files = { [CONFIG]: "name: x\nextensible: echo\ncommands: [{ name: a }]\n", "src/a_command.sh": "" };
    expect(await (await imported(mode, files, ".")).output(["status", "--short"])).toBe("status --short\n");
  });
});

test.skipIf(BASH_IS_3)("help has the groups, examples and footer, and nothing private", async () => {
  const { output } = await imported("cold", TREE, CONFIG);
  const help = await output(["--help"]);
  expect(help).toMatch(
    /^Operate things\nWith care\n.*FILE COMMANDS:\n {2}ls .*\[aliases: l\*\].*my-ops ls\n.*See the wiki/s,
  );
  expect(help).not.toContain("vm-start");
  expect(await output(["exec", "--help"])).toMatch(/Passed on.*EXAMPLES:\n {2}Run something\n {2}\$ my-ops exec true/s);
});

test.skipIf(BASH_IS_3)("completions are offered, and not enforced", async () => {
  const { box, output } = await imported("warm", SINGLE, CONFIG);
  const { stdout } = await box.bashtag(["--compgen", "generic", "./out.sh", "out.sh", "--key", "ag"]);
  expect(stdout).toContain("agent");
  expect(await output(["http", "--key", "other"], { env: { TOKEN: "t" } })).toContain("other");
});

test("completions can come from the author's commands, and send_completions prints bashtag's hook", async () => {
  const files = {
    [CONFIG]: lines(
      "name: x",
      "args: [{ name: a, completions: { static: [one], dynamic: [echo two, '}'] } }]",
      "flags: [{ long: --old, arg: b, completions: [$(echo three four)] }]",
    ),
    "src/root_command.sh": "send_completions fish",
  };
  const { box, output } = await imported("warm", files, CONFIG);
  const offered = async (...words) =>
    (await box.bashtag(["--compgen", "generic", "./out.sh", "out.sh", ...words])).stdout;
  expect(await offered("t")).toContain("two");
  expect(await offered("--old", "")).toMatch(/three.*\n.*four|four.*\n.*three/);
  expect(await output([])).toContain("complete ");
  expect(await output([])).toBe(await output(["--completions", "fish"]));
});

test("a built script prints its hook with no bashtag, whatever the root requires", async () => {
  const config = { flags: [{ long: "--zone", arg: "name", required: true }], commands: [{ name: "hook" }] };
  const { output } = await imported("build", project(config, { hook_command: "send_completions" }), CONFIG);
  expect(await output(["--zone", "west", "hook"])).toMatch(/complete .*-F/);
});

test("what cannot be carried over is named with its place", async () => {
  const files = {
    "settings.yml": "usage_colors: { flag: red }\nconjoined_flag_args: false\n",
    [CONFIG]: lines(
      "name: x",
      "version: <%= 1 %>",
      "help_header_override: echo hi",
      "commands:",
      "- name: a",
      "  expose: always",
      "  requird: true",
      "  args: [{ name: n, validate: missing }]",
    ),
    "src/bashly-strings.yml": "usage: Use\n",
  };
  const { warnings, refusal } = await imported("cold", files, CONFIG);
  expect(particular(warnings).match(/^[^:]+:\d+/gm)).toEqual([
    "settings.yml:1",
    "settings.yml:2",
    ...[2, 3, 5, 6, 7, 8].map((line) => `${CONFIG}:${line}`),
    "src/bashly-strings.yml:1",
  ]);
  expect(await refusal(["a", "1"])).toContain("validate_missing");
});

test("code that uses none of bashly's variables gets none", async () => {
  const files = { [CONFIG]: "name: x\nargs: [{ name: a }]\n", "src/root_command.sh": "echo hi\n" };
  const { text } = await imported("cold", files, CONFIG);
  expect(text.replace(/^#.*\n/gm, "")).toBe(
    lines(
      "",
      "root_command() {",
      "echo hi",
      "}",
      "",
      "if (return 0 2>/dev/null); then return 0; fi",
      "set -e",
      GUARDED_LINE,
      "root_command",
    ),
  );
});
