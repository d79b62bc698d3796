// Gives command lines to the TypeScript matcher and to the shell matcher in each of its forms, and compares what happens.
import { expect } from "vitest";
import { emit, match, parse } from "../../src/index.js";
import { cleanText } from "../../src/text/decode.js";
import { BASH, hexWord, LAUNCHER, LINE } from "./sandbox.js";

/** What the launcher may find as sh. */
export const SHELLS = [...new Set(["dash", `${BASH} --posix`, "busybox sh", "zsh --emulate sh"])];
const SHOW = 'builtin declare -p "${!argc_@}" ONE TWO THREE 2>/dev/null';

/** Each form's code for one line, whose words are in "$@". There is no Node, so only a cached matcher can answer. */
function formsOf(reference) {
  const launch = (shell) => `eval "$(${shell} '${LAUNCHER}' --eval "$PWD/prog.sh" "$@")"`;
  return {
    reference: `eval ${hexWord(reference)}`,
    ...Object.fromEntries(SHELLS.map((shell) => [shell, launch(shell)])),
    sourced: 'source "$PWD/sourced/prog.sh"',
    built: "source built/prog.sh",
  };
}

/** `text` is what stands above the parser line. A line may name its own dotenv file. It gives how many of the lines were accepted. */
export async function expectAgreement(box, text, lines) {
  box.write("prog.sh", `${text}${LINE}\n`);
  box.write("sourced/prog.sh", `${text}source bashtag "$@"\n`);
  const prepare =
    'bashtag --eval "$PWD/prog.sh" -h; bashtag --eval "$PWD/sourced/prog.sh" -h; bashtag --build prog.sh built/';
  expect(await box.bash(prepare)).toMatchObject({ status: 0, stderr: "" });
  const spec = parse(`${text}${LINE}\n`, "./prog.sh");
  const readConfig = (file) => (box.exists(file) ? cleanText(box.read(file)) : undefined);
  const trials = lines.map(({ words, env = {}, dotenv }) => {
    const readDotenv = (file) => (box.exists(dotenv ?? file) ? cleanText(box.read(dotenv ?? file)) : undefined);
    const pairs = Object.entries(env).filter(([, value]) => value !== undefined);
    const outcome = match(spec, words, new Map(pairs), { readDotenv, readConfig });
    const setUp = `${dotenv ? `cp ${dotenv} .env; ` : ""}${pairs.map(([name, value]) => `export ${name}=${hexWord(value)}; `).join("")}set -- ${words.map(hexWord).join(" ")}`;
    return {
      words,
      env: { ...env, dotenv: dotenv && box.read(dotenv) },
      setUp,
      runs: outcome.kind === "run",
      forms: formsOf(emit(spec, outcome)),
    };
  });
  const trial = (setUp, code) =>
    `(${setUp}; ${code}; echo "status $?"; ${SHOW}; exit 9) </dev/null; printf 'exit %s\\0' $?; printf '\\0' >&2`;
  const driver = trials.flatMap(({ setUp, forms }) => Object.values(forms).map((code) => trial(setUp, code)));
  box.write("../no-node/node", "#!/bin/sh\nexit 1\n");
  box.write("driver.sh", `PATH=${box.root}/no-node:$PATH\n${text}\n${driver.join("\n")}\n`);
  const { stdout, stderr } = await box.run([BASH, "driver.sh"]);
  const [outputs, errors] = [stdout.split("\0"), stderr.split("\0")];
  for (const { words, env, forms } of trials) {
    const seen = Object.keys(forms).map((form) => [form, { output: outputs.shift(), error: errors.shift() }]);
    expect(seen[0][1].output).toMatch(/exit \d+$/);
    for (const [form, result] of seen) {
      expect(result, `${form}: ${JSON.stringify({ words, env })}\n${text}`).toEqual(seen[0][1]);
    }
  }
  return trials.filter(({ runs }) => runs).length;
}
