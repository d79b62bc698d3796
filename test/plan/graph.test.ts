import { expect, test } from "vitest";
import { analyze, parse } from "../../src/plan/analyze.js";
import { findTask, linksOf, TASK_LIMITS } from "../../src/plan/graph.js";
import { say } from "../../src/text/messages.js";

const TASKS = `# @cmd
# @alias l
lint() { :; }
# @cmd
# @flag --release
# @flag --debug
# @conflicts --release --debug
# @option --env[dev|prod]
# @option --pair <A> <B>
# @arg target[app|lib]
build() { :; }
# @cmd
db() { :; }
# @cmd
# @arg steps!
db::migrate() { :; }
# @cmd
test_() { :; }
# @cmd
# @flag --release
# @option --env
# @flag --fast
# @arg name
`;
const script = (line) => `${TASKS}${line}\nship() { :; }\n`;
const faultsOf = (text) =>
  analyze({ file: "x.sh", realPath: "x.sh", text }).faults.map(
    ({ message, position, suggestion }) =>
      `${position.source.slice(position.column - 1)} | ${say(message)}${suggestion ? ` | ${suggestion}` : ""}`,
  );

test.each([
  ["lint test", ["lint", "test_"]],
  ["l, test_,", ["lint", "test_"]],
  ["build app lint", ["build", "lint"]],
  ["build --env prod , lint", ["build", "lint"]],
  ["db migrate lint test", ["db::migrate", "test_"]],
  ["db::migrate 'a,' lint", ["db::migrate", "lint"]],
  ["build {--release} {name} lint", ["build", "lint"]],
  ["build --env {name}, lint --fix", ["build", "lint"]],
  ["db migrate '{nothing}'", ["db::migrate"]],
])("@depends %s divides into its tasks", (words, functions) => {
  const spec = parse(script(`# @depends ${words}`), "x.sh");
  expect(linksOf(spec, findTask(spec, "ship")).depends.map(({ command }) => command.run)).toEqual(functions);
});

test.each([
  ["lint tset", /^tset \| @depends names tset, which is no task \| test$/],
  ["db", /^db \| .*only holds other commands/],
  ["db::migrat", /no task \| db::migrate$/],
  ["db migrate", /cannot run 'db migrate': .*<STEPS>/],
  ["build --relase", /^--relase \| .*--relase.* \| --release$/],
  ["build --env test", /^test \| .*'test'/],
  ["build lint", /^build lint \| .*'lint'/],
  ["build --release --debug", /--release.*--debug/],
  ["build --help", /only print a text/],
  ["build {--fast}", /^\{--fast\} \| .*--fast/],
  ["build {--relase}", /^\{--relase\} \| @depends names --relase, which this command does not declare \| --release/],
  ["build --env={name}", /must be a word of its own/],
  ["build --pair a {name}", /one of several values of --pair/],
  ["build {name} --", /-- cannot follow/],
  ["{name}", /no task/],
  ["lint, , test", /^, test \| .*comma/],
  ["lint 'a", /a closing quote/],
  ["", /expected a task/],
  ["ship", /^ship \| .*cycle: ship -> ship$/],
])("@depends %s is a fault, with its place", (words, fault) => {
  expect(faultsOf(script(`# @depends ${words}`))).toEqual([expect.stringMatching(fault)]);
});

test("a near miss of @depends is a fault, and one of the other tags is a comment", () => {
  expect(faultsOf(script("# @depend lint"))).toEqual([expect.stringContaining("did you mean @depends")]);
  expect(faultsOf(script("# @source wiki\n# @output JSON\n# @finaly x\n# @final y"))).toEqual([]);
});

test("the tags count only below @cmd or right above main", () => {
  const loose = "# @depends curl's\n# @depend jq\n# @outputs a report\n";
  const { root } = parse(`${loose}\n${loose}# @cmd\nrun() { :; }\n${loose}helper() { :; }\nmain() { :; }`, "x.sh");
  expect([root.task, root.subcommands[0].task]).toEqual([undefined, undefined]);
  const main = parse("# @cmd\nrun() { :; }\n# @depends run\n# @sources 'a b'/* !c\nmain() { :; }", "x.sh");
  expect(linksOf(main, main.root).depends).toHaveLength(1);
  expect(main.root.task.sources).toMatchObject([
    { pattern: "a b/*", excludes: false },
    { pattern: "c", excludes: true },
  ]);
});

test("a cycle through @finally is named by its path", () => {
  const text = "# @cmd\n# @depends b\na() { :; }\n# @cmd\n# @finally c\nb() { :; }\n# @cmd\n# @depends b\nc() { :; }";
  expect(faultsOf(text)).toEqual(["b | the tasks form a cycle: b -> c -> b"]);
});

test("a chain is refused by a stated limit, however long it is", () => {
  const chain = (length) =>
    Array.from({ length }, (_, n) => `# @cmd\n# @depends t${n + 1}\nt${n}() { :; }\n`).join("") +
    `# @cmd\nt${length}() { :; }`;
  expect(faultsOf(chain(TASK_LIMITS.depth))).toEqual([]);
  expect(faultsOf(chain(10_000))).toEqual([expect.stringContaining(`more than ${TASK_LIMITS.depth} deep`)]);
});
