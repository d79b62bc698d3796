// The connection to one client. The library speaks the protocol, in the version with which the client opens.
import { type CallToolResult, ProtocolError, ProtocolErrorCode, Server } from "@modelcontextprotocol/server";
import { StdioServerTransport, serveStdio } from "@modelcontextprotocol/server/stdio";
import { version } from "../../../package.json";
import { renderFault } from "../../render/errors.js";
import { printable } from "../../text/screen.js";
import { write } from "../host.js";
import { dieOf, SIGNALS } from "../parallel/ending.js";
import { callTool, refusal, type Terms } from "./call.js";
import type { Catalog } from "./catalog.js";

const POLL_MILLISECONDS = 500;

/** For a message of the wrong shape, the library lists every shape that it is not. */
function report({ name, message }: Error): void {
  const reason = name === "ZodError" ? "the client sent a message that is not JSON-RPC" : printable(message);
  write(2, `bashtag: error: ${reason}\n`);
}

/** `serveStdio` does not tell when the client has gone. */
class Transport extends StdioServerTransport {
  constructor(private readonly onEnd: () => void) {
    super();
  }

  override async close(): Promise<void> {
    await super.close();
    this.onEnd();
  }
}

export class Session {
  private server?: Server;
  private readonly calls = new Set<Promise<unknown>>();
  private listed: string;
  private reported = "";

  constructor(
    private readonly catalog: Catalog,
    private readonly terms: Terms,
  ) {
    this.listed = JSON.stringify(catalog.listings());
  }

  /** Gives our status once the client has gone or a signal has come, and no command is left running. */
  async serve(): Promise<number> {
    const poll = setInterval(() => this.catalog.mayBeStale() && this.refresh(), POLL_MILLISECONDS);
    const signal = await new Promise<NodeJS.Signals | undefined>((resolve) => {
      const transport = new Transport(() => resolve(undefined));
      serveStdio(() => this.createServer(), { transport, onerror: report });
      for (const each of SIGNALS) {
        process.on(each, () => {
          resolve(each);
          void transport.close();
        });
      }
    });
    clearInterval(poll);
    // Closing has cancelled them.
    await Promise.allSettled(this.calls);
    process.stdin.destroy();
    return signal ? dieOf(signal) : 0;
  }

  /** Not `McpServer`, which would check the arguments in the script's place, and wants each change of the list told apart. */
  private createServer(): Server {
    const server = new Server({ name: "bashtag", version }, { capabilities: { tools: { listChanged: true } } });
    server.setRequestHandler("tools/list", () => {
      this.refresh();
      return { tools: this.catalog.listings() };
    });
    server.setRequestHandler("tools/call", ({ params }, { mcpReq }) => {
      const call = this.call(params.name, params.arguments ?? {}, mcpReq.signal);
      this.calls.add(call);
      return call.finally(() => this.calls.delete(call));
    });
    this.server = server;
    return server;
  }

  /** It reads the scripts anew, since words made for other tags could mean something else. */
  private async call(name: string, given: Record<string, unknown>, cancel: AbortSignal): Promise<CallToolResult> {
    this.refresh();
    const tool = this.catalog.find(name);
    if (tool === undefined) throw new ProtocolError(ProtocolErrorCode.InvalidParams, `there is no tool '${name}'`);
    return typeof tool === "string" ? refusal(tool) : callTool(tool, given, this.terms, cancel);
  }

  private refresh(): void {
    const { catalog } = this;
    catalog.refresh();
    const faults = catalog
      .faults()
      .map((fault) => renderFault(fault))
      .join("");
    const listed = JSON.stringify(catalog.listings());
    if (faults !== this.reported) write(2, faults);
    // It fails only if the client has gone.
    if (listed !== this.listed) this.server?.sendToolListChanged().catch(() => {});
    this.reported = faults;
    this.listed = listed;
  }
}
