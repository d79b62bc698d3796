// Turns our .sh files into the functions that one script needs, and no others.
//
// In those files, a function starts with `_bashtag_name() {` and ends with `}`, both in column 0. Lines from
// `#if FEATURE` to `#else` or `#end` are kept only with that feature. `{{KIND field=TEXT}}` is a message's wording,
// `{{paint ROLE TEXT}}` is coloured text for printf, `__name__` is a constant, and `argc_` stands for the script's prefix.
import { COLORED, type Style } from "../render/style.js";
import { isMessageKind, say } from "../text/messages.js";
import { join, type Shell, verbatim } from "./shell.js";

export interface Tailoring {
  readonly features: ReadonlySet<string>;
  readonly prefix: string;
  /** Keep comments and indentation, for people to read. */
  readonly readable?: boolean;
  /** What each `__name__` stands for. */
  readonly constants?: Readonly<Record<string, Shell>>;
}

/** A name with a digit is a generated one, of which there may be thousands. */
const NAME = /_bashtag_[a-z_]+\b/g;

interface Definition {
  /** Its place among the files. */
  readonly start: number;
  readonly code: Shell;
}

/** The function that starts at `start`, with the comments above it. */
function functionAt(source: string, start: number): string {
  const lineEnd = source.indexOf("\n", start);
  const end = source[lineEnd - 1] === "}" ? lineEnd : source.indexOf("\n}\n", start) + 2;
  let top = start;
  while (top > 1 && source.startsWith("# ", source.lastIndexOf("\n", top - 2) + 1))
    top = source.lastIndexOf("\n", top - 2) + 1;
  return source.slice(top, end);
}

function expand(token: string): string {
  const [kind = "", ...words] = token.split(" ");
  if (kind === "paint") return COLORED[words[0] as keyof Style](words.slice(1).join(" ")).replaceAll("\x1b", "\\033");
  if (!isMessageKind(kind)) throw new RangeError(`no message is named ${kind}`);
  // The braces keep a variable's name apart from the wording that follows it.
  const fields = words.map((word) => word.replace(/=\$(\w\w+)$/, "=$${$1}").split(/=(.*)/));
  return say({ kind, fields: Object.fromEntries(fields) });
}

function tailor(text: string, { features, prefix, readable, constants }: Tailoring): Shell {
  const kept: string[] = [];
  const open: boolean[] = [];
  for (const line of text.split("\n")) {
    const trimmed = line.trimStart();
    if (trimmed.startsWith("#if "))
      open.push(
        trimmed
          .slice(4)
          .split(" or ")
          .some((feature) => features.has(feature)),
      );
    else if (trimmed === "#else") open.push(!open.pop());
    else if (trimmed === "#end") open.pop();
    else if (!open.every(Boolean)) continue;
    else if (readable && !line.includes(" # shellcheck ")) kept.push(line);
    else if (trimmed && !trimmed.startsWith("#")) kept.push(trimmed);
  }
  // A function that is left with one short line reads best as one.
  const code = kept
    .join("\n")
    .replace(/\(\) \{\n\s*([^#\n]{1,130})\n\}$/, "() { $1; }")
    .replace(/\bargc_/g, prefix);
  const fill = (whole: string, token?: string, name = ""): string =>
    token ? expand(token) : (constants?.[name] ?? whole);
  return verbatim(code.replace(/\{\{(.+?)\}\}(?!\})|__([A-Za-z]+)__/g, fill));
}

export class Toolbox {
  private readonly source: string;
  private readonly found = new Map<string, Definition | undefined>();

  constructor(
    files: readonly string[],
    private readonly tailoring: Tailoring,
  ) {
    this.source = files.join("\n");
  }

  /** The names of the functions that `code` calls, directly or not, in the order of the files.
   * `mention` finds a call, and the calls of the `leaves` are not followed. */
  namesFor(code: string, mention: RegExp = NAME, leaves?: ReadonlySet<string>): string[] {
    const needed = new Set(code.match(mention));
    for (const name of needed) {
      if (!leaves?.has(name)) for (const called of this.find(name)?.code.match(mention) ?? []) needed.add(called);
    }
    const startOf = (name: string): number => this.find(name)?.start ?? -1;
    return [...needed].filter((name) => this.find(name)).sort((a, b) => startOf(a) - startOf(b));
  }

  definitions(names: readonly string[]): Shell {
    return join(names.map((name) => this.find(name)?.code));
  }

  /** The lines inside a function, for code that is to run them in place. */
  bodyOf(name: string): Shell[] {
    const lines = (this.find(name)?.code ?? "").split("\n");
    return lines.slice(lines.findIndex((line) => line.endsWith("{")) + 1, -1).map((line) => verbatim(line.trimStart()));
  }

  definitionsFor(code: string): Shell {
    return this.definitions(this.namesFor(code));
  }

  /** Most calls need few of the functions, so none is read until it is named. */
  private find(name: string): Definition | undefined {
    if (!this.found.has(name)) {
      const start = this.source.indexOf(`\n${name}() {`) + 1;
      this.found.set(
        name,
        start > 0 ? { start, code: tailor(functionAt(this.source, start), this.tailoring) } : undefined,
      );
    }
    return this.found.get(name);
  }
}
