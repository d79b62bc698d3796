import fc from "fast-check";
import { expect, test } from "vitest";
import { quote, quoteUnsplittable } from "../../src/emit/shell.js";
import { fromBytes, toBytes } from "../../src/text/bytes.js";
import { testWith } from "../support/programs.js";
import { LINE, MODES, sandbox, script } from "../support/sandbox.js";

const byte = fc.oneof(
  fc.integer({ min: 1, max: 255 }),
  fc.constantFrom(...Buffer.from("'\"\\$`!*?[]{}~#;&|<>() \t\n=-\x01\x7f")),
);
const anyBytes = fc.array(byte, { maxLength: 12 }).map((bytes) => fromBytes(Uint8Array.from(bytes)));
const sample = (count) => [
  ...fc.sample(anyBytes, { seed: 7, numRuns: count }),
  "if",
  "a=b",
  "~",
  "=ls",
  "$(touch x)",
  "é",
  "😀",
];
const readBack = (stdout) => stdout.split("\0").slice(0, -1);

test("any bytes survive the way to a string and back", () => {
  fc.assert(
    fc.property(fc.uint8Array(), (bytes) => void expect(toBytes(fromBytes(bytes))).toEqual(bytes)),
    { seed: 7, numRuns: 2000 },
  );
});

for (const shell of ["bash", "dash", "zsh", "busybox sh"]) {
  testWith(shell.split(" ")[0])(`${shell} reads a quoted word back as the same bytes`, async () => {
    const words = sample(3000);
    const box = sandbox({ "words.sh": `printf '%s\\0' ${words.map(quote).join(" ")}` });
    for (const LANG of ["C", "C.UTF-8"]) {
      expect(readBack((await box.run([...shell.split(" "), "words.sh"], { env: { LANG } })).stdout)).toEqual(words);
    }
  });
}

test("an unsplittable word is the same after word splitting and globbing", async () => {
  const words = sample(500);
  const box = sandbox({ words: words.map(quoteUnsplittable).join(" ") });
  expect(readBack((await box.bash("shopt -s failglob; eval printf \"'%s\\\\0'\" $(<words)")).stdout)).toEqual(words);
});

const ECHO = script(
  "# @option --one",
  "# @option --from $FROM",
  "# @arg rest*",
  LINE,
  `printf '%s\\0' "$argc_one" "$argc_from" "\${argc_rest[@]}"`,
);

test.each(MODES)("every byte of a word or a variable reaches the script (%s)", async (mode) => {
  const run = await sandbox().inMode(mode, ECHO);
  const all = fromBytes(Uint8Array.from({ length: 255 }, (_, index) => index + 1));
  for (const BASHTAG_NO_PROC of mode === "cold" ? [undefined, "1"] : [undefined]) {
    const words = sample(300);
    const { stdout } = await run([`--one=${all}`, "--", ...words], { env: { FROM: all, BASHTAG_NO_PROC } });
    expect(readBack(stdout)).toEqual([all, all, ...words]);
  }
});

test.each(MODES)("20,000 words arrive in order (%s)", async (mode) => {
  const run = await sandbox().inMode(mode, ECHO);
  const words = Array.from({ length: 20_000 }, (_, index) => (index % 997 ? `file ${index}` : `it's ${index}`));
  expect(readBack((await run(words)).stdout)).toEqual(["", "", ...words]);
});
