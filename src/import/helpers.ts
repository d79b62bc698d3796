// The functions that an importer adds, under names that the author's code does not use.
import { functionOf } from "./code.js";

/** ShellCheck doubts a `$`, a `~` or a final backslash in single quotes, where the author's text stays text. */
const QUOTES_EXPANSION = /^(?:[^'\n]*'[^'\n]*')*[^'\n]*'(?:~|[^'\n]*(?:[$`]|\\'))/m;
const AS_MEANT = "shellcheck disable=SC1003,SC2016,SC2088";

export class Helpers {
  private readonly taken: Set<string>;
  private readonly names = new Map<string, string>();
  private readonly counts = new Map<string, number>();
  private readonly definitions = new Map<string, string>();

  constructor(code: string) {
    this.taken = new Set(code.match(/\w+/g));
  }

  /** The same `wanted` and `key` give the same name. */
  name(wanted: string, key = ""): string {
    const known = this.names.get(`${wanted}\n${key}`);
    if (known) return known;
    const base = wanted.replace(/\W+/g, "_");
    let [name, count] = [base, this.counts.get(base) ?? 1];
    while (this.taken.has(name)) name = `${base}_${++count}`;
    this.counts.set(base, count);
    this.taken.add(name);
    this.names.set(`${wanted}\n${key}`, name);
    return name;
  }

  define(wanted: string, lines: readonly string[], comment?: string): string {
    const name = this.name(wanted, lines.join("\n"));
    const comments = [...(comment?.split("\n") ?? []), ...(QUOTES_EXPANSION.test(lines.join("\n")) ? [AS_MEANT] : [])];
    this.definitions.set(name, [...comments.map((line) => `# ${line}`), functionOf(name, lines)].join("\n"));
    return name;
  }

  /** Adds the function in one of our .sh files, whose text is `shipped`. */
  include(wanted: string, shipped: string): string {
    const name = this.name(wanted);
    this.definitions.set(name, shipped.replaceAll(wanted, name));
    return name;
  }

  get all(): string[] {
    return [...this.definitions.values()];
  }
}

/** A .sh file of ours, less the name of its shell and each `#if` part that is not wanted. */
export function shippedText(file: string, wanted: Readonly<Record<string, boolean>> = {}): string {
  return file
    .replace(/^# shellcheck shell=bash\n/, "")
    .replace(/^# shellcheck shell=bash (.*\n)((?:#.*\n)*)/, "$2# shellcheck $1")
    .replace(/^ *#if (\w+)\n(.*?)^ *#end\n/gms, (_, part: string, text: string) => (wanted[part] ? text : ""))
    .trim();
}
