import { describe, expect, test } from "vitest";
import { MODES } from "../support/sandbox.js";
import { imported, lines, project } from "./support.js";

const CONFIG = "src/bashly.yml";

describe.each(MODES)("%s", (mode) => {
  test("catch_all gets every dashed word, and a request for help that does not come first", async () => {
    const commands = [
      { name: "add", args: [{ name: "a" }] },
      { name: "go", args: [{ name: "file" }], flags: [{ short: "-1", arg: "n" }], catch_all: true },
      { name: "exec", catch_all: true },
    ];
    const rest = 'echo "${argc_file-}|${argc_other_args[*]-}"';
    const files = project({ commands }, { add_command: "echo added", go_command: rest, exec_command: rest });
    const { expectOutcomes, output } = await imported(mode, files, CONFIG);
    await expectOutcomes({
      "go -5 notes": "notes|-5",
      "go -1.5 ---x -42 notes": "notes|-1.5 ---x -4 -2",
      "go notes --help -h": "notes|--help -h",
      "exec help": "|help",
      "add -5": "refused",
      "add --typo": "refused",
    });
    expect(await output(["go", "-a b", "notes"])).toBe("notes|-a b\n");
    expect(await output(["go", "--help", "notes"])).toContain("USAGE: app go");
  });

  test("a stray word does not join the list before it", async () => {
    const files = project({ flags: [{ long: "--tag", arg: "name", repeatable: true }] }, { root_command: "echo ran" });
    await (await imported(mode, files, CONFIG)).expectOutcomes({ "--tag a": "ran", "--tag a b": "refused" });
  });

  test("a default command without force runs only for a word of its own", async () => {
    const vm = { name: "vm", flags: [{ long: "--zone", arg: "name" }], commands: [{ name: "up", default: true }] };
    const sync = { name: "sync", default: true, args: [{ name: "dir" }] };
    const code = { sync_command: 'echo "sync ${argc_dir-}"', vm_up_command: "echo up" };
    const files = project({ flags: [{ long: "--debug", short: "-d" }], commands: [sync, vm] }, code);
    await (await imported(mode, files, CONFIG)).expectOutcomes({
      "": "refused",
      "-d": "refused",
      "-d sync": "sync",
      "-d src": "sync src",
      help: "sync help",
      "-d vm": "refused",
      "vm --zone up": "refused",
      "vm --zone west up": "up",
    });
  });
});

test.each([
  ["conjoined_flag_args: false", "[--zone=west][-a][-b]"],
  ["compact_short_flags: false", "[--zone][west][-ab]"],
  ["{ conjoined_flag_args: false, compact_short_flags: false }", "[--zone=west][-ab]"],
])("catch_all gets its words split as the settings say: %s", async (settings, wanted) => {
  const files = project({ catch_all: true }, { root_command: 'printf "[%s]" "${argc_other_args[@]}"' });
  const { output } = await imported("cold", { ...files, "settings.yml": settings }, CONFIG);
  expect(await output(["--zone=west", "-ab"])).toBe(wanted);
});

test("default: false is no default", async () => {
  const files = {
    [CONFIG]: lines("name: c", "environment_variables: [{name: debug, default: false}, {name: off, default: 'false'}]"),
    "src/root_command.sh": 'echo "${DEBUG-unset} $OFF"\n',
  };
  expect(await (await imported("cold", files, CONFIG)).output([])).toBe("unset false\n");
});

test.each(["command_line", "command_line_args"])("initialize.sh may change the words through %s", async (array) => {
  const files = {
    [CONFIG]: lines("name: c", "args: [{name: a}]"),
    "src/initialize.sh": `${array}=(changed)\n`,
    "src/root_command.sh": 'echo "$argc_a"\n',
  };
  expect(await (await imported("cold", files, CONFIG)).output(["typed"])).toBe("changed\n");
});
