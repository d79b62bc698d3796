// What matching gives: help, a version, an error, or a command to run with its values.
import type { Command, Parameter } from "../spec/spec.js";
import type { Message } from "../text/messages.js";

export type Environment = ReadonlyMap<string, string>;

/** A word that was refused, and the words that would have done. */
export interface Near {
  readonly word: string;
  readonly candidates: readonly string[];
}

export interface ConfigWarning {
  readonly message: Message;
  readonly near?: Near;
}

/** A value in a config file, and its `FILE:LINE`. */
export interface PlacedValue {
  readonly value: string;
  readonly place: string;
}

/** A line of a config file that an option names, or with the kind `file`, its start. */
export interface ConfigEntry extends PlacedValue {
  /** As the option gives it. */
  readonly path: string;
  readonly kind: string;
  readonly name: string;
}

export interface UsageError {
  readonly message: Message;
  /** What was allowed, or probably meant. */
  readonly notes: readonly Message[];
  /** Where the note on what was meant comes from. */
  readonly near?: Near;
  readonly warnings?: readonly ConfigWarning[];
  /** Whose help to point to. */
  readonly command: Command;
}

export interface Given {
  readonly source: "typed" | "environment" | "dotenv" | "config";
  /** For a prefixed option: key, value, key, value. */
  readonly values: readonly string[];
  /** How often it was given; 0 for a flag that was turned off. */
  readonly count: number;
  readonly places?: readonly PlacedValue[];
}

/** The rest of the command line goes to another program. */
export type Handover =
  | { readonly kind: "external"; readonly path: string; readonly parentWords: readonly string[] }
  | { readonly kind: "extension"; readonly word: string };

export interface Run {
  readonly kind: "run";
  readonly command: Command;
  readonly words: readonly string[];
  /** A parameter that is not here is absent, and gets its default. */
  readonly given: ReadonlyMap<Parameter, Given>;
  /** The positionals of a command that declares none. */
  readonly passed: readonly string[];
  /** What `@any` collected, or the words for the program that takes over. */
  readonly others: readonly string[];
  /** What dotenv files add to the environment. */
  readonly loaded: Environment;
  readonly warnings?: readonly ConfigWarning[];
  readonly configEntries?: readonly ConfigEntry[];
  readonly handover?: Handover;
  /** Under `@meta chain`: the words of the tasks that follow this one. */
  readonly next?: readonly string[];
  /** The place of the command's name among the words, from 1; 0 for the root. */
  readonly commandIndex: number;
  /** How many positionals came before `--`. */
  readonly dashAt?: number;
}

export type Outcome =
  | { readonly kind: "help" | "version"; readonly command: Command }
  | { readonly kind: "completions"; readonly command: Command; readonly shell: string }
  | { readonly kind: "error"; readonly error: UsageError }
  | Run;
