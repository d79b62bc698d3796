import { describe, expect, test } from "vitest";
import { pathOf, testWith } from "../support/programs.js";
import { LAUNCHER, sandbox } from "../support/sandbox.js";

const ABSENT = { status: 1, stdout: "" };
const PRESENT = { status: 0, stdout: "" };
const value = (text) => ({ status: 0, stdout: `${text}\n` });

const RULES = {
  "a value follows the flag or its =": [
    [["--dir", "x", "--dir", "a b", "c"], value("a b")],
    [["--dir", "--dir=a=b"], value("a=b")],
    [["-d", "-d", "a"], value("a")],
    [["-d", "-d=a"], value("a")],
    [["-dir", "-dir", "a"], value("a")],
    [["--dir", "--dir=", "a"], value("")],
    [["--dir", "--dir", ""], value("")],
    [["--help", "--help", "me"], value("me")],
  ],
  "a bare name matches with no dash, one or two": [
    [["dir", "dir=a"], value("a")],
    [["dir", "dir", "a"], value("a")],
    [["dir", "-dir", "a"], value("a")],
    [["dir", "--dir=a"], value("a")],
    [["d", "-xd"], PRESENT],
  ],
  "another name, or a part of this one, is not the flag": [
    [["--dir"], ABSENT],
    [["--dir", "--dirs", "a", "--di=b", "-dir", "dir", "x--dir"], ABSENT],
    [["-d", "--d", "--dir", "d"], ABSENT],
    [["--d*", "--dir", "a"], ABSENT],
    [["-?", "-d", "-ab"], ABSENT],
  ],
  "a word that looks like an option is no value": [
    ...["-x", "--x", "--x=a b", "-e", "-1x", "-=", "--"].map((word) => [["-d", "-d", word, "a"], PRESENT]),
    ...["-", "-3", "-.5", "-1e-3", "---", "-a b", "+x"].map((word) => [["-d", "-d", word], value(word)]),
    [["-d", "-d"], PRESENT],
  ],
  "a letter in a cluster has no value": [
    [["-b", "-abc", "x"], PRESENT],
    [["-c", "-abc", "x"], PRESENT],
    [["-c", "-abc=x"], PRESENT],
    [["-x", "-abc=x", "-o/x", "-no-x", "-a x", "--ax"], ABSENT],
    [["-1", "-15"], ABSENT],
    [["-ab", "-abc"], ABSENT],
  ],
  "the first value counts": [
    [["-d", "-d", "a", "-d", "b"], value("a")],
    [["-d", "-xd", "-d", "-d", "b"], value("b")],
  ],
  "it stops at --": [
    [["-d", "--", "-d", "a"], ABSENT],
    [["-d", "-d", "a", "--"], value("a")],
  ],
  "a value is printed as it is": ["$(echo no)", "a\\nb\\c", "%s", "*", "a\nb", "\udcff'é"].map((word) => [
    ["-d", "-d", word],
    value(word),
  ]),
};

describe.each([["dash"], ["bash"], ["busybox", "sh"]])("--get under %s", (shell, ...start) => {
  for (const [rule, cases] of Object.entries(RULES)) {
    testWith(shell)(rule, async () => {
      const box = sandbox();
      for (const [words, expected] of cases) {
        const result = await box.run([pathOf(shell), ...start, LAUNCHER, "--get", ...words]);
        expect(result, words.join(" ")).toEqual({ ...expected, stderr: "", node: false });
      }
    });
  }

  testWith(shell)("a script falls back from one flag to the next", async () => {
    const box = sandbox({ s: 'dir=$(bashtag --get --dir "$@" || bashtag --get -d "$@" || echo .); echo "$dir"' });
    const run = async (...words) => (await box.run([pathOf(shell), ...start, "./s", ...words])).stdout;
    expect([await run("--dir", "a"), await run("-d=b"), await run("c")]).toEqual(["a\n", "b\n", ".\n"]);
  });
});

test.each([[[]], [[""]], [["--"]], [["--dir=a", "--dir=a"]]])("--get %j is a misuse, with status 2", async (words) => {
  const result = await sandbox().bashtag(["--get", ...words]);
  expect(result).toMatchObject({ status: 2, stdout: "", stderr: expect.stringContaining("name of a flag") });
});
