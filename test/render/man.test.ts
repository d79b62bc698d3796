import { readdirSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { VERBS } from "../../src/cli/verbs.js";
import { renderManPages } from "../../src/render/man.js";
import { parse } from "../../src/spec/parse.js";
import { testWith } from "../support/programs.js";
import { LINE, ROOT, sandbox, script } from "../support/sandbox.js";

const TOOL = script(
  ...["# @describe Ship things", "# @version 1.2", "# @cmd Data", "db() { :; }", "# @cmd Move", "db::up() { :; }"],
  ...["# @cmd", "# @private", "inner() { :; }", "# @cmd", "inner::most() { :; }", LINE],
);

/** The page as a terminal shows it, on one line. */
async function rendered(box, file) {
  const { stdout } = await box.bash(`mandoc -T utf8 -O width=1000 '${file}'`);
  return stdout.replace(/.\x08/gu, "").replace(/\s+/g, " ");
}

test("each public command gets a page, in a folder that is made for them", async () => {
  const box = sandbox({ "ship.sh": TOOL });
  const ran = await box.bashtag(["--mangen", "ship.sh", "share/man"]);
  expect(ran.stdout).toBe("share/man/ship.1\nshare/man/ship-db.1\nshare/man/ship-db-up.1\n");
  expect(readdirSync(box.path("share/man"))).toHaveLength(3);
  expect(box.read("share/man/ship.1")).not.toContain("inner");
  const all = await box.bashtag(["--mangen", "ship.sh", "all"], { env: { BASHTAG_SHOW_PRIVATE: "1" } });
  expect(all.stdout).toContain("ship-inner-most.1");
});

test("a page's name has its section, stays in the folder, and is its own", () => {
  const commands = ["a", "a::b", "a-b", "c/d"].flatMap((name) => ["# @cmd", `${name}() { :; }`]);
  const pages = renderManPages(parse(script("# @name ../x", "# @meta man-section 8", ...commands), "s"), new Date(0));
  expect([...pages.keys()]).toEqual([".._x.8", ".._x-a.8", ".._x-a-b.8", ".._x-a-b-1.8", ".._x-c_d.8"]);
});

test("the date is the script's, or SOURCE_DATE_EPOCH", async () => {
  const box = sandbox({ "ship.sh": TOOL });
  await box.bash("TZ=UTC touch -t 202003041200 ship.sh; bashtag --mangen ship.sh a");
  await box.bash("SOURCE_DATE_EPOCH=86400 bashtag --mangen ship.sh b");
  expect(box.read("a/ship.1")).toContain('.TH "SHIP" 1 2020-03-04 "ship 1.2"');
  expect(box.read("b/ship.1")).toContain(" 1970-01-02 ");
});

test("it replaces its own pages, and writes none if another's is in the way", async () => {
  const box = sandbox({ "ship.sh": TOOL, "mine/ship-db.1": "mine" });
  expect((await box.bash("bashtag --mangen ship.sh man && bashtag --mangen ship.sh man")).status).toBe(0);
  expect((await box.bashtag(["--mangen", "ship.sh", "mine"])).stderr).toContain("mine/ship-db.1 exists");
  expect(readdirSync(box.path("mine"))).toEqual(["ship-db.1"]);
  expect((await box.bashtag(["--mangen", "ship.sh", "ship.sh"])).stderr).toContain("not a folder");
});

testWith("mandoc")("any text stays text, and every page is clean under mandoc's lint", async () => {
  const parts = [
    ".SH",
    "'br",
    "\\",
    "\\fB",
    '\\"',
    '"',
    "-",
    "--",
    " ",
    "  ",
    "\t",
    "é",
    "日本",
    "`~^",
    "|*<",
    "w".repeat(45),
  ];
  const text = fc.array(fc.constantFrom(...parts), { minLength: 1, maxLength: 14 }).map((each) => each.join(""));
  const box = sandbox();
  for (const [at, [a, b, c]] of fc.sample(fc.tuple(text, text, text), { seed: 4, numRuns: 60 }).entries()) {
    const tags = [`# @describe x${a}`, `# ${b}`, "#", `# ${c}`, `# @flag --f x${b}`, "#", `# ${a}`, `# @version 1${a}`];
    const more = [`# @example x${a} $ x${b}`, `# @footer x${c}`, "# @cmd", `# @group x${c}`, "sub() { :; }"];
    for (const [name, page] of renderManPages(parse(script(...tags, ...more), `p${at}`), new Date(0))) {
      box.write(name, page);
    }
    const shown = (await rendered(box, `p${at}.1`)).replaceAll(" ", "");
    expect(shown).toContain(`DESCRIPTIONx${a}${b}${c}OPTIONS--fx${b}${a}`.replace(/\s/g, ""));
  }
  expect(await box.bash("mandoc -T lint *.1")).toMatchObject({ status: 0, stdout: "", stderr: "" });
});

testWith("mandoc")("a page points to its parent and its commands", async () => {
  const box = sandbox({ "ship.sh": TOOL });
  await box.bashtag(["--mangen", "ship.sh", "."]);
  expect(await rendered(box, "ship-db.1")).toContain(
    "NAME ship-db - Data SYNOPSIS ship db <COMMAND> DESCRIPTION Data COMMANDS up Move SEE ALSO ship(1), ship-db-up(1)",
  );
});

testWith("mandoc")("the build writes bashtag's own page, with every verb", async () => {
  const box = sandbox();
  const page = await rendered(box, `${ROOT}/dist/bashtag.1`);
  for (const { name, summary } of VERBS) expect(page).toMatch(new RegExp(`--${name} .*${summary.slice(0, 12)}`));
  expect(await box.bash(`mandoc -T lint '${ROOT}/dist/bashtag.1'`)).toMatchObject({ status: 0, stdout: "" });
});
