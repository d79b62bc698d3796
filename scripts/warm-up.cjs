// VERB WORD...: runs a verb, and then writes the bytecode of all that ran to descriptor 3.
const { writeFileSync } = require("node:fs");
const { script } = require("../dist/start.cjs");

process.on("exit", () => writeFileSync(3, script.createCachedData()));
