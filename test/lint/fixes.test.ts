import { expect, test } from "vitest";
import { lint } from "../../src/lint/lint.js";
import { faultText } from "../../src/render/errors.js";
import { analyze } from "../../src/spec/parse.js";
import { LINE, script } from "../support/sandbox.js";

const analysisOf = (text) => analyze({ file: "prog.sh", realPath: "prog.sh", text });
const findingsOf = (text) => lint(analysisOf(text));

function applied(text, edits) {
  const lines = text.split("\n");
  const offset = (line, column) => lines.slice(0, line - 1).reduce((sum, each) => sum + each.length + 1, column - 1);
  const put = (result, { line, column, endLine, endColumn, text: added }) =>
    result.slice(0, offset(line, column)) + added + result.slice(offset(endLine, endColumn));
  return edits.toSorted((a, b) => b.line - a.line).reduce(put, text);
}

function expectFix(before, rule, after) {
  const findings = findingsOf(before);
  expect(findings.map((finding) => finding.rule)).toEqual([rule]);
  expect(applied(before, findings[0].edits)).toBe(after);
  expect(findingsOf(after)).toEqual([]);
}

const matching = (pattern) => `@option --a\n# @validate --a match ${pattern}`;

/** By rule: what was written after `# `, and what the fix makes of it. */
const FIXES = {
  "malformed-tag": [
    ["@flag -v, --verbose Say more", "@flag -v --verbose Say more"],
    ["@flag -v|--verbose", "@flag -v --verbose"],
    ["@flag --verbose, -v", "@flag -v --verbose"],
    ["@flag verbose", "@flag --verbose"],
    ["@flag –verbose", "@flag --verbose"],
    ["@flag --force!", "@flag --force"],
    ["@flag --level=3", "@option --level=3"],
    ["@flag --cache=yes", "@flag --cache=true"],
    ["@flag --force, do it", "@flag --force do it"],
    ["@flag\u00a0--force\u00a0Do it", "@flag --force Do it"],
    ["@arg name? Who", "@arg name Who"],
    ["@arg <name>", "@arg name!"],
    ["@arg [name]", "@arg name"],
    ["@arg <files>...", "@arg files+"],
    ["@arg [files...]", "@arg files*"],
    ["@arg files*!", "@arg files+"],
    ["@arg *files", "@arg files*"],
    ["@option --env{a,b,c}", "@option --env[a|b|c]"],
    ["@arg a\n# @validate a int 1-5", "@arg a\n# @validate a int 1..5"],
    ["@arg a\n# @validate a regex ^a", "@arg a\n# @validate a match ^a"],
    ["@env $TOKEN", "@env TOKEN"],
    ["@option --port <PORT>=80 Where", "@option --port=80 <PORT> Where"],
    ["@option -p, --port <PORT>=80", "@option -p --port=80 <PORT>"],
    ["@option --port<PORT>", "@option --port <PORT>"],
    ["@option --tag <TAG>...", "@option --tag* <TAG>"],
    ["@option --env(a|b)", "@option --env[a|b]"],
    ["@option --env[a|b]!", "@option --env![a|b]"],
    ["@option --env[a|b|c]=b", "@option --env[=b|a|c]"],
    ["@option --env[a|b]=a", "@option --env[=a|b]"],
    ["@arg a\n# @validate a integer", "@arg a\n# @validate a int"],
  ],
  "unknown-tag": [["@optoin --a", "@option --a"]],
  "bad-target": [["@arg data\n# @validate dat int", "@arg data\n# @validate data int"]],
  "undefined-function": [["@arg a[`_lsit`]\n_list() { :; }", "@arg a[`_list`]\n_list() { :; }"]],
  "became-description": [
    ["@option --env -e Where", "@option -e --env Where"],
    ["@option --env=dev <E>  -e Where", "@option -e --env=dev <E> Where"],
    ["@option --env -e[a|b]", "@option -e --env[a|b]"],
    ["@option --env [a, b] Where", "@option --env[a|b] Where"],
    ["@flag -v | --verbose", "@flag -v --verbose"],
    ["@option -p --port <PORT>=80", "@option -p --port=80 <PORT>"],
    ["@option --port = 80 Where", "@option --port=80 Where"],
    ["@arg files ... What", "@arg files* What"],
    ["@option --out  <FILE> é😀", "@option --out <FILE> é😀"],
    ["@option --out <FILE> $OUT", "@option --out $OUT <FILE>"],
    ["@option --out ${OUT}", "@option --out $OUT"],
    ["@option --mode <M> [a|b] How", "@option --mode[a|b] <M> How"],
    ["@flag --out <FILE>", "@option --out <FILE>"],
  ],
  "bad-name": [
    ["@arg files...", "@arg files*"],
    ["@option --tag... Tags", "@option --tag* Tags"],
    ["@arg files...!", "@arg files+"],
    ["@arg name: Who", "@arg name Who"],
  ],
  "bad-choices": [
    ["@option --env[dev,prod]", "@option --env[dev|prod]"],
    ["@option --env[=dev, prod]", "@option --env[=dev|prod]"],
    ["@env TIER[dev prod]", "@env TIER[dev|prod]"],
    ["@option --env[dev | prod]", "@option --env[dev|prod]"],
    ["@arg a[_list]\n_list() { :; }", "@arg a[`_list`]\n_list() { :; }"],
  ],
  "bad-default": [
    ["@option --dir=$HOME/x", "@option --dir=~/x"],
    ['@env DIR="${HOME}/a b"', '@env DIR="~/a b"'],
    ["@option --user=$USER <NAME>", "@option --user $USER <NAME>"],
    ["@option --port=${PORT:-80}", "@option --port=80 $PORT"],
    ["@option --at=$(_now)\n_now() { :; }", "@option --at=`_now`\n_now() { :; }"],
    ["@env DIR=$HOME", "@env DIR=~"],
    ["@option --env=dev|prod", "@option --env[=dev|prod]"],
    ["@option --port=<PORT>", "@option --port <PORT>"],
    ["@option --env=prod[dev|prod]", "@option --env[=prod|dev]"],
  ],
  "bad-pattern": [
    ["^v\\d+$", "^v[0-9]+$"],
    ["^[\\w.-]+\\S$", "^[[:alnum:]_.-]+[^[:space:]]$"],
    ["^(?:a|b).*?$", "^(a|b).*$"],
    ["^[:digit:]+$", "^[[:digit:]]+$"],
    ['"^v[0-9]+$"', "^v[0-9]+$"],
    ["^\\\\d+$", "^[0-9]+$"],
    ["/^a$/", "^a$"],
    ["^a$  # only a", "^a$"],
    ["*.txt", "\\.txt$"],
  ].map((pair) => pair.map(matching)),
  "hidden-program": [
    ["@cmd\nvite() { cd web && vite; }", "@cmd\nvite() { cd web && command vite; }"],
    ['@cmd\ngit() { [[ $1 ]] && git log "$@"; }', '@cmd\ngit() { [[ $1 ]] && command git log "$@"; }'],
    ["@cmd\ninstall() { install -m 755 a b; }", "@cmd\ninstall() { command install -m 755 a b; }"],
    ['@cmd\ntofu() {\n  A=1 tofu "$@"\n}', '@cmd\ntofu() {\n  A=1 command tofu "$@"\n}'],
    [
      '@cmd\ntest() { go test "$@"; }\nf() { if test -f a; then :; fi; }',
      '@cmd\ntest() { go test "$@"; }\nf() { if command test -f a; then :; fi; }',
    ],
  ],
  "ignored-tag": [
    ["@flag --a\n#\u00a0@flag --b", "@flag --a\n# @flag --b"],
    ["@flag --a\n# @ flag --b", "@flag --a\n# @flag --b"],
    ["@flag --a\n# @opt --b", "@flag --a\n# @option --b"],
    ["@flag --a\n# @FLAG --b", "@flag --a\n# @flag --b"],
    ["@command\nf() { :; }", "@cmd\nf() { :; }"],
    ["@cmd\n# @wrap git\nf() { :; }", "@cmd\n# @wraps git\nf() { :; }"],
    ["@cmd\n# @source a.c\nf() { :; }", "@cmd\n# @sources a.c\nf() { :; }"],
    ["@flag --a\n# @example --a", "@flag --a\n# @example $ --a"],
  ],
  "indented-tag": [["\n  # @flag --a", "\n# @flag --a"]],
  "undeclared-variable": [
    ['@option --name\necho "é😀 ${argc_nmae:-x}"', '@option --name\necho "é😀 ${argc_name:-x}"'],
    ["@flag --dry-run\necho $argc_dry-run", "@flag --dry-run\necho $argc_dry_run"],
  ],
  "list-as-value": [
    ['@arg a*\nrm "$argc_a"', '@arg a*\nrm "${argc_a[@]}"'],
    ["@arg a*\necho ${#argc_a}", "@arg a*\necho ${#argc_a[@]}"],
  ],
  "misspelt-meta": [["@meta combine-short", "@meta combine-shorts"]],
  "meta-value": [["@flag -a\n# @meta combine-shorts false", "@flag -a"]],
  "bad-directive": [["bashtag disable=bad-nmae", "bashtag disable=bad-name"]],
};

test.each(Object.entries(FIXES).flatMap(([rule, rows]) => rows.map((row) => [rule, ...row])))(
  "%s: the fix of %j gives %j",
  (rule, before, after) => expectFix(script(`# ${before}`, LINE), rule, script(`# ${after}`, LINE)),
);

test.each([
  ["eval $(bashtag --eval $0 $@)", LINE],
  ['eval `bashtag --eval "$0" "$*"`', LINE],
  ['eval "$(argc --argc-eval "$0" || echo exit 1)"', 'eval "$(argc --argc-eval "$0" "$@" || echo exit 1)"'],
  ["source bashtag $@", 'source bashtag "$@"'],
])("the fix of %s quotes it", (before, after) => {
  expectFix(script("# @flag --a", before), "parser-line-quoting", script("# @flag --a", after));
});

test("the parser line is put below the tags and the commands, and above the code that needs it", () => {
  const tags = ["# @flag --a Does", "# much"];
  expectFix(
    script(...tags, "echo $argc_a"),
    "missing-parser-line",
    script(...tags, "", LINE.replace(")", " || echo exit 1)"), "echo $argc_a"),
  );
  const command = ["# @cmd", "f() {", "  :", "}"];
  expectFix(script(LINE, ...command, "echo"), "late-function", script(...command, "", LINE, "echo"));
});

test.each([
  ["@option --a --all", "became-description", "@aka --a --all"],
  ["@sources a.c\n# @cmd\nf() { :; }", "ignored-tag", "belongs to no command"],
  ["@arg --name", "bad-name", "write @option"],
  ["@option --n[1..5]", "bad-choices", "int 1..5"],
  ["@option --tag[]", "bad-choices", "a * makes a list"],
  ["@option --log=/tmp/$USER.log", "bad-default", "$USER stays"],
  ["@option --at=`date +%F`", "bad-default", "from a function"],
  ['@option --say="two words', "bad-default", "never closed"],
  [matching("^(v[0-9]+$"), "bad-pattern", "a ( is never closed"],
  [matching("^[a-z+$"), "bad-pattern", "a [ is never closed"],
  [matching("[z-a]"), "bad-pattern", "z-a runs backwards"],
  [matching("[[:digits:]]"), "bad-pattern", "no class"],
  [matching("^a{2$"), "bad-pattern", "a { is never closed"],
  [matching("[^\\]]"), "bad-pattern", "does not escape"],
  [matching("+1"), "bad-pattern", "nothing to repeat"],
  [matching("\\bword(?=s)"), "bad-pattern", "\\b does not"],
])("%j has advice, but no edit", (line, rule, said) => {
  const findings = findingsOf(script(`# ${line}`, LINE));
  expect(findings.map((finding) => [finding.rule, finding.edits])).toEqual([[rule, undefined]]);
  expect(`${findings[0].message} ${findings[0].fix}`).toContain(said);
});

test.each([
  "@option --price='$HOME' \n# @option --cost=$5\n# @option --re=a$\n# @option --sep['a,b']\n# @option --one[=x]",
  "@option --level -1 turns it off\n# @flag --all -a is the old name\n# @option --x ...and more",
  matching("^[]a-z\\(-]+\\.(a|b){1,2}[[:digit:]]?\\$ $"),
  matching("/tmp/"),
  '@cmd\nwalk() {\n  [[ -d $1 ]] || return\n  walk "$1/a"\n}',
  '@cmd\ninstall() {\n  sudo install -m 1 a b; npm \\\n    install x; echo "a; install b"; a=(\n  install c\n) b=(install d)\n}',
  '@cmd\ntest() { cargo test "$@"; }\n# @cmd\nci() {\n  test; test --release\n  case $1 in\n  test | ci) : ;;\n  esac\n}',
  "@flag --a\n# @source https://example.org\n\n# @argument name\nhelper() { :; }",
])("raises no alarm about %j", (lines) => expect(findingsOf(script(`# ${lines}`, LINE))).toEqual([]));

test.each([
  ["-v, --verbose", "flag", "did you mean '@flag -v --verbose'?"],
  ["name?", "arg", "optional unless a ! follows its name; did you mean '@arg name'?"],
  ["--port <PORT>=80", "option", "before the notation; did you mean '@option --port=80 <PORT>'?"],
])("the script's own error for %s has the fix too", (written, tag, said) => {
  expect(faultText(analysisOf(`# @${tag} ${written}\n`).faults[0])).toContain(said);
});

test.each(["source", "."])("%s <(...), which bash 3.2 skips, becomes eval", (command) => {
  const call = 'bashtag --eval "$0" "$@"';
  expectFix(
    script("# @flag --a", `${command} <(${call})`),
    "piped-parser-line",
    script("# @flag --a", `eval "$(${call})"`),
  );
});
