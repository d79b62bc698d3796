import { expect, test } from "vitest";
import { lint } from "../../src/lint/lint.js";
import { analyze } from "../../src/plan/analyze.js";
import { LINE, script } from "../support/sandbox.js";

function findingsOf(tags, below = "") {
  const text = script("# @cmd", "# @flag --fast", "build() { :; }", "# @cmd", tags, "ship() { :; }", below, LINE);
  return lint(analyze({ file: "prog.sh", realPath: "prog.sh", text })).map(({ rule, fix }) => `${rule}: ${fix}`);
}

test.each([
  ["# @depends biuld", /^bad-task: write build/],
  ["# @depends build --fats", /^bad-task: write --fast/],
  ["# @finally ship", /^bad-task: remove one entry of the cycle/],
  ["# @depends build {--fast}", /^bad-target: declare --fast/],
  ["# @sources !a", /^idle-task-tag: add a glob/],
  ["# @meta parallel", /^idle-task-tag: /],
])("%s is found", (tags, finding) => {
  expect(findingsOf(tags)).toEqual([expect.stringMatching(finding)]);
});

test("a task's tag on a command that runs nothing is found", () => {
  expect(findingsOf("# @depends build", "# @cmd\nship::it() { :; }")).toEqual([expect.stringMatching(/^idle-task/)]);
});

test("sound tags are not", () => {
  expect(findingsOf("# @meta parallel\n# @depends build --fast\n# @sources a/* !a/b\n# @outputs c")).toEqual([]);
});
