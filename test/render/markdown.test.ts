import { expect, test } from "vitest";
import { renderManPages } from "../../src/render/man.js";
import { renderMarkdown } from "../../src/render/markdown.js";
import { parse } from "../../src/spec/parse.js";
import { LINE, sandbox, script } from "../support/sandbox.js";

const markdownOf = (...lines) => renderMarkdown(parse(script(...lines), "ship.sh"));

/** The man pages' text, less the escapes that the tags below cause. */
function manOf(...lines) {
  const roff = [...renderManPages(parse(script(...lines), "ship.sh"), new Date(0)).values()].join("");
  return roff.replace(/\\f[BIR]|\\(?=-)/g, "").replaceAll("\n", " ");
}

test("--markdown prints one reference, with includes and external commands, and runs nothing", async () => {
  const box = sandbox({
    "ship.sh": script("# @describe Ship", "# @meta external-subcommands", "# @include db.sh", "touch ran", LINE),
    "db.sh": "# @cmd Data\n# @flag -f --force Do it\ndb() { :; }\n",
    "ship-extra.sh": "# @describe From beside\n",
  });
  const { stdout } = await box.bashtag(["--markdown", "ship.sh"]);
  expect(stdout).toMatch(/^# ship\n\nShip\n\n```text\nship <COMMAND>\n```\n/);
  expect(stdout).toContain("| [`db`](#ship-db) | Data |");
  expect(stdout).toContain("| `extra` | From beside |");
  expect(stdout).toContain("## ship db\n");
  expect(stdout).toContain("| `-f, --force` | Do it |");
  expect(box.exists("ran")).toBe(false);
});

test.each([
  ["a|b \\ *c* <d> `e` ~f~ $g$", "a\\|b \\\\ \\*c\\* \\<d\\> \\`e\\` \\~f\\~ \\$g\\$"],
  ["_a_ snake_case &amp; & [a](b) [c]", "\\_a\\_ snake_case \\&amp; & [a\\](b) [c]"],
  ["# a", "\\# a"],
  ["- a", "\\- a"],
  ["===", "\\==="],
  ["1. a", "1\\. a"],
  ["See https://example.com/_a_.", "See <https://example.com/_a_>."],
  ["  keep  ``` this", "````text\n  keep  ``` this\n````"],
  ["\u3000wide", "```text\n\u3000wide\n```"],
])("the description %j stays text", (text, written) => {
  expect(markdownOf("# @describe First", "#", `# ${text}`)).toContain(`First\n\n${written}\n\n`);
});

test("a table's row stays one row", () => {
  const row = "| `--x <A\\|B>` | a\\|b<br>c |";
  expect(markdownOf("# @option --x <A|B> a|b", "# c")).toContain(row);
});

test("commands whose headings share an anchor each get their own link", () => {
  const text = markdownOf(...["a", "a::b", "a-b"].flatMap((name) => ["# @cmd", `${name}() { :; }`]));
  expect(text).toContain("[`b`](#ship-a-b)");
  expect(text).toContain("[`a-b`](#ship-a-b-1)");
});

const COMMAND = ["# @cmd", "# @option --a", "# @option --b", "# @arg c*"];

test.each([
  ["# @validate --a int 1..5", "an integer in 1..5"],
  ["# @validate `ready`", "checks pass: ready"],
  ["# @conflicts --a --b", "conflicts with: --b"],
  ["# @one-of --a --b", "exactly one of: --a, --b"],
  ["# @needs --a --b", "needs: --b"],
  ["# @unique c", "repeats are dropped"],
  ["# @flag --cache=true", "--[no-]cache"],
  ["# @option --cols*,=x,y", "default: x,y"],
  ["# @option --cols*,", "several values in one word"],
  ["# @aka --a -alt", "aliases: -alt"],
  ["# @any <REST> Handed on", "passed on as REST"],
  ["# @stdin c", "or from stdin"],
  ["# @prompt --a", "asked for if missing"],
  ["# @confirm Sure?", "it first asks: Sure?"],
  ["# @deprecated use stop", "deprecated: use stop"],
  ["# @deprecated --a use --b", "deprecated: use --b"],
  ["# @group Daily work", "Daily work"],
  ["# @example Twice $ --a 2", "ship go --a 2"],
  ["# @footer The end", "The end"],
  ["# @help Explain a command", "Explain a command"],
  ["# @meta default-subcommand", "With no command it runs go"],
  ["# @dep jq from your packages", "from your packages"],
  ["# @dep [curl,wget] downloader get one", "curl, wget"],
  ["# @alias g*", "also be typed as g"],
  ["# @meta extensible", "the program ship-go-WORD"],
  ["# @meta symbol +chain", "+CHAIN"],
  ["# @option --file <FILE:*.yml>", "files that match"],
])("%s shows in Markdown and in the man pages", (tag, shown) => {
  for (const render of [markdownOf, manOf]) {
    const text = (...tags) => render(...COMMAND, ...tags, "go() { :; }", "ready() { :; }").toLowerCase();
    expect(text(tag)).toContain(shown.toLowerCase());
    expect(text()).not.toContain(shown.toLowerCase());
  }
});

test.each([
  ["# @meta abbreviations", "any prefix that is unique"],
  ["# @meta dotenv site.env", "read from site.env"],
  ["# @meta author The team", "The team"],
  ["# @name other", "other"],
])("%s on the root shows in both", (tag, shown) => {
  for (const render of [markdownOf, manOf]) expect(render(tag)).toContain(shown);
});

test("private things, and a secret's default, are in neither", () => {
  const lines = [
    ...["# @option --hidden*, <FILE:*.hidden>", "# @flag --open", "# @conflicts --open --hidden", "# @env HIDDEN"],
    ...["# @private --hidden HIDDEN", "# @option --key=hidden", "# @prompt --key secret"],
    ...[
      "# @cmd",
      "# @private",
      "# @group Hidden",
      "# @meta default-subcommand",
      "# @flag --hidden-too",
      "hidden() { :; }",
    ],
    ...["# @cmd", "hidden::below() { :; }"],
  ];
  for (const render of [markdownOf, manOf]) {
    expect(render(...lines)).toContain("--open");
    expect(render(...lines)).not.toMatch(/hidden|below/i);
  }
});

test("a library's functions are documented, but not a script's own", () => {
  const parses = (name) => [`${name}() {`, 'eval "$(bashtag --eval-fn "$@")"', "}"];
  const library = [
    "# @describe Greet someone",
    "# @flag --loud Shout",
    ...parses("greet"),
    "# @private",
    ...parses("inner"),
  ];
  const markdown = markdownOf(...library);
  expect(markdown).toContain("source ship.sh\n```\n\n| Functions | Description |");
  expect(markdown).toContain("| [`greet`](#greet) | Greet someone |");
  expect(markdown).toMatch(/^## greet\n.*`--loud` \| Shout/ms);
  expect(manOf(...library)).toMatch(/\.BR "?ship-greet.*\.TH "?SHIP-GREET.*--loud Shout/);
  expect(markdown + manOf(...library)).not.toContain("inner");
  expect(markdownOf(...library, LINE)).not.toContain("greet");
});
