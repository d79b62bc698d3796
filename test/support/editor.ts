// An editor, as far as the language server can tell: it starts `bashtag --lsp` in a sandbox and speaks the protocol.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { pathToFileURL } from "node:url";
import { onTestFinished } from "vitest";
import { createMessageConnection, StreamMessageReader, StreamMessageWriter } from "vscode-languageserver/node";

export async function editor(box, words = ["--lsp"]) {
  const server = spawn("bashtag", words, { cwd: box.work, env: box.env, stdio: ["pipe", "pipe", "inherit"] });
  const ended = once(server, "exit");
  onTestFinished(() => void server.kill());
  const connection = createMessageConnection(
    new StreamMessageReader(server.stdout),
    new StreamMessageWriter(server.stdin),
  );
  const uriOf = (name) => (name.includes(":") ? name : pathToFileURL(box.path(name)).href);
  const diagnostics = new Map();
  const versions = new Map();
  const waiting = new Map();
  const logged = [];
  connection.onNotification("window/logMessage", ({ message }) => logged.push(message));
  connection.onNotification("textDocument/publishDiagnostics", (published) => {
    diagnostics.set(published.uri, published.diagnostics);
    if (published.version === versions.get(published.uri)) waiting.get(published.uri)?.();
  });
  connection.listen();
  const { capabilities } = await connection.sendRequest("initialize", {
    processId: null,
    rootUri: null,
    capabilities: {},
  });
  await connection.sendNotification("initialized", {});

  const ask = (method, name, rest) =>
    connection.sendRequest(`textDocument/${method}`, { textDocument: { uri: uriOf(name) }, ...rest });
  /** Gives the file's findings, once those of the other files have come too. */
  const tell = async (method, name, fields, rest) => {
    const uri = uriOf(name);
    versions.set(uri, (versions.get(uri) ?? 0) + 1);
    const heard = new Promise((resolve) => waiting.set(uri, resolve));
    const textDocument = { uri, version: versions.get(uri), ...fields };
    await connection.sendNotification(`textDocument/${method}`, { textDocument, ...rest });
    await heard;
    await ask("hover", name, { position: { line: 0, character: 0 } });
    return diagnostics.get(uri);
  };
  return {
    capabilities,
    logged,
    uriOf,
    ask,
    findings: (name) => diagnostics.get(uriOf(name)),
    open: (name, text = box.read(name)) => tell("didOpen", name, { languageId: "shellscript", text }),
    change: (name, text, range) => tell("didChange", name, {}, { contentChanges: [{ text, range }] }),
    close: (name) => connection.sendNotification("textDocument/didClose", { textDocument: { uri: uriOf(name) } }),
    /** Gives the server's status. */
    async quit() {
      await connection.sendRequest("shutdown");
      await connection.sendNotification("exit");
      return (await ended)[0];
    },
    async vanish() {
      server.stdin.end();
      return (await ended)[0];
    },
  };
}
