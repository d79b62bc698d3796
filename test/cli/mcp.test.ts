import { describe, expect, test, vi } from "vitest";
import { findProcess } from "../../src/cli/processes.js";
import { agent, PROTOCOL_VERSIONS } from "../support/agent.js";
import { LINE, refused, sandbox, script } from "../support/sandbox.js";

const task = (name, body, ...tags) => ["# @cmd", ...tags.map((tag) => `# ${tag}`), `${name}() { ${body}; }`].join("\n");
const tasks = (...parts) => ({ "Argcfile.sh": script(...parts, LINE) });
const said = (stdout) => ({ isError: false, texts: [stdout] });
const soon = (check) => vi.waitFor(check, { timeout: 20_000, interval: 50 });

const SHOW = task("show", `printf '<%s>' "$argc_note" "$@"`, "@option --note", "@arg words*");
/** One of its children leaves the process group. */
const HANG = task("hang", "echo begun; sleep 300 & a=$!; set -m; sleep 300 & echo $$ $a $! >new; mv new ids; wait");
const ODD = [
  "--help",
  ":::",
  "help",
  "show",
  "--",
  "",
  "-n",
  "--argc-dry-run",
  "--yes",
  "~",
  "*",
  "$(touch x)",
  "'\"\n",
  "é😀",
];

async function processesOf(box) {
  await soon(() => expect(box.exists("ids")).toBe(true));
  const ids = box.read("ids").split(" ").map(Number);
  return () => ids.filter((id) => findProcess(id));
}

describe.each(PROTOCOL_VERSIONS)("protocol %s", (version) => {
  test("it lists the task file's tools and runs them, with each value as it was given", async () => {
    const box = sandbox({ ...tasks("# @meta chain", SHOW, task("where", "pwd", "@meta read-only")), "sub/file": "" });
    const { client, call } = await agent(box, ["--argc-mcp"], { version, cwd: "sub" });
    expect(client.getNegotiatedProtocolVersion()).toBe(version);
    expect((await client.listTools()).tools).toMatchObject([
      { name: "show", inputSchema: { properties: { note: { type: "string" }, words: { type: "array" } } } },
      { name: "where", annotations: { readOnlyHint: true } },
    ]);
    // The second call meets the cached matcher.
    for (const note of ["--help", ":::"]) {
      expect(await call("show", { note, words: ODD })).toEqual(
        said([note, ...ODD].map((word) => `<${word}>`).join("")),
      );
    }
    expect(await call("where")).toEqual(said(`${box.work}\n`));
    await expect(call("absent")).rejects.toThrow("no tool 'absent'");
  });

  test("cancelling stops a command with its children, and the server goes on", async () => {
    const box = sandbox(tasks(HANG, SHOW));
    const { call } = await agent(box, ["--mcp"], { version });
    const cancel = new AbortController();
    const hanging = call("hang", {}, { signal: cancel.signal });
    const living = await processesOf(box);
    expect(await call("show", { note: "meanwhile" })).toEqual(said("<meanwhile>"));
    expect(living()).toHaveLength(3);
    cancel.abort();
    await expect(hanging).rejects.toThrow();
    await soon(() => expect(living()).toEqual([]));
    expect(await call("show", { note: "after" })).toEqual(said("<after>"));
  });

  test("an edit changes the list, and a script with a fault is not run", async () => {
    const box = sandbox({ ...tasks("# @include more/*.sh", SHOW), "more/a.sh": task("a", "echo a") });
    const { call, changes, names } = await agent(box, ["--mcp"], { version });
    box.write("more/b.sh", task("b", "echo b"), { fresh: true });
    await soon(() => expect(changes.at(-1)?.toSorted()).toEqual(["a", "b", "show"]));
    box.write("more/b.sh", task("b", "echo b", "@option"), { fresh: true });
    expect(await call("a")).toEqual({ isError: true, texts: [expect.stringContaining("b.sh:2:")] });
    expect(await names()).toHaveLength(3);
    box.write("more/b.sh", task("c", "echo c"), { fresh: true });
    expect(await call("c")).toEqual(said("c\n"));
  });
});

test("the script's error and a failure are error results, with stdout first", async () => {
  const keep = task("keep", "echo out; echo err >&2; exit $argc_days", "@option --days!", "@validate --days int 0..9");
  const { call } = await agent(sandbox(tasks(keep)));
  expect(await call("keep", { days: 0 })).toEqual({ isError: false, texts: ["out\n", "stderr:\nerr\n"] });
  expect(await call("keep", { days: 3 })).toEqual({
    isError: true,
    texts: ["out\n", "stderr:\nerr\n", "exit status 3"],
  });
  const failed = (cause) => ({ isError: true, texts: ["", expect.stringContaining(cause), "exit status 1"] });
  expect(await call("keep", { days: 10 })).toEqual(failed("expected an integer in 0..9"));
  expect(await call("keep")).toEqual(failed("--days"));
  expect(await call("keep", { days: "\0" })).toEqual({ isError: true, texts: [expect.stringContaining("NUL")] });
});

test.each(["", "1"])("an error does not quote an @env or a private parameter (FORCE_COLOR=%s)", async (color) => {
  const box = sandbox({
    ...tasks(
      "# @meta dotenv",
      task("push", ":", "@env TOKEN", "@validate TOKEN match ^tok_"),
      task("release", ":", "@depends push"),
      task("pick", ":", "@env TOKEN[a|b]"),
      task("sign", ":", "@option --key $TOKEN", "@private --key", "@validate --key int"),
      task("keep", ":", "@option --key", "@private --key", "@option --keys", "@validate --keys int"),
    ),
    ".env": `TOKEN="hunter2' for \\nhunter2"\n`,
  });
  const { call } = await agent(box, ["--mcp"], { env: { NO_COLOR: "", FORCE_COLOR: color } });
  for (const name of ["push", "release", "pick", "sign"]) {
    const [, stderr] = (await call(name)).texts;
    expect(stderr).toContain("invalid value for ");
    expect(stderr).not.toContain("hunter2");
  }
  expect((await call("keep", { keys: "many" })).texts[1]).toContain("invalid value 'many' for --keys");
});

test("only --yes answers @confirm, that of a dependency too", async () => {
  const box = sandbox({
    ...tasks(task("wipe", "echo wiped", "@confirm"), task("reset", "echo reset${BASHTAG_RUN-}", "@depends wipe"), SHOW),
  });
  const wary = await agent(box);
  expect(await wary.names()).toEqual(["show"]);
  await expect(wary.call("wipe", { yes: true })).rejects.toThrow("no tool");
  const { call } = await agent(box, ["--mcp", "--yes"]);
  expect(await call("wipe")).toEqual(said("wiped\n"));
  expect(await call("reset")).toEqual(said("wiped\nreset\n"));
});

test("a command has no terminal and no stdin, and what it leaves running does not hold up its result", async () => {
  const probe = task("probe", "cat; { : </dev/tty; } 2>/dev/null || echo none >/dev/stdout; sleep 300 & echo $! >ids");
  const box = sandbox(tasks(probe));
  const { call } = await agent(box);
  const result = await call("probe");
  process.kill(Number(box.read("ids")));
  expect(result).toEqual(said("none\n"));
});

test("output past the limit is cut between characters, and says so", async () => {
  const box = sandbox({ ...tasks(task("flood", "cat big; cat big >&2")), big: `<${"é".repeat(500_000)}>` });
  const { texts } = await (await agent(box)).call("flood");
  expect(texts).toEqual([
    `<${"é".repeat(49_999)}`,
    "stdout was cut to its first 100000 bytes, of 1000002",
    `stderr:\n${"é".repeat(49_999)}>`,
    "stderr was cut to its last 100000 bytes, of 1000002",
  ]);
});

test("--timeout stops a command with its children, and keeps its output", async () => {
  const box = sandbox(tasks(HANG));
  await box.bashtag(["-h"]);
  const { isError, texts } = await (await agent(box, ["--mcp", "--timeout", "3"])).call("hang");
  expect([isError, texts[0], texts.at(-1)]).toEqual([true, "begun\n", expect.stringContaining("time limit of 3 s")]);
  expect((await processesOf(box))()).toEqual([]);
});

test.each(["close", "SIGTERM"])("%s ends the server, and a command with its children", async (how) => {
  const box = sandbox(tasks(HANG));
  const { call, client, transport } = await agent(box);
  const { pid } = transport;
  const hanging = call("hang").catch(() => "lost");
  const living = await processesOf(box);
  if (how === "close") await client.close();
  else process.kill(pid, how);
  expect(await hanging).toBe("lost");
  await soon(() => expect([findProcess(pid), living()]).toEqual([undefined, []]));
});

test("it serves several scripts, even one that is not executable and has no parser line", async () => {
  const box = sandbox({ "hi.sh": '# @arg name!\nmain() { echo "hi $1"; }\n', other: script(SHOW, LINE) });
  const { call, names } = await agent(box, ["--mcp", "hi.sh", "other", "./other"]);
  expect(await names()).toEqual(["hi", "show"]);
  expect(await call("hi", { name: "-h" })).toEqual(said("hi -h\n"));
});

test("it does not start with a clash, a fault or a bad flag", async () => {
  const clash = script(task("db", ":"), task("db::up", ":"), task("db_up", ":"));
  const box = sandbox({ clash, faulty: "# @option\n", good: script(SHOW) });
  for (const [words, cause] of [
    [["clash"], "would both be the tool 'db_up'"],
    [["faulty"], "faulty:1:"],
    [["absent"], "no such file"],
    [["-"], "stdin"],
    [["good", "--timeout", "soon"], "--timeout takes a number of seconds"],
    [[], "no Argcfile.sh"],
  ]) {
    expect(await box.bashtag(["--mcp", ...words])).toMatchObject(refused(cause));
  }
});

test("a task file that declares --mcp keeps the word", async () => {
  const box = sandbox(tasks("# @flag --mcp", 'main() { echo "mine $argc_mcp"; }'));
  expect((await box.bashtag(["--mcp"])).stdout).toBe("mine 1\n");
  expect(await (await agent(box, ["--argc-mcp"])).call("Argcfile", { mcp: true })).toEqual(said("mine 1\n"));
});

test("--yes reaches dependencies that run side by side, in a folder with a blank in its name", async () => {
  const both = task("both", ":", "@meta parallel", "@depends wipe");
  const box = sandbox({ "my work/Argcfile.sh": script(task("wipe", "echo wiped", "@confirm"), both, LINE) });
  const { call } = await agent(box, ["--mcp", "--yes"], { cwd: "my work" });
  expect(await call("both")).toEqual(said(expect.stringContaining("wiped\n")));
});
