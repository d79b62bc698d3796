// The wording of every error about a script or its command line. The shell code takes its words from here too,
// inside double quotes, so a text holds no double quote, dollar sign, backslash or backtick.

const TEXTS = {
  // A command line, the environment or the machine
  unknownOption: "unknown option '{word}'",
  unknownCommand: "unknown command '{word}'",
  ambiguous: "'{word}' is ambiguous: it could be {candidates}",
  missingCommand: "'{command}' needs a command",
  surplus: "unexpected argument '{word}'",
  repeated: "{label} is given more than once",
  flagWithValue: "{label} takes no value",
  missingValue: "{label} needs a value",
  missingAttachedValue: "{label} needs a value, written as {label}=VALUE",
  tooFewValues: "{label} needs {count} values",
  missingKey: "{label} needs a key, as in {label}key=value",
  missing: "missing {labels}",
  invalid: "invalid value '{value}' for {label}",
  invalidSecret: "invalid value for {label}",
  conflict: "{first} cannot be used with {second}",
  noneOf: "one of {labels} is required",
  needs: "{label} needs {needed}",
  missingTool: "missing required tool: {tool}",
  missingAlternatives: "missing {label}: one of {tools} is required",
  precondition: "the precondition {name} failed",
  unconfirmed: "there is no terminal to confirm on; pass --yes to go ahead",
  declined: "cancelled",
  deprecated: "{label} is deprecated",
  lateFunction: "{place}: {name} is not defined yet; move the parser line below the last function",
  needsBash4: "{label} needs bash 4 or newer",
  dotenvUnreadable: "cannot read the dotenv file {file}",
  dotenvUnclosed: "{file}:{line}: the quote in the value of {name} is never closed",
  dotenvTrailing: "{file}:{line}: text follows the closing quote in the value of {name}",

  // The lines below such an error
  didYouMean: "did you mean '{word}'?",
  possibleValues: "possible values: {values}",
  commands: "commands: {commands}",
  expectedBoolean: "expected true, 1, false or 0",
  expected: "expected {what}",
  badPattern: "the script's pattern is not a valid extended regular expression: {pattern}",
  entriesDiffer: "the two entries differ",
  seeHelp: "For more, try '{command} --help'.",

  // The libraries of @use
  usage: "usage: {usage}",
  badVariable: "'{name}' cannot be a variable's name",
  readOnly: "the variable {name} is read-only",
  notInteger: "the variable {name} takes only integers",
  noTerminal: "there is no terminal to ask on",
  areYouSure: "Are you sure?",
  pressAnyKey: "Press any key to continue",
  pickOne: "Pick one",
  nothingToPick: "there is nothing to pick from on stdin",
  notListed: "'{word}' is not in the list",
  cannotRead: "cannot read the file {file}",
  cannotWrite: "cannot write the file {file}",
  notText: "{file} holds a NUL byte; if it is UTF-16, save it as UTF-8",
  strayReturn: "a carriage return stands inside the line; save the file with LF or CRLF line ends",
  badIniLine: "expected key = value, a [section] or a comment",
  badIniKey: "'{name}' cannot be a key in an INI file",
  badIniValue: "an INI file cannot hold the value for {name}: it has a line break, or needs quotes and has both kinds",
  yamlLine: "expected key: value, or a list's item; a value must be on one line",
  yamlIndent: "the indentation matches no map above",
  yamlTab: "a tab cannot indent YAML",
  yamlStrayItem: "a list's items must stand below a key, all equally indented",
  yamlUnclosed: "the quote is not closed on this line",
  yamlEscape: "the escape {word} is not supported",
  yamlTrailing: "unexpected text '{word}'",
  yamlBrackets: "expected a list such as [a, b], on one line",
  yamlAnchor: "anchors, aliases, merges and tags are not supported; if this is text, quote it",
  yamlBlockText: "text blocks are not supported; write the value in quotes on one line",
  yamlNested: "a map in braces, or a list or map inside a list, is not supported; if this is text, quote it",
  yamlColon: "a map in a list, or on its key's line, is not supported; if this is text, quote it",
  yamlNeedsQuotes: "put '{word}' in quotes",
  yamlDuplicate: "{name} is already given on line {line}",
  yamlNeedsPrefix: "{name} is not a name that a file may set; load it with a prefix",
  yamlDocuments: "the file must hold a single document",

  // A fault in a tag
  malformedTag: "malformed @{tag}: expected {expected}",
  misspeltTag: "unknown tag @{tag}; did you mean @{known}?",
  strayTag: "@{tag} belongs to no command; put @cmd above it, or move it above the first @cmd",
  commandOnlyTag: "@{tag} describes a command; put it below @cmd",
  noFunction: "@cmd is not followed by a function",
  noParent: "{name} has no parent; declare {parent} with @cmd first",
  duplicate: "{name} is already declared at {place}",
  undefinedFunction: "the function {name} is not defined",
  secondDefault: "there is already a default command, {name}",
  defaultBesideArg: "a default command cannot stand beside its parent's @arg",
  unknownDefault: "there is no command {name} to make the default",
  severalNotations: "several notations cannot be combined with ':', a prefix or a separator",
  prefixWithEnv: "a prefixed option cannot be bound to the environment",
  badMeta: "@meta {key} expects {expected}",
  unknownTarget: "@{tag} names {target}, which this command does not declare",
  unknownRule: "unknown rule '{rule}'",
  wrongTarget: "@{tag} needs {expected}, which {target} is not",
  tooDeep: "{what} are nested more than {limit} deep",
  includeCycle: "{file} includes itself: {cycle}",
  includeFailed: "cannot include {reason}",
  cannotStandAlone: "cannot build: {reason}",

  // A file that is no script
  refused: "{reason}",
  unreadable: "{file}: {reason}",
  emptyScript: "{file}: the file is empty",
  binaryScript: "{file}: this is a binary file, not a script",
  tooLarge: "{file}: the script is larger than the limit of 16 MB, includes counted",
  ownBuiltin: "a function named builtin would break the parser here; name it builtin_",
  takesYes: "any value here would answer @confirm, since both use {variable}",
  lineInInclude: "an included file cannot have a parser line of its own",
  noOwnTags: "{name} calls --eval-fn, but no tags stand right above it; a blank line parts it from them",
  noTaggedFunction: "{file} defines no function {name} that starts in column 0 and calls --eval-fn",
} as const;

export type MessageKind = keyof typeof TEXTS;

type FieldOf<Text> = Text extends `${string}{${infer Name}}${infer Rest}` ? Name | FieldOf<Rest> : never;
type Fields<Kind extends MessageKind> = Readonly<Record<FieldOf<(typeof TEXTS)[Kind]>, string | number>>;

/** A kind with named fields; `say` words it. */
export interface Message {
  readonly kind: MessageKind;
  readonly fields: Readonly<Record<string, string | number>>;
}

export function message<Kind extends MessageKind>(kind: Kind, fields: Fields<Kind>): Message {
  return { kind, fields };
}

export function isMessageKind(name: string): name is MessageKind {
  return Object.hasOwn(TEXTS, name);
}

export function say({ kind, fields }: Message): string {
  return TEXTS[kind].replace(/\{(\w+)\}/g, (_, name: string) => String(fields[name]));
}
