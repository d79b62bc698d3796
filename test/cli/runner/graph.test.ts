import { expect, test } from "vitest";
import { LINE, refused, sandbox, script } from "../../support/sandbox.js";

const task = (name, ...tags) => ["# @cmd", ...tags.map((tag) => `# ${tag}`), `${name}() { :; }`];
const graph = (tasks, ...words) =>
  sandbox({ "Argcfile.sh": script(...tasks.flat(), LINE) }).bashtag(["--graph", ...words]);
const TASKS = [
  task("gen"),
  task("end"),
  task("db"),
  task("db::up", "@arg note", "@depends gen"),
  task("ship", "@depends db up 'a \"b\" <c>', db up", "@finally end"),
];

test("the tree starts at the tasks that no other needs, and draws each task's dependencies once", async () => {
  const { stdout } = await graph(TASKS);
  expect(stdout).toMatch(/^ship\n├── db up .*<c>.*\n│ {3}└── gen\n├── db up \(see above\)\n└── end \(finally\)\n$/m);
  expect(stdout).not.toMatch(/^gen/m);
});

test("a task is named as it is typed", async () => {
  for (const words of [["db", "up"], ["db::up"]])
    expect((await graph(TASKS, ...words)).stdout).toBe("db up\n└── gen\n");
  expect(await graph(TASKS, "shpi")).toMatchObject(refused("did you mean 'ship'"));
});

test("in dot and Mermaid, a task's words stay text", async () => {
  const dot = (await graph(TASKS, "ship", "--format", "dot")).stdout;
  expect(dot).toMatch(/^digraph tasks \{\n.*"ship" -> "db up" \[label=".*\\"b\\" <c>.*"\];/s);
  expect(dot).toContain('"ship" -> "end" [label="finally", style=dashed];');
  const mermaid = (await graph(TASKS, "--format=mermaid", "ship")).stdout;
  expect(mermaid).toContain("#34;b#34; #60;c#62;");
  expect(mermaid).toMatch(/t0 -\.->\|"finally"\| t2\n.*t2\["end"\]/s);
});

test("many routes to one task take few lines", async () => {
  const ladder = Array.from({ length: 60 }, (_, at) => task(`t${at + 1}`, `@depends t${at}, t${at}`));
  expect((await graph([task("t0"), ...ladder])).stdout.split("\n")).toHaveLength(122);
});
