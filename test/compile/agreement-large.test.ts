// Many options or commands are looked up in other ways than few, and a built script keeps them as text.
import { expect } from "vitest";
import { expectAgreement } from "../support/agreement.js";
import { testWith } from "../support/programs.js";
import { sandbox } from "../support/sandbox.js";

const many = (count, line) => Array.from({ length: count }, (_, at) => line(at)).join("");
const lines = (...texts) => texts.map((text) => ({ words: text.split(" ") }));

for (const count of [12, 50, 120, 300]) {
  testWith(
    "dash",
    "busybox",
    "zsh",
  )(`both matchers agree on ${count} options`, async () => {
    const text = many(count, (at) => (at % 2 ? `# @flag --f${at}\n` : `# @option --o${at}\n`));
    const typed = lines(
      "--o10 a --f11 --o2=b c",
      "--o10 a --o10 b",
      "--f1 --f1",
      "--f1=x",
      "--o1",
      "--o1000 a",
      "--o0",
      "-h",
    );
    expect(await expectAgreement(sandbox(), text, typed)).toBe(1);
  });
}

for (const count of [6, 50, 700]) {
  testWith(
    "dash",
    "busybox",
    "zsh",
  )(`both matchers agree on ${count} commands`, async () => {
    const command = (name, ...tags) =>
      `${["@cmd", ...tags].map((tag) => `# ${tag}\n`).join("")}${name}() { echo ${name}; }\n`;
    const text =
      many(count, (at) => command(`c${at}`, "@option --x")) +
      command("c1::in", "@alias i") +
      command("wild", "@alias w*") +
      command("rest", "@meta default-subcommand", "@arg words*");
    const typed = lines(
      "c5 --x c3",
      "c1 i",
      "wow",
      "c",
      "1=c0",
      "c5 --y",
      "help c4",
      "c1",
      `rest ${many(120, () => "a ")}b`,
    );
    expect(await expectAgreement(sandbox(), text, typed)).toBe(6);
  });
}
