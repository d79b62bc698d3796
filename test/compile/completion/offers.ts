// Asks `--compgen` what it offers. In a line, the cursor is at the end.
import { expect } from "vitest";
import { LINE, sandbox, script } from "../../support/sandbox.js";

/** `prog` is on PATH, with these lines and the parser line. */
export function withProg(lines: string[], files = {}) {
  const box = sandbox({ "../bin/prog": script(...lines, LINE), ...files });
  Object.assign(box.env, { BASHTAG_COMPLETION_TIMEOUT: "60" });
  const rows = async (line: string, options?) => {
    const { stdout, stderr, status } = await box.bashtag(["--compgen", "fish", "--line", line], options);
    expect([stderr, status]).toEqual(["", 0]);
    return stdout.split("\n").slice(0, -1);
  };
  const offered = async (line: string, options?) => (await rows(line, options)).map((row) => row.split("\t")[0]);
  return { box, rows, offered };
}
