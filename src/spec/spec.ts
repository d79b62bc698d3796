// The read-only tree that every later stage works from.
import type { Position } from "../tags/fault.js";
import type { Check, Choices, Default, ParserLine, Tool } from "../tags/tag.js";

export interface Parameter {
  readonly kind: "flag" | "option" | "positional" | "env" | "symbol";
  /** The name without its sign; `plus_` stands for a `+`. */
  readonly id: string;
  /** The shell variable that receives it. */
  readonly variable: string;
  /** As typed: the long name (else the short) of a flag or option, or a symbol's sign. Otherwise the bare name. */
  readonly name: string;
  readonly short?: string;
  readonly description: string;
  /** In capitals, one for each value. */
  readonly notations: readonly string[];
  /** For each notation, the glob of `<FILE:GLOB>`. */
  readonly globs: readonly (string | undefined)[];
  readonly required: boolean;
  /** It may be given more than once. */
  readonly repeats: boolean;
  /** Its variable is an array. */
  readonly isList: boolean;
  /** How many values one use takes. */
  readonly min: number;
  readonly max: number;
  readonly separator?: string;
  readonly takesRest: boolean;
  readonly prefixed: boolean;
  /** It takes a value only as `--name=value`. */
  readonly assigned: boolean;
  /** For a flag that can be turned off: the name that does so. */
  readonly negation?: string;
  readonly default?: Default;
  readonly choices?: Choices;
  readonly env?: string;
  /** Its value is never shown. */
  readonly secret: boolean;
  /**
   * It asks for something to be printed, and nothing runs. An option named help or version asks only when it gets
   * no value; `completions` takes the shell's name.
   */
  readonly request?: "help" | "version" | "completions";
  readonly owner: Command;
  readonly position: Position;
}

/** What a command says about parameters, its own or inherited. It holds for the command's subcommands too. */
export type Rule =
  | { readonly kind: "validate"; readonly target: Parameter; readonly check: Check }
  | { readonly kind: "conflicts" | "one-of"; readonly targets: readonly Parameter[] }
  | { readonly kind: "needs"; readonly target: Parameter; readonly targets: readonly Parameter[] }
  | { readonly kind: "unique" | "private"; readonly target: Parameter }
  | { readonly kind: "aka"; readonly target: Parameter; readonly names: readonly string[] }
  | { readonly kind: "stdin"; readonly target: Parameter; readonly nul: boolean }
  | { readonly kind: "prompt"; readonly target: Parameter; readonly confirm: boolean; readonly always?: true }
  | { readonly kind: "deprecated"; readonly target: Parameter; readonly text: string };

export interface Example {
  readonly text: string;
  /** Shell text: what follows the command's own name. */
  readonly words: string;
  readonly position: Position;
}

/** A word of `@depends` or `@finally`, with its quotes and its comma. */
export interface EntryWord {
  readonly written: string;
  readonly position: Position;
}

export interface Glob {
  readonly pattern: string;
  readonly excludes: boolean;
  readonly position: Position;
}

/** A command's place in the task graph. `linksOf` in src/plan makes entries of the lines. */
export interface Task {
  readonly depends: readonly (readonly EntryWord[])[];
  readonly finally: readonly (readonly EntryWord[])[];
  readonly sources: readonly Glob[];
  readonly outputs: readonly Glob[];
  /** Its dependencies all start at once. */
  readonly isParallel: boolean;
}

/** A config file, or the option whose value is one. */
export type ConfigPath = string | Parameter;

export interface Command {
  /** The root's is the program's name. */
  readonly name: string;
  readonly parent?: Command;
  /** It stands for a function that parses its own words, and has no parent. */
  readonly isFunction?: boolean;
  readonly position: Position;
  readonly description: string;
  readonly version?: string;
  readonly author?: string;
  /** One that ends in `*` is a wildcard. */
  readonly aliases: readonly string[];
  /** The function that runs. */
  readonly run?: string;
  /** Its own flags and options; `optionsOf` adds the inherited ones. */
  readonly options: readonly Parameter[];
  /** Whether it also accepts its parent's flags and options. */
  readonly inherits: boolean;
  readonly positionals: readonly Parameter[];
  readonly envs: readonly Parameter[];
  readonly symbols: readonly Parameter[];
  readonly subcommands: readonly Command[];
  readonly defaultCommand?: Command;
  /** The default command is not entered when no word is left for it. */
  readonly defaultNeedsWords?: boolean;
  readonly metadata: ReadonlyMap<string, string | undefined>;
  readonly tools: readonly Tool[];
  readonly rules: readonly Rule[];
  readonly preconditions: readonly string[];
  /** `@any`: the list that collects unknown words. */
  readonly others?: Parameter;
  /** `@wraps`: the program and its first words. From the first undeclared word on, all go to `others`. */
  readonly wraps?: readonly string[];
  /** `@confirm`: the question, and the flag that answers it. */
  readonly confirm?: { readonly question: string; readonly flag: Parameter };
  readonly task?: Task;
  /** `@meta config`, of a script's root. */
  readonly config?: readonly ConfigPath[];
  /** Scripts beside this one are its commands too. */
  readonly hasExternals: boolean;
  readonly extensible?: { readonly program?: string };
  readonly isPrivate: boolean;
  /** The advice, which may be empty. */
  readonly deprecated?: string;
  readonly group?: string;
  readonly examples: readonly Example[];
  readonly footer?: string;
  /** `@help`: how the `help` command is described. */
  readonly helpCommand?: string;
}

export interface Spec {
  readonly file: string;
  /** With links resolved. */
  readonly realPath: string;
  /** The file's name less `.sh`. */
  readonly scriptName: string;
  readonly root: Command;
  /** The functions that parse their own words, each a root of its own. */
  readonly functionRoots: ReadonlyMap<string, Command>;
  /** Every function, and where it is first defined. */
  readonly functions: ReadonlyMap<string, Position>;
  readonly parserLines: readonly ParserLine[];
  /** The line is `eval $(...)`, without quotes. */
  readonly hasUnquotedLine: boolean;
  /** The real paths of the included files, in the order in which they are sourced. */
  readonly includes: readonly string[];
  /** By real path, the code of each one that bash cannot read as it was saved. */
  readonly convertedIncludes: ReadonlyMap<string, string>;
  readonly libraries: readonly string[];
  readonly dotenv: readonly string[];
  /** Set for a task file: the folder that it moves to. */
  readonly taskFolder?: string;
  readonly prefix: string;
  readonly combinesShorts: boolean;
  readonly abbreviates: boolean;
  /** An option takes the next word whatever it looks like, and may be repeated: the last one wins. */
  readonly isLenient: boolean;
  /** Every word of several characters that starts with `-` looks like an option, a negative number too. */
  readonly dashMeansOption: boolean;
  /** `help` is a plain word, and a command with `others` takes a request for help or the version only as its first word. */
  readonly helpComesFirst: boolean;
  /** A subcommand's name counts only as its parent's first word. */
  readonly commandsComeFirst: boolean;
  /** A command with no `@arg` and no `others` refuses every word that it does not declare. */
  readonly isStrict: boolean;
  /** Such a word starts the next command instead, if it names one of the root's. It implies `isStrict`. */
  readonly chains: boolean;
  readonly initializesVariables: boolean;
  readonly manSection: number;
  /** Nothing reads the positionals, so the words after a list option join it. */
  readonly listsAreGreedy: boolean;
  /** Whether a command's function plainly never reads the words that it is called with. */
  readonly ignoresWords: (functionName: string) => boolean;
  /** Whether a function that is no command has this word in it. */
  readonly helpersMention: (word: string) => boolean;
  /** The code mentions `parallel`, so its jobs may need its variables. */
  readonly sharesVariables: boolean;
  /** Variables with the prefix that the script itself assigns in column 0. */
  readonly presetVariables: readonly string[];
  /** The code declares some variable an integer or a reference. */
  readonly declaresAttributes: boolean;
  /** The code makes IFS empty, and not just for one command. */
  readonly emptiesIfs: boolean;
  /** Its text could give one of our variables a value or any attribute, by itself or through code that it reads. */
  readonly mayDeclare: boolean;
}

/** A script beside the main one, `PROGRAM-NAME.sh`, that is the command NAME. */
export interface ExternalCommand {
  readonly name: string;
  readonly path: string;
  readonly description: string;
}

export const LIMITS = { bytes: 16 * 1024 * 1024, commandDepth: 64, includeDepth: 32 } as const;
