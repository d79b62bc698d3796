import fc from "fast-check";
import { expect, test } from "vitest";
import { parse } from "../../src/plan/analyze.js";
import { planOf } from "../../src/plan/plan.js";
import { LINE, MODES, sandbox, script } from "../support/sandbox.js";

const COUNT = 7;
const WORDS = ["", "", "", "--on", "-o", "{--on}", "{word}", "x", "{word} {--on}"];

/** Each task names only those before it, so there is no cycle. */
const entries = (below) =>
  fc
    .array(fc.tuple(fc.nat(below - 1), fc.constantFrom(...WORDS)), { maxLength: 3 })
    .map((list) => list.map(([n, words]) => `t${n} ${words}`).join(", "));
const taskAt = (n) =>
  fc
    .tuple(...[0, 1].map(() => (n ? entries(n) : fc.constant(""))))
    .map(([depends, cleanups]) => [
      "# @cmd\n# @flag -o --on\n# @arg word",
      depends && `# @depends ${depends}`,
      cleanups && n % 2 ? `# @finally ${cleanups}` : "",
      `t${n}() { echo "t${n}\${argc_on:+ on}\${1+ $1}"; }`,
    ]);
const graphs = fc.tuple(...Array.from({ length: COUNT }, (_, n) => taskAt(n)));

/** As the task itself prints it. */
function printed({ label }) {
  const [name, ...words] = label.split(" ");
  const isFlag = (word) => word.startsWith("-");
  return [name, ...(words.some(isFlag) ? ["on"] : []), ...words.filter((word) => !isFlag(word))].join(" ");
}

test.each(MODES)("the shell runs what the plan says, in its order, %s", async (mode) => {
  for (const tasks of fc.sample(graphs, { seed: 12, numRuns: 4 })) {
    const text = script("# @meta chain", ...tasks.flat().filter(Boolean), LINE);
    const run = await sandbox().inMode(mode, text);
    for (const words of [["t6"], ["t5", "-o", "y", "t6", ":::", "t3", "x"]]) {
      const planned = planOf(parse(text, "prog.sh"), words).tasks.map(printed);
      expect((await run(words)).stdout, text).toBe(`${planned.join("\n")}\n`);
    }
  }
});

test("a call whose tasks double at each level is refused by a stated limit", () => {
  const level = (n) => `# @cmd\n# @arg words*\n# @depends t${n + 1} {words} a, t${n + 1} {words} b\nt${n}() { :; }\n`;
  const text = `${Array.from({ length: 30 }, (_, n) => level(n)).join("")}# @cmd\n# @arg words*\nt30() { :; }`;
  expect(planOf(parse(text, "x.sh"), ["t0"])).toMatchObject({ error: { message: { kind: "tooManyTasks" } } });
});

test("a value that only the running script knows stays in braces, and a secret is left out", () => {
  const text = `# @cmd\n# @option --tag\nbuild() { :; }\n_tag() { :; }
# @cmd\n# @option --tag=\`_tag\`\n# @arg key\n# @prompt key secret\n# @depends build {--tag}, build --tag {key}\nship() { :; }`;
  const { tasks } = planOf(parse(text, "x.sh"), ["ship", "hunter2"]);
  expect(tasks.map(({ label }) => label)).toEqual(["build --tag={--tag}", "build", "ship"]);
  expect(tasks.at(-1)).toMatchObject({ isNamed: true, depends: tasks.slice(0, 2) });
});
