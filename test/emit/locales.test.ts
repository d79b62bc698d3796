// In Shift-JIS, GBK and Big5, the second byte of a character may be a backslash, a backtick or a bar.
import { execFileSync } from "node:child_process";
import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import fc from "fast-check";
import { afterAll, describe, expect } from "vitest";
import { fromBytes } from "../../src/text/bytes.js";
import { testWith } from "../support/programs.js";
import { LINE, MODES, refused, sandbox, script } from "../support/sandbox.js";

const LOCPATH = mkdtempSync(join(tmpdir(), "bashtag-locales-"));
afterAll(() => rmSync(LOCPATH, { recursive: true }));

/** The C locale's rules are much quicker to compile than a language's, and only the encoding matters. */
function localeOf(encoding) {
  if (!existsSync(join(LOCPATH, encoding))) {
    execFileSync("localedef", ["--no-warnings=ascii", "-i", "C", "-f", encoding, join(LOCPATH, encoding)]);
  }
  return { LOCPATH, LC_ALL: encoding };
}

const byte = fc.constantFrom(0x81, 0x95, 0xa4, 0xe3, ...Buffer.from("'\"\\`|$;a"));
const word = fc.array(byte, { minLength: 1, maxLength: 5 }).map((bytes) => fromBytes(Uint8Array.from(bytes)));
const WORDS = [
  ...fc.sample(word, { seed: 2, numRuns: 150 }),
  "./it's",
  "\udc95';touch marker;'",
  "\udc95\\`touch marker`",
];

const SCRIPT = script(
  "# @option --one",
  "# @arg picks*[`offers`]",
  "offers() { cat offered; }",
  LINE,
  `printf '%s\\0' "$argc_one" "\${argc_picks[@]}"`,
);

describe.each(["SHIFT_JIS", "GBK", "BIG5"])("%s", (encoding) => {
  for (const mode of MODES) {
    // locale-gen comes with the encodings' tables.
    testWith("localedef", "locale-gen")(`every value arrives, and is checked as its bytes (${mode})`, async () => {
      const box = sandbox({ offered: WORDS.join("\n") });
      const run = await box.inMode(mode, SCRIPT);
      const env = localeOf(encoding);
      expect((await box.bash("x=$'\\x95\\x5c'; echo ${#x}; x=$'\\xa4\\x5c'; echo ${#x}", { env })).stdout).toContain(
        "1",
      );
      for (const words of [WORDS, WORDS.slice(-15)]) {
        const { stdout } = await run([`--one=${words.join("-")}`, ...words], { env });
        expect(stdout.split("\0")).toEqual([words.join("-"), ...words, ""]);
      }
      expect(await run(["\udc95\\*"], { env })).toMatchObject(refused("invalid value"));
      expect(box.exists("marker")).toBe(false);
    });
  }
});

for (const setting of ["", "readonly LC_ALL"]) {
  testWith("localedef", "locale-gen")(`the libraries and dotenv keep every byte in Shift-JIS ${setting}`, async () => {
    const value = "\udc95\\`touch marker` it's \udc95|";
    const box = sandbox({ "a.yml": `k: [x, ${value}]\n`, ".env": 'ONE="あ\\"${NONE:-あ}"\n' });
    const calls =
      'yaml_load a.yml; ini_set a.ini k "${yaml_k[1]}"; ask v Q "$(ini_get a.ini k)"; red "$v"; info "$v" "$ONE"';
    const run = await box.inMode(
      "build",
      script("# @use ui color log ini yaml", "# @meta dotenv", setting, LINE, calls),
    );
    const result = await run([], { env: { ...localeOf("SHIFT_JIS"), NO_COLOR: "1" } });
    expect(result).toMatchObject({ status: 0, stdout: `${value}\n`, stderr: `${value} あ"あ\n` });
    expect(box.exists("marker")).toBe(false);
  });
}
