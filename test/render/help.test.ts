import { expect, test } from "vitest";
import { testWith } from "../support/programs.js";
import { LINE, MODES, sandbox, script } from "../support/sandbox.js";
import { terminal } from "../support/terminal.js";

const LONG = "Sends the build to every server of the region, one after the other, and waits for each";
const TEXT = script("# @cmd Ships it", `# @option --region[north|south] ${LONG}`, "deploy() { :; }", LINE);
const ESCAPE = "\x1b[";

for (const mode of MODES) {
  test(`piped output is plain and unwrapped, unless the environment asks (${mode})`, async () => {
    const run = await sandbox().inMode(mode, TEXT);
    const help = async (env) => (await run(["deploy", "-h"], { env })).stdout;
    expect(await help({})).toContain(LONG);
    expect(await help({})).not.toContain(ESCAPE);
    expect((await help({ FORCE_COLOR: "1" })).replace(/\x1b\[\d+m/g, "")).toBe(await help({}));
    expect((await run(["--bad"], { env: { FORCE_COLOR: "1" } })).stderr).toContain(ESCAPE);
    expect(Math.max(...(await help({ TERM_WIDTH: "60" })).split("\n").map((line) => line.length))).toBeLessThanOrEqual(
      60,
    );
  });

  testWith("tmux")(`on a terminal help is coloured and wrapped, and NO_COLOR is honoured (${mode})`, async () => {
    const box = sandbox();
    await box.inMode(mode, TEXT);
    const start = `bash ${mode === "build" ? "../built" : "."}/prog.sh deploy -h; echo done; read`;
    for (const NO_COLOR of ["", "1"]) {
      const window = terminal(box, ["bash", "-c", start], { columns: 60, env: { NO_COLOR } });
      const lines = (await window.waitFor(/^done/m)).split("\n");
      expect(Math.max(...lines.map((line) => line.trimEnd().length))).toBeLessThanOrEqual(60);
      expect(window.screen({ colors: true }).includes(ESCAPE)).toBe(!NO_COLOR);
    }
  });

  test.each([
    [["depoly"], "did you mean 'deploy'?"],
    [["deploy", "--regoin"], "did you mean '--region'?"],
    [["deploy", "--region", "nort"], "did you mean 'north'?"],
    [["deploy", "--region", "\x1b[2J\u009b\n"], "'\\x1b[2J\\x9b\\n'"],
  ])(`a mistake in %j is explained, and points to the help (${mode})`, async (words, hint) => {
    const { status, stderr } = await (await sandbox().inMode(mode, TEXT))(words);
    expect([status, stderr]).toEqual([1, expect.stringContaining(hint)]);
    expect(stderr).toContain(`try '${words.length > 1 ? "prog deploy" : "prog"} --help'`);
  });
}
