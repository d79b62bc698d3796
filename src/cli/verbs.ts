// The one table of verbs. It drives their parsing, help, man page and completion, and tells the launcher their names.
// actions.ts has their code, which may read this table.

export interface VerbFlag {
  readonly name: string;
  readonly summary: string;
  /** The values that it takes. */
  readonly choices?: readonly string[];
  /** How help names its value, if that is free. A flag with neither takes none. */
  readonly value?: string;
}

export interface Verb {
  readonly name: string;
  /** As help shows them. `[X]` is optional and `X...` is any number; the counts are checked from this. */
  readonly operands: string;
  readonly summary: string;
  readonly flags?: readonly VerbFlag[];
  /** Its words belong to a script, and are never read as flags. */
  readonly passesWords?: boolean;
  /** It came after the first release, so `--NAME` stays the word of a task file that would accept it. */
  readonly yields?: boolean;
}

export const VERBS: readonly Verb[] = [
  {
    name: "eval",
    operands: "SCRIPT [ARGS...]",
    summary: "Print the code that sets a script's argc_* variables",
    passesWords: true,
  },
  {
    name: "eval-fn",
    operands: "[ARGS...]",
    summary: "The same for the calling function's own tags",
    passesWords: true,
  },
  {
    name: "run",
    operands: "SCRIPT [ARGS...]",
    summary: "Run a script, even one with no parser line; - reads it from stdin",
    passesWords: true,
  },
  {
    name: "build",
    operands: "SCRIPT [OUT]",
    summary: "Write a script that needs only bash to stdout, a file or a folder",
    flags: [{ name: "watch", summary: "Build again on each change" }],
  },
  {
    name: "check",
    operands: "FILE...",
    summary: "Find mistakes in scripts without running them",
    flags: [
      { name: "strict", summary: "Fail on warnings too" },
      { name: "format", choices: ["text", "json"], summary: "json is for editors" },
    ],
  },
  {
    name: "lsp",
    operands: "",
    summary: "Serve an editor as a language server, on stdio",
    flags: [{ name: "stdio", summary: "Changes nothing; some editors add it" }],
    yields: true,
  },
  {
    name: "mcp",
    operands: "[SCRIPT...]",
    summary: "Serve commands as an agent's tools, on stdio; by default the task file's",
    flags: [
      { name: "yes", summary: "Also serve those that have @confirm, and answer it" },
      { name: "timeout", value: "SECONDS", summary: "Stop a command that takes longer" },
    ],
    yields: true,
  },
  {
    name: "completions",
    operands: "SHELL [COMMAND...]",
    summary: "Print a shell's hook for TAB completion",
  },
  {
    name: "compgen",
    operands: "SHELL SCRIPT [WORDS...]",
    summary: "Print the candidates for the last word; an empty SCRIPT is looked up",
    passesWords: true,
  },
  {
    name: "create",
    operands: "[FILE] [TASK...]",
    summary: "Write a starter; FILE is Argcfile.sh if left off or given as -",
  },
  {
    name: "list",
    operands: "",
    summary: "List the tasks of the nearest task file",
  },
  {
    name: "graph",
    operands: "[TASK...]",
    summary: "Draw what a task depends on, or what all do",
    flags: [{ name: "format", choices: ["tree", "dot", "mermaid"], summary: "dot is for Graphviz" }],
    yields: true,
  },
  {
    name: "script-path",
    operands: "",
    summary: "Print the path of the nearest task file",
  },
  { name: "shell-path", operands: "", summary: "Print the bash that runs tasks" },
  {
    name: "parallel",
    operands: "SCRIPT FUNCTION [WORDS...]",
    summary: "Run a script's functions side by side; ::: starts the next, -j N limits them",
    passesWords: true,
  },
  {
    name: "mangen",
    operands: "SCRIPT DIR",
    summary: "Write a man page for each command",
  },
  {
    name: "markdown",
    operands: "SCRIPT",
    summary: "Print a reference in Markdown",
  },
  {
    name: "import",
    operands: "FILE [OUT]",
    summary: "Turn a rargs script, a bashly.yml or a bargs_vars file into a script",
  },
  {
    name: "export",
    operands: "SCRIPT",
    summary: "Print a script's command line as JSON",
  },
  {
    name: "get",
    operands: "FLAG [WORDS...]",
    summary: "Print the value of one flag among the words",
    passesWords: true,
  },
  {
    name: "link-argc",
    operands: "[DIR]",
    summary: "Make a link named argc, by default beside bashtag",
  },
  {
    name: "clear-cache",
    operands: "",
    summary: "Empty the cache of compiled matchers",
  },
  { name: "help", operands: "", summary: "Print this help" },
  { name: "version", operands: "", summary: "Print the version" },
];

/** What only the launcher and printed code ask for. */
export const INNER_VERBS: readonly Verb[] = [
  {
    name: "eval-in",
    operands: "SCRIPT FUNCTION [ARGS...]",
    summary: "What --eval-fn comes to, once the calling shell has named its file and function",
    passesWords: true,
  },
  {
    name: "divide",
    operands: "[WORDS...]",
    summary: "Take the runner's flags out of a command line",
    passesWords: true,
  },
  {
    name: "watcher",
    operands: "[WORDS...]",
    summary: "What --watch comes to",
    passesWords: true,
  },
  {
    name: "gate",
    operands: "STEP SCRIPT TASK ID DETAIL",
    summary: "Say whether a task is up to date, or record its run",
    passesWords: true,
  },
  {
    name: "pool",
    operands: "SCRIPT PID SETTINGS",
    summary: "Run the tasks of the survey on stdin side by side",
    passesWords: true,
  },
  { name: "offers", operands: "SCRIPT WORDS", summary: "Compile what TAB needs of a script", passesWords: true },
  {
    name: "no-task-file",
    operands: "[WORDS...]",
    summary: "Say where a task file was looked for",
    passesWords: true,
  },
];

/** Under the name `argc`, only the `--argc-` spelling is a verb. */
export function spellingOf(verb: Verb, program: string): string {
  return `${program === "argc" ? "--argc-" : "--"}${verb.name}`;
}
