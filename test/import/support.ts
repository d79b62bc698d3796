// What the tests of the importers share.
import { expect } from "vitest";
import { LINE, sandbox } from "../support/sandbox.js";

export const GUARDED_LINE = LINE.replace(')"', ' || echo exit 1)"');

/** Prints each named variable as `name=<item><item>`, or `name unset`. */
export const SHOW = `show() { local n; for n; do if declare -p "$n" &>/dev/null && eval "[[ -n \\\${$n[*]+x} ]]"; then printf '%s=' "$n"; eval "printf '<%s>' \\"\\\${$n[@]}\\""; echo; else echo "$n unset"; fi; done; }`;

export function lines(...texts) {
  return `${texts.join("\n")}\n`;
}

/** The files of a bashly project named app. `code` maps the names in src, less `.sh`, to their text. */
export function project(config, code) {
  const files = Object.entries(code).map(([name, text]) => [`src/${name}.sh`, `${text}\n`]);
  return { "src/bashly.yml": JSON.stringify({ name: "app", ...config }), ...Object.fromEntries(files) };
}

/** The warnings, less the one that every source with a parameter gets. */
export function particular(warnings) {
  return warnings.replace(/^.*accepts more than before.*\n/m, "");
}

/** Imports `source` from among `files`, and readies the result for `mode`. `more` is code to put at its end. */
export async function imported(mode, files, source, more = "") {
  const box = sandbox(files);
  const { status, stdout: text, stderr: warnings } = await box.bashtag(["--import", source]);
  expect({ status, warnings: status === 0 ? "" : warnings }).toEqual({ status: 0, warnings: "" });
  const run = await box.inMode(
    mode,
    (mode === "source" ? text.replace(GUARDED_LINE, () => LINE) : text) + more,
    "out.sh",
  );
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
  /** For each command line, written with blanks between its words: what it prints, or "refused". */
  const outcomes = async (commandLines, options?) => {
    const found = {};
    for (const line of commandLines) {
      const { status, stdout } = await run(
        line ? line.split(" ").map((word) => (word === "''" ? "" : word)) : [],
        options,
      );
      found[line] = status === 0 ? stdout.trimEnd() : `refused${stdout}`;
    }
    return found;
  };
  const expectOutcomes = async (wanted, options?) =>
    expect(await outcomes(Object.keys(wanted), options)).toEqual(wanted);
  return { expectOutcomes, box, text, warnings, run, output, refusal };
}
