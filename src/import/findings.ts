// What an importer has to say about its source.
import { type Position, ScriptError } from "../tags/fault.js";
import { message } from "../text/messages.js";

export interface Warning {
  readonly position: Position;
  readonly text: string;
  /** Only the help or completion differs, and not what the code sees. */
  readonly isCosmetic: boolean;
}

export interface Imported {
  readonly text: string;
  readonly warnings: readonly Warning[];
}

export function fail(position: Position, reason: string): never {
  throw new ScriptError({ message: message("refused", { reason }), position });
}

export function startOfFile(file: string, text = ""): Position {
  return { file, line: 1, column: 1, source: text.split(/\r?\n/, 1)[0] ?? "" };
}

export class Warnings {
  // By place and text, since YAML anchors have one place read many times.
  private readonly found = new Map<string, Warning>();

  add(position: Position, text: string, isCosmetic = false): void {
    this.found.set(`${position.file}:${position.line}:${text}`, { position, text, isCosmetic });
  }

  addCosmetic(position: Position, text: string): void {
    this.add(position, text, true);
  }

  inOrder(): Warning[] {
    const all = [...this.found.values()];
    const files = [...new Set(all.map(({ position }) => position.file))];
    return all.sort(
      ({ position: a }, { position: b }) => files.indexOf(a.file) - files.indexOf(b.file) || a.line - b.line,
    );
  }
}
