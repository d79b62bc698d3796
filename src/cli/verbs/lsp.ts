import { createConnection } from "vscode-languageserver/node";
import { Server } from "../lsp/server.js";
import type { Action } from "../verb.js";

/** The protocol says when the server ends and with which status, and the library carries that out. */
export const action: Action = () =>
  new Promise(() => new Server(createConnection(process.stdin, process.stdout)).listen());
