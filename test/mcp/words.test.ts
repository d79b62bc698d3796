import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { match } from "../../src/match/match.js";
import { Refusal } from "../../src/mcp/arguments.js";
import { listingOf } from "../../src/mcp/schema.js";
import { toolsOf } from "../../src/mcp/tools.js";
import { wordsFor } from "../../src/mcp/words.js";
import { analyze, parse } from "../../src/plan/analyze.js";
import { AWKWARD_WORDS, scripts } from "../support/random-specs.js";

const ODD = [
  ...AWKWARD_WORDS,
  ..."--help -h help -V ::: go in get g wx --yes -a --bar=b -1 +x @s +s ~ ~/a -n -j4 --argc-force a,b k=a".split(" "),
];
const NOTHING = { environment: new Map() };

function toolOf(tags, { name = "prog", hasConsent = false } = {}) {
  const text = tags.map((tag) => (tag.startsWith("@") ? `# ${tag}` : `${tag}() { echo "$@"; }`)).join("\n");
  return toolsOf(parse(text, "prog"), hasConsent).find((tool) => tool.name === name);
}

/** What the matcher gives each parameter, by the name of its argument, in the shape of the arguments. */
function readBack(tool, words) {
  const run = match(tool.spec, words);
  expect(run.kind).toBe("run");
  expect(run.command).toBe(tool.command);
  expect([run.passed, run.next, run.handover]).toEqual([[], undefined, undefined]);
  const pairs = [...run.given].map(([parameter, { values, count }]) => {
    const name = [...tool.inputs].find(([, each]) => each === parameter)?.[0] ?? `hidden ${parameter.name}`;
    if (parameter.kind === "flag") return [name, parameter.repeats ? count : count > 0];
    if (!parameter.prefixed) return [name, parameter.isList ? values : values[0]];
    return [name, Object.fromEntries(values.flatMap((key, at) => (at % 2 ? [] : [[key, values[at + 1]]])))];
  });
  return Object.fromEntries(run.others.length > 0 ? [...pairs, ["other_args", run.others]] : pairs);
}

const say = (tool, given) => readBack(tool, wordsFor(tool, given, NOTHING));

describe("a value stays a value", () => {
  const task = (...tags) => ["@cmd", ...tags, "go", "@cmd", "get"];
  test.each([
    ["an option", ["@option --x"], (x) => ({ x })],
    ["a short option under combine-shorts", ["@meta combine-shorts", "@option -x", "@flag -a"], (x) => ({ x })],
    ["an option that may go without one", ["@option --x <A?>", "@arg y"], (x) => ({ x, y: x })],
    ["an option named help", ["@option --help"], (help) => ({ help })],
    ["a list option beside a positional", ["@option --x*", "@arg y"], (x) => ({ x: [x, "b", x], y: x })],
    ["a prefixed option", ["@option -D-*", "@flag -Dk"], (x) => ({ D: { k: x, "a b": x } })],
    ["a positional of a bare command", ["@arg x"], (x) => ({ x })],
    ["a list before a positional", ["@flag -a", "@arg x*", "@arg y"], (x) => ({ x: [x, x], y: x })],
    ["the second of two lists", ["@flag -a", "@arg x*", "@arg y*"], (x) => ({ x: ["a"], y: [x, x] })],
    ["the second of two lists alone", ["@arg x*", "@arg y*"], (x) => ({ y: [x] })],
    ["a rest that takes all words", ["@arg x~"], (x) => ({ x: [x, x] })],
    ["a rest behind a positional", ["@flag -a", "@arg x", "@arg y~"], (x) => ({ a: true, x, y: [x, x] })],
    ["an option that takes the rest", ["@option --x~", "@option --y", "@arg z"], (x) => ({ x: [x, x], y: x, z: "z" })],
    ["what @any collects", ["@flag -a", "@arg x", "@any"], (x) => ({ other_args: [x, x] })],
    ["what @wraps passes on", ["@flag -a", "@arg x", "@wraps git"], (x) => ({ x: "x", other_args: [x, x] })],
    ["a positional beside commands", ["@meta abbreviations", "@arg x", ...task("@alias w*"), "main"], (x) => ({ x })],
    ["a positional behind an open option", ["@option --x <A+>", "@arg y"], (y) => ({ x: ["a", "b"], y })],
    ["a task of a chain", ["@meta chain", ...task("@option --x", "@arg y*")], (x) => ({ x, y: [x, x] }), "go"],
    ["a parent's option", ["@option --x", ...task("@arg y")], (x) => ({ x, y: x }), "go"],
    ["a default command", ["@option --x", "@default go", ...task("@arg y")], (x) => ({ x, y: x }), "go"],
    [
      "an inherited option under commands-first",
      ["@meta commands-first", "@meta inherit-flag-options", "@option --x", ...task()],
      (x) => ({ x }),
      "go",
    ],
    ["a command that asks", ["@confirm", "@arg x*"], (x) => ({ x: [x] }), "prog", { "hidden --yes": true }],
  ])("in %s", (_, tags, argumentsWith, name = "prog", added = undefined) => {
    const tool = toolOf(tags, { name, hasConsent: added !== undefined });
    for (const given of ODD.map(argumentsWith)) expect(say(tool, given)).toEqual({ ...given, ...added });
  });

  test("in a symbol", () => {
    const tool = toolOf(["@meta symbol +x", "@option --y <A+>"]);
    for (const x of ODD.filter(Boolean)) expect(say(tool, { y: ["a", "b"], x })).toEqual({ x, y: ["a", "b"] });
  });

  test("in random scripts, or else the call is refused", () => {
    const text = fc.oneof(fc.constantFrom("a", "b", "1"), fc.constantFrom(...ODD));
    const valueFor = (schema) =>
      ({
        boolean: () => fc.boolean(),
        array: () => fc.array(valueFor(schema.items), { minLength: 1, maxLength: 4 }),
        object: () => fc.dictionary(text, valueFor(schema.additionalProperties), { minKeys: 1, maxKeys: 2 }),
        string: () => (schema.enum ? fc.constantFrom(...schema.enum) : text),
      })[schema.type]?.() ?? (schema.maximum === 100 ? fc.nat(3) : text);
    const tally = { run: 0, error: 0, refused: 0 };
    const seed = Number(process.env.SEED ?? 1);
    for (const [at, script] of fc.sample(scripts, { seed, numRuns: Number(process.env.SPECS ?? 150) }).entries()) {
      const { spec, faults } = analyze({ file: "p", realPath: "p", text: (at % 4 ? "" : "# @meta chain\n") + script });
      for (const tool of faults.length > 0 ? [] : toolsOf(spec, true)) {
        const { properties, required } = listingOf(tool, NOTHING).inputSchema;
        const model = Object.fromEntries(Object.entries(properties).map(([name, schema]) => [name, valueFor(schema)]));
        for (const given of fc.sample(fc.record(model, { requiredKeys: required }), { seed: seed + at, numRuns: 10 })) {
          let words: string[];
          try {
            words = wordsFor(tool, given, NOTHING);
          } catch (error) {
            if (!(error instanceof Refusal)) throw error;
            tally.refused++;
            continue;
          }
          const { kind } = match(spec, words);
          tally[kind]++;
          if (kind === "error") continue;
          const read = readBack(tool, words);
          const expected = { ...given, ...(tool.command.confirm && { "hidden --yes": true }) };
          for (const [name, parameter] of tool.inputs) {
            if (parameter.kind === "flag" && !parameter.negation && !given[name]) delete expected[name];
          }
          // A gap among the positionals is filled with its default.
          for (const parameter of tool.command.positionals.slice(0, -1)) {
            const name = tool.inputs.get(parameter.id) ? parameter.id : `hidden ${parameter.name}`;
            if (!(name in given) && String(read[name]) === parameter.default?.value) delete read[name];
          }
          expect(read, `${script}\n${JSON.stringify(words)}`).toEqual(expected);
        }
      }
    }
    expect(Object.keys(tally)).toEqual(["run", "error", "refused"]);
    expect(tally.run).toBeGreaterThan(3 * tally.refused);
    if (process.env.SPECS) console.log(tally);
  });
});

test.each([
  [["@option --x* <A> <B>"], { x: ["a", "b", "c", "d"] }, "--x a b --x c d"],
  [["@option --x* <A> <B?>", "@flag -v"], { v: true, x: ["a", "b", "-c"] }, "-v --x=a --x=b --x=-c"],
  [["@option --x <A+>", "@arg y", "@any"], { x: ["a", "b"], y: "y", other_args: ["-z"] }, "y --x a b -- -z"],
  [["@flag -v*", "@flag --cache=true", "@flag --quiet"], { v: 2, cache: false, quiet: false }, "-v -v --no-cache"],
  [["@arg x=a", "@arg y"], { y: "b" }, "-- a b"],
  [["@option --x", "@option --y*"], { x: null, y: [] }, ""],
  [["@option --n", "@validate --n int"], { n: -3 }, "--n=-3"],
  [["@option --n", "@validate --n int"], { n: "12345678901234567890" }, "--n=12345678901234567890"],
  [["@option --x![a|b]", "@arg y!"], { x: "c" }, "--x=c"],
])("%j with %j gives the words %j", (tags, given, words) => {
  expect(wordsFor(toolOf(tags), given, NOTHING).join(" ")).toBe(words);
});

test.each([
  [["@option --dry-run"], { "dry-run": "a" }, "no argument 'dry-run'; did you mean 'dry_run'?"],
  [["@flag --yes"], { yes: true }, "no argument 'yes'"],
  [["@option --x"], { x: "a\0b" }, "NUL"],
  [["@option --x"], { x: "\udcff" }, "surrogate"],
  [["@option --x"], { x: 1.1 }, "'x' takes strings only"],
  [["@option --x"], { x: ["a"] }, "one value"],
  [["@option --x*"], { x: "a" }, "an array"],
  [["@flag --x"], { x: "false" }, "true or false"],
  [["@flag -x*"], { x: 1e9 }, "a count from 0 to 100"],
  [["@option --n", "@validate --n int"], { n: 2 ** 60 }, "give it as a string"],
  [["@option --x*,"], { x: ["a,b"] }, "cannot hold ','"],
  [["@option -D-*"], { D: { "a=b": "c" } }, "cannot hold '='"],
  [["@arg x", "@arg y"], { y: "b" }, "'y' cannot be given without 'x'"],
  [["@arg x=a $X", "@arg y"], { y: "b" }, "'y' cannot be given without 'x'"],
  [["@arg x=~/a", "@arg y"], { y: "b" }, "'y' cannot be given without 'x'"],
  [["@option --v", "@option --x <A> <B>"], { v: "-v", x: ["a", "--help"] }, "given for 'x' as a value"],
  [["@option --x <A> <B>"], { x: ["a", "b", "c"] }, "at most 2 values"],
  [["@arg x*", "@arg y"], { x: ["a", "b"] }, "exactly these values to 'x'"],
  [["@arg x", "@any"], { x: "--help" }, "given for 'x' as a value"],
  [["@arg x*", "@arg y*", "@flag -a"], { x: ["-a", "b"], y: ["c", "d"] }, "given for 'x' as a value"],
  [["@meta symbol +x"], { x: "" }, "given for 'x' as a value"],
  [["@option --x*=a"], { x: [] }, "no way to turn that off"],
  [["@flag --x $ON"], { x: false }, "no way to turn that off"],
  [["@arg x~"], { x: ["___internal___", "f"] }, "given for 'x' as a value"],
])("%j refuses %j", (tags, given, reason) => {
  const surroundings = { environment: new Map([["ON", "1"]]), reservedWords: ["___internal___"] };
  expect(() => wordsFor(toolOf(tags), given, surroundings)).toThrow(reason);
});

test("a parser line without quotes gets only words that it leaves alone", () => {
  const [tool] = toolsOf(parse('# @option --x\neval "$(argc --argc-eval $0 $@)"', "prog"), false);
  expect(wordsFor(tool, { x: "a" }, NOTHING)).toEqual(["--x=a"]);
  for (const x of ["a --yes", "*"]) expect(() => wordsFor(tool, { x }, NOTHING)).toThrow('must pass "$@"');
});
