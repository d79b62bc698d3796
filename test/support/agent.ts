// The official MCP client, connected to `bashtag --mcp` in a sandbox.
import { Client } from "@modelcontextprotocol/client";
import { StdioClientTransport } from "@modelcontextprotocol/client/stdio";
import { onTestFinished } from "vitest";

export const PROTOCOL_VERSIONS = ["2025-11-25", "2026-07-28"];

export async function agent(box, words = ["--mcp"], { version = PROTOCOL_VERSIONS[0], cwd = ".", env = {} } = {}) {
  const changes = [];
  const onChanged = (_, tools) => changes.push(tools.map(({ name }) => name));
  const mode = version === PROTOCOL_VERSIONS[0] ? "legacy" : { pin: version };
  const client = new Client(
    { name: "test", version: "1" },
    { versionNegotiation: { mode }, listChanged: { tools: { onChanged, debounceMs: 0 } } },
  );
  const transport = new StdioClientTransport({
    command: "bashtag",
    args: words,
    cwd: box.path(cwd),
    env: { ...box.env, ...env },
    stderr: "pipe",
  });
  onTestFinished(() => client.close());
  await client.connect(transport);
  return {
    client,
    transport,
    /** The names in the list, after each change that the server has told of. */
    changes,
    names: async () => (await client.listTools()).tools.map(({ name }) => name),
    async call(name, given = {}, options?) {
      const { content, isError } = await client.callTool({ name, arguments: given }, options);
      return { isError, texts: content.map(({ text }) => text) };
    },
  };
}
