// What the tokenizer gives: each tag as written, with nothing resolved.
import type { Fault, Position } from "./fault.js";

export type Default =
  { readonly kind: "value"; readonly value: string } | { readonly kind: "function"; readonly name: string };

export type Choices =
  | { readonly kind: "values"; readonly values: readonly string[] }
  | { readonly kind: "function"; readonly name: string; readonly enforced: boolean };

export interface ParameterSyntax {
  /** `--`, `-` or `+` for a flag or option; else empty. */
  readonly sign: string;
  readonly name: string;
  readonly short?: string;
  readonly prefixed?: boolean;
  readonly assigned?: boolean;
  readonly modifier?: "!" | "*" | "+" | "~";
  readonly separator?: string;
  readonly default?: Default;
  readonly choices?: Choices;
  /** The bound variable's name, or `$` for the one derived from the program's name. */
  readonly env?: string;
  readonly notations: readonly string[];
  /** A long name followed the short one but did not parse, so it became description. */
  readonly lostLongName?: boolean;
}

type Test =
  | { readonly kind: "int" | "number"; readonly min?: string; readonly max?: string }
  | { readonly kind: "nonempty" | "file" | "dir" | "exists" }
  | { readonly kind: "match"; readonly pattern: string }
  | { readonly kind: "function"; readonly name: string };

/** `message` is the author's own words for a value that fails. */
export type Check = Test & { readonly message?: string };

/** A program that must be on PATH; with several names, any one will do. */
export interface Tool {
  readonly names: readonly string[];
  readonly label?: string;
  readonly hint?: string;
}

type TextTagName = "describe" | "description" | "cmd" | "version" | "author" | "name" | "default";
type HelpTagName = "group" | "footer" | "help" | "confirm" | "include";
type ListTagName = "alias" | "conflicts" | "one-of" | "needs" | "unique" | "private" | "use";

export type TaskTagName = "depends" | "finally" | "sources" | "outputs";

/** With its quotes. Its place is counted from the end of the line. */
export interface TaskWord {
  readonly written: string;
  readonly fromEnd: number;
}

export type TagBody =
  | { readonly tag: TextTagName | HelpTagName; readonly text: string }
  | { readonly tag: ListTagName; readonly names: readonly string[] }
  | { readonly tag: "flag" | "option" | "arg" | "env"; readonly syntax: ParameterSyntax; readonly text: string }
  | { readonly tag: "meta"; readonly key: string; readonly value?: string }
  | { readonly tag: "validate"; readonly target?: string; readonly check: Check }
  | { readonly tag: "aka" | "stdin" | "prompt"; readonly target: string; readonly words: readonly string[] }
  | { readonly tag: "deprecated"; readonly target?: string; readonly text: string }
  | { readonly tag: "any"; readonly required: boolean; readonly notation?: string; readonly text: string }
  | { readonly tag: "example"; readonly text: string; readonly words: string }
  | { readonly tag: "wraps"; readonly words: readonly string[] }
  | { readonly tag: TaskTagName; readonly taskWords: readonly TaskWord[] }
  | { readonly tag: "dep"; readonly tools: readonly Tool[] };

export type TagName = TagBody["tag"];
export type Tag = TagBody & { readonly position: Position };
export type TagOf<Name extends TagName> = Tag & { readonly tag: Name };

export interface FunctionLine {
  readonly tag: "function";
  readonly name: string;
  readonly position: Position;
  /** Set when the function parses its own words with `--eval-fn`: the tags above it, which are then not the script's. */
  readonly ownTags?: readonly Tag[];
}

export type Token = Tag | FunctionLine;

/** A place where the script calls the parser. `position.column` and `length` span the whole call. */
export interface ParserLine {
  readonly scope: "script" | "function";
  readonly position: Position;
  readonly length: number;
  /** The shell text of the words passed, such as `"$@"`. */
  readonly words: string;
}

export interface CodeLine {
  readonly line: number;
  readonly source: string;
}

export interface Tokens {
  readonly tokens: readonly Token[];
  readonly parserLines: readonly ParserLine[];
  /** Every line that is neither blank, a comment, nor inside a here-document. */
  readonly code: readonly CodeLine[];
  readonly faults: readonly Fault[];
}
