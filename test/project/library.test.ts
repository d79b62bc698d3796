import { expect, test } from "vitest";
import * as library from "../../dist/index.js";

test("the public exports are these, and no release may drop one", () => {
  expect(Object.keys(library).sort()).toEqual([
    "ScriptError",
    "analyze",
    "buildStandalone",
    "emit",
    "match",
    "parse",
    "quote",
    "renderFault",
    "renderHelp",
    "renderUsageError",
    "toJson",
    "tokenize",
  ]);
});

test("the stages can be used one by one", () => {
  const text = "# @option --env[=dev|prod] $ENV\n# @arg name!\n";
  expect(library.tokenize(text, "ship.sh").tokens.map(({ position }) => position.line)).toEqual([1, 2]);
  const spec = library.parse(text, "ship.sh");
  const outcome = library.match(spec, ["it's"], new Map([["ENV", "prod"]]));
  expect(library.emit(spec, outcome)).toContain("argc_env=prod\nargc_name='it'\\''s'\n");
  expect(library.renderUsageError(library.match(spec, []).error)).toContain("missing <NAME>");
  expect(library.renderHelp(spec.root)).toContain("USAGE: ship [OPTIONS] <NAME>");
});

test("a fault is thrown with its place", () => {
  expect(() => library.parse("\n# @option name", "a.sh")).toThrow(library.ScriptError);
  expect(() => library.parse("\n# @option name", "a.sh")).toThrow("a.sh:2: malformed @option");
});
