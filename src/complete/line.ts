// What was typed, to the words of the command at the cursor. Nothing in it is run: `$(...)` stays text.
import type { Environment } from "../match/outcome.js";

export interface Word {
  /** As typed. */
  readonly raw: string;
  /** As the script would get it, but for a leading `~`. */
  readonly value: string;
  /** The quote that is still open at its end, or nothing. */
  readonly quote: string;
}

export interface Line {
  /** The command's name and its words before the cursor's, less redirections. */
  readonly words: readonly string[];
  readonly last: Word;
  /** The last word is the file of a redirection. */
  readonly redirects: boolean;
}

const BEFORE_COMMAND =
  /^(?:[A-Za-z_]\w*\+?=.*|[!{]|and|or|not|begin|if|then|elif|else|while|until|do|time|command|exec|noglob)$/s;
const REDIRECTION = /(?:\d*|&)(?:<<<|[<>]{1,2})[&|!?]?(?!\()/y;
const ESCAPES: Readonly<Record<string, string>> = { n: "\n", r: "\r", t: "\t" };

export function expandHome(path: string, environment: Environment): string {
  return path.replace(/^~(?=\/|$)/, () => environment.get("HOME") ?? "~");
}

/** The backslash escapes that `$'...'`, Python and Nushell share. */
export function unescaped(text: string): string {
  return text.replace(/\\(?:x([0-7][\da-f])|(.))/gis, (_, hex?: string, other: string = "") =>
    hex ? String.fromCharCode(Number.parseInt(hex, 16)) : (ESCAPES[other] ?? other),
  );
}

class LineReader {
  private at = 0;

  constructor(
    private readonly text: string,
    private readonly isFish: boolean,
    private readonly environment: Environment,
  ) {}

  private match(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.at;
    const found = pattern.exec(this.text);
    if (found) this.at = pattern.lastIndex;
    return found;
  }

  /** A substitution that is closed is text. One that is open holds the command at the cursor. */
  private substitution(isQuoted: boolean): string | undefined {
    const start = this.at;
    if (!this.isFish && this.match(/`[^`]*`/y)) return this.text.slice(start, this.at);
    let depth = this.match(isQuoted ? /\$\(/y : this.isFish ? /\$?\(/y : /[$<>]\(/y) ? 1 : 0;
    while (depth > 0) {
      const token = this.match(/\\.|'[^']*'|"[^"]*"|./sy)?.[0];
      if (token === undefined) break;
      depth += Number(token === "(") - Number(token === ")");
    }
    if (depth > 0) this.at = start;
    return this.text.slice(start, this.at) || undefined;
  }

  /** Only exported variables are known; any other stays as typed. */
  private variable(): string | undefined {
    const [whole, braced, name = braced] = this.match(/\$(?:\{(\w+)\}|(\w+))/y) ?? [];
    return name && (this.environment.get(name) ?? whole);
  }

  /** The next piece of a word's value, or nothing at the word's end. */
  private piece(quote: string): string | undefined {
    if (quote === "'") return (this.isFish ? this.match(/\\(['\\])/y)?.[1] : undefined) ?? this.match(/./sy)?.[0];
    if (this.match(/\\\n/y)) return "";
    const escaped = this.match(quote ? /\\([$`"\\])/y : /\\(.)/sy)?.[1];
    const dollarQuoted = escaped || quote ? undefined : this.match(/\$'((?:\\.|[^'\\])*)'/sy)?.[1];
    if (dollarQuoted !== undefined) return unescaped(dollarQuoted);
    const plain = quote ? /./sy : this.isFish ? /[^ \t\n;&|()<>]/y : /[^ \t\n;&|()<>`]/y;
    return escaped ?? this.substitution(quote !== "") ?? this.variable() ?? this.match(plain)?.[0];
  }

  private word(): Word {
    const start = this.at;
    let [value, quote] = ["", ""];
    for (;;) {
      const character = this.text[this.at];
      if (character === "\\" && quote !== "'" && this.at === this.text.length - 1) {
        // Half an escape adds nothing to the value.
        return { raw: this.text.slice(start, this.at++), value, quote };
      }
      if (quote ? character === quote : character === "'" || character === '"') {
        quote = quote ? "" : (character ?? "");
        this.at++;
        continue;
      }
      const piece = this.piece(quote);
      if (piece === undefined) return { raw: this.text.slice(start, this.at), value, quote };
      value += piece;
    }
  }

  read(): Line {
    let words: string[] = [];
    for (;;) {
      while (this.match(/[ \t]+|\\\n/y));
      const redirects = this.match(REDIRECTION) !== null;
      this.match(/[ \t]*/y);
      const last = this.word();
      if (this.at === this.text.length) return { words, last, redirects };
      if (last.raw === "") {
        // An operator: a new command starts after it.
        words = [];
        this.at++;
      } else if (!redirects && (words.length > 0 || !BEFORE_COMMAND.test(last.raw))) {
        words.push(last.raw.startsWith("~") ? expandHome(last.value, this.environment) : last.value);
      }
    }
  }
}

/** `text` ends at the cursor. It is in fish's syntax, or else in what bash, zsh and tcsh share. */
export function readLine(text: string, isFish: boolean, environment: Environment): Line {
  return new LineReader(text, isFish, environment).read();
}
