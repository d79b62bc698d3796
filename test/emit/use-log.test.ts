import { expect, test } from "vitest";
import { LINE, MODES, sandbox, script } from "../support/sandbox.js";

const run = async (code, { mode = "warm", env = {} } = {}) =>
  (await sandbox().inMode(mode, script("# @use log", "set -eu; IFS=$'\\n\\t'", LINE, code)))([], { env });

test.each(MODES)("the words go to stderr as they are, and only die ends the script (%s)", async (mode) => {
  const result = await run("info -n '%s\\n' $'a\\nb'; warn '$HOME' '*'; error; die gone; echo on", { mode });
  const stderr = "-n %s\\n a\nb\nwarning: $HOME *\nerror: \nerror: gone\n";
  expect(result).toMatchObject({ status: 1, stdout: "", stderr });
});

test.each([
  ["die -s 3 gone", 3, /^error: gone\n$/],
  ["die -s 010 gone", 10, /^error: gone\n$/],
  ["die -s 256 gone", 2, /usage: die.*\nerror: 256 gone\n$/],
  ["die -s 'a[$(echo ran >&2)]' gone", 2, /^error: usage: die/],
  ["die -s", 2, /usage: die/],
  ["die -s 4 gone 2>&-", 4, /^$/],
])("%s exits with %i", async (code, status, said) => {
  expect(await run(`${code}; echo on`)).toMatchObject({ status, stdout: "", stderr: expect.stringMatching(said) });
});

test("the label is coloured where errors are", async () => {
  const { stderr } = await run("info a; warn b; error c", { env: { FORCE_COLOR: "1" } });
  expect(stderr.replaceAll("\x1b", "^")).toMatch(/^a\n\^.*warning:\^\S* b\n\^.*error:\^\S* c\n$/);
});
