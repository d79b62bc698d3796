import { execFileSync } from "node:child_process";
import { symlinkSync } from "node:fs";
import { expect, test } from "vitest";
import { editor } from "../support/editor.js";
import { LINE, sandbox, script } from "../support/sandbox.js";

const codes = (findings) => findings.map(({ code, range }) => `${code}@${range.start.line}`);
const span = (line, from, to) => ({ start: { line, character: from }, end: { line, character: to } });
const TYPO = script("# @option --name", LINE, 'echo "é😀 $argc_nmae"');

const PROJECT = {
  "bin/ship": script("# @flag --force", "# @include ../lib/*.sh", "_names() { :; }", LINE),
  "lib/db é.sh": '# @cmd\n# @arg name[`_names`]\ndump() { echo "$argc_force"; }\n',
};

test("findings follow the typing, and a fix is a code action, in UTF-16 units", async () => {
  const { open, change, ask, uriOf, quit } = await editor(sandbox());
  const [finding] = await open("a.sh", TYPO.replaceAll("\n", "\r\n"));
  expect(finding).toMatchObject({ code: "undeclared-variable", severity: 2, range: span(3, 10, 20) });
  const [action] = await ask("codeAction", "a.sh", { range: span(3, 0, 0), context: { diagnostics: [] } });
  expect(action).toMatchObject({ title: "Write argc_name", kind: "quickfix" });
  const [{ range, newText }] = action.edit.changes[uriOf("a.sh")];
  expect(range).toEqual(span(3, 11, 20));
  expect(await change("a.sh", newText, range)).toEqual([]);
  const position = { line: 3, character: 18 };
  expect((await ask("completion", "a.sh", { position }))[0].textEdit).toEqual({ range: span(3, 11, 18), newText });
  expect((await ask("hover", "a.sh", { position })).range).toEqual(range);
  expect(await ask("definition", "a.sh", { position })).toEqual([{ uri: uriOf("a.sh"), range: span(1, 10, 16) }]);
  expect(await ask("hover", "a.sh", { position: { line: 99, character: 99 } })).toBe(null);
  expect(await quit()).toBe(0);
});

test("an included file is judged as a part of its script, saved or not", async () => {
  const box = sandbox({ ...PROJECT, ".git/HEAD": "" });
  const part = "lib/db é.sh";
  const { open, change, close, ask, findings, uriOf } = await editor(box);
  expect(await open(part)).toEqual([]);
  const definition = (name, line, character) => ask("definition", name, { position: { line, character } });
  expect(await definition(part, 2, 20)).toEqual([{ uri: uriOf("bin/ship"), range: span(1, 8, 15) }]);
  expect(await open("bin/ship")).toEqual([]);
  expect(await definition("bin/ship", 2, 14)).toEqual([{ uri: uriOf(part), range: span(0, 0, 0) }]);

  await change("bin/ship", "--forced", span(1, 8, 15));
  expect(codes(findings(part))).toEqual(["undeclared-variable@2"]);
  await change(part, '# @cmd\n# @flag --force\ndump() { echo "$argc_force"; }\n_more() { :; }\n');
  expect(await change("bin/ship", "# @option --x[`_more`]", span(1, 0, 16))).toEqual([]);
  await close(part);
  expect(codes(await change("bin/ship", "", span(0, 0, 0)))).toEqual(["undefined-function@1"]);
});

test("an include that exists only in the editor counts, and a link keeps the editor's URI", async () => {
  const box = sandbox({ "real/a.sh": script("# @arg a[`_list`]", "# @include new.sh", LINE) });
  symlinkSync("real", box.path("link"));
  const { open, change, findings } = await editor(box);
  expect(codes(await open("link/a.sh"))).toEqual(["undefined-function@1", "bad-include@2"]);
  await open("link/new.sh", "_list() { :; }\n");
  expect(findings("link/a.sh")).toEqual([]);
  expect(await change("link/a.sh", "n*.sh", span(2, 11, 17))).toEqual([]);
});

test("it runs nothing, and an include that is no script is only a finding", async () => {
  const box = sandbox({ "lib/x": "" });
  execFileSync("mkfifo", [box.path("pipe")]);
  const { open, ask, logged, vanish } = await editor(box, ["--argc-lsp", "--stdio"]);
  const includes = ["pipe", "/dev/stdin", "lib", "[", "a.sh"].map((path) => `# @include ${path}`);
  const text = script("# @arg a[`_list`]", ...includes, "_list() { : >ran; }", ": >ran", LINE);
  expect(codes(await open("a.sh", text))).toEqual([2, 3, 4, 6].map((line) => `bad-include@${line}`));
  await ask("completion", "a.sh", { position: { line: 1, character: 10 } });
  expect(codes(await open("untitled:1", TYPO))).toEqual(["undeclared-variable@3"]);
  expect([box.exists("ran"), logged, await vanish()]).toEqual([false, [], 1]);
});

test("it is silent in a script with no tags, until a first one is begun", async () => {
  const { open, ask } = await editor(sandbox());
  expect(await open("a.sh", script("# @param x", 'echo "$argc_"', "# @fl"))).toEqual([]);
  const at = (method, line, character) => ask(method, "a.sh", { position: { line, character } });
  expect([await at("completion", 1, 4), await at("completion", 2, 12), await at("hover", 1, 4)]).toEqual([
    null,
    null,
    null,
  ]);
  expect((await at("completion", 3, 5)).map(({ label }) => label)).toContain("flag");
});

test("in a built script, findings lie on the file's own lines", async () => {
  const box = sandbox({ "a.sh": TYPO });
  const { stdout: built } = await box.bashtag(["--build", "a.sh"]);
  const line = built.split("\n").findIndex((each) => each.includes("argc_nmae"));
  expect(codes(await (await editor(box)).open("built.sh", built))).toEqual([`undeclared-variable@${line}`]);
});

test("a task file that declares --lsp keeps it, and --argc-lsp still serves", async () => {
  const box = sandbox({ "Argcfile.sh": script("# @flag --lsp", 'main() { echo "mine $argc_lsp"; }', LINE) });
  expect((await box.bashtag(["--lsp"])).stdout).toBe("mine 1\n");
  expect((await editor(box, ["--argc-lsp"])).capabilities.hoverProvider).toBe(true);
});
