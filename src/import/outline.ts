// A command as another tool describes it, before it is written as tags. Its strings are text, never tag syntax.
import type { Position } from "../tags/fault.js";
import type { Tool } from "../tags/tag.js";
import type { Template } from "./template.js";

export interface Parameter {
  readonly kind: "flag" | "option" | "arg" | "env";
  /** As typed: the long name of a flag or option, else its short one. Otherwise the bare name. */
  readonly name: string;
  readonly position: Position;
  readonly help: string;
  readonly short?: string;
  /** Further names of a flag or option. */
  readonly akas?: readonly string[];
  readonly notation?: string;
  readonly required?: boolean;
  readonly repeats?: boolean;
  readonly takesRest?: boolean;
  /** For a flag that `--no-NAME` turns off. */
  readonly starts?: "on" | "off";
  /** What such a flag holds until it is typed, if that is not 1. */
  readonly untyped?: string;
  /** One for each item. */
  readonly defaults?: readonly Template[];
  readonly choices?: readonly string[];
  /** The function that lists values for completion. */
  readonly offers?: string;
  readonly env?: string;
  /** The tags that have it as their target, each with what follows the target. */
  readonly rules?: readonly (readonly [tag: string, rest?: string])[];
  /** Preconditions of the command that are about this parameter, by their functions' names. */
  readonly checks?: readonly string[];
}

/** The words that no parameter takes. */
export interface Others {
  readonly required: boolean;
  readonly notation?: string;
  readonly help: string;
}

export interface Example {
  readonly text: string;
  readonly words: string;
}

export interface Outline {
  readonly position: Position;
  readonly description: string;
  readonly aliases?: readonly string[];
  /** One-line tags that stand before the parameters, each as its name and its text. */
  readonly settings?: readonly (readonly [tag: string, text?: string])[];
  readonly parameters: readonly Parameter[];
  readonly others?: Others;
  /** One-line tags that follow the parameters. */
  readonly rules?: readonly (readonly [tag: string, text: string])[];
  readonly tools?: readonly Tool[];
  readonly examples?: readonly Example[];
  readonly footer?: string;
}

export function variableOf({ kind, name }: Pick<Parameter, "kind" | "name">, prefix = "argc_"): string {
  return kind === "env" ? name : prefix + (kind === "arg" ? name : name.replace(/^--?/, "")).replace(/\W/g, "_");
}

export function isSwitch({ kind }: Parameter): boolean {
  return kind === "flag" || kind === "option";
}

/** Every way to type it. */
export function namesOf({ name, short, akas = [], starts }: Parameter): string[] {
  return [name, ...(short ? [short] : []), ...akas, ...(starts ? [`--no-${name.replace(/^-+/, "")}`] : [])];
}
