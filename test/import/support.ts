// What the tests of the importers share.
import { expect } from "vitest";
import { sandbox } from "../support/sandbox.js";

/** Prints each named variable as `name=<item><item>`, or `name unset`. */
export const SHOW = `show() { local n; for n; do if declare -p "$n" &>/dev/null && eval "[[ -n \\\${$n[*]+x} ]]"; then printf '%s=' "$n"; eval "printf '<%s>' \\"\\\${$n[@]}\\""; echo; else echo "$n unset"; fi; done; }`;

export function lines(...texts) {
  return `${texts.join("\n")}\n`;
}

/** Imports `source` from among `files`, and readies the result for `mode`. `more` is code to put at its end. */
export async function imported(mode, files, source, more = "") {
  const box = sandbox(files);
  const { status, stdout: text, stderr: warnings } = await box.bashtag(["--import", source]);
  expect({ status, warnings: status === 0 ? "" : warnings }).toEqual({ status: 0, warnings: "" });
  const run = await box.inMode(mode, text + more, "out.sh");
  /** The output of a command line that succeeds and says nothing on stderr. */
  const output = async (words, options?) => {
    const result = await run(words, options);
    expect({ words, status: result.status, stderr: result.stderr }).toEqual({ words, status: 0, stderr: "" });
    return result.stdout;
  };
  /** What a command line that is refused says. */
  const refusal = async (words, options?) => {
    const result = await run(words, options);
    expect({ words, status: result.status, stdout: result.stdout }).toEqual({ words, status: 1, stdout: "" });
    return result.stderr;
  };
  return { box, text, warnings, run, output, refusal };
}
