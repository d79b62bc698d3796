import * as fs from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { describe, expect, test } from "vitest";
import { testWith } from "../support/programs.js";
import { LINE, ROOT, SYSTEM_PATH, sandbox, script } from "../support/sandbox.js";
import { BASH_IS_3, SH_IS_BASH_3 } from "../support/shells.js";

const saying = (word, line = LINE) => script(`# @option --word=${word}`, line, 'echo "$argc_word"');
const warm = (word) => ({ status: 0, stdout: `${word}\n`, stderr: "", node: false });
const cold = (word) => ({ ...warm(word), node: true });
const filesIn = (folder) =>
  fs.existsSync(folder) ? fs.readdirSync(folder, { recursive: true }).map((name) => `${folder}/${name}`) : [];
const entryOf = (box) => filesIn(box.cache).find((path) => path.endsWith("@entry"));

/** Runs it twice: Node must notice the change, and must not be needed again. */
async function expectSeen(box, command, word, options?) {
  expect(await box.run(command, options)).toMatchObject(cold(word));
  expect(await box.run(command, options)).toMatchObject(warm(word));
}

describe.each([LINE, 'source bashtag "$@"'])("never stale, with %s", (line) => {
  test("an edit within the same second is seen", async () => {
    const box = sandbox();
    for (const word of ["aa", "bb", "cc"]) {
      box.write("a.sh", saying(word, line), { fresh: true });
      await expectSeen(box, ["./a.sh"], word);
    }
  });

  test.each([
    ["an older time", (time) => time - 86_400.5],
    // Bash 3 compares whole seconds, a limit that docs/modes.md states.
    ...(BASH_IS_3 || SH_IS_BASH_3 ? [] : [["a time one millisecond apart", (time) => time + 0.001]]),
  ])("a copy with %s is seen", async (_, shift) => {
    const box = sandbox({ "a.sh": saying("aa", line) });
    await expectSeen(box, ["./a.sh"], "aa");
    const time = shift(fs.statSync(box.path("a.sh")).mtimeMs / 1000);
    fs.utimesSync(box.write("a.sh", saying("bb", line)), time, time);
    await expectSeen(box, ["./a.sh"], "bb");
  });

  test("another file with the same whole-second time is seen", async () => {
    const box = sandbox();
    for (const word of ["aa", "bb"]) {
      fs.utimesSync(box.write("a.sh", saying(word, line)), 1, 1);
      await expectSeen(box, ["./a.sh"], word);
    }
  });

  test("a link that is pointed elsewhere is seen, even if the times are equal", async () => {
    const box = sandbox({ "aa.sh": saying("aa", line), "bb.sh": saying("bb", line) });
    for (const word of ["aa", "bb"]) {
      await box.bash(`touch -r aa.sh bb.sh; ln -sf ${word}.sh link.sh`);
      await expectSeen(box, ["./link.sh"], word);
    }
  });

  test("scripts of one name in two folders are kept apart, however they are reached", async () => {
    const box = sandbox({ "aa/a.sh": saying("aa", line), "bb/a.sh": saying("bb", line) });
    await expectSeen(box, ["./a.sh"], "aa", { cwd: "aa" });
    await expectSeen(box, ["./a.sh"], "bb", { cwd: "bb" });
    await expectSeen(box, [`../${"../".repeat(12)}${box.work}/aa/a.sh`], "aa", { cwd: "bb" });
    expect(fs.readdirSync(`${box.cache}/..`)).toEqual(["bashtag"]);
  });

  test("another bashtag, or another build of this one, is seen", async () => {
    const box = sandbox({ "a.sh": saying("aa", line) });
    await expectSeen(box, ["./a.sh"], "aa");
    for (const folder of ["bin", "dist"])
      fs.cpSync(`${ROOT}/${folder}`, box.path(`other/${folder}`), { recursive: true });
    const env = { PATH: `${box.path("other/bin")}:${box.env.PATH}` };
    await expectSeen(box, ["./a.sh"], "aa", { env });
    box.write("other/dist/build.sh", box.read("other/dist/build.sh").replace("_build=", "_build=newer"));
    await expectSeen(box, ["./a.sh"], "aa", { env });
  });
});

testWith("busybox")("a shell that compares whole seconds sees an edit within the second too", async () => {
  const box = sandbox();
  for (const word of ["aa", "bb", "cc"]) {
    box.write("a.sh", saying(word, LINE.replace("bashtag", `busybox sh '${ROOT}/bin/bashtag'`)), { fresh: true });
    await expectSeen(box, ["./a.sh"], word);
  }
});

test("a fresh script's time is trusted once it has come of age", async () => {
  const box = sandbox();
  box.write("a.sh", saying("aa"), { fresh: true });
  await expectSeen(box, ["./a.sh"], "aa");
  // Two seconds, and one more for a shell that compares whole ones.
  await sleep(3100);
  expect(await box.run(["./a.sh"])).toMatchObject(warm("aa"));
  expect(filesIn(box.cache).filter((path) => path.endsWith(".stamp"))).toHaveLength(1);
  box.write("a.sh", saying("bb"), { fresh: true });
  await expectSeen(box, ["./a.sh"], "bb");
});

test.each([true, false])("an include that is changed, added or removed is seen (fresh: %s)", async (fresh) => {
  const command = (name, word) => `# @cmd\n# @option --word=${word}\n${name}() { echo "$argc_word"; }\n`;
  const box = sandbox({ "a.sh": script("# @include parts/*.sh", "# @include later/*.sh", LINE) });
  box.write("parts/one.sh", command("one", "aa"), { fresh });
  await expectSeen(box, ["./a.sh", "one"], "aa");
  box.write("parts/one.sh", command("one", "bb"), { fresh });
  await expectSeen(box, ["./a.sh", "one"], "bb");
  for (const file of ["parts/two.sh", "later/two.sh"]) {
    box.write(file, command("two", "cc"), { fresh });
    await expectSeen(box, ["./a.sh", "one"], "bb");
    expect(await box.run(["./a.sh", "two"])).toMatchObject(warm("cc"));
    fs.rmSync(box.path(file));
    expect(await box.run(["./a.sh", "two"])).toMatchObject({
      status: 1,
      stderr: expect.stringContaining("unknown command"),
    });
  }
});

describe("never trusted blindly", () => {
  test("the cache is private, whatever the umask, and holds nothing typed or loaded", async () => {
    const box = sandbox({
      "a.sh": script("# @meta dotenv", "# @env TOKEN", "# @arg word", LINE),
      ".env": "KEY=secret1\n",
    });
    await box.bash("umask 0; TOKEN=secret2 ./a.sh secret3; TOKEN=secret2 ./a.sh secret3");
    expect(entryOf(box)).toBeDefined();
    for (const path of [box.cache, ...filesIn(box.cache)]) {
      expect(fs.statSync(path).mode & 0o077).toBe(0);
      if (fs.statSync(path).isFile()) expect(box.read(path)).not.toMatch(/secret\d/);
    }
  });

  test("an entry or a chunk that is cut short anywhere is not used, and is written again", async () => {
    const box = sandbox({ "a.sh": script("# @cmd", "# @arg word", 'say() { echo "$1"; }', LINE) });
    const command = ["./a.sh", "say", "it's"];
    await expectSeen(box, command, "it's");
    for (const [name, share] of [
      ["@entry", 0],
      ["@entry", 0.3],
      ["@entry", 0.9],
      ["@entry", 0.999],
      ["printed-1", 0.8],
    ]) {
      const path =
        name === "@entry" ? entryOf(box) : `${/_bashtag_kept=(\S+)/.exec(box.read(entryOf(box)))[1]}/${name}`;
      fs.truncateSync(path, Math.floor(fs.statSync(path).size * share));
      await expectSeen(box, command, "it's");
    }
  });

  test("a sourced entry that is cut after any quote skips no check", async () => {
    const tags = ["# @arg count", "# @validate count int 1..9"];
    const box = sandbox({ "a.sh": script(...tags, 'source bashtag "$@"', "echo ran") });
    await box.run(["./a.sh", "1"]);
    const path = entryOf(box).replace(/@entry$/, "@sourced");
    const whole = box.read(path);
    const cuts = [...whole.matchAll(/'/g)].filter(({ index }) => index > whole.lastIndexOf("_bashtag_code="));
    expect(cuts.length).toBeGreaterThan(3);
    for (const { index } of cuts) {
      fs.writeFileSync(path, whole.slice(0, index + 1));
      expect(await box.run(["./a.sh", "10"])).toMatchObject({ stdout: "", status: 1 });
    }
  });

  test("what another user owns is neither run nor written to", async (context) => {
    context.skip(process.geteuid() !== 0, "only root can give a file to another user");
    const box = sandbox({ "a.sh": saying("aa") });
    await expectSeen(box, ["./a.sh"], "aa");
    fs.writeFileSync(entryOf(box), `: >'${box.work}/planted'\n`);
    fs.chownSync(entryOf(box), 65534, 65534);
    await expectSeen(box, ["./a.sh"], "aa");
    expect(box.exists("planted")).toBe(false);
    fs.mkdirSync(box.path("home"));
    fs.chownSync(box.path("home"), 65534, 65534);
    expect(await box.run(["./a.sh"], { env: { HOME: box.path("home"), XDG_CACHE_HOME: undefined } })).toMatchObject(
      cold("aa"),
    );
    expect(filesIn(box.path("home"))).toEqual([]);
  });
});

describe("never needed", () => {
  test.each([
    ["no HOME", { HOME: undefined, XDG_CACHE_HOME: undefined }],
    ["a cache that cannot be made", { XDG_CACHE_HOME: "/dev/null/cache" }],
    ["BASHTAG_NO_CACHE=1", { BASHTAG_NO_CACHE: "1" }],
  ])("with %s the script runs, and nothing is said or written", async (_, env) => {
    const box = sandbox({ "a.sh": saying("aa") });
    for (const _ of [1, 2]) expect(await box.run(["./a.sh"], { env })).toMatchObject(cold("aa"));
    expect(filesIn(box.cache)).toEqual([]);
  });

  test("a disk with no room changes nothing for the script", async () => {
    const box = sandbox({ "a.sh": saying("aa") });
    expect(await box.bash("trap '' XFSZ; ulimit -f 1; ./a.sh")).toMatchObject(cold("aa"));
    await expectSeen(box, ["./a.sh"], "aa");
  });

  test("thirty first calls at once all run", async () => {
    const box = sandbox({ "a.sh": saying("aa") });
    const { stdout, stderr } = await box.bash("for n in {10..39}; do ./a.sh --word $n & done; wait");
    expect([stdout.trim().split("\n").sort(), stderr]).toEqual([
      Array.from({ length: 30 }, (_, at) => `${at + 10}`),
      "",
    ]);
    expect(await box.run(["./a.sh"])).toMatchObject(warm("aa"));
  });

  test("the entry of a script that is gone is dropped", async () => {
    const box = sandbox({ "gone/a.sh": saying("aa"), "b.sh": saying("bb") });
    await box.bash("gone/a.sh; rm -r gone; ./b.sh");
    expect(filesIn(box.cache).filter((path) => path.includes("gone"))).toEqual([]);
    expect(await box.run(["./b.sh"])).toMatchObject(warm("bb"));
  });

  test("--clear-cache empties it", async () => {
    const box = sandbox({ "a.sh": saying("aa") });
    await expectSeen(box, ["./a.sh"], "aa");
    expect(await box.bashtag(["--clear-cache"])).toMatchObject({ status: 0, stderr: "" });
    expect(filesIn(box.cache)).toEqual([]);
  });
});

testWith("strace")("a warm eval forks once, and a sourced or built script never", async () => {
  const box = sandbox({ "eval.sh": saying("aa"), "source.sh": saying("aa", 'source bashtag "$@"') });
  await box.bash("./eval.sh; ./source.sh; bashtag --build eval.sh built.sh");
  for (const [file, forks] of [
    ["eval.sh", 1],
    ["source.sh", 0],
    ["built.sh", 0],
  ]) {
    const env = { PATH: `${box.bin}:${SYSTEM_PATH}` };
    await box.run(["strace", "-fo", "trace", "-e", "trace=process", "bash", file, "--word", "it's"], { env });
    expect(box.read("trace").match(/ (clone3?|v?fork)\(/g) ?? [], file).toHaveLength(forks);
  }
});
