// The files beside a cache entry, which a call reads only if it needs them.
import { quote, type Shell, sh } from "../../emit/shell.js";
import { commandsBelow } from "../../spec/lookup.js";
import type { Command } from "../../spec/spec.js";
import { type Code, linesOf, textOf } from "../lines.js";
import type { Target } from "../target.js";

const MOST_COMMAND_CHUNKS = 512;

/** Nobody reads the cache, and a shell pays for each byte. */
export function compact(code: Code): Shell {
  return textOf(linesOf(code).map((line) => line.trimStart() as Shell));
}

const commandsPerChunk = ({ root }: Target): number => Math.ceil(commandsBelow(root).length / MOST_COMMAND_CHUNKS);

/** The constants by which `_bashtag_load_command` finds a command's chunk. */
export function commandLoading(target: Target): Record<string, Shell> {
  return { dialect: quote(target.dialect.name), commandsPerChunk: sh`${commandsPerChunk(target)}` };
}

export class Chunks {
  readonly files = new Map<string, Shell>();
  private readonly keys = new Map<string, string>();

  /** `launcher` is the path of the bashtag that they are for. */
  constructor(readonly launcher: string) {}

  add(name: string, code: Code): void {
    this.files.set(name, sh`${compact(code)}\n_bashtag_chunk=${quote(name)}\n`);
  }

  /** The line that loads the chunk for `key`, which is made the first time. */
  shared(key: string, make: () => Code): Shell {
    const name = this.keys.get(key) ?? `shared-${this.keys.size}`;
    if (!this.keys.has(key)) this.add(name, make());
    this.keys.set(key, name);
    return sh`_bashtag_load ${quote(name)}`;
  }

  /** Adds the code that few calls need, and gives the definition of `_bashtag_rare`, which reads it. */
  rare(name: string, code: Code): Shell {
    this.add(name, code);
    return sh`_bashtag_rare() { _bashtag_load ${quote(name)} && "$@"; }`;
  }

  addCommands(target: Target, codeOf: (command: Command) => Code): void {
    const commands = commandsBelow(target.root);
    const size = commandsPerChunk(target);
    for (let first = 0; first < commands.length; first += size) {
      const group = commands.slice(first || 1, first + size);
      if (group.length > 0) this.add(`${target.dialect.name}-${first / size}`, group.map(codeOf));
    }
  }
}
