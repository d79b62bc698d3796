// Where a script's code reads the variables with the prefix, and which of them it may set itself.
import type { Line } from "../spec/lines.js";

export interface Read {
  readonly name: string;
  readonly line: Line;
  /** Of the `$`; in arithmetic, of the name. */
  readonly index: number;
  /** `other` is right for a list too: it has a subscript, or only asks whether there is a value. */
  readonly form: "value" | "length" | "other";
}

export interface Uses {
  readonly reads: readonly Read[];
  /** Named without a `$`, as by an assignment, `read` or `for`. */
  readonly set: ReadonlySet<string>;
  /** Assigned one value, which makes a list fit to be read as one. */
  readonly setAsValue: ReadonlySet<string>;
}

/** How much of the line, on each side of a name, decides what is done with it. */
const CONTEXT = 80;

/** As in `echo "argc_name=$argc_name"`, which sets nothing. */
const PRINTS = /\b(?:echo|printf(?! +-v))\s[^;&|(]*$/;

function formOf(opener: string, before: string, after: string): Read["form"] {
  const isBraced = opener.startsWith("${");
  if (isBraced && /^(?:\[|:?\+|@)/.test(after)) return "other";
  if (opener === "${#") return /^\}"? +(?:-eq|-ne|-gt|==|!=|>) +"?0\b/.test(after) ? "other" : "length";
  const isTested = /(?:\s-[nz]|^\s*:)\s+"?$/.test(before);
  const standsAlone = /(?:\[|\btest|&&|\|\||!)\s+"?$/.test(before) && /^(?::?-)?\}?"?\s+(?:\]|&&|\|\|)/.test(after);
  const isComparedToNothing = /^(?::?-)?\}?"?\s+[=!]?=\s+(?:""|')/.test(after);
  return isTested || standsAlone || isComparedToNothing ? "other" : "value";
}

function isInArithmetic(before: string): boolean {
  return before.lastIndexOf("((") > before.lastIndexOf("))") && !/(?:\+\+|--)$/.test(before);
}

export function usesIn(lines: readonly Line[], prefix: string): Uses {
  const mention = new RegExp(String.raw`(\$\{[#!]?|\$|(?<!\w))((?:${prefix}|argc_)\w+)`, "g");
  const reads: Read[] = [];
  const set = new Set<string>();
  const setAsValue = new Set<string>();
  for (const line of lines) {
    if (line.kind === "comment") continue;
    for (const { 0: whole, 1: opener = "", 2: name = "", index } of line.source.matchAll(mention)) {
      if (index >= (line.commentAt ?? Infinity)) break;
      const end = index + whole.length;
      const before = line.live.slice(Math.max(0, index - CONTEXT), index);
      const after = line.source.slice(end, end + CONTEXT);
      const isLive = line.live.startsWith(whole, index);
      if (opener === "") {
        if (!isInArithmetic(before) && (line.kind === "text" || PRINTS.test(before))) continue;
        const isAssigned = /^\s*(?:[-+*/%|&^]?=(?!=)|\+\+|--|\[)/.test(after);
        if (isLive && !isAssigned && isInArithmetic(before)) reads.push({ name, line, index, form: "other" });
        else set.add(name);
        if (/^=(?![(=])/.test(after)) setAsValue.add(name);
      } else if (opener === "${" && /^:?=/.test(after)) set.add(name);
      else if (isLive && !(opener === "${!" && /^[@*]/.test(after))) {
        reads.push({ name, line, index, form: formOf(opener, before, after) });
      }
    }
  }
  return { reads, set, setAsValue };
}
