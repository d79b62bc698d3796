// What each word of the tag language means, for --check and for editors. A word that is missing here fails the type check.
import type { LibraryName, PromptWord } from "./readers.js";
import type { Check, TagName } from "./tag.js";

/** `form` is what follows the word. */
export type Gloss = readonly [form: string, meaning: string];

const VALUE = "[=DEFAULT|[a|b]|[=a|b]]";
const MARKS = "`!` requires it, `*` makes a list, `+` a required list, and `~` takes all the remaining words.";

export const TAG_GLOSSES: Readonly<Record<TagName, Gloss>> = {
  describe: ["TEXT", "Describes the script in its help."],
  version: ["TEXT", "What `--version` prints."],
  author: ["TEXT", "Names the author in the help."],
  cmd: ["[TEXT]", "Makes the next function a command. `a::b` is the command `b` of `a`."],
  alias: ["NAME...", "Gives the command more names. `m*` stands for any word that starts with `m`."],
  flag: ["[-s] --name[*] [$ENV] [TEXT]", "A switch that takes no value. With `*` it counts its uses."],
  option: [`[-s] --name[!|*|+|~]${VALUE} [$ENV] [<NOTATION>...] [TEXT]`, `An option that takes a value. ${MARKS}`],
  arg: [`name[!|*|+|~]${VALUE} [$ENV] [<NOTATION>] [TEXT]`, `A positional argument. ${MARKS}`],
  env: [`NAME[!]${VALUE} [TEXT]`, "An environment variable that the script reads. `!` requires it."],
  meta: ["KEY [VALUE]", "A setting of the script, or of one command."],

  validate: [
    'TARGET ["MESSAGE"] RULE',
    "Checks each value of a parameter. With only a function in backticks, it is a precondition.",
  ],
  conflicts: ["TARGET TARGET...", "At most one of these may be given."],
  "one-of": ["TARGET TARGET...", "Exactly one of these must be given."],
  needs: ["TARGET TARGET...", "If the first is given, the others must have a value."],
  unique: ["TARGET...", "Drops the repeats from a list."],
  aka: ["TARGET --name...", "Gives a flag or option more names."],
  any: [
    "[!] [<NOTATION>] [TEXT]",
    "Collects unknown options and surplus words in `argc_other_args`. `!` requires one.",
  ],
  stdin: ["TARGET [nul]", "Fills a list that got no value from a piped stdin."],
  prompt: ["TARGET [secret] [confirm] [always]", "Asks on the terminal for a value that is missing."],
  confirm: ["[QUESTION]", "Asks before the command runs, and adds `--yes`."],
  dep: ["PROGRAM[,PROGRAM] [HINT]", "Programs that must be on PATH. In brackets, any one of them will do."],
  include: ["PATH-OR-GLOB", "Reads commands from other files, relative to this one, and sources them."],
  use: ["LIBRARY...", "Adds libraries of functions."],

  depends: ["TASK [WORDS], ...", "Tasks that run first, each once. `{TARGET}` hands on a parameter of this command."],
  finally: ["TASK [WORDS], ...", "Tasks that run after this one, however it ends."],
  sources: ["GLOB...", "The files that the task reads. It is skipped while nothing has changed. `!` excludes."],
  outputs: ["GLOB...", "The files that the task makes. It runs again if one is missing or edited."],

  description: ["TEXT", "The same as `@describe`."],
  name: ["NAME", "The program's name in help and errors."],
  default: ["COMMAND", "Names the command that takes the words when no other is named."],
  private: ["[TARGET...]", "Hides the command, or these parameters, from help and completion."],
  deprecated: ["[--OPTION] [TEXT]", "Marks the command or option, and warns when it is used."],
  group: ["TITLE", "Lists the command under this heading."],
  example: ["[TEXT] $ WORDS", "Adds an example to the help. The words follow the command's name."],
  footer: ["TEXT", "Ends the help."],
  help: ["TEXT", "Lists the `help` command with this text."],
  wraps: [
    "PROGRAM [WORD...]",
    'From the first undeclared word on, all go untouched to `"$@"`. TAB there is PROGRAM\'s.',
  ],
};

/** The keys of `@meta` that count only on the root. */
export const ROOT_META_GLOSSES: Readonly<Record<string, Gloss>> = {
  abbreviations: ["", "A unique start names a command or a long option."],
  binname: ["NAME", "The program's name in help and errors."],
  chain: ["", "As `strict`, but a word that names a top-level command starts that one next."],
  "combine-shorts": ["", "`-ab` is `-a -b`, and `-j8` is `-j 8`."],
  "commands-first": ["", "A subcommand's name counts only as its parent's first word."],
  completions: ["", "Adds `--completions <SHELL>`, which prints the script's completion hook."],
  config: ["PATH...", "Takes defaults from these INI files. `{--config}` is the value of that option."],
  "dash-options": ["", "Every word that starts with a dash is taken for an option, a negative number too."],
  dotenv: ["[PATH...]", "Loads `.env`, or these files, if they exist."],
  "external-subcommands": ["", "`prog-NAME.sh` beside the script is the command NAME."],
  "help-first": ["", "`help` is a plain word, and a command with `@any` takes `--help` only as its first word."],
  "inherit-flag-options": ["", "A command accepts its ancestors' flags and options."],
  "init-vars": ["", "Absent parameters are set and empty, for `set -u`."],
  "lenient-options": ["", "An option takes the next word whatever it looks like, and its last use wins."],
  "man-section": ["N", "The section of the man pages, from 1 to 8."],
  prefix: ["PREFIX", "Replaces `argc_` in the variables' names."],
  strict: ["", "A command with no `@arg` and no `@any` refuses every word that it does not declare."],
};

export const META_GLOSSES: Readonly<Record<string, Gloss>> = {
  ...ROOT_META_GLOSSES,
  author: ["TEXT", "The same as `@author`."],
  "default-subcommand": ["[with-words]", "This command takes the words when no other is named."],
  extensible: ["[PROGRAM]", "An unknown command runs `prog-WORD` from PATH, or else PROGRAM."],
  parallel: ["", "This command's dependencies all start at once."],
  "read-only": ["", "Tells an MCP client that this command changes nothing."],
  "require-tools": ["A,B", "Programs that must be on PATH."],
  symbol: ["+name|@name", "A word that starts with that sign sets `argc_name`."],
  version: ["TEXT", "The same as `@version`."],
};

export const CHECK_GLOSSES: Readonly<Record<Exclude<Check["kind"], "function">, Gloss>> = {
  int: ["[MIN..MAX]", "A whole number. Either end of the range may be left out."],
  number: ["[MIN..MAX]", "A decimal number. Either end of the range may be left out."],
  nonempty: ["", "Any value but the empty one."],
  file: ["", "The path of a file that exists."],
  dir: ["", "The path of a folder that exists."],
  exists: ["", "A path that exists."],
  match: ["ERE", "A match for the rest of the line, a POSIX extended regular expression."],
};

export const LIBRARY_GLOSSES: Readonly<Record<LibraryName, Gloss>> = {
  ui: ["", "Functions that ask on the terminal, such as `pick`."],
  color: ["", "Functions that colour text."],
  log: ["", "Functions that print messages on stderr, and `die`."],
  args: ["", "`origin` tells where a value came from, and `forward` gives the words that pass it on."],
  ini: ["", "Functions that read and write INI files."],
  yaml: ["", "A function that reads simple YAML."],
};

export const STDIN_GLOSSES: Readonly<Record<string, Gloss>> = {
  nul: ["", "The items end in NUL, as those of `find -print0` do."],
};

export const PROMPT_GLOSSES: Readonly<Record<PromptWord, Gloss>> = {
  secret: ["", "Hides what is typed, and never shows the value."],
  confirm: ["", "Asks twice."],
  always: ["", "Asks even if there is a default, and offers that."],
};

/** The variables that every script gets, by what follows the prefix. */
export const VARIABLE_MEANINGS: Readonly<Record<string, string>> = {
  _args: "The script's name and every word, as an array.",
  _positionals: 'The positionals with their defaults, as an array. They are also the function\'s `"$@"`.',
  _fn: "The name of the function that runs.",
};
