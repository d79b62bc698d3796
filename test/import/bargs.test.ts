import { describe, expect, test } from "vitest";
import { MODES, script } from "../support/sandbox.js";
import { imported, lines } from "./support.js";

const block = (...fields) => ["---", ...fields];

const VARS = lines(
  ...block("name=city", "short=c", "description=Where it's held", 'default="New Town"'),
  ...block("name=size", "short=sz", "options=small large"),
  ...block("name=note", "short=n", "allow_empty=true"),
  ...block("name=editor", "short=e", "default=$TOOL"),
  ...block("name=marks", "short=m", "default=!@#%^&*?/.,[]{}+-|"),
  ...block("name=owner", "short=o", "allow_env_var=true"),
  ...block("name=dry", "short=dr", "flag=true"),
  ...block("name=ci", "short=ci", "flag=true", "allow_env_var=true"),
  ...block("name=pin", "short=p", "prompt=true", "hidden=true", "confirmation=true"),
  ...block("name=bargs", "description=bash book.sh -sz small", "default=irrelevant"),
  "---",
  "---",
);

const REPORT = `bash -c 'echo "$city|$SIZE|\${note-unset}|$EDITOR|$marks|$owner|\${DRY-unset}|$ci|$pin"'\n`;

describe.each(MODES)("an imported bargs_vars (%s)", (mode) => {
  const env = { TOOL: "ed", OWNER: "me" };
  const least = ["-sz", "small", "-p", "1"];

  test("exports each value under its name in both cases", async () => {
    const { output, warnings } = await imported(mode, { bargs_vars: VARS }, "bargs_vars", REPORT);
    expect(warnings).toBe("");
    expect(await output(least, { env })).toBe("New Town|small||ed|!@#%^&*?/.,[]{}+-||me|||1\n");
    const words = [
      "--size=large",
      "-c",
      "",
      "-n",
      "-x",
      "-e",
      "vi",
      "-m",
      "a",
      "-m",
      "b",
      "-o",
      "you",
      "-dr",
      "-ci",
      "--pin",
      "2",
    ];
    expect(await output(words, { env })).toBe("New Town|large|-x|vi|b|you|true|true|2\n");
    expect(await output(least, { env: { ...env, CI: "yes" } })).toMatch(/\|yes\|1\n$/);
  });

  test("refuses what bargs refused", async () => {
    const { refusal } = await imported(mode, { bargs_vars: VARS }, "bargs_vars", REPORT);
    expect(await refusal(["-p", "1"], { env })).toContain("--size");
    expect(await refusal(["-sz", "huge", "-p", "1"], { env })).toContain("huge");
    expect(await refusal(["-sz", "small"], { env })).toContain("--pin");
    expect(await refusal(["-sz", "small", "-p", ""], { env })).toContain("--pin");
    expect(await refusal(least, { env: { ...env, OWNER: "" } })).toContain("--owner");
    expect(await refusal(least, { env: { ...env, TOOL: "" } })).toContain("--editor");
    expect(await refusal([...least, "-u"], { env })).toContain("-u");
    expect(await refusal([...least, "word"], { env })).toContain("word");
  });

  test("the script that sources bargs.sh is imported with the file beside it", async () => {
    const code = ['main() { echo "$CITY $1"; }', "main once"];
    const book = script("set -eu", 'source "$(dirname "$0")"/bargs.sh "$@"', ...code);
    const { output, text } = await imported(mode, { "app/bargs_vars": VARS, "app/book.sh": book }, "app/book.sh");
    expect(text).toContain(lines(...code));
    expect(await output(least, { env })).toBe("New Town once\n");
  });
});

test("the usage line opens the help, and prompts become tags", async () => {
  const { output, text } = await imported("cold", { bargs_vars: VARS.replaceAll("\n", "\r\n") }, "bargs_vars");
  expect(await output(["-h"])).toMatch(/^Usage: bash book\.sh -sz small\n.*Where it's held/s);
  expect(text).toContain("# @prompt --pin secret confirm\n");
});

test("what has no counterpart is named with its line", async () => {
  const vars = lines(
    ...block("name=host", "short=h", "colour=red", "flag=false"),
    ...block("name=more", "type=group"),
    "---",
  );
  const { warnings } = await imported("cold", { bargs_vars: vars }, "bargs_vars");
  expect(warnings.match(/^bargs_vars:\d+/gm)).toEqual(["bargs_vars:3", "bargs_vars:4", "bargs_vars:5", "bargs_vars:7"]);
});

test("a script that keeps bargs in a folder is imported, and can be sourced", async () => {
  const files = {
    "old.sh": script('source "${PWD}"/"$(dirname "${BASH_SOURCE[0]}")"/tools/bargs.sh "$@"', 'echo "age=$age"'),
    "tools/bargs_vars": lines(...block("name=age", "short=a"), ...block("name=bargs  # keep"), "---"),
  };
  const { box } = await imported("cold", files, "old.sh");
  expect(await box.bash("source ./out.sh -a 33")).toMatchObject({ status: 0, stdout: "age=33\n" });
  expect(await box.bash("source ./out.sh")).toMatchObject({ status: 1, stdout: "" });
});
