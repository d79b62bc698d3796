// The tools of the scripts as they are on disk now.
import { type Listing, listingOf } from "../../mcp/schema.js";
import { type Tool, toolsOf } from "../../mcp/tools.js";
import { renderFault } from "../../render/errors.js";
import { pathOf } from "../../spec/lookup.js";
import { type Fault, placeOf, ScriptError } from "../../tags/fault.js";
import { message } from "../../text/messages.js";
import { asItRuns } from "../evaluate.js";
import { fileError, statusOf } from "../files.js";
import type { Invocation } from "../host.js";
import { isRargsSource } from "../import/sources.js";
import { type Dependency, examineScript } from "../load.js";
import { surroundingsOf } from "./surroundings.js";

interface Reading {
  readonly path: string;
  /** While it has a fault, those that it last had: a script is often saved half written. */
  readonly tools: readonly Tool[];
  readonly dependencies: readonly Dependency[];
  readonly fault?: Fault;
}

function hasChanged({ path, status: then }: Dependency): boolean {
  const now = statusOf(path);
  return (["dev", "ino", "size", "mtimeNs", "ctimeNs"] as const).some((field) => now?.[field] !== then?.[field]);
}

function clashOf([first, second]: readonly Tool[]): Fault | undefined {
  if (!first || !second) return undefined;
  const [a, b] = [first, second].map(({ command }) => `'${pathOf(command).join(" ")}' (${placeOf(command.position)})`);
  return {
    message: message("refused", { reason: `${a} and ${b} would both be the tool '${first.name}'; rename one` }),
  };
}

export class Catalog {
  private readings: readonly Reading[];
  private byName = new Map<string, Tool[]>();

  constructor(
    paths: readonly string[],
    private readonly hasConsent: boolean,
    private readonly invocation: Invocation,
  ) {
    this.readings = paths.map((path) => ({ path, tools: [], dependencies: [] }));
    this.refresh();
  }

  /** Costs a look at each file's times. What would mend a fault, such as a missing include, may be no file of ours yet. */
  mayBeStale(): boolean {
    return this.readings.some(({ fault, dependencies }) => fault !== undefined || dependencies.some(hasChanged));
  }

  refresh(): void {
    this.readings = this.readings.map((reading) => this.read(reading));
    this.byName = new Map();
    for (const tool of this.readings.flatMap(({ tools }) => tools))
      this.byName.set(tool.name, [...(this.byName.get(tool.name) ?? []), tool]);
  }

  faults(): Fault[] {
    const clashes = [...this.byName.values()].flatMap((tools) => clashOf(tools) ?? []);
    return [...this.readings.flatMap(({ fault }) => fault ?? []), ...clashes];
  }

  /** Of two tools with one name, neither is listed. */
  listings(): Listing[] {
    const tools = [...this.byName.values()].filter((each) => each.length === 1).flat();
    return tools.map((tool) => listingOf(tool, surroundingsOf(tool, this.invocation)));
  }

  /** A text says why the tool of that name cannot be called now. */
  find(name: string): Tool | string | undefined {
    const tools = this.byName.get(name) ?? [];
    const [tool] = tools;
    const fault = clashOf(tools) ?? this.readings.find((reading) => tool && reading.tools.includes(tool))?.fault;
    return fault ? renderFault(fault) : tool;
  }

  private read(earlier: Reading): Reading {
    const { path } = earlier;
    try {
      const status = statusOf(path);
      if (status && !status.isFile() && !status.isDirectory()) throw fileError(path, "only a file can be served");
      const script = examineScript(path);
      if (isRargsSource(script.sources.main))
        throw fileError(path, "it is a rargs script; convert it with --import first");
      if (script.faults[0]) throw new ScriptError(script.faults[0]);
      const { spec } = asItRuns(script, this.invocation);
      return { path, tools: toolsOf(spec, this.hasConsent), dependencies: script.dependencies };
    } catch (error) {
      if (error instanceof ScriptError) return { ...earlier, fault: error.fault };
      throw error;
    }
  }
}
