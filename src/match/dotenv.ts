// The dotenv format, as Docker Compose documents it. Values are data. compile/dotenv/entries.sh is its twin.
import { message } from "../text/messages.js";
import type { Environment } from "./outcome.js";
import type { Complain } from "./values.js";

/** Assigning these would change how the shell works, fail, or evaluate the value. They are passed over. */
export const SHELL_VARIABLES: readonly string[] = [
  ...["BASH", "BASH_*", "BASHOPTS", "BASHPID", "SHELLOPTS", "POSIXLY_CORRECT", "IFS", "PS[0-4]", "PROMPT_COMMAND"],
  ...["UID", "EUID", "PPID", "GROUPS", "FUNCNAME", "FUNCNEST", "LINENO", "OPTIND", "HISTCMD", "MAILCHECK"],
  ...["RANDOM", "SRANDOM", "SECONDS", "EPOCHSECONDS", "EPOCHREALTIME", "_", "argc_*", "_bashtag*"],
];

const RESERVED = new RegExp(`^(?:${SHELL_VARIABLES.join("|").replaceAll("*", ".*")})$`);
/** Variables that bash has without their being exported. A file may refer to them, and give its own. */
const MACHINE = /^(?:E?UID|HOSTNAME)$/;
const ENTRY = /^[ \t]*(?:export[ \t]+)?([A-Za-z_]\w*)[ \t]*(?:=|:(?=[ \t]))/;
const IDLE = /^[ \t]*(?:#|$)/;

export type LookUp = (name: string) => string | undefined;

interface Expansion {
  readonly value: string;
  /** The first variable that `${NAME:?MESSAGE}` found missing, and that message. */
  readonly needed?: string;
  /** Whether a `${` is never closed. */
  readonly isOpen: boolean;
}

/** An open brace: plain text, or the start of a reference's word, which is used, skipped, or an error's message. */
type Brace = "plain" | "used" | "skipped" | { readonly missing: string };

const REFERENCE = String.raw`\$(?:\$|([A-Za-z_]\w*)|\{([A-Za-z_]\w*)(?:\}|(:?[-+?])))`;
const TOKENS = {
  bare: new RegExp(String.raw`\\(\$)|${REFERENCE}|[^\\$}{]+|.`, "gs"),
  quoted: new RegExp(String.raw`\\([$"\\nrt])|${REFERENCE}|[^\\$}{]+|.`, "gs"),
};
const ESCAPES: Readonly<Record<string, string>> = { n: "\n", r: "\r", t: "\t" };

/** Replaces escapes and references. compile/dotenv/references.sh is its twin. */
function expand(text: string, style: keyof typeof TOKENS, lookUp: LookUp): Expansion {
  const braces: Brace[] = [];
  let value = "";
  let needed: string | undefined;
  let skipping = 0;
  const put = (part = ""): void => {
    if (skipping === 0) value += part;
  };
  const openWord = (name: string, operator: string): Brace => {
    const found = lookUp(name);
    const isSet = operator.startsWith(":") ? Boolean(found) : found !== undefined;
    if (operator.endsWith("+")) return isSet ? "used" : "skipped";
    if (isSet) put(found);
    if (isSet || skipping > 0) return "skipped";
    if (operator.endsWith("-")) return "used";
    value = "";
    return { missing: name };
  };
  const close = (brace: Brace = "plain"): void => {
    if (brace === "plain") put("}");
    else if (brace === "skipped") skipping--;
    else if (brace !== "used") needed ??= value ? `${brace.missing}: ${value}` : brace.missing;
  };
  for (const [token, escaped, bare, braced, operator] of text.matchAll(TOKENS[style])) {
    const name = bare ?? braced;
    if (escaped) put(ESCAPES[escaped] ?? escaped);
    else if (name && operator) {
      braces.push(openWord(name, operator));
      if (braces.at(-1) === "skipped") skipping++;
    } else if (name) put(lookUp(name));
    else if (token === "}") close(braces.pop());
    else {
      if (token === "{" && braces.length > 0) braces.push("plain");
      put(token === "$$" ? "$" : token);
    }
  }
  return { value, needed, isOpen: braces.length > 0 };
}

function closingQuote(text: string, quote: string): number {
  for (let at = 0; at < text.length; at++) {
    if (text[at] === quote) return at;
    if (text[at] === "\\") at++;
  }
  return -1;
}

function bareValue(text: string): string {
  const comment = text.search(/[ \t]#/);
  let end = comment < 0 ? text.length : comment;
  while (text[end - 1] === " " || text[end - 1] === "\t") end--;
  return text.slice(0, end).replace(/^[ \t]+/, "");
}

interface Quoted {
  readonly inside: string;
  /** The index of its last line. */
  readonly last: number;
  /** What follows the closing quote, if there is one. */
  readonly trailing?: string;
}

/** `opening` is what follows the quote on line `first`. */
function readQuoted(lines: readonly string[], first: number, opening: string, quote: string): Quoted {
  // If the line's only quote ends it, that closes the value, as in 'C:\temp\'.
  const [, inside, trailing] = (quote === "'" && /^([^']*)'([^']*)$/.exec(opening)) || [];
  if (inside !== undefined && IDLE.test(trailing ?? "")) return { inside, last: first, trailing };
  const parts: string[] = [];
  for (let last = first; last < lines.length; last++) {
    const line = last === first ? opening : (lines[last] ?? "");
    const end = closingQuote(line, quote);
    const part = end < 0 ? line : line.slice(0, end);
    parts.push(quote === "'" ? part.replaceAll("\\'", "'") : part);
    if (end >= 0) return { inside: parts.join("\n"), last, trailing: line.slice(end + 1) };
  }
  return { inside: parts.join("\n"), last: lines.length };
}

/** Reads a script's dotenv files, one after the other. */
export class DotenvReader {
  private readonly entries = new Map<string, string>();

  /** `machine` knows `UID`, `EUID` and `HOSTNAME`. */
  constructor(
    private readonly environment: Environment,
    private readonly complain: Complain,
    private readonly machine?: LookUp,
  ) {}

  /** What the files add to the environment. */
  get loaded(): Environment {
    return new Map([...this.entries].filter(([name]) => !RESERVED.test(name)));
  }

  /** Takes one file's clean text. */
  read(text: string, file: string): void {
    const lines = text.split("\n");
    for (let index = 0; index < lines.length; index++) {
      const [start, name] = ENTRY.exec(lines[index] ?? "") ?? [];
      if (!start || !name) continue;
      const place = { file, line: index + 1, name };
      const written = lines[index]?.slice(start.length) ?? "";
      const [opening, quote] = /^[ \t]*(["'])/.exec(written) ?? [];
      const quoted = opening && quote ? readQuoted(lines, index, written.slice(opening.length), quote) : undefined;
      const inside = quoted?.inside ?? bareValue(written);
      const { value, needed, isOpen } =
        quote === "'" ? { value: inside } : expand(inside, quoted ? "quoted" : "bare", this.lookUp);
      if (needed) this.complain(message("dotenvRequired", { ...place, needed }));
      if (quoted && quoted.trailing === undefined) this.complain(message("dotenvUnclosed", place));
      else if (!IDLE.test(quoted?.trailing ?? "")) this.complain(message("dotenvTrailing", place));
      if (isOpen) this.complain(message("dotenvOpenReference", place));
      if (!this.environment.has(name)) this.entries.set(name, value);
      index = quoted?.last ?? index;
    }
  }

  private readonly lookUp: LookUp = (name) => {
    const value = this.environment.get(name) ?? this.entries.get(name);
    if (MACHINE.test(name)) return value ?? this.machine?.(name);
    return RESERVED.test(name) ? undefined : value;
  };
}
