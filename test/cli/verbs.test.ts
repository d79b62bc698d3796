import { readFileSync, readlinkSync } from "node:fs";
import { expect, test } from "vitest";
import { VERBS } from "../../src/cli/verbs.js";
import { ROOT, sandbox } from "../support/sandbox.js";

const { version } = JSON.parse(readFileSync(`${ROOT}/package.json`, "utf8"));

test("help lists every verb, in the spelling that the program's name allows", async () => {
  const box = sandbox();
  const [own, asArgc] = [await box.bashtag(["--help"]), await box.run(["argc", "--argc-help"])];
  for (const { name } of VERBS)
    expect([own.stdout, asArgc.stdout]).toEqual([
      expect.stringContaining(`  --${name} `),
      expect.stringContaining(`  --argc-${name} `),
    ]);
});

test.each(VERBS.filter(({ passesWords, flags }) => !passesWords && flags))(
  "--$name has a help of its own",
  async (verb) => {
    const { status, stdout } = await sandbox().bashtag([`--${verb.name}`, "--help"]);
    expect([status, stdout]).toEqual([0, expect.stringContaining(`USAGE: bashtag --${verb.name}`)]);
    for (const { name } of verb.flags) expect(stdout).toContain(`  --${name} `);
  },
);

test.each(["--version", "--argc-version"])("%s prints the package's version", async (verb) => {
  expect((await sandbox().bashtag([verb])).stdout).toBe(`bashtag ${version}\n`);
});

test("under the name argc, --version is the task file's", async () => {
  const box = sandbox({
    "Argcfile.sh": '# @meta version 9.9\n# @cmd\na() { :; }\neval "$(argc --argc-eval "$0" "$@")"\n',
  });
  expect((await box.run(["argc", "--version"])).stdout).toBe("Argcfile 9.9\n");
});

test.each([
  [["--biuld"], "did you mean '--build'?"],
  [["--argc-biuld"], "did you mean '--argc-build'?"],
  [["--build"], "missing SCRIPT"],
  [["--build", "a.sh", "--wacth"], "did you mean '--watch'?"],
  [["--version", "now"], "unexpected argument 'now'"],
  [["--check", "--format", "xml", "a.sh"], "--format takes text or json"],
])("%j is refused: %s", async (words, cause) => {
  expect(await sandbox().bashtag(words)).toMatchObject({
    status: 1,
    stdout: "",
    stderr: expect.stringContaining(cause),
  });
});

test.each(["007", "1e3", "true"])("a file named %s is taken as written", async (name) => {
  const box = sandbox({ [name]: "# @flag -f\n" });
  expect(await box.bashtag(["--check", "--strict", name])).toMatchObject({
    stdout: expect.stringContaining(`${name}:`),
  });
});

test("--link-argc makes a link that works, and never replaces a file", async () => {
  const box = sandbox({ "taken/argc": "the real one" });
  await box.bash("rm ../bin/argc");
  for (const _ of ["new", "again"]) expect((await box.bashtag(["--link-argc"])).status).toBe(0);
  expect(readlinkSync(`${box.bin}/argc`)).toBe("bashtag");
  await box.bashtag(["--link-argc", "new folder"]);
  expect((await box.run(["new folder/argc", "--argc-version"])).stdout).toBe(`bashtag ${version}\n`);
  expect(await box.bashtag(["--link-argc", "taken"])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining("exists"),
  });
  expect(box.read("taken/argc")).toBe("the real one");
});
