import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { beforeAll, expect, test } from "vitest";
import oniguruma from "vscode-oniguruma";
import textmate from "vscode-textmate";
import { TAGS } from "../../src/tags/readers.js";
import { ROOT } from "../support/sandbox.js";
import { WELL_FORMED } from "./samples.js";

const readJson = (path) => JSON.parse(readFileSync(`${ROOT}/${path}`, "utf8"));
const manifest = readJson("grammar/package.json");
const [contributed] = manifest.contributes.grammars;
const injection = readJson(`grammar/${contributed.path}`);

/** Stands in for an editor's shell grammar. Like VS Code's, it reads a comment in a single match. */
const SHELL = {
  scopeName: "source.shell",
  patterns: [
    { match: "(?:^|[ \\t]+)#.*", name: "comment.line.number-sign.shell" },
    { begin: "<<END", end: "^END$", contentName: "string.unquoted.heredoc.shell" },
  ],
};

let shell: textmate.IGrammar;

beforeAll(async () => {
  await oniguruma.loadWASM(readFileSync(createRequire(import.meta.url).resolve("vscode-oniguruma/release/onig.wasm")));
  const registry = new textmate.Registry({
    onigLib: Promise.resolve(oniguruma),
    loadGrammar: async (scope) => [SHELL, injection].find(({ scopeName }) => scopeName === scope),
    getInjections: (scope) => (contributed.injectTo.includes(scope) ? [contributed.scopeName] : []),
  });
  shell = await registry.loadGrammar("source.shell");
});

function tokensOf(text) {
  let state = textmate.INITIAL;
  return text.split("\n").flatMap((line) => {
    const { tokens, ruleStack } = shell.tokenizeLine(line, state);
    state = ruleStack;
    return tokens.map(({ startIndex, endIndex, scopes }) => ({ text: line.slice(startIndex, endIndex), scopes }));
  });
}

/** What the injection colours, as `TEXT:ROLE`, where the role is the last word of the scope that is not ours. */
function coloured(text) {
  return tokensOf(text).flatMap(({ text: part, scopes }) => {
    const role = /([\w-]+)\.bashtag$/.exec(scopes.at(-1))?.[1];
    return role ? [`${part.trim()}:${role}`] : [];
  });
}

test("the TextMate grammar and the tokenizer know the same tags", () => {
  const listed = Object.values(injection.repository).flatMap(
    ({ match = "" }) => /\(@\(\?:([\w|-]+)\)\)/.exec(match)?.[1].split("|") ?? [],
  );
  expect(listed.sort()).toEqual(Object.keys(TAGS).sort());
  const seen = WELL_FORMED.map((line) => coloured(line)[0]);
  expect(seen).toEqual(WELL_FORMED.map((line) => `${/@[\w-]+/.exec(line)[0]}:tag`));
  expect(new Set(seen)).toEqual(new Set(Object.keys(TAGS).map((name) => `@${name}:tag`)));
});

test.each([
  ["# @flag -v --verbose* $V Say <it>", "-v:parameter --verbose:parameter *:modifier $V:env"],
  ["# @flag --cache=true", "--cache:parameter =:value true:unquoted"],
  ["# @flag -q --quiet! lost", "-q:parameter"],
  ["# @option --e+,[=a|'b]'] x", "--e:parameter +,:modifier [=:value a:unquoted |:value 'b]':unquoted ]:value"],
  ["# @option --o $$ <A> <<k>=<v>> Where", "--o:parameter $$:env <A> <<k>=<v>>:notation"],
  ["# @option --o  <A> $A", "--o:parameter"],
  ['# @option -D="two words" More', '-D:parameter =:value "two words":unquoted'],
  ["# @arg a[?`_f`] <A> <B>", "a:parameter [?:value `_f`:function ]:value <A>:notation"],
  ["# @env TOKEN!=`_f` Secret", "TOKEN:env !:modifier =:value `_f`:function"],
  ["# @meta dotenv .env", "dotenv:attribute-name .env:unquoted"],
  ["# @validate --n int 1..9", "--n:parameter int:rule 1..9:range"],
  ["# @validate n match ^a b$", "n:parameter match:rule ^a b$:regexp"],
  ["# @prompt --key secret", "--key:parameter secret:rule"],
  ["# @any! <ARGS> The rest", "!:modifier <ARGS>:notation"],
  ["# @example Costs $5 $ --env prod", "$:prompt --env prod:unquoted"],
  ["# @cmd See @flag --x", ""],
])("the parts of %s get their scopes", (line, parts) => {
  expect(coloured(line).slice(1).join(" ")).toBe(parts);
});

test.each([
  "  # @flag --a",
  "true # @flag --a",
  "# see @flag --a",
  "# @param a",
  "# @cmds",
  "# @option --a[x",
  "cat <<END\n# @flag --a\nEND",
])("%j is not coloured as a tag", (text) => expect(coloured(text)).toEqual([]));

test("a tag's line is still a comment, and the next line is not", () => {
  const isComment = ({ scopes }) => scopes.includes("comment.line.number-sign.shell");
  const tokens = tokensOf("# @option --a='open <A\nls");
  expect(tokens.filter((token) => !isComment(token)).map(({ text }) => text)).toEqual(["ls"]);
});

test("the manifest has what VS Code needs", () => {
  expect(Object.keys(manifest)).toEqual(expect.arrayContaining(["name", "publisher", "version"]));
  expect(manifest.engines.vscode).toMatch(/^\^1\./);
  expect(manifest.files).toContain(contributed.path.slice(2));
});
