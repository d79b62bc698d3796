import { expect, test } from "vitest";
import { renderHelp } from "../../src/render/help.js";
import { toJson } from "../../src/render/json.js";
import { parse } from "../../src/spec/parse.js";

const specOf = (...lines: string[]) => parse(lines.join("\n"), "prog.sh");

test("chain implies strict", () => {
  expect(specOf("# @meta strict")).toMatchObject({ isStrict: true, chains: false });
  expect(toJson(specOf("# @meta chain"))).toMatchObject({ strict: true, chain: true });
  expect(specOf("# @flag -a")).toMatchObject({ isStrict: false, chains: false });
});

test("a wrapper collects words, and its help says where they go", () => {
  const spec = specOf(`# @wraps git -C "my repo" log`);
  expect(toJson(spec).wraps).toEqual(["git", "-C", "my repo", "log"]);
  expect(renderHelp(spec.root)).toContain("[ARGS]...  Passed to git -C my repo log");
  const named = specOf("# @wraps git", "# @any! <WORDS> What to do");
  expect(renderHelp(named.root)).toContain("<WORDS>...  What to do [passed to git]");
});

test("comments that are older than @wraps stay comments", () => {
  const old = ["# @wrap 80", "# @traps EXIT", "# @wraps(fn)", "# @wraps", "# @cmd", "a() { :; }", "# @wraps curl", ""];
  const { root } = specOf(...old);
  expect([root.wraps, root.subcommands[0]?.wraps]).toEqual([undefined, undefined]);
});

test("@meta completions adds an option, unless the script has that name", () => {
  const requests = (...lines: string[]) =>
    specOf("# @meta completions", ...lines).root.options.map(({ name, request }) => [name, request]);
  expect(requests()).toEqual([["--completions", "completions"]]);
  expect(requests("# @flag --completions")).toEqual([["--completions", undefined]]);
  expect(requests("# @flag --tab", "# @aka --tab --completions")).toEqual([["--tab", undefined]]);
  expect(renderHelp(specOf("# @meta completions").root)).toMatch(/--completions <SHELL> .*bash, zsh, fish/);
});
