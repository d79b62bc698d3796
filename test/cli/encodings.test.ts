import { expect, test } from "vitest";
import { LINE, MODES, sandbox, script } from "../support/sandbox.js";

const utf16 = (text) => Buffer.from(`\ufeff${text}`, "utf16le");
const SAVED = {
  "with a BOM": (text) => `\ufeff${text}`,
  "with CRLF": (text) => text.replaceAll("\n", "\r\n"),
  "as UTF-16LE with CRLF": (text) => utf16(text.replaceAll("\n", "\r\n")),
  "as UTF-16BE": (text) => utf16(text).swap16(),
  "as Latin-1": (text) => Buffer.from(text, "latin1"),
  "without a last newline": (text) => text.trimEnd(),
  "with tabs": (text) => text.replace(/(?<=^#|@\w+|^export) /gm, "\t"),
};

const TAGS =
  "# @describe Café\n# @cmd Sert un thé\n# @option -s --size[=petit|très grand] <SIZE> La taille\nserve() { :; }\n";
const DOTENV = "# Réglages\nONE=café # note\nexport TWO=\"a\nb $ONE\"\nTHREE='x y'\n";

for (const [title, save] of Object.entries(SAVED)) {
  test(`a script saved ${title} has the same spec`, async () => {
    const box = sandbox({ "clean/a.sh": TAGS, "saved/a.sh": save(TAGS) });
    const clean = await box.bashtag(["--export", "clean/a.sh"]);
    expect(clean.stdout).toContain("très grand");
    expect((await box.bashtag(["--export", "saved/a.sh"])).stdout).toBe(clean.stdout);
  });

  test.each(MODES)(`a dotenv file saved ${title} has the same values (%s)`, async (mode) => {
    const run = await sandbox({ ".env": save(DOTENV) }).inMode(
      mode,
      script("# @meta dotenv", LINE, "printenv ONE TWO THREE"),
    );
    expect(await run()).toMatchObject({ stdout: "café\na\nb café\nx y\n", stderr: "" });
  });
}

test.each(MODES)("a dotenv file that is a pipe is read once, even for an error (%s)", async (mode) => {
  const box = sandbox();
  const run = await box.inMode(mode, script("# @meta dotenv", "# @env ONE[a]", LINE, "env | grep -i 'one\\|piped'"));
  await box.bash("mkfifo .env");
  const fed = async (value) => (await Promise.all([box.bash(`echo ONE=${value} >.env`), run()]))[1];
  expect(await fed("a")).toMatchObject({ status: 0, stdout: "ONE=a\n" });
  expect(await fed("b")).toMatchObject({ status: 1, stderr: expect.stringContaining("invalid value 'b'") });
});
