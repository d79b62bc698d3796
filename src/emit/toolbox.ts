// Turns our .sh files into the functions that one script needs, and no others.
//
// In those files, a function starts with `_bashtag_name() {` and ends with `}`, both in column 0. Lines from
// `#if FEATURE` to `#end` are kept only with that feature. `{{KIND field=TEXT}}` is a message's wording,
// `{{paint ROLE TEXT}}` is coloured text for printf, and `argc_` stands for the script's prefix.
import { COLORED, type Style } from "../render/style.js";
import { isMessageKind, say } from "../text/messages.js";
import { join, type Shell, verbatim } from "./shell.js";

export interface Tailoring {
  readonly features: ReadonlySet<string>;
  readonly prefix: string;
  /** Keep comments and indentation, for people to read. */
  readonly readable?: boolean;
  /** Further `{{NAME}}` placeholders. */
  readonly constants?: Readonly<Record<string, Shell>>;
}

const FUNCTION = /^(?:# .*\n)*(_bashtag_\w+)\(\) \{(?:.*\}$|[\s\S]*?^\}$)/gm;

function expand(token: string, constants: Tailoring["constants"]): string {
  const [kind = "", ...words] = token.split(" ");
  if (kind === "paint") return COLORED[words[0] as keyof Style](words.slice(1).join(" ")).replaceAll("\x1b", "\\033");
  const constant = constants?.[kind];
  if (constant !== undefined) return constant;
  if (!isMessageKind(kind)) throw new RangeError(`no message or constant is named ${kind}`);
  // The braces keep a variable's name apart from the wording that follows it.
  const fields = words.map((word) => word.replace(/=\$(\w\w+)$/, "=$${$1}").split(/=(.*)/));
  return say({ kind, fields: Object.fromEntries(fields) });
}

export function tailor(text: string, { features, prefix, readable, constants }: Tailoring): Shell {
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
    else if (trimmed === "#end") open.pop();
    else if (!open.every(Boolean)) continue;
    else if (readable) kept.push(line);
    else if (trimmed && !trimmed.startsWith("#")) kept.push(trimmed);
  }
  const code = kept.join("\n").replace(/\bargc_/g, prefix);
  return verbatim(code.replace(/\{\{(.+?)\}\}(?!\})/g, (_, token: string) => expand(token, constants)));
}

export class Toolbox {
  private sources?: Map<string, string>;
  private readonly tailored = new Map<string, Shell>();

  constructor(
    private readonly files: readonly string[],
    private readonly tailoring: Tailoring,
  ) {}

  /** The names of the functions that `code` calls, directly or not, in the order of the files. `mention` finds a call. */
  namesFor(code: string, mention: RegExp = /_bashtag_\w+/g): string[] {
    if (!code.includes("_bashtag_")) return [];
    this.sources ??= new Map(
      this.files.flatMap((file) => [...file.matchAll(FUNCTION)].map(([text, name = ""]) => [name, text] as const)),
    );
    const needed = new Set(code.match(mention));
    for (const name of needed) for (const called of this.text(name).match(mention) ?? []) needed.add(called);
    return [...this.sources.keys()].filter((name) => needed.has(name));
  }

  definitions(names: readonly string[]): Shell {
    return join(names.map((name) => this.text(name)));
  }

  definitionsFor(code: string): Shell {
    return this.definitions(this.namesFor(code));
  }

  private text(name: string): Shell {
    const text = this.tailored.get(name) ?? tailor(this.sources?.get(name) ?? "", this.tailoring);
    this.tailored.set(name, text);
    return text;
  }
}
