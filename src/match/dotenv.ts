// The dotenv format. Values are data: `$NAME` is looked up, and nothing is run. compile/sh/dotenv.sh is its twin.
import { message } from "../text/messages.js";
import type { Environment } from "./outcome.js";
import type { Complain } from "./values.js";

/** Assigning these would change how the shell works, fail, or evaluate the value. They are passed over. */
export const SHELL_VARIABLES: readonly string[] = [
  ...["BASH", "BASH_*", "BASHOPTS", "BASHPID", "SHELLOPTS", "POSIXLY_CORRECT", "IFS", "PS[0-4]", "PROMPT_COMMAND"],
  ...["UID", "EUID", "PPID", "GROUPS", "FUNCNAME", "FUNCNEST", "LINENO", "OPTIND", "HISTCMD", "MAILCHECK"],
  ...["RANDOM", "SRANDOM", "SECONDS", "EPOCHSECONDS", "EPOCHREALTIME", "_", "argc_*", "_bashtag*"],
];

const ENTRY = /^[ \t]*(?:export[ \t]+)?([A-Za-z_]\w*)[ \t]*=/;
const REFERENCE = String.raw`\$(?:([A-Za-z_]\w*)|\{([A-Za-z_]\w*)(?:(:?-)([^{}$]*))?\})`;
const IN_BARE = new RegExp(String.raw`\\(\$)|${REFERENCE}`, "g");
const IN_QUOTES = new RegExp(String.raw`\\([$"\\nrt])|${REFERENCE}`, "g");
const ESCAPES: Readonly<Record<string, string>> = { n: "\n", r: "\r", t: "\t" };

type LookUp = (name: string) => string | undefined;

function expand(text: string, pattern: RegExp, lookUp: LookUp): string {
  return text.replace(
    pattern,
    (_, escaped?: string, bare?: string, braced?: string, test?: string, fallback?: string) => {
      if (escaped) return ESCAPES[escaped] ?? escaped;
      const value = lookUp(bare ?? braced ?? "");
      return (test === ":-" && !value ? undefined : value) ?? fallback ?? "";
    },
  );
}

function closingQuote(text: string, quote: string): number {
  for (let at = 0; at < text.length; at++) {
    if (text[at] === quote) return at;
    if (text[at] === "\\" && quote === '"') at++;
  }
  return -1;
}

function bareValue(text: string): string {
  const comment = text.search(/[ \t]#/);
  let end = comment < 0 ? text.length : comment;
  while (text[end - 1] === " " || text[end - 1] === "\t") end--;
  return text.slice(0, end).replace(/^[ \t]+/, "");
}

/** Adds the entries of one file's clean text to `loaded`, less those that the real environment has. */
export function loadDotenv(
  text: string,
  file: string,
  environment: Environment,
  loaded: Map<string, string>,
  complain: Complain,
): void {
  const reserved = new RegExp(`^(?:${SHELL_VARIABLES.join("|").replaceAll("*", ".*")})$`);
  const lookUp: LookUp = (name) => (reserved.test(name) ? undefined : (environment.get(name) ?? loaded.get(name)));
  const lines = text.split("\n");
  for (let index = 0; index < lines.length; index++) {
    const [start, name] = ENTRY.exec(lines[index] ?? "") ?? [];
    if (!start || !name) continue;
    const place = { file, line: index + 1, name };
    const written = lines[index]?.slice(start.length) ?? "";
    const [opening, quote] = /^[ \t]*(["'])/.exec(written) ?? [];
    let value: string;
    if (opening && quote) {
      const parts: string[] = [];
      let line: string | undefined = written.slice(opening.length);
      while (line !== undefined && closingQuote(line, quote) < 0) {
        parts.push(line);
        line = lines[++index];
      }
      const end = closingQuote(line ?? "", quote);
      if (line === undefined) complain(message("dotenvUnclosed", place));
      else if (!/^[ \t]*(#|$)/.test(line.slice(end + 1))) complain(message("dotenvTrailing", place));
      value = [...parts, line?.slice(0, end)].join("\n");
      if (quote === '"') value = expand(value, IN_QUOTES, lookUp);
    } else value = expand(bareValue(written), IN_BARE, lookUp);
    if (!environment.has(name) && !reserved.test(name)) loaded.set(name, value);
  }
}
