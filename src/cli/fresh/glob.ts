// One glob of `@sources` or `@outputs`. A folder that it matches stands for all the files below, hidden ones too.
import { posix } from "node:path";

/** Without the flag, `**` would miss a name that holds a line break. Without `posix`, `[!a]` would match an a. */
const MATCHING = { dot: true, nonegate: true, posix: true, flags: "s" } as const;
const WILDCARD = /[*?[{\\]|[+@!]\(/;
/** `**`, or a slash between braces, leaves open how deep a match lies. */
const OPEN_ENDED = /\*\*|\{[^}]*$|\([^)]*$/;

function regexOf(glob: string): RegExp {
  const picomatch: typeof import("picomatch") = require("picomatch");
  // picomatch would take the parentheses of a plain name, such as app/(admin), for a group.
  return picomatch.makeRe(/[*?+@!]\(/.test(glob) ? glob : glob.replace(/(?<!\\)[()|]/g, "\\$&"), MATCHING);
}

export class Glob {
  /** The path before the first wildcard. */
  readonly base: string;
  /** What the paths below `base` start with. */
  readonly lead: string;
  private readonly parts: readonly string[];
  private readonly whole?: RegExp;
  /** One for each level of folders, as far as they are known. */
  private readonly levels: readonly RegExp[];

  constructor(text: string) {
    const parts = posix
      .normalize(text)
      .replace(/(?<=.)\/$/, "")
      .split("/");
    const first = parts.findIndex((part) => WILDCARD.test(part));
    const fixed = first < 0 ? parts : parts.slice(0, first);
    this.base = fixed.length > 0 ? fixed.join("/") || "/" : ".";
    this.lead = this.base === "." ? "" : this.base.replace(/\/?$/, "/");
    this.parts = parts.slice(fixed.length);
    if (first >= 0) this.whole = regexOf(this.parts.join("/"));
    const open = this.parts.findIndex((part) => OPEN_ENDED.test(part));
    this.levels = (open < 0 ? this.parts : this.parts.slice(0, open)).map(regexOf);
  }

  get isPlain(): boolean {
    return !this.whole;
  }

  /** Whether it matches the path, or a folder above it. */
  covers(path: string): boolean {
    const rest = this.below(path);
    if (!this.whole) return rest !== undefined || path === this.base;
    if (rest === undefined) return false;
    for (let end = rest.length; end > 0; end = rest.lastIndexOf("/", end - 1)) {
      if (this.whole.test(rest.slice(0, end))) return true;
    }
    return false;
  }

  /** Whether a match may lie in the folder. Git's own counts only if the glob names it. */
  reaches(folder: string): boolean {
    const names = this.below(folder)?.split("/");
    if (!names || folder === this.base) return folder === "." || this.lead.startsWith(`${folder}/`);
    if (names.includes(".git") && !this.parts.includes(".git")) return false;
    return this.levels.every((level, at) => at >= names.length || level.test(names[at] ?? ""));
  }

  private below(path: string): string | undefined {
    const isBelow = this.lead ? path.startsWith(this.lead) : !path.startsWith("/") && !path.startsWith("../");
    return isBelow ? path.slice(this.lead.length) : undefined;
  }
}
