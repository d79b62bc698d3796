import { readFileSync } from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { isError, RULES } from "../../src/lint/finding.js";
import { lint } from "../../src/lint/lint.js";
import { analyze } from "../../src/spec/parse.js";
import { LINE, ROOT, script } from "../support/sandbox.js";

const findingsOf = (text) => lint(analyze({ file: "prog.sh", realPath: "prog.sh", text }));
const withLine = (lines) => findingsOf(script(lines, LINE));
const places = (findings) => findings.map(({ rule, position }) => `${rule}@${position.line}`);

/** Each row: the lines, then the rule, the text that the caret points to, and a part of the message or fix. */
const MISTAKES = [
  ["# @option --a[x", "malformed-tag", "", "write it as: @option"],
  ["# @option --a[x|y]=z", "malformed-tag", "=z", "the first choice is the default"],
  ["# @optoin --a", "unknown-tag", "@optoin", "write @option"],
  ["# @alias a", "misplaced-tag", "@alias", "between a @cmd"],
  ["# @flag --a\n# @option --a", "duplicate-name", "--a", "prog.sh:2"],
  ["# @arg a[`_lsit`]\n_list() { :; }", "undefined-function", "_lsit", "write _list"],
  ["# @option --a=`_f`", "undefined-function", "_f", "define _f()"],
  ["# @option --a\n# @validate --a `_f`", "undefined-function", "_f", "define _f()"],
  ["# @flag --all\n# @conflicts --all --none", "bad-target", "--none", "declare --none"],
  ["# @default go", "bad-default-command", "go", "declare go"],
  ["# @include lib.sh", "bad-include", "lib.sh", "relative to this file"],
  ['# @option --name\necho "$argc_nmae"', "undeclared-variable", "$argc_nmae", "did you mean $argc_name?"],
  ['# @flag --dry-run\necho "$argc_dry-run"', "undeclared-variable", "$argc_dry", "argc_dry_run"],
  ['# @flag --a\necho "it\'s ${argc_zip:-}"', "undeclared-variable", "${argc_zip", "declare it"],
  ['# @option --name\necho "argc_nmae=$argc_nmae"', "undeclared-variable", "$argc_nmae", "argc_name"],
  ["# @option --count\n(( argc_cuont > 1 ))", "undeclared-variable", "argc_cuont", "argc_count"],
  ["# @option --name\ncat <<END\n'$argc_nmae'\nEND", "undeclared-variable", "$argc_nmae", "argc_name"],
  ["# @flag --a\necho ${argc__positional[0]}", "undeclared-variable", "${argc__", "argc__positionals"],
  ["# @meta prefix o_\n# @option --name\necho $argc_name", "undeclared-variable", "$argc_name", "$o_name"],
  ["# @meta prefix o_\n# @option --name\necho $o_nmae", "undeclared-variable", "$o_nmae", "$o_name"],
  ["# @cmd\n# @flag --f\na() { :; }\n# @cmd\nb() {\n  rm $argc_f\n}", "undeclared-variable", "$argc_f", "'prog a'"],
  ['# @use args\n# @option --name\necho "$(origin name)"', "unknown-parameter", "name)", "write --name"],
  [
    "# @use args\n# @flag -a --all\nforward w -a --al 2>&1; git push origin main",
    "unknown-parameter",
    "--al 2",
    "--all",
  ],
  ['# @arg files*\nrm "$argc_files"', "list-as-value", "$argc_files", '"${argc_files[@]}"'],
  ['# @option --p <A> <B>\nf "${argc_p:-x}"', "list-as-value", "${argc_p", "first value"],
  ["# @arg files*\necho ${#argc_files}", "list-as-value", "${#", "${#argc_files[@]}"],
  ["# @flag --a-b\n# @flag --a_b", "shared-variable", "--a_b", "$argc_a_b"],
  ["# @option --a\n# @arg a", "shared-variable", "a", "<A> and --a"],
  ["# @flag --a-b\n# @cmd\n# @flag --a.b\nf() { :; }", "shared-variable", "--a.b", "prog.sh:2"],
  ["# @env HOST\n# @env HOST=x", "shared-variable", "HOST", "replaces"],
  ["# @option --out  <FILE> where to", "became-description", "<FILE>", "one blank"],
  ["# @option --out <A>  <B>", "became-description", "<B>", "one blank"],
  ["# @flag --all   $ALL", "became-description", "$ALL", "one blank"],
  ["# @arg host  $$ The host", "became-description", "$$", "one blank"],
  ["# @option --out <FILE> $OUT", "became-description", "$OUT", "before the <"],
  ["# @option --mode [a|b]", "became-description", "[a|b]", "right after the name"],
  ["# @flag --out <FILE>", "became-description", "<FILE>", "write @option"],
  ["# @flag -q --quiet!", "became-description", "--quiet!", "not a valid name"],
  ["  # @flag --a", "indented-tag", "# @flag", "start the line"],
  ["# @cdm Build\nbuild() { :; }", "ignored-tag", "@cdm", "write @cmd"],
  ["# @flag --a\n# @example --a", "ignored-tag", "@example", "$ WORDS"],
  ["# @cmd\n# @meta dotenv\nf() { :; }", "misplaced-meta", "dotenv", "above the first @cmd"],
  ["# @meta default-subcommand", "misplaced-meta", "default-", "below"],
  ["# @meta combine-short", "misspelt-meta", "combine", "combine-shorts"],
  ["# @meta readonly", "misspelt-meta", "readonly", "read-only"],
  ["# @option --env=qa[dev|prod]", "bad-default", "=qa", "not among the choices"],
  ["# @option --env=prod[dev|prod]", "bad-default", "=prod", "[=prod|dev]"],
  ["# @option --c*,[=a,x|a|b]", "bad-default", "=a", "'x'"],
  ["# @option --port=0\n# @validate --port int 1..9", "bad-default", "=0", "an integer in 1..9"],
  ["# @env TAG=x\n# @validate TAG match ^v[0-9]+$", "bad-default", "=x", "a match for"],
  ["# @arg a\n# @arg b!", "positional-order", "b!", "declare <B> first"],
  ["# @flag --all\n# @example $ --al", "bad-example", "$ --al", "did you mean '--all'"],
  ["# @flag --all\n# @example $ --none $X", "bad-example", "$ --none", "unknown option"],
  ["# @cmd\n# @arg a!\n# @example Go $\ngo() { :; }", "bad-example", "@example", "missing <A>"],
  ["# @cmd\n# @arg a\n# @example $ go 'x y'\ngo() { :; }", "bad-example", "$ go", "that follow 'prog go'"],
  ["# @arg n\n# @validate n int\n# @example $ x | cat", "bad-example", "$ x", "an integer"],
  ["# @flag --a\n# @option --b\n# @needs --a --b\n# @example $ --a", "bad-example", "$ --a", "needs --b"],
  ["# bashtag disable=list-as-valeu", "bad-directive", "list-as-valeu", "write list-as-value"],
  ["# bashtag disable=unknown-tag", "bad-directive", "unknown-tag", "cannot be turned off"],
];

const SOUND = [
  "# @flag --a\necho '$argc_b' \\$argc_c \"\\$argc_d\" $'\\'$argc_e' # $argc_f",
  "# @flag --a\nawk '\n  $argc_b\n  # @flag --c\n'",
  "# @flag --a\ncat <<'END'\n$argc_b\n  # @flag --c\nEND",
  "# @flag --a\nargc_b=1; read -r argc_c; : ${argc_d:=1}; ((argc_e++)); echo $argc_b $argc_c $argc_d $argc_e",
  '# @flag --a\necho "${!argc_@}" "${!argc_a*}" "$argc__fn" "$argc__kv_filter" "$my_argc_x"',
  "# @meta prefix o_\n# @option --name\necho $o_elsewhere",
  "# @flag --a\necho go; printf -v argc_b x; echo $argc_b",
  '# @any\necho "${argc_other_args[@]}"',
  "# @cmd\n# @flag --f\na() { b; }\n# @cmd\nb() {\n  echo $argc_f\n}",
  "# @cmd\n# @flag --f\na() { :; }\n# @cmd\nb() { :; }\nhelper() {\n  echo $argc_f\n}",
  '# @option --n\nf() {\n  eval "$(bashtag --eval-fn "$@")"\n  echo "$argc_n"\n}',
  '# @arg a*\n[[ -n "$argc_a" || -z ${argc_a:-} ]] && [ "$argc_a" ] && [ "$argc_a" != "" ] && f ${argc_a+"${argc_a[@]}"}',
  '# @arg a*\nargc_a="${argc_a[*]}"; echo "$argc_a"',
  "# @cmd\n# @arg a*\nx() { :; }\n# @cmd\n# @arg a\ny() { echo $argc_a; }",
  "# @flag --v\n# @cmd\n# @flag --v\nf() { :; }",
  "# @flag -help\n# @flag --help",
  "# @option --f    <file> is read first\n# @option --g <G>  <G> defaults to 1\n# @option --h    $HOME by default",
  "# @flag --f    [WIN32|OS2] Only there\n# @flag --g    <b> tags stay",
  "# @flag --a\nf() {\n  # @description Inner\n  # @arg $1 string\n  # @author Us\n  :\n}",
  "# @flag --a\n\n# @description A helper\n# @example helper 1\n# @args many\nhelper() { :; }",
  "# @meta authors us\n# @meta colour red\n# @cmd\n# @meta require-tools git\nf() { :; }",
  '# @option --re="x[a|b]"\n# @option --glob=*.[ch]\n# @option --n=5\n# @validate --n int 1..9',
  "# @option --w=ab\n# @validate --w match ^[[:alpha:]]+$",
  "# @arg a*\n# @arg b+",
  "# @arg a\n# @arg b! $B",
  '# @env TOKEN!\n# @option --u![a|b] $U\n# @arg a!\n# @example $ "x y" > out # note\n# @example $ --help',
  "# @arg a![x|y]\n# @example $ $HOME\n# @example $ <A>\n# @example $ *.txt\n# @example $ $(f a b)",
  "# @flag --a $A\n# @flag --b\n# @one-of --a --b\n# @example $",
  "# @meta external-subcommands\n# @example $ plugin --x",
];

test.each(MISTAKES)("finds the one mistake in %j", (lines, rule, pointed, said) => {
  const findings = withLine(lines);
  expect(findings.map((finding) => finding.rule)).toEqual([rule]);
  const [{ position, message, fix }] = findings;
  expect(position.source.slice(position.column - 1).slice(0, pointed.length)).toBe(pointed);
  expect(`${message}\n${fix}`).toContain(said);
});

test.each(SOUND)("raises no alarm about %j", (lines) => expect(withLine(lines)).toEqual([]));

test("every fault is reported, and a name that a faulty tag declares is not reported again", () => {
  const findings = withLine("# @option --a[x\n# @falg --b\n# @arg\necho $argc_a $argc_b $argc_c");
  expect(places(findings)).toEqual(["malformed-tag@2", "unknown-tag@3", "malformed-tag@4", "undeclared-variable@5"]);
});

describe("the parser line", () => {
  test.each([
    'eval $(bashtag --eval "$0" "$@")',
    'eval "$(bashtag --eval $0 "$@")"',
    'eval "$(argc --argc-eval "$0" $@)"',
    'eval "$(bashtag --eval "$0" "$*")"',
    `eval "$(bashtag --eval "$0" '$@')"`,
    'eval "$(bashtag --eval "$0")"',
    'eval `bashtag --eval "$0" "$@"`',
    "source bashtag $@",
  ])("%s is badly quoted", (line) => {
    expect(places(findingsOf(script("# @flag --a", line)))).toEqual(["parser-line-quoting@3"]);
  });

  test.each([
    'command eval "$(argc --argc-eval "${BASH_SOURCE[0]}" "${@}")"',
    'eval "$(argc "$0" "$@")"',
    'eval "$("$HOME/bin/bashtag" --eval "$0" "${words[@]}")"',
    'code=$(bashtag --eval "$0" "$@") && eval "$code"',
    'source bashtag "$@"',
    ". bashtag",
  ])("%s is sound", (line) => expect(findingsOf(script("# @flag --a", line))).toEqual([]));

  test("is missed in a script, but not under our shebang, in a part of a script, or without tags", () => {
    expect(places(findingsOf(script("# @flag --a", `# ${LINE}`)))).toEqual(["missing-parser-line@2"]);
    expect(findingsOf("#!/usr/bin/env bashtag\n# @flag --a\n")).toEqual([]);
    expect(findingsOf("# @cmd\nf() { echo $argc_verbose; }\n")).toEqual([]);
    expect(findingsOf(script("# @author Us", "echo $argc_x"))).toEqual([]);
  });

  test("is an error above a function that it calls, unless it is within a function itself", () => {
    expect(places(findingsOf(script(LINE, "# @cmd", "f() { :; }")))).toEqual(["late-function@2"]);
    expect(places(findingsOf(script("# @arg a=`_f`", LINE, "_f() { :; }")))).toEqual(["late-function@3"]);
    expect(findingsOf(script("# @flag --a", LINE, "helper() { :; }"))).toEqual([]);
    expect(findingsOf(script("go() {", `  ${LINE}`, "}", "# @cmd", "f() { :; }", 'go "$@"'))).toEqual([]);
  });
});

describe("a comment turns a warning off", () => {
  test("on its own line of code, or down to the next one", () => {
    const lines = [
      "# bashtag disable=shared-variable, positional-order",
      "# @flag --a-b\n# @flag --a_b\n# @arg x\n# @arg y!",
      "echo $argc_one # bashtag disable=undeclared-variable",
      "echo $argc_two",
      "# bashtag disable=undeclared-variable -- the caller sets it",
      "cat <<END\n$argc_three\nEND",
      "echo $argc_four '# bashtag disable=undeclared-variable'",
    ];
    expect(places(withLine(lines.join("\n")))).toEqual(["undeclared-variable@8", "undeclared-variable@13"]);
  });

  test("in the whole file, but never an error", () => {
    const findings = withLine("# @falg\necho $argc_x\n# bashtag disable-file=undeclared-variable,unknown-tag");
    expect(places(findings)).toEqual(["unknown-tag@2", "bad-directive@4"]);
  });
});

test("whatever the lines, the errors are the faults that bashtag refuses, and each finding has a fix", () => {
  const lines = [...MISTAKES.map(([text]) => text), ...SOUND].flatMap((text) => text.split("\n"));
  const property = fc.property(fc.array(fc.constantFrom(...lines), { maxLength: 12 }), (chosen) => {
    const analysis = analyze({ file: "prog.sh", realPath: "prog.sh", text: script(...chosen, LINE) });
    const findings = lint(analysis);
    expect(findings.some(isError)).toBe(analysis.faults.length > 0);
    expect(findings.filter(({ fix, message }) => !fix || /undefined/.test(fix + message))).toEqual([]);
  });
  fc.assert(property, { seed: 7, numRuns: 1000 });
});

test("the manual lists every rule under its severity", () => {
  const [, errors, warnings] = readFileSync(`${ROOT}/docs/check.md`, "utf8").split(/^## (?:Errors|Warnings)$/m);
  const rows = (part, severity) => [...part.matchAll(/^\| `([a-z-]+)` +\|/gm)].map(([, rule]) => [rule, severity]);
  expect([...rows(errors, "error"), ...rows(warnings, "warning")]).toEqual(Object.entries(RULES));
});
