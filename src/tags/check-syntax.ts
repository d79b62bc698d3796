// Reads the text of @validate.
import { message } from "../text/messages.js";
import { suggest } from "../text/suggest.js";
import { type Cursor, Malformed } from "./cursor.js";
import { readFunctionName } from "./parameter-syntax.js";
import type { Check, TagBody } from "./tag.js";

const PLAIN_RULES = ["nonempty", "file", "dir", "exists"] as const;
const RANGES = { int: /(-?\d+)?\.\.(-?\d+)?/y, number: /(-?\d+(?:\.\d+)?|-?\.\d+)?\.\.(-?\d+(?:\.\d+)?|-?\.\d+)?/y };

function readRange(kind: "int" | "number", cursor: Cursor): Check | Malformed {
  if (!cursor.match(/[ \t]+(?=\S)/y)) return { kind };
  const start = cursor.offset;
  const [, min, max] = cursor.match(RANGES[kind]) ?? [];
  const backwards = min !== undefined && max !== undefined && Number(min) > Number(max);
  if ((min ?? max) !== undefined && !backwards && cursor.atWordEnd()) return { kind, min, max };
  cursor.offset = start;
  return cursor.expected(`a range of ${kind === "int" ? "whole " : ""}numbers, MIN..MAX, with the lower end first`);
}

function readCheck(cursor: Cursor): Check | Malformed {
  cursor.match(/[ \t]+/y);
  const name = readFunctionName(cursor);
  if (name) return { kind: "function", name };
  const start = cursor.offset;
  const rule = cursor.word();
  if (rule === undefined) return cursor.expected("a rule after the target");
  if (rule === "int" || rule === "number") return readRange(rule, cursor);
  if (rule === "match") {
    const pattern = cursor.rest();
    cursor.offset = cursor.text.length;
    return pattern ? { kind: rule, pattern } : cursor.expected("a pattern");
  }
  const kind = PLAIN_RULES.find((plain) => plain === rule);
  if (kind) return { kind };
  const known = suggest(rule.replace(/^int.*/, "in"), ["int", "number", "match", ...PLAIN_RULES]);
  return new Malformed(start, message("unknownRule", { rule }), known);
}

export function readValidate(cursor: Cursor): TagBody | Malformed {
  const target = cursor.text.startsWith("`") ? undefined : cursor.word();
  // It stands before the rule, since a pattern is the rest of the line.
  const own = target && cursor.match(/[ \t]+"([^"]+)"(?=[ \t]|$)/y)?.[1];
  if (!own && cursor.match(/[ \t]+(?=")/y)) return cursor.expected("a message between double quotes, then the rule");
  const test = readCheck(cursor);
  if (test instanceof Malformed) return test;
  const check = own ? { ...test, message: own } : test;
  return cursor.rest() ? cursor.expected("the end of the line") : { tag: "validate", target, check };
}
