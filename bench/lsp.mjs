// Times the language server: from an edit of the large workload to its findings. docs/performance.md has the method.
import { spawn } from "node:child_process";
import { fileURLToPath } from "node:url";
import { createMessageConnection, StreamMessageReader, StreamMessageWriter } from "vscode-languageserver/node";
import { EVAL, printTable, ROUNDS } from "./harness.mjs";
import { WORKLOADS } from "./workloads.mjs";

const uri = "untitled:large.sh";
const text = `#!/usr/bin/env bash\n${WORKLOADS.large.text.replace("LINE", () => EVAL)}\n`;
const lines = text.split("\n");
const line = lines.findIndex((each) => each.startsWith("job150()"));
const character = lines[line].indexOf("argc_option3") + "argc_".length;

const launcher = fileURLToPath(new URL("../bin/bashtag", import.meta.url));
const server = spawn(launcher, ["--argc-lsp"], { stdio: ["pipe", "pipe", "inherit"] });
const connection = createMessageConnection(
  new StreamMessageReader(server.stdout),
  new StreamMessageWriter(server.stdin),
);
connection.listen();

/** The milliseconds from a notification to the findings, of which there must be `count`. */
async function time(method, parameters, count) {
  const heard = new Promise((resolve) => connection.onNotification("textDocument/publishDiagnostics", resolve));
  const start = performance.now();
  await connection.sendNotification(`textDocument/${method}`, parameters);
  const { diagnostics } = await heard;
  if (diagnostics.length !== count) throw new Error(`${diagnostics.length} findings came, not ${count}`);
  return performance.now() - start;
}

await connection.sendRequest("initialize", { processId: null, rootUri: null, capabilities: {} });
const opening = await time("didOpen", { textDocument: { uri, languageId: "shellscript", version: 0, text } }, 0);
const samples = [];
for (let version = 1; version <= ROUNDS; version++) {
  // One edit misspells a variable, and the next mends it.
  const wrong = version % 2;
  const range = { start: { line, character }, end: { line, character: character + 1 } };
  const contentChanges = [{ range, text: wrong ? "x" : "o" }];
  samples.push(await time("didChange", { textDocument: { uri, version }, contentChanges }, wrong));
}
await connection.sendRequest("shutdown");
await connection.sendNotification("exit");

samples.sort((a, b) => a - b);
printTable(
  ["Language server, large script", "Findings, in ms"],
  [
    ["After opening", opening.toFixed(0)],
    ["After an edit, median", samples[ROUNDS >> 1].toFixed(0)],
    ["After an edit, slowest", samples.at(-1).toFixed(0)],
  ],
);
