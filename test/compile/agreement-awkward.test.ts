import { expect } from "vitest";
import { expectAgreement } from "../support/agreement.js";
import { testWith } from "../support/programs.js";
import { AWKWARD_WORDS } from "../support/random-specs.js";
import { sandbox } from "../support/sandbox.js";

function sequences(words, longest) {
  return longest === 0
    ? [[]]
    : [[], ...words.flatMap((word) => sequences(words, longest - 1).map((rest) => [word, ...rest]))];
}

const SCRIPTS = [
  ["an option and two lists", "# @option -o\n# @arg left*\n# @arg right*\n", ["-o"], 3],
  ["no tags", "main() { printf '<%s>' \"$@\"; }\n", ["-o", "help"], 2],
  ["a rest positional", "# @flag -o\n# @arg first\n# @arg rest~\n", ["-o"], 2],
  ["a prefixed and a split option", "# @option -D-*\n# @option -o*,\n# @any\n", ["-D", "-D=", "-o=", "-o"], 2],
  ["a default command", "# @cmd\n# @meta default-subcommand\n# @arg word\ngo() { echo go; }\n", ["go", "help"], 2],
];

for (const [title, text, names, longest] of SCRIPTS) {
  testWith(
    "dash",
    "busybox",
    "zsh",
  )(`both matchers agree on every short sequence of awkward words: ${title}`, async () => {
    const lines = sequences([...AWKWARD_WORDS, ...names], longest).map((words) => ({ words }));
    expect(await expectAgreement(sandbox(), text, lines)).toBeGreaterThan(5);
  });
}
