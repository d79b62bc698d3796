import { expect, test } from "vitest";
import { ROOT, sandbox } from "../support/sandbox.js";

const check = (files) => sandbox(files).run([process.execPath, `${ROOT}/scripts/check-idioms.mjs`, "."]);
const placesIn = ({ stderr }) => stderr.match(/^\S+:\d+/gm);

test("each idiom that differs in bash 3.2 or in zsh is refused at its line", async () => {
  const lines = [
    'for x in "${@:2}"; do :; done',
    'f "${list[@]:1}"',
    "f &>>log",
    `f <<<"\${x%$'\\n'}"`,
    "[[ -v x ]]",
    "x=${y,,}",
    "x=${list[-1]}",
    "mapfile -t x",
    "local -A x",
    "read -r -t 0.1 x",
    "x=$BASHPID",
    'f "${x//a/"$y"}"',
    "x=$(case $y in a) echo ;; esac)",
    "LC_ALL=C _bashtag_read x",
    `IFS="'"`,
    "cat <<END",
  ];
  const result = await check({ "bin/a": lines.join("\n") });
  expect(result.status).toBe(1);
  expect(placesIn(result)).toEqual(lines.map((_, index) => `bin/a:${index + 1}`));
});

test("shell in a template is read too, and a version test covers only its own function", async () => {
  const files = {
    "src/a.ts": 'const plain = `"\\${@:2}"`;\nconst code = sh`f "\\${${name}[@]:1}"`;\n',
    "src/b.sh": "f() {\n  ((BASH_VERSINFO > 3)) || return\n  local -A x\n}\ng() {\n  local -A x\n}\n",
  };
  expect(placesIn(await check(files))).toEqual(["src/a.ts:2", "src/b.sh:6"]);
});

test("comments, excused lines and look-alikes pass", async () => {
  const lines = [
    '# "${@:2}"',
    "# IFS has a blank here. idiom: allowed",
    'f "${@:2}"',
    'f "${@:-x}" "${BASHPID:-1}"',
    "cat <<END",
  ];
  expect(await check({ "src/a.sh": lines.join("\n") })).toMatchObject({ status: 0, stderr: "" });
});
