import { execFile } from "node:child_process";
import { createHash } from "node:crypto";
import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { basename, dirname, join } from "node:path";
import { promisify } from "node:util";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { agent } from "../support/agent.js";
import { editor } from "../support/editor.js";
import { LINE, ROOT, SYSTEM_PATH, sandbox, script } from "../support/sandbox.js";

const run = promisify(execFile);
const { version } = JSON.parse(fs.readFileSync(`${ROOT}/package.json`, "utf8"));
const NAME = `bashtag-${version}-${process.platform}-${process.arch}`;
const outside = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), "bashtag release-")));
const archive = join(outside, `${NAME}.tar.gz`);
const home = join(outside, NAME);
const tools = join(outside, "tools");

const EXAMPLES = fs
  .readdirSync(`${ROOT}/examples`, { recursive: true, encoding: "utf8" })
  .filter((path) => fs.statSync(`${ROOT}/examples/${path}`).isFile())
  .filter((path) => /^#![\s\S]*bashtag/.test(fs.readFileSync(`${ROOT}/examples/${path}`, "utf8")));

/** Command lines that succeed, besides those that every example is given. */
const REAL_USES = {
  "hello.sh": ["--foo --bar=value --baz a b c"],
  "shipit/shipit": ["-vv deploy api --replicas 3 --yes", "db dump --table users,orders"],
  "tasks/Argcfile.sh": ["build --drafts", "show index", "release pack"],
};

/** A folder for PATH with the system's programs, less Node, and with a link to the unpacked launcher. */
function linkTools() {
  fs.mkdirSync(tools);
  const programs = SYSTEM_PATH.split(":").flatMap((folder) => fs.readdirSync(folder).map((name) => [name, folder]));
  for (const [name, folder] of new Map(programs)) {
    if (!/^(node|nodejs|npm|npx|bashtag|argc)$/.test(name)) fs.symlinkSync(join(folder, name), join(tools, name));
  }
  fs.symlinkSync(join(home, "bin/bashtag"), join(tools, "bashtag"));
}

function withoutNode(files = {}) {
  const box = sandbox(files);
  box.env.PATH = tools;
  return box;
}

beforeAll(async () => {
  await run(process.execPath, [`${ROOT}/scripts/release.mjs`, outside]);
  await run("tar", ["-xzf", archive, "-C", outside]);
  linkTools();
}, 600_000);

afterAll(() => fs.rmSync(outside, { recursive: true, force: true }));

test("the checksum is the archive's, in the form that sha256sum checks", () => {
  const sum = createHash("sha256").update(fs.readFileSync(archive)).digest("hex");
  expect(fs.readFileSync(`${archive}.sha256`, "utf8")).toBe(`${sum}  ${NAME}.tar.gz\n`);
});

test("the archive has one executable, the man page, the hooks, and the licence of all that is bundled", () => {
  const read = (path) => fs.readFileSync(join(home, path), "utf8");
  expect(fs.readdirSync(join(home, "dist"))).toEqual(["bashtag", "build.sh", "completion", "lsp.cjs", "mcp.cjs"]);
  expect(read("share/man/man1/bashtag.1")).toContain(".TH");
  expect(fs.readdirSync(join(home, "completions"))).toEqual(fs.readdirSync(`${ROOT}/completions`));
  expect(read("LICENSE")).toContain("MIT");
  expect(read(`licenses/node-${process.versions.node}.txt`)).toContain("Node.js");
  const licensed = fs.readdirSync(join(home, "licenses")).map((name) => name.replace(/-[\d.]+\.txt$/, ""));
  const inExecutable = [
    "chalk",
    "chokidar",
    "fdir",
    "get-east-asian-width",
    "node",
    "picomatch",
    "yaml",
    "yargs-parser",
  ];
  const beside = ["vscode-languageserver", "vscode-jsonrpc", "vscode-languageclient", "minimatch", "zod"];
  expect(licensed).toEqual(expect.arrayContaining([...inExecutable, ...beside]));
});

test("the language server works with no Node on PATH, and the extension is whole", async () => {
  const { open, quit } = await editor(withoutNode());
  expect(await open("a.sh", script("# @optoin --a", LINE))).toMatchObject([{ code: "unknown-tag" }]);
  expect(await quit()).toBe(0);
  expect(fs.existsSync(join(home, "grammar/dist/extension.cjs"))).toBe(true);
});

test("the MCP server works with no Node on PATH", async () => {
  const box = withoutNode();
  box.write("hi.sh", script("# @arg name", LINE, 'echo "hi $argc_name"'));
  const { call } = await agent(box, ["--argc-mcp", "hi.sh"]);
  expect(await call("hi", { name: "--help" })).toEqual({ isError: false, texts: ["hi --help\n"] });
});

test("--help and --version work with no Node on PATH", async () => {
  const box = withoutNode();
  expect((await box.bash("command -v node")).status).toBe(1);
  expect((await box.bash("bashtag --version")).stdout).toBe(`bashtag ${version}\n`);
  expect(await box.bash("bashtag --help")).toMatchObject({ status: 0, stdout: expect.stringContaining("--check") });
});

test.each(EXAMPLES)("examples/%s does what it does with Node, cold and warm", async (path) => {
  const box = withoutNode();
  const cwd = join("examples", dirname(path));
  const start = `bash ${JSON.stringify(`./${basename(path)}`)}`;
  const transcript = async (env) => {
    fs.rmSync(box.path("examples"), { recursive: true, force: true });
    fs.cpSync(`${ROOT}/examples`, box.path("examples"), { recursive: true });
    const results = [];
    for (const words of ["--help", "", "--no-such-option", ...(REAL_USES[path] ?? [])]) {
      const { status, stdout, stderr } = await box.bash(`${start} ${words}`, { env, cwd });
      results.push({ words, status, stdout, stderr });
    }
    return results;
  };
  const expected = await transcript({ PATH: `${box.bin}:${SYSTEM_PATH}`, BASHTAG_NO_CACHE: "1" });
  expect(expected[0]).toMatchObject({ status: 0, stdout: expect.stringContaining("USAGE:") });
  expect(expected.slice(3).filter(({ status }) => status !== 0)).toEqual([]);
  expect(await transcript({ BASHTAG_NO_CACHE: "1" })).toEqual(expected);
  expect(fs.existsSync(box.cache)).toBe(false);
  expect(await transcript({})).toEqual(expected);
  expect(fs.existsSync(box.cache)).toBe(true);
});

test("a warm call does not start the executable", async () => {
  const box = withoutNode({ "a.sh": script("# @option --name", LINE, 'echo "$argc_name"') });
  expect((await box.bash("./a.sh --name first")).stdout).toBe("first\n");
  fs.chmodSync(join(home, "dist/bashtag"), 0o644);
  onTestFinished(() => fs.chmodSync(join(home, "dist/bashtag"), 0o755));
  expect((await box.bash("./a.sh --name cold", { env: { BASHTAG_NO_CACHE: "1" } })).status).toBe(1);
  expect(await box.bash("./a.sh --name warm")).toMatchObject({ status: 0, stdout: "warm\n" });
});

test("Node's settings do not act on the executable, and the script sees them", async () => {
  const box = withoutNode({ "a.sh": script("# @option --given $NODE_OPTIONS", LINE, 'echo "$argc_given"') });
  const env = { NODE_OPTIONS: "--no-such-option", NODE_EXTRA_CA_CERTS: "/no/such/file" };
  expect(await box.bash("./a.sh", { env })).toMatchObject({ stdout: "--no-such-option\n", stderr: "" });
});

test("each file that the manual links to is in the archive", () => {
  const pages = fs.readdirSync(join(home, "docs")).filter((name) => name.endsWith(".md"));
  const text = pages.map((name) => fs.readFileSync(join(home, "docs", name), "utf8")).join("");
  const links = [...text.matchAll(/\]\((\.\.\/[^)#]+)/g)].map(([, path]) => path);
  expect(links).toContain("../examples/shipit/shipit");
  expect(links.filter((path) => !fs.existsSync(join(home, "docs", path)))).toEqual([]);
});

test.each([{}, { BASHTAG_NO_CACHE: "1" }, { BASHTAG_NO_CACHE: "1", BASHTAG_NO_PROC: "1" }])(
  "bytes that are not UTF-8, and Node's own options, arrive as typed with %j",
  async (env) => {
    const box = withoutNode({ "a.sh": script("# @arg all~", LINE, 'printf "%s|" "${argc_all[@]}"') });
    const words = ["caf\udce9", "--inspect", "--env-file=gone", "", "\udcff\udcfe"];
    for (const _call of ["first", "second"]) {
      expect((await box.run(["./a.sh", ...words], { env })).stdout).toBe(`${words.join("|")}|`);
    }
  },
);

test("--import reads YAML, which the executable has to hold itself", async () => {
  const box = withoutNode({ "bashly.yml": "name: greet\nargs:\n  - name: who\n    required: true\n" });
  expect(await box.bash("bashtag --import bashly.yml")).toMatchObject({
    status: 0,
    stdout: expect.stringMatching(/^# @arg +who!/m),
  });
});

test("a failed injection fails the release, and leaves no archive", async () => {
  const box = sandbox();
  // pkg runs the npx beside Node, so this Node stands in a folder of its own, beside one that does nothing.
  fs.copyFileSync(process.execPath, box.write("broken/node", "#!"));
  box.write("broken/npx", "#!/bin/sh\nexit 1\n");
  const env = { NODE_LICENSE: join(home, `licenses/node-${process.versions.node}.txt`) };
  const { status, stderr } = await box.run([box.path("broken/node"), `${ROOT}/scripts/release.mjs`, "out"], { env });
  expect([status, box.exists("out")]).toEqual([1, false]);
  expect(stderr).toContain("the injection failed");
});
