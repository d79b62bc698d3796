// The scripts that --create writes.
import { guardedParserLine } from "../tags/parser-line.js";

/** A part of a task's name; `::` joins the parts. */
const PART = /^[\p{L}\p{N}_](?:[\p{L}\p{N}_.@-]|:(?!:|$))*$/u;

/** No function can have these names, or the starter would break if one did. A trailing `_` is no part of a command's name. */
const TAKEN = new Set(
  `case coproc do done elif else esac fi for function if in select then time until while
  bashtag break builtin command continue declare echo eval exec exit export let local readonly return set shift source
  trap typeset unset`.split(/\s+/),
);

const GREETING = `# @flag -l --loud  Say it in capitals
# @arg name=world  Whom to greet`;

const GREETING_BODY = `  local text="Hello, \${argc_name:?}"
  if [[ -n \${argc_loud-} ]]; then text=$(tr '[:lower:]' '[:upper:]' <<<"$text"); fi
  echo "$text"`;

export function isTaskName(name: string): boolean {
  return name.split("::").every((part) => PART.test(part));
}

/** Each name once, and after the commands that hold it. */
function withParents(names: readonly string[]): string[] {
  const paths = names.map((name) => name.split("::").map((part) => part.replace(/(?<=[^_])_+$/, "")));
  return [...new Set(paths.flatMap((path) => path.map((_, at) => path.slice(0, at + 1).join("::"))))];
}

function taskCode(name: string, all: readonly string[]): string {
  const words = name.replaceAll("::", " ");
  const head = `${name}${TAKEN.has(name) ? "_" : ""}()`;
  return all.some((other) => other.startsWith(`${name}::`))
    ? `# @cmd The ${words} commands\n${head} { :; }`
    : `# @cmd Run ${words}\n${head} {\n  echo "TODO: ${words}"\n}`;
}

/** With no names, it holds a small example: a task for a task file, else a `main`. */
export function renderStarter(names: readonly string[], isTaskFile: boolean): string {
  const all = withParents(names);
  const example = isTaskFile
    ? `# @cmd Greet someone\n${GREETING}\nhello() {\n${GREETING_BODY}\n}`
    : `${GREETING}\nmain() {\n${GREETING_BODY}\n}`;
  const settings = [isTaskFile ? "chain" : "strict", "combine-shorts", "inherit-flag-options"];
  const parts = [
    `#!/usr/bin/env bash\n# @describe ${isTaskFile ? "The tasks of this project" : "What this script does"}\n${settings.map((key) => `# @meta ${key}`).join("\n")}`,
    "set -euo pipefail",
    ...(all.length > 0 ? all.map((name) => taskCode(name, all)) : [example]),
    `# This line stays below the last function.\n${guardedParserLine()}`,
  ];
  return `${parts.join("\n\n")}\n`;
}
