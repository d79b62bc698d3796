// Reads the text of @flag, @option, @arg and @env. A script may have thousands, all read before V8 has optimised
// anything, so the common path makes few arrays and no patterns.
import { type Cursor, Malformed } from "./cursor.js";
import type { ParameterSyntax, TagBody } from "./tag.js";

type ParameterTag = "flag" | "option" | "arg" | "env";
type Draft = { -readonly [Key in keyof ParameterSyntax]: ParameterSyntax[Key] };

const SHORT = /[-+][A-Za-z0-9!#$%*+,./:=?@[\]^_{}~]/y;
const SIGN = /(?:--|-|\+)(?=[\w.:@-])/y;
const NAME = /[\w.:@-]+/y;
const BLANKS = /[ \t]+/y;
const MODIFIER = /[!~*+]/y;
const ENV = /[ \t]\$(\$|[A-Z_][A-Z0-9_]*)(?![^ \t])/y;
const FUNCTION = /`([^\s"'`()[\]{}<>$&\\;|]+)`/y;
const NONE: readonly string[] = [];

/** Text in quotes, as written, if one of `followers` or the end of the line comes right after it. */
function readQuoted(cursor: Cursor, followers: string): string | undefined {
  const { text, offset } = cursor;
  const quote = text[offset];
  if (quote !== '"' && quote !== "'") return undefined;
  let end = offset + 1;
  while (end < text.length && text[end] !== quote) end += text[end] === "\\" ? 2 : 1;
  if (end >= text.length || !followers.includes(text[end + 1] ?? "")) return undefined;
  cursor.offset = end + 1;
  return text.slice(offset + 1, end);
}

export function readFunctionName(cursor: Cursor): string | undefined {
  return cursor.match(FUNCTION)?.[1];
}

function readChoices(cursor: Cursor, draft: Draft): Malformed | undefined {
  if (cursor.match(/(?=\??`)/y)) {
    const enforced = !cursor.skip("?");
    const name = readFunctionName(cursor);
    if (!name) return cursor.expected("a function's name in backticks");
    draft.choices = { kind: "function", name, enforced };
  } else {
    const firstIsDefault = cursor.skip("=");
    const values: string[] = [];
    do values.push(readQuoted(cursor, "|]") ?? cursor.take(/[^|\]]*/y) ?? "");
    while (cursor.skip("|"));
    draft.choices = { kind: "values", values };
    if (firstIsDefault) draft.default = { kind: "value", value: values[0] ?? "" };
  }
  return cursor.skip("]") ? undefined : cursor.expected("']' to close the choices");
}

function readValue(cursor: Cursor, draft: Draft): Malformed | undefined {
  if (cursor.skip("[")) return readChoices(cursor, draft);
  if (!cursor.skip("=")) return undefined;
  const name = readFunctionName(cursor);
  draft.default = name
    ? { kind: "function", name }
    : { kind: "value", value: readQuoted(cursor, " \t") ?? cursor.take(/[^ \t]*/y) ?? "" };
  return undefined;
}

function readModifier(cursor: Cursor, draft: Draft): void {
  if (cursor.atWordEnd()) return;
  draft.modifier = cursor.take(MODIFIER) as Draft["modifier"];
  if (draft.modifier === "*" || draft.modifier === "+") draft.separator = cursor.take(/[,:;@|/]/y);
}

/** `<TEXT>` at `start`, in which `<>` may nest. The cursor moves only if there is one. */
export function readNotation(cursor: Cursor, start: number): string | undefined {
  const { text } = cursor;
  if (text[start] !== "<") return undefined;
  for (let at = start, depth = 0; at < text.length; at++) {
    if (text[at] === "<") depth++;
    else if (text[at] === ">" && --depth === 0) {
      cursor.offset = at + 1;
      return text.slice(start + 1, at);
    }
  }
  return undefined;
}

function readNotations(cursor: Cursor, most: number): readonly string[] {
  let notations = NONE;
  while (notations.length < most && cursor.atWordEnd()) {
    const notation = readNotation(cursor, cursor.offset + 1);
    if (notation === undefined) break;
    if (notations === NONE) notations = [notation];
    else (notations as string[]).push(notation);
  }
  return notations;
}

/** Everything after the names. */
function readTail(tag: ParameterTag, cursor: Cursor, draft: Draft): TagBody | Malformed {
  if (tag === "flag") {
    const start = cursor.match(/=(true|false)/y)?.[1];
    if (start) draft.default = { kind: "value", value: start };
    else if (cursor.skip("*")) draft.modifier = "*";
  } else {
    if (tag !== "env") readModifier(cursor, draft);
    else if (cursor.skip("!")) draft.modifier = "!";
    const malformed = readValue(cursor, draft);
    if (malformed) return malformed;
  }
  if (tag !== "env" && cursor.text[cursor.offset + 1] === "$") draft.env = cursor.match(ENV)?.[1];
  if (tag === "option" || tag === "arg") draft.notations = readNotations(cursor, tag === "arg" ? 1 : Infinity);
  if (!cursor.atWordEnd()) return cursor.expected("a blank before the description");
  return { tag, syntax: draft, text: cursor.rest() };
}

function draftOf(sign: string, name: string, short?: string): Draft {
  return { sign, name, short, notations: NONE, assigned: false, prefixed: false, modifier: undefined, env: undefined };
}

/** A final `:` or `-` is a mark, and a doubled one stands for itself. */
function dropMark(draft: Draft, mark: string): boolean {
  if (draft.name.length < 2 || !draft.name.endsWith(mark)) return false;
  draft.name = draft.name.slice(0, -1);
  return !draft.name.endsWith(mark);
}

function readLongForm(tag: ParameterTag, cursor: Cursor, short: string | undefined): TagBody | Malformed {
  const sign = cursor.take(SIGN);
  const name = sign && cursor.take(NAME);
  if (!sign || !name) return cursor.expected("a name such as --name or -n");
  const draft = draftOf(sign, name, short);
  draft.assigned = dropMark(draft, ":");
  draft.prefixed = dropMark(draft, "-");
  return readTail(tag, cursor, draft);
}

function readSwitch(tag: ParameterTag, cursor: Cursor): TagBody | Malformed {
  const short = cursor.take(SHORT);
  const afterShort = cursor.offset;
  const standsApart = short !== undefined && cursor.take(BLANKS) !== undefined;
  if (!standsApart) cursor.offset = 0;
  const lostLongName = standsApart && /^(--|[-+]\w)/.test(cursor.rest());
  const long = readLongForm(tag, cursor, standsApart ? short : undefined);
  if (!(long instanceof Malformed) || !short) return long;
  // As in argc, the short name then stands alone and the rest is description: real scripts depend on it.
  cursor.offset = afterShort;
  const alone = readTail(tag, cursor, { ...draftOf(short.charAt(0), short.charAt(1)), lostLongName });
  return alone instanceof Malformed ? long : alone;
}

export function readParameter(tag: ParameterTag, cursor: Cursor): TagBody | Malformed {
  if (tag === "flag" || tag === "option") return readSwitch(tag, cursor);
  // argc lets an @env have a name that no shell can set. Such a one can only be shown in help.
  const name = cursor.take(tag === "env" ? /[\w.:@-]+(?![^ \t])|[A-Za-z_]\w*/y : NAME);
  return name ? readTail(tag, cursor, draftOf("", name)) : cursor.expected("a name");
}
