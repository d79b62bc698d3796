import { hostname } from "node:os";
import fc from "fast-check";
import { expect, test } from "vitest";
import { DOTENV_FILES, dotenvLoading } from "../../src/compile/dotenv/dotenv.js";
import { PIECES } from "../../src/emit/pieces.js";
import { Toolbox } from "../../src/emit/toolbox.js";
import { parse } from "../../src/index.js";
import { DotenvReader } from "../../src/match/dotenv.js";
import { toBytes } from "../../src/text/bytes.js";
import { cleanText, decodeVerbatim } from "../../src/text/decode.js";
import { say } from "../../src/text/messages.js";
import { testWith } from "../support/programs.js";
import { BASH, SH, sandbox } from "../support/sandbox.js";

const ENVIRONMENT = { REAL: "real", EMPTY: "" };
const MACHINE = { UID: String(process.getuid()), EUID: String(process.getuid()), HOSTNAME: hostname() };

/** The first error, or else V and W. */
function reference(bytes, file = ".env") {
  const errors = [];
  const complain = (message) => errors.push(`error: ${say(message)}`);
  const reader = new DotenvReader(new Map(Object.entries(ENVIRONMENT)), complain, (name) => MACHINE[name]);
  reader.read(cleanText(decodeVerbatim(typeof bytes === "string" ? toBytes(bytes) : bytes)), file);
  return (
    errors[0] ?? `${reader.loaded.get("V") ?? "unset"}${reader.loaded.has("W") ? `|${reader.loaded.get("W")}` : ""}`
  );
}

const utf16 = (text) => Buffer.from(text, "utf16le");
const bytes = (text) => Buffer.from(text, "latin1");

const FORMS = [
  ["V=a # note", "a"],
  ["V=a# text", "a# text"],
  ["V: a", "a"],
  ["V:=a", "unset"],
  ["export\tV = a b  ", "a b"],
  ['V="a # b" # it\'s "c"', "a # b"],
  ["V='$REAL\\t\\\\'", "$REAL\\t\\\\"],
  ["V='Let\\'s go!'", "Let's go!"],
  ["V='a \\'b\\'\nc'", "a 'b'\nc"],
  ["V='C:\\temp\\' # folder\nW='b'", "C:\\temp\\|b"],
  ['V="{\\"a\\": \\"b\\\\\\"}\\t\\n\\q"', '{"a": "b\\"}\t\n\\q'],
  ["V=a\\tb\\$REAL", "a\\tb$REAL"],
  ["V=pa$$word $$$REAL $ $1 $(id)", "pa$word $real $ $1 $(id)"],
  ["V=${NONE:-a}${EMPTY:-b}${EMPTY-c}${REAL:-d}", "abreal"],
  ["V=${NONE+a}${EMPTY:+b}${EMPTY+c}${REAL:+d}", "cd"],
  ["V=${NONE:-${EMPTY:-$REAL}/db}", "real/db"],
  ['V=${NONE:-{"a":{}}}${REAL:+{}}}', '{"a":{}}{}}'],
  ["V=${REAL:?a}${EMPTY?b}${REAL:-${NONE:?unused}}", "realreal"],
  ["V=${REAL/a/b}", "${REAL/a/b}"],
  ["V=$UID:${EUID}@$HOSTNAME", `${MACHINE.UID}:${MACHINE.EUID}@${MACHINE.HOSTNAME}`],
  ["UID=7\nHOSTNAME=h\nIFS=x\nV=$UID$HOSTNAME$IFS${LC_ALL-none}", "7hnone"],
  ["REAL=file\nV=~/$REAL:~", "~/real:~"],
  [`V="${"$REAL\\n ".repeat(400)}"`, "real\n ".repeat(400)],
  ["\nV=${EMPTY:?set it, $REAL}", "error: FILE:2: the value of V needs the variable EMPTY: set it, real"],
  ["V=${NONE?}", "error: FILE:1: the value of V needs the variable NONE"],
  ["V=${NONE:-a", "error: FILE:1: a brace in the value of V is never closed"],
  ['V="a\nW=b', "error: FILE:1: the quote in the value of V is never closed"],
  ["V='a'b", "error: FILE:1: text follows the closing quote in the value of V"],
  ["\ufeffV=é\r\nW='a\r\n# ü'\r\n", "é|a\n# ü"],
  ["# note\rV=a\rW=b\r", "a|b"],
  [bytes("# \x90\xdd\x81\x42\nW=caf\xc3\xa9\nV=caf\xe9 \x80\x81"), "café €\u0081|café"],
  [utf16("\ufeffV=日😀\r\nW=Ċ"), "日😀|Ċ"],
  [utf16("\ufeffV=日😀\n").swap16(), "日😀"],
  [utf16("V=a\r\nW=b\r\n"), "a|b"],
];

test.each(FORMS)("%j is read as written", (text, expected) => expect(reference(text, "FILE")).toBe(expected));

const piece = fc.constantFrom(
  ...[
    "a",
    " ",
    "\t",
    "'",
    '"',
    "\\",
    "\\",
    "\\n",
    "#",
    " #",
    "=",
    ":",
    "*",
    "~",
    "é",
    "あ",
    "\udce9",
    "\r",
    "\n",
    "{",
    "}",
    "}",
  ],
  ...[
    "$",
    "$$",
    "$V",
    "${W}",
    "$REAL",
    "${REAL:+",
    "${EMPTY:-",
    "${EMPTY-",
    "${NONE+",
    "${W?",
    "${V:-a}",
    "$(id)",
    "`id`",
  ],
);
const value = fc
  .tuple(fc.constantFrom("", "", "'", '"', '"'), fc.array(piece, { maxLength: 6 }))
  .map(([mark, pieces]) => mark + pieces.join("") + mark);
const entry = fc.tuple(
  fc.constantFrom("V=", "V=", "W=", "export V=", " W = ", "V: ", "W:", "IFS=", "# ", "1V="),
  value,
);
const RANDOM_FILES = fc
  .sample(fc.array(entry, { minLength: 1, maxLength: 3 }), {
    seed: Number(process.env.SEED ?? 3),
    numRuns: Number(process.env.FILES ?? 150),
  })
  .map((entries) => `${entries.map((parts) => parts.join("")).join("\n")}\n`);

/** What the matcher would supply. */
const MATCHER = `
_bashtag_reject() { [ -n "$error" ] || error="error: $1"; }
_bashtag_exported() { case $1 in REAL) _bashtag_text=real ;; EMPTY) _bashtag_text= ;; *) false ;; esac; }
_bashtag_newline='\n' _bashtag_tab='\t'
show() {
  ${dotenvLoading(parse("# @meta dotenv FILE", "a.sh")).replace("FILE", '"$1"')}
  _bashtag_from_dotenv V || _bashtag_text=unset
  v=$_bashtag_text
  ! _bashtag_from_dotenv W || v="$v|$_bashtag_text"
  printf '%s\\0' "\${error:-$v}"
}
`;

async function expectTwinAgrees(shell, feature, setUp, files, env = {}) {
  const box = sandbox(Object.fromEntries(files.map((text, at) => [`${at}.env`, text])));
  const toolbox = new Toolbox([...DOTENV_FILES, ...PIECES], { features: new Set([feature]), prefix: "argc_" });
  const start = feature === "printed" ? "alias builtin=command; set -f" : "";
  const calls = files.map((_, at) => `(show ${at}.env)`);
  box.write("driver.sh", [start, toolbox.definitionsFor(MATCHER), MATCHER, setUp, ...calls].join("\n"));
  const command = ['exec -a "$0" "$@" driver.sh', feature === "printed" ? "sh" : "bash", ...shell];
  const { stdout, stderr } = await box.run([BASH, "--norc", "-c", ...command], { env: { ...ENVIRONMENT, ...env } });
  expect(stderr).toBe("");
  const results = stdout.split("\0");
  for (const [at, text] of files.entries())
    expect(results[at], JSON.stringify(text)).toBe(reference(text, `${at}.env`));
}

const WRITTEN_FILES = FORMS.map(([text]) => text);

for (const shell of new Set([SH, "dash", "busybox", "zsh", BASH])) {
  testWith(shell)(`the shell twin agrees under ${shell} as sh`, () =>
    expectTwinAgrees([shell], "printed", "", [...WRITTEN_FILES, ...RANDOM_FILES]),
  );
}

test("the shell twin agrees in the script's own bash", () =>
  expectTwinAgrees([BASH], "direct", "IFS=$'\\n\\t'; shopt -s extglob failglob", [...WRITTEN_FILES, ...RANDOM_FILES]));

test.each(["IFS=a", "LC_ALL=C.UTF-8"])("the shell twin agrees with readonly %s", (setting) =>
  expectTwinAgrees([BASH], "direct", `readonly REPLY ${setting}`, WRITTEN_FILES),
);

test("without od and awk, UTF-8 is still read", () =>
  expectTwinAgrees([BASH], "direct", "PATH=/none", ["\ufeffV=é\r\nW=ü\r\n"]));
