import { expect, test } from "vitest";
import { parse } from "../../src/spec/parse.js";

const LINE = 'eval "$(bashtag --eval "$0" "$@")"';
const ignores = (body: string, rest = "") =>
  parse(`# @cmd\ngo() {\n${body}\n}\n${rest}\n${LINE}\n`, "prog.sh").ignoresWords("go");

test.each([
  'echo "$@"',
  "echo $*",
  'echo "${1:-x}" ',
  "echo ${10}",
  "echo ${#1}",
  "(($#))",
  "echo ${#}",
  "echo ${!n}",
  "shift",
  "while getopts a o; do :; done",
  "for x; do :; done",
  "for x do :; done",
  "for x\ndo :; done",
  "select x; do :; done",
  "source lib.sh",
  "[[ -f a ]] && . ./a",
  'eval "$code"',
  "cat <<EOF\n$2\nEOF",
  'echo "a\n# $1"',
  'echo "${argc__positionals[0]}"',
])("a function with %j reads its words", (body) => {
  expect(ignores(body)).toBe(false);
});

test.each(['echo "$0 $argc_a ${#argc_b[@]}"', "for x in a b; do :; done", "cp a . && ls . -l", ": # $1"])(
  "a function with only %j does not",
  (body) => {
    expect(ignores(body, 'helper() { echo "$1"; }')).toBe(true);
  },
);

test("the lists of words count wherever this command might reach them", () => {
  const reader = 'other() { echo "${argc__args[1]}"; }';
  expect(ignores(":", reader)).toBe(false);
  expect(ignores(":", 'echo "${argc__args[1]}"')).toBe(false);
  expect(ignores("other", `# @cmd\n${reader}`)).toBe(false);
  expect(ignores(":", `# @cmd\n${reader}`)).toBe(true);
});
