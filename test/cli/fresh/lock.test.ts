import { expect, test } from "vitest";
import { awaitFile, eventually, project, task } from "./project.js";

const SLOW = task(
  "build",
  `echo build; touch "began$1"; ${awaitFile("go")}; cp in out`,
  "@arg n",
  "@sources in",
  "@outputs out",
);

test.each(["build", "-j2 build"])("of two calls at once, one waits and then skips (%s)", async (line) => {
  const { start, appears, edit } = project([SLOW], { in: "1" });
  const first = start(line);
  await appears("began");
  const second = start(line);
  await eventually(() => expect(second.stderr).toContain("build waits for another call"));
  edit("go", "");
  expect([await first.ended, await second.ended]).toEqual([0, 0]);
  await eventually(() => expect(second.stderr).toContain("build is up to date"));
  expect(second.stdout).toBe("");
});

test("of many calls at once, one runs", async () => {
  const { box } = project([SLOW], { in: "1", go: "" });
  expect((await box.bash("for n in 1 2 3 4 5; do bashtag build & done; wait")).stdout).toBe("build\n");
});

test.each(["build", "-j2 build"])("a killed call costs a rerun, and leaves no lock that blocks (%s)", async (line) => {
  const { box, start, appears, edit, ran } = project([SLOW], { in: "1", go: "" });
  await ran("build");
  await box.bash("rm go began");
  const killed = start(`-f ${line}`);
  await appears("began");
  const waiting = start("build");
  await eventually(() => expect(waiting.stderr).toContain("waits"));
  killed.signalAll("SIGKILL");
  await eventually(() => expect(waiting.stdout).toBe("build\n"));
  edit("go", "");
  expect(await waiting.ended).toBe(0);
  expect(await ran("build")).toBe("");
});

test("a lock that names a living process which is not its holder does not block", async () => {
  const { box, ran } = project([SLOW], { in: "1", go: "" });
  await ran("build");
  await box.bash(`cd ../cache/bashtag/@tasks/*; touch claim_all_${process.pid}_1_earlier`);
  expect(await ran("-f build")).toBe("build");
});

test("a task that calls itself does not wait for itself", async () => {
  const { ran } = project(
    [task("build", 'echo "build$1"; [[ $1 ]] || bashtag build 2; cp in out', "@arg n", "@outputs out")],
    { in: "" },
  );
  expect(await ran("build")).toBe("build build2");
  expect(await ran("-j2 build")).toBe("build | build build | build2");
});

test("without @outputs, calls with other values run at once", async () => {
  const { start, appears, edit } = project(
    [task("serve", `touch "began$1"; ${awaitFile("go")}`, "@arg n", "@sources in")],
    { in: "" },
  );
  const calls = [start("serve 1"), start("serve 2")];
  await Promise.all([appears("began1"), appears("began2")]);
  edit("go", "");
  expect(await Promise.all(calls.map(({ ended }) => ended))).toEqual([0, 0]);
});

test("on a full disk the task runs, and its old record is gone", async () => {
  const { box, ran } = project([task("build", "echo build; [[ ! $FAIL ]]", "@sources in")], { in: "1" });
  await ran("build");
  // No file can grow, and Node hears of it as an error.
  const full = "trap '' XFSZ; ulimit -f 0";
  const failed = await box.bash(`${full}; FAIL=1 bashtag -f build; bashtag build; bashtag build`);
  expect(failed).toMatchObject({ status: 0, stdout: "build\nbuild\nbuild\n", stderr: "" });
  expect([await ran("build"), await ran("build")]).toEqual(["build", ""]);
});

test("a cache that cannot be made costs reruns, and nothing is said", async () => {
  const { run } = project([task("build", "echo build", "@sources in")], { in: "1" });
  for (const env of [{ XDG_CACHE_HOME: "/dev/null" }, { XDG_CACHE_HOME: undefined, HOME: undefined }]) {
    for (const _ of [1, 2])
      expect(await run("build", { env })).toMatchObject({ status: 0, stdout: "build\n", stderr: "" });
  }
});
