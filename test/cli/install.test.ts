import { execFileSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync } from "node:fs";
import { dirname } from "node:path";
import { expect, test } from "vitest";
import { editor } from "../support/editor.js";
import { testWith } from "../support/programs.js";
import { ROOT, SYSTEM_PATH, sandbox } from "../support/sandbox.js";

const run = (cwd, program, ...words) => execFileSync(program, words, { cwd, encoding: "utf8", stdio: "pipe" }).trim();
const QUIET = ["--no-audit", "--no-fund", "--prefer-offline"];

/** The working tree as a repository of its own, so that what is not committed yet is tested too. */
function cloneInto(box) {
  const clone = box.path("a clone");
  for (const file of run(ROOT, "git", "ls-files", "-zco", "--exclude-standard").split("\0")) {
    if (file && existsSync(`${ROOT}/${file}`)) cpSync(`${ROOT}/${file}`, `${clone}/${file}`);
  }
  run(clone, "git", "init");
  run(clone, "git", "add", ".");
  run(clone, "git", "-c", "user.name=test", "-c", "user.email=test@example.com", "commit", "-m", "Test");
  return clone;
}

async function expectWorks(box, bin) {
  const env = { PATH: `${bin}:${dirname(process.execPath)}:${SYSTEM_PATH}` };
  for (const _ of ["cold", "warm"]) {
    const words = ["--foo", "--bar=value", "--baz", "a", "b", "c"];
    expect(await box.run([`${ROOT}/examples/hello.sh`, ...words], { env })).toMatchObject({
      stdout: "1 value a b c\n",
      stderr: "",
    });
  }
}

testWith("git", "npm")(
  "after npm ci a clone works, through a chain of links, and so does its packed file",
  async () => {
    const box = sandbox();
    const clone = cloneInto(box);
    run(clone, "npm", "ci", ...QUIET);
    await box.bash(
      `mkdir 'one link' two; ln -s '../a clone/bin/bashtag' 'one link/tool'; ln -s "$PWD/one link/tool" two/bashtag`,
    );
    await expectWorks(box, box.path("two"));

    const packed = run(clone, "npm", "pack", "--silent", "--pack-destination", box.work).split("\n").at(-1);
    run(box.work, "npm", "install", "-g", "--prefix", box.path("global"), `./${packed}`, ...QUIET);
    await box.bash("rm -r 'a clone'");
    await expectWorks(box, box.path("global/bin"));

    box.write(
      "global/lib/use.mjs",
      'import { parse } from "bashtag"; console.log(parse("# @flag -f", "a.sh").root.name);',
    );
    expect(run(box.work, process.execPath, "global/lib/use.mjs")).toBe("a");
    expect(box.exists("global/lib/node_modules/bashtag/dist/types/index.d.ts")).toBe(true);
    expect(box.exists("global/lib/node_modules/bashtag/grammar/dist/extension.cjs")).toBe(true);
    box.env.PATH = `${box.path("global/bin")}:${box.env.PATH}`;
    expect((await editor(box)).capabilities.hoverProvider).toBe(true);
  },
  600_000,
);

testWith("git", "npm")(
  "npm install -g works from a git URL",
  async () => {
    const box = sandbox();
    run(box.work, "git", "clone", cloneInto(box), "repository");
    mkdirSync(box.path("global/lib"), { recursive: true });
    run(
      box.work,
      "npm",
      "install",
      "-g",
      "--prefix",
      box.path("global"),
      "--allow-git=all",
      `git+file://${box.path("repository")}`,
      ...QUIET,
    );
    await expectWorks(box, box.path("global/bin"));
  },
  600_000,
);

test("the lock file names no registry", () => {
  expect(run(ROOT, "cat", "package-lock.json")).not.toContain('"resolved"');
});
