import { expect, test } from "vitest";
import { parse } from "../../src/index.js";

const commandsOf = (...lines) => parse(lines.join("\n"), "a.sh").root.subcommands.map(({ name }) => name);

test("a << in a pattern opens no here-document", () => {
  expect(commandsOf("y=${1#*<<}", "# @cmd", "a() {", "  :", "}")).toEqual(["a"]);
});

test.each([
  [`echo "\${1:-"it's"}"`, "tr a b"],
  [`x="$(case $1 in a) echo "it's" ;; esac)"`, "cat"],
  ["awk '\nfunction f(x) { return x }\n'", "cat"],
])("a here-document below %j holds no tags", (code, program) => {
  const lines = ["# @cmd", "a() {", code, `  ${program} <<EOF`, "# @cmd", "b() { :; }", "EOF", "}"];
  expect(commandsOf(...lines)).toEqual(["a"]);
});
