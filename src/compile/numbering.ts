// The names by which generated code knows commands and parameters.

import { type Shell, verbatim } from "../emit/shell.js";
import { commandsBelow } from "../spec/lookup.js";
import type { Command, Parameter } from "../spec/spec.js";

export class Numbering {
  readonly commands: readonly Command[];
  private readonly numbers: ReadonlyMap<Command, number>;
  private readonly ids = new Map<Parameter, Shell>();

  constructor(roots: readonly Command[], prefix: string) {
    this.commands = roots.flatMap(commandsBelow);
    this.numbers = new Map(this.commands.map((command, number) => [command, number]));
    this.commands.forEach((command, number) => {
      const taken = new Set<string>();
      for (const parameter of [...command.options, ...command.symbols, ...command.positionals, ...command.envs]) {
        const suffix = parameter.kind === "env" ? parameter.variable : parameter.variable.slice(prefix.length);
        // Two parameters may share a variable, and a rope's name followed by _parts must stay free.
        const isClear = !taken.has(suffix) && !suffix.endsWith("parts");
        this.ids.set(parameter, verbatim(`${number}${isClear ? "" : `x${this.ids.size}`}_${suffix}`));
        taken.add(suffix);
      }
    });
  }

  of(command: Command): number {
    return this.numbers.get(command) ?? 0;
  }

  id(parameter: Parameter): Shell {
    return this.ids.get(parameter) ?? verbatim(parameter.id);
  }
}
