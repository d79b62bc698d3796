// A command while its tags are being gathered. Nothing outside this folder sees one.
import type { Fault, Position } from "../tags/fault.js";
import type { Message } from "../text/messages.js";
import type { Naming } from "./parameter.js";
import type { Command, Parameter } from "./spec.js";

type Writable<Type> = {
  -readonly [Key in keyof Type]: Type[Key] extends readonly (infer Item)[]
    ? Item[]
    : Type[Key] extends ReadonlyMap<infer MapKey, infer Value>
      ? Map<MapKey, Value>
      : Type[Key];
};

export type CommandDraft = Writable<Command>;

export interface Workshop extends Naming {
  readonly functions: ReadonlyMap<string, Position>;
  readonly faults: Fault[];
}

export function report(workshop: Workshop, position: Position, message: Message, suggestion?: string): void {
  workshop.faults.push({ message, position, suggestion });
}

/** Changes a parameter of a tree that is still being built. */
export function amend(parameter: Parameter, changes: Partial<Parameter>): void {
  Object.assign(parameter, changes);
}

export function draftCommand(name: string, position: Position, parent?: Command): CommandDraft {
  return {
    name,
    parent,
    position,
    description: "",
    aliases: [],
    options: [],
    inherits: false,
    positionals: [],
    envs: [],
    symbols: [],
    subcommands: [],
    metadata: new Map(),
    tools: [],
    rules: [],
    preconditions: [],
    hasExternals: false,
    isPrivate: false,
    examples: [],
  };
}
