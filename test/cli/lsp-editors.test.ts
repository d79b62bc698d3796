import { readFileSync } from "node:fs";
import { expect, test, vi } from "vitest";
import { editor } from "../support/editor.js";
import { pathOf, testWith } from "../support/programs.js";
import { LINE, ROOT, sandbox, script } from "../support/sandbox.js";

const started = vi.hoisted(() => []);
vi.mock("vscode", () => ({
  workspace: { getConfiguration: () => new Map(), createFileSystemWatcher: () => ({}) },
}));
vi.mock("vscode-languageclient/node", () => ({
  LanguageClient: function LanguageClient(_id, _name, server, options) {
    this.start = () => started.push({ ...server, ...options });
  },
}));

testWith("nvim")("with the manual's lines, Neovim shows findings, applies a fix, and gets each answer", async () => {
  const [current, older] = [...readFileSync(`${ROOT}/docs/editors.md`, "utf8").matchAll(/```lua\n(.*?)```/gs)];
  const box = sandbox({
    "init.lua": `if vim.lsp.enable then\n${current[1]}else\n${older[1]}end\n`,
    "drive.lua": readFileSync(`${ROOT}/test/cli/neovim.lua`, "utf8"),
    "ship.sh": script("# @option --name Who", LINE, 'echo "é😀 $argc_nmae"'),
  });
  await box.run([pathOf("nvim"), "--headless", "-n", "-u", "init.lua", "ship.sh", "-c", "luafile drive.lua"]);
  expect(JSON.parse(box.read("seen.json"))).toEqual({
    findings: [["undeclared-variable", 3, Buffer.byteLength('echo "é😀 ')]],
    mended: 'echo "é😀 $argc_name"',
    hover: expect.stringContaining("# @option --name Who"),
    completion: "argc_name",
    definition: { line: 1, character: 10 },
    typed: [["unknown-tag", 1, 2]],
  });
});

test("the VS Code extension starts a command that serves, and its manifest names the bundle", async () => {
  await (await import("../../src/cli/lsp/vscode.js")).activate({ subscriptions: [] });
  const [{ command, args, documentSelector }] = started;
  expect([command, documentSelector[0].language]).toEqual(["bashtag", "shellscript"]);
  expect((await editor(sandbox(), args)).capabilities.hoverProvider).toBe(true);
  const { main, files } = JSON.parse(readFileSync(`${ROOT}/grammar/package.json`, "utf8"));
  expect(files).toContain(main.slice(2));
  expect(readFileSync(`${ROOT}/grammar/${main}`, "utf8")).toContain(args[0]);
});
