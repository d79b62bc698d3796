import fc from "fast-check";
import { expect, test } from "vitest";
import { offerAt } from "../../src/lsp/completion.js";
import { hoverAt } from "../../src/lsp/hover.js";
import { definitionsAt, referencesAt } from "../../src/lsp/navigation.js";
import { toDiagnostic } from "../../src/lsp/protocol.js";
import { Workspace } from "../../src/lsp/workspace.js";
import { LIBRARY_NAMES, TAGS } from "../../src/tags/readers.js";
import { WELL_FORMED } from "../grammar/samples.js";
import { LINE } from "../support/sandbox.js";

const PATH = "/p/ship.sh";
const SHIP = `#!/usr/bin/env bash
# @meta inherit-flag-options
# @flag -v --verbose Say more
# @env TOKEN The key
_regions() { echo "$argc_env"; }
report() { echo "$argc_verbose $argc_release"; }

# @cmd Compile it
# @alias b
# @flag --release
# @arg files*
build() {
  report "\${argc_files[@]}" "$TOKEN" $HOME '$argc_files'
}

# @cmd
db() { :; }

# @cmd Change the tables
# @option --to
db::migrate() { :; }

# @cmd Send it é😀
# @option -e --env[=dev|prod] Where
# @option --region[\`_regions\`]
# @flag --release
# @validate -e nonempty
# @depends b {--release}, db migrate --to 3
# @finally db::migrate
# @confirm Deploy to {--env}?
deploy() {
  echo "é😀 $argc_env" $((argc_release))
}
${LINE}
`;

function workspaceOf(text) {
  const workspace = new Workspace({ find: () => [], read: () => "", includersNear: () => [] });
  workspace.edit(PATH, text);
  return workspace;
}

/** `marked` has a ‸ at the cursor. It stands in for `old`, which is by default the same text without the mark. */
function at(marked, old = marked.replace("‸", "")) {
  expect(SHIP).toContain(old);
  const text = SHIP.replace(old, () => marked);
  const before = text.slice(0, text.indexOf("‸")).split("\n");
  const place = { path: PATH, line: before.length - 1, character: before.at(-1).length };
  return [workspaceOf(text.replace("‸", "")).scriptOf(PATH), place];
}

const offered = (...args) => offerAt(...at(...args))?.candidates.map(({ label }) => label) ?? [];
const inDeploy = (line) => offered(line, "# @validate -e nonempty");
const BUILTIN = ["argc__args", "argc__positionals", "argc__fn"];

/** Each as its line, with the range in guillemets. */
const shown = (mentions) =>
  mentions
    .toSorted((a, b) => a.line - b.line)
    .map(({ line, character, length }) => {
      const source = SHIP.split("\n")[line];
      return `${source.slice(0, character)}«${source.substr(character, length)}»`.trim();
    });

test("completion knows every tag and library of the tokenizer", () => {
  expect(inDeploy("# @‸").sort()).toEqual(Object.keys(TAGS).sort());
  expect(inDeploy("# @use ui, ‸")).toEqual(LIBRARY_NAMES);
  expect(offerAt(...at("# @va‸lidate")).typed).toBe("va");
});

test.each([
  ["# @meta ‸", expect.arrayContaining(["strict", "parallel", "dotenv"])],
  ["# @validate ‸", ["TOKEN", "--env", "--region"]],
  ["# @validate --env ‸", ["int", "number", "nonempty", "file", "dir", "exists", "match"]],
  ["# @validate --env `‸", ["_regions", "report"]],
  ["# @option --x[?`_‸", ["_regions", "report"]],
  ["# @conflicts --env --‸", expect.arrayContaining(["--verbose", "--region", "--release"])],
  ["# @prompt --env ‸", expect.arrayContaining(["secret", "confirm"])],
  ["# @depends ‸", ["build", "db"]],
  ["# @depends build, db ‸", ["migrate"]],
  ["# @depends db::m‸", ["migrate"]],
  ["# @finally build --‸", ["--verbose", "--release"]],
  ["# @depends build {--r‸", expect.arrayContaining(["--region", "--release"])],
  ["# @option --x Some ‸", []],
  ["# plain $argc_‸", []],
])("after %j come %j", (line, labels) => expect(inDeploy(line)).toEqual(labels));

test("a command that has no function yet offers its own targets", () => {
  expect(offered(`# @cmd\n# @option --port\n# @validate ‸\n${LINE}`, LINE)).toEqual(["TOKEN", "--port"]);
});

test("a function is offered the variables that it can see, and no others", () => {
  const body = '  echo "é😀 $argc_env" $((argc_release))';
  const deploys = ["argc_env", "argc_region", "argc_release", "argc_yes", "argc_verbose", ...BUILTIN];
  expect(offered('  echo "$argc_‸', body)).toEqual(deploys);
  expect(offered("  ((argc_‸", body)).toEqual(deploys);
  expect(offered('_regions() { echo "$argc_‸env')).toEqual(deploys);
  expect(offered('report() { echo "$ar‸gc')).toEqual(["argc_files", "argc_release", "argc_verbose", ...BUILTIN]);
  expect(offered(`${LINE}\necho \${‸`, LINE)).toEqual(["argc_verbose", "TOKEN", ...BUILTIN]);
  for (const line of ["  echo $HO‸", "  echo ‸", "  echo '$argc_‸'", "  : # $argc_‸"])
    expect(offered(line, body)).toEqual([]);
});

test.each([
  ["# @val‸idate", "Checks each value"],
  ["# ‸@depends", "run first"],
  ["# @meta inherit-fl‸ag-options", "ancestors"],
  ["-e non‸empty", "but the empty one"],
  ["# @cm‸d Compile", "USAGE: ship build [OPTIONS] [FILES]..."],
  ["dep‸loy() {", "USAGE: ship deploy"],
  ["db mig‸rate --to", "Change the tables"],
  ['é😀 $argc_e‸nv"', "# @option -e --env[=dev|prod] Where"],
  ['"‸${argc_files[@]}"', "an array"],
  ['"$TO‸KEN"', "# @env TOKEN The key"],
])("hover at %j says %j", (marked, said) => expect(hoverAt(...at(marked)).markdown).toContain(said));

test.each(["  rep‸ort", "rep‸ort() {", "$HO‸ME", "'$argc_fi‸les'", "Say mo‸re", "ec‸ho"])(
  "%j is left to the server for bash",
  (marked) => expect([hoverAt(...at(marked)), definitionsAt(...at(marked))]).toEqual([undefined, []]),
);

test.each([
  ["$((argc_rel‸ease))", ["# @flag «--release»"], 25],
  ['$argc_verbose $argc_rel‸ease"', ["# @flag «--release»"], 9],
  ["# @validate -‸e", ["# @option -e «--env»"], 23],
  ["to {--e‸nv}", ["# @option -e «--env»"], 23],
  ["b {--rel‸ease}", ["# @flag «--release»"], 25],
  ["migrate --t‸o 3", ["# @option «--to»"], 19],
  ["[`_reg‸ions`]", ["«_regions»"], 4],
  ["# @depends ‸b ", ["«build»"], 11],
  ["# @finally db::mi‸grate", ["«db::migrate»"], 20],
])("the definition of %j is %j", (marked, found, line) => {
  const definitions = definitionsAt(...at(marked));
  expect([shown(definitions), definitions[0].line]).toEqual([found, line]);
});

test("references lead from a tag to its uses, and from a function to the tags that name it", () => {
  expect(shown(referencesAt(...at("-e --e‸nv["), false))).toEqual([
    '_regions() { echo "$«argc_env»',
    "# @validate «-e»",
    "# @confirm Deploy to {«--env»",
    'echo "é😀 $«argc_env»',
  ]);
  expect(shown(referencesAt(...at("_reg‸ions() {"), true))).toEqual(["«_regions»", "# @option --region[`«_regions»"]);
  expect(shown(referencesAt(...at("db::mig‸rate() {"), false))).toEqual([
    "# @depends b {--release}, db «migrate»",
    "# @finally «db::migrate»",
  ]);
});

test.each([
  '#!/bin/sh\necho "$argc_x"\n',
  "# @author Us\n# @args many\nx=1\n# @description A helper\n# @arg $1 string\nf() { :; }\n",
  "",
])("a script with no tags gets no answer: %j", (text) => {
  const workspace = workspaceOf(text);
  expect([workspace.scriptOf(PATH), workspace.findings().get(PATH)]).toEqual([undefined, []]);
});

test("whatever is half typed, every answer comes and lies within its line", () => {
  const lines = SHIP.split("\n");
  const typed = fc.constantFrom(...lines, ...WELL_FORMED, "# @meta prefix ", "# @use constructor", "cat <<END");
  const edit = fc.tuple(fc.nat(lines.length - 1), typed, fc.nat(40), fc.nat(1));
  const property = fc.property(fc.array(edit, { minLength: 1, maxLength: 3 }), (edits) => {
    const text = [...lines];
    for (const [line, source, length, replaced] of edits) text.splice(line, replaced, source.slice(0, length));
    const workspace = workspaceOf(text.join("\n"));
    const script = workspace.scriptOf(PATH);
    const ends = workspace
      .findings()
      .get(PATH)
      .map((finding) => toDiagnostic(finding).range.end);
    for (const [line] of edits) {
      for (let character = 0; character <= text[line].length; character++) {
        const place = { path: PATH, line, character };
        expect(offerAt(script, place)?.typed.length ?? 0).toBeLessThanOrEqual(character);
        const found = [
          { line, character: 0, length: 0, ...hoverAt(script, place) },
          ...referencesAt(script, place, true),
        ];
        ends.push(...found.map((each) => ({ line: each.line, character: each.character + each.length })));
      }
    }
    expect(ends.filter(({ line, character }) => !(character >= 0 && character <= text[line].length))).toEqual([]);
  });
  fc.assert(property, { seed: 7, numRuns: 400 });
});
