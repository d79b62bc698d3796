import { expect, test } from "vitest";
import { testWith } from "../../support/programs.js";
import { terminal } from "../../support/terminal.js";
import { awaitFile, project, task } from "../fresh/project.js";

const ALL = task("all", 'bashtag --parallel "$0" "$@"', "@option --level", "@arg words~");

test("a job that names a command has its defaults, and its words stay as they are", async () => {
  const tags = ["@option --dir=out", "@option --id=`_id`", "@option --level=1", "@env MODE=fast", "@arg what=all"];
  const clean = task("clean", 'echo "$argc_dir $argc_id $argc_level $MODE ${argc_what-none} [$*]"', ...tags);
  const { ran } = project([["_id() { echo 7; }"], clean, ALL]);
  expect(await ran("all clean")).toBe("out 7 1 fast all []");
  expect(await ran("all --level 2 clean --dir x")).toBe("out 7 2 fast none [--dir x]");
  expect(await ran("--parallel Argcfile.sh clean")).toBe("out 7 1 fast all []");
});

test.each([
  ["@env TOKEN!", "TOKEN"],
  ["@env LANG[a|b]", "LANG"],
  ["@dep no-such-tool", "no-such-tool"],
  ["@validate `_never`", "_never"],
  ["@confirm Really?", "--yes"],
])("a job's %s holds", async (tag, cause) => {
  const { run } = project([["_never() { false; }"], task("wipe", "echo wiped", tag), ALL]);
  expect(await run("all wipe")).toMatchObject({ status: 1, stdout: "", stderr: expect.stringContaining(cause) });
});

test("--yes among a job's words answers its question", async () => {
  expect(await project([task("wipe", 'echo "wiped $*"', "@confirm Really?"), ALL]).ran("all wipe --yes")).toBe(
    "wiped --yes",
  );
});

test("--parallel takes --jobs", async () => {
  const { ran } = project([task("meet", `touch $1; ${["a", "b", "c"].map(awaitFile).join("; ")}; echo $1`)]);
  expect(await ran("--parallel -j3 Argcfile.sh meet a ::: meet b ::: meet c")).toBe("a b c");
  expect(await ran("--jobs 1 --parallel Argcfile.sh meet a")).toBe("a");
});

testWith("tmux")("on a terminal a job's question is asked first, and a wait for a slot is said", async () => {
  const { box } = project([task("wipe", 'echo "wiped $1"', "@confirm Really?")]);
  const term = terminal(box, "bashtag --parallel -j1 Argcfile.sh wipe a ::: wipe b".split(" "));
  await term.waitFor("Really?");
  term.type("y\n");
  await term.waitFor(/Really\?.*Really\?/s);
  term.type("n\n");
  const screen = await term.waitFor("the job 'wipe' failed");
  expect(screen).toMatch(/waiting for a slot.*wiped a/s);
  expect(screen).not.toContain("wiped b");
});
