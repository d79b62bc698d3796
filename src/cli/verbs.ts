// The one table of verbs. It drives their parsing, help, man page and completion, and tells the launcher their names.
import type { Page } from "../render/page.js";
import { PARSER_LINE } from "../tags/parser-line.js";
import type { Action } from "./verb.js";

export interface VerbFlag {
  readonly name: string;
  readonly summary: string;
  /** The values that it takes; a flag without them takes none. */
  readonly choices?: readonly string[];
}

export interface Verb {
  readonly name: string;
  /** As help shows them. `[X]` is optional and `X...` is any number; the counts are checked from this. */
  readonly operands: string;
  readonly summary: string;
  readonly flags?: readonly VerbFlag[];
  /** Its words belong to a script, and are never read as flags. */
  readonly passesWords?: boolean;
  /** A verb's code is set up only when it is used. The launcher itself answers a verb that has none. */
  readonly load?: () => Promise<{ readonly action: Action }>;
}

export const VERBS: readonly Verb[] = [
  {
    name: "eval",
    operands: "SCRIPT [ARGS...]",
    summary: "Print the code that sets a script's argc_* variables",
    passesWords: true,
    load: () => import("./verbs/eval.js"),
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
    load: () => import("./verbs/run.js"),
  },
  {
    name: "build",
    operands: "SCRIPT [OUT]",
    summary: "Write a script that needs only bash to stdout, a file or a folder",
    flags: [{ name: "watch", summary: "Build again on each change" }],
    load: () => import("./verbs/build.js"),
  },
  {
    name: "check",
    operands: "FILE...",
    summary: "Find mistakes in scripts without running them",
    flags: [
      { name: "strict", summary: "Fail on warnings too" },
      { name: "format", choices: ["text", "json"], summary: "json is for editors" },
    ],
    load: () => import("./verbs/check.js"),
  },
  {
    name: "completions",
    operands: "SHELL [COMMAND...]",
    summary: "Print a shell's hook for TAB completion",
    load: () => import("./verbs/completions.js"),
  },
  {
    name: "compgen",
    operands: "SHELL SCRIPT [WORDS...]",
    summary: "Print the candidates for the last word; an empty SCRIPT is looked up",
    passesWords: true,
    load: () => import("./verbs/compgen.js"),
  },
  {
    name: "create",
    operands: "[FILE] [TASK...]",
    summary: "Write a starter; FILE is Argcfile.sh if left off or given as -",
    load: () => import("./verbs/create.js"),
  },
  {
    name: "list",
    operands: "",
    summary: "List the tasks of the nearest task file",
    load: () => import("./verbs/list.js"),
  },
  {
    name: "script-path",
    operands: "",
    summary: "Print the path of the nearest task file",
    load: () => import("./verbs/script-path.js"),
  },
  { name: "shell-path", operands: "", summary: "Print the bash that runs tasks" },
  {
    name: "parallel",
    operands: "SCRIPT FUNCTION [WORDS...]",
    summary: "Run a script's functions side by side; ::: starts the next",
    passesWords: true,
    load: () => import("./verbs/parallel.js"),
  },
  {
    name: "mangen",
    operands: "SCRIPT DIR",
    summary: "Write a man page for each command",
    load: () => import("./verbs/mangen.js"),
  },
  {
    name: "markdown",
    operands: "SCRIPT",
    summary: "Print a reference in Markdown",
    load: () => import("./verbs/markdown.js"),
  },
  {
    name: "import",
    operands: "FILE [OUT]",
    summary: "Turn a rargs script, a bashly.yml or a bargs_vars file into a script",
    load: () => import("./verbs/import.js"),
  },
  {
    name: "export",
    operands: "SCRIPT",
    summary: "Print a script's command line as JSON",
    load: () => import("./verbs/export.js"),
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
    load: () => import("./verbs/link-argc.js"),
  },
  {
    name: "clear-cache",
    operands: "",
    summary: "Empty the cache of compiled matchers",
    load: () => import("./verbs/clear-cache.js"),
  },
  { name: "help", operands: "", summary: "Print this help", load: () => import("./verbs/help.js") },
  { name: "version", operands: "", summary: "Print the version", load: () => import("./verbs/version.js") },
];

/** What only the launcher asks for. */
export const INNER_VERBS: readonly Verb[] = [
  {
    name: "eval-in",
    operands: "SCRIPT FUNCTION [ARGS...]",
    summary: "What --eval-fn comes to, once the calling shell has named its file and function",
    passesWords: true,
    load: () => import("./verbs/eval-in.js"),
  },
  {
    name: "no-task-file",
    operands: "[WORDS...]",
    summary: "Say where a task file was looked for",
    passesWords: true,
    load: () => import("./verbs/no-task-file.js"),
  },
];

/** Under the name `argc`, only the `--argc-` spelling is a verb. */
export function spellingOf(verb: Verb, program: string): string {
  return `${program === "argc" ? "--argc-" : "--"}${verb.name}`;
}

export function ownPage(program: string): Page {
  const entries = VERBS.flatMap((verb) => [
    { term: `${spellingOf(verb, program)} ${verb.operands}`.trimEnd(), text: verb.summary },
    ...(verb.flags ?? []).map(({ name, choices, summary }) => ({
      term: `    --${name} ${choices?.join("|") ?? ""}`.trimEnd(),
      text: summary,
    })),
  ]);
  const variables = [
    { term: "BASHTAG_NO_CACHE", text: "Set to 1 to neither read nor write the cache" },
    { term: "BASHTAG_SHOW_PRIVATE", text: "Set to 1 to show what @private hides" },
    { term: "TERM_WIDTH", text: "The width that help is wrapped to" },
    { term: "NO_COLOR, FORCE_COLOR", text: "Turn colour off, or on" },
    { term: "ARGC_SCRIPT_NAME", text: "Another name for the task file" },
    { term: "ARGC_SHELL_PATH", text: "The bash that runs tasks" },
    { term: "ARGC_COMPLETIONS_PATH", text: "Folders of completion scripts" },
  ];
  return {
    byline: [],
    description: "Describe a bash script's command line in comments; get parsing, help, completion and tasks.",
    usage: `${program} <VERB | TASK> [ARGS]...`,
    sections: [
      { title: "VERBS", entries },
      { title: "ENVIRONMENTS", entries: variables },
    ],
    examples: [],
    footer: `Any other first word is a task of the nearest Argcfile.sh, whose own help is -h.\nIn a script, below its tags: ${PARSER_LINE}`,
  };
}
