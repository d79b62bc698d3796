import { expect, test } from "vitest";
import { imported, lines, project } from "./support.js";

const CONFIG = "src/bashly.yml";

test("a negative number stays whole beside a command with catch_all", async () => {
  const files = {
    [CONFIG]: lines(
      "name: c",
      "commands:",
      "- {name: add, args: [{name: a}, {name: b}]}",
      "- {name: go, catch_all: true}",
    ),
    "src/add_command.sh": 'echo "${args[a]}|${args[b]}"\n',
    "src/go_command.sh": ":\n",
  };
  const { output } = await imported("cold", files, CONFIG);
  expect(await output(["add", "-42", "-1e3"])).toBe("-42|-1e3\n");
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
    "src/root_command.sh": 'echo "${args[a]}"\n',
  };
  expect(await (await imported("cold", files, CONFIG)).output(["typed"])).toBe("changed\n");
});
