import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { META_KEYS } from "../../src/lint/metas.js";
import { LIBRARY_NAMES, TAGS } from "../../src/tags/readers.js";
import { tokenize } from "../../src/tags/tokenize.js";
import { ROOT } from "../support/sandbox.js";
import { WELL_FORMED } from "./samples.js";

const SPECIALS = {
  "? a space or a tab ?": /[ \t]/,
  "? A to Z and a to z ?": /[A-Za-z]/,
  "? A to Z ?": /[A-Z]/,
  "? 0 to 9 ?": /\d/,
  "? any but a line break ?": /./,
};
const SYMBOL = /\(\*[\s\S]*?\*\)|"[^"]*"|'[^']*'|\?[^?]*\?|[a-z]+(?: [a-z]+)*|\S/g;
const symbols = readFileSync(`${ROOT}/grammar/tags.ebnf`, "utf8")
  .match(SYMBOL)
  .filter((symbol) => !symbol.startsWith("(*"));

/** Each rule's symbols, by name. */
const bodies = new Map();
for (let start = 0; start < symbols.length; start = symbols.indexOf(";", start) + 1) {
  bodies.set(symbols[start], symbols.slice(start + 2, symbols.indexOf(";", start) + 1));
}

// A recogniser takes a text and an index, and gives every index at which a match from there can end.
const either = (a, b) => (text, at) => [...new Set([...a(text, at), ...b(text, at)])];
const both = (a, b) => (text, at) => [...new Set(a(text, at).flatMap((end) => b(text, end)))];
const except = (a, b) => (text, at) => a(text, at).filter((end) => !b(text, at).includes(end));
const repeated = (a) => (text, at) => {
  const ends = new Set([at]);
  for (const end of ends) for (const next of a(text, end)) ends.add(next);
  return [...ends];
};
const BRACKETS = { "(": (a) => a, "[": (a) => either(a, (_, at) => [at]), "{": repeated };

function compile([...rest]) {
  const chain = (operator, join, operand) => () => {
    let left = operand();
    while (rest[0] === operator && rest.shift()) left = join(left, operand());
    return left;
  };
  const primary = () => {
    const symbol = rest.shift();
    if (symbol in SPECIALS) return (text, at) => (SPECIALS[symbol].test(text.charAt(at)) ? [at + 1] : []);
    if (/^["']/.test(symbol))
      return (text, at) => (text.startsWith(symbol.slice(1, -1), at) ? [at + symbol.length - 2] : []);
    if (!(symbol in BRACKETS)) return (text, at) => rules.get(symbol)(text, at);
    const inner = alternatives();
    rest.shift();
    return BRACKETS[symbol](inner);
  };
  const alternatives = chain("|", either, chain(",", both, chain("-", except, primary)));
  const whole = alternatives();
  if (rest.join() !== ";") throw new Error(`not EBNF: ${rest.join(" ")}`);
  return whole;
}

const rules = new Map([...bodies].map(([name, body]) => [name, compile(body)]));
const fits = (rule, line) => rules.get(rule)(line, 0).includes(line.length);
const terminals = (rule) => bodies.get(rule).flatMap((symbol) => /^"@?([\w-]+)"$/.exec(symbol)?.[1] ?? []);
// Some tags count only below @cmd.
const isTag = (line) => tokenize(`# @cmd\n${line}`, "x").tokens.length === 2;

test("every name in the EBNF is defined, and only the rules for lines are unused", () => {
  const used = new Set([...bodies.values()].flat().filter((symbol) => /^[a-z]/.test(symbol)));
  expect([...used].filter((name) => !bodies.has(name))).toEqual([]);
  expect([...bodies.keys()].filter((name) => !used.has(name))).toEqual(["tag line", "continuation", "function line"]);
});

test("the EBNF and the tokenizer know the same tags, in the same families, and the same libraries", () => {
  const inFamily = (family) =>
    bodies.get(`${family} tag`).flatMap((symbol) => (/^"@\w/.test(symbol) ? [[symbol.slice(2, -1), family]] : []));
  const known = Object.entries(TAGS).map(([name, { family }]) => [name, family]);
  expect(["argc", "rule", "task", "note"].flatMap(inFamily).sort()).toEqual(known.sort());
  expect(terminals("library")).toEqual(LIBRARY_NAMES);
});

test("the EBNF and the linter know the same keys of @meta", () => {
  const keys = terminals("meta").filter((word) => word.length > 1 && word !== "with-words");
  expect(keys.sort()).toEqual(META_KEYS.toSorted());
});

test.each(WELL_FORMED)("both accept %s", (line) => {
  expect([fits("tag line", line), isTag(line)]).toEqual([true, true]);
});

test("they agree on which lines are functions", () => {
  for (const line of ["f() {", "a::b-c () {", "function f {", "--x( )", "x=()", " f() {", "f", "functionf {"]) {
    expect([line, fits("function line", line)]).toEqual([line, isTag(line)]);
  }
});

test("after a small edit of a tag, the EBNF and the tokenizer agree on whether it is one", () => {
  const piece = fc.constantFrom("", ..." \t-+!*~=[]|`<>$,.:?'\"@a1A");
  const edited = fc
    .tuple(fc.constantFrom(...WELL_FORMED), fc.nat(), fc.nat(4), piece)
    .map(([line, at, cut, added]) => line.slice(0, at % line.length) + added + line.slice((at % line.length) + cut));
  const lines = fc.sample(edited, { seed: 7, numRuns: 3000 });
  const fitting = new Set(lines.filter((line) => fits("tag line", line)));
  expect(lines.filter((line) => isTag(line) && !fitting.has(line))).toEqual([]);
  expect([...fitting].filter((line) => !isTag(line))).toEqual([]);
});
