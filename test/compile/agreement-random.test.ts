import fc from "fast-check";
import { expect } from "vitest";
import { analyze } from "../../src/index.js";
import { expectAgreement } from "../support/agreement.js";
import { testWith } from "../support/programs.js";
import { commandLines, scripts } from "../support/random-specs.js";
import { sandbox } from "../support/sandbox.js";

// SEED and SPECS make it a longer search.
const SEED = Number(process.env.SEED ?? 1);
const SPECS = Number(process.env.SPECS ?? 40);
const LINES = 20;

const CONFIG = "all = 1\nbar = 0\n[go]\nbaz = a\nbaz = 1\n[go in]\nbar-code = true\n";

const isSound = (text) => analyze({ file: "prog.sh", realPath: "prog.sh", text }).faults.length === 0;

testWith("dash", "busybox", "zsh")(
  "both matchers give the same variables, call, output and status for random scripts",
  async () => {
    const box = sandbox({ ".env": "TWO=b\nTHREE='from ${ONE}'\n", "app.ini": CONFIG, a: "" });
    let accepted = 0;
    for (const [index, text] of fc
      .sample(scripts.filter(isSound), { seed: SEED, numRuns: SPECS, unbiased: true })
      .entries()) {
      const lines = fc.sample(commandLines(text), { seed: SEED + index, numRuns: LINES, unbiased: true });
      accepted += await expectAgreement(box, text, lines);
    }
    expect(accepted).toBeGreaterThan((SPECS * LINES) / 5);
  },
  SPECS * 10_000,
);
