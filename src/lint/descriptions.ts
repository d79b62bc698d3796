// Parts of a parameter's syntax that were read as its description.
import { mend } from "../tags/mends.js";
import type { TagOf } from "../tags/tag.js";
import { rewriteLine } from "./edits.js";
import { DEFAULT_AMONG_CHOICES } from "./faults.js";
import { at, type Finding } from "./finding.js";
import type { Subject } from "./subject.js";

type ParameterTag = TagOf<"flag" | "option" | "arg" | "env">;

/** A tag's line, in three parts. */
interface Parts {
  /** All that was read as syntax. */
  readonly head: string;
  readonly gap: string;
  readonly text: string;
}

/** `mended` is the whole line. */
type Loss = readonly [message: string, fix: string, mended?: string];

/** "<file> is read" and "$HOME by default" are sentences about the thing, and belong in the description. */
const SENTENCE = /^ (?:is|are|was|has|can|may|must|should|will|specifies|means|by|if|or|and)\b/;
const STARTS_LIKE_SYNTAX = /^[-+<$[=!*.,|/]/;
const NEW_COLUMN = /^(?:$|\s\s|\t| [A-Z<])/;

/** Puts `part` before the binding and the notations, or with `binding` only before the notations. */
function inserted(head: string, part: string, binding = false): string {
  const index = head.search(binding ? / <|$/ : / [<$]|$/);
  return head.slice(0, index) + part + head.slice(index);
}

function lostLongName({ tag, position }: ParameterTag, { head, text }: Parts): Loss {
  const mended = mend(position.source.slice(position.column - 1));
  const message = `${text.split(/[ \t]/, 1)[0]} is not a valid name for @${tag}, so it is read as description`;
  if (!mended) return [message, "correct the long name"];
  return [`${message}: ${mended.reason}`, `write ${mended.text}`, head.slice(0, position.column - 1) + mended.text];
}

function lostName({ tag, syntax }: ParameterTag, { head, gap, text }: Parts): Loss | undefined {
  const [found = "", name = ""] = /^(?:[,|/] *)?(-[A-Za-z]|--\w[\w-]*)(?![^ \t!*+=[])/.exec(text) ?? [];
  const rest = text.slice(found.length);
  if (!name || (tag !== "flag" && tag !== "option") || SENTENCE.test(rest)) return undefined;
  const own = syntax.sign + syntax.name;
  const pairsUp = !syntax.short && name.length > 2 !== own.length > 2;
  // In a column of descriptions, one may well start with an option's name.
  if (gap.length > 1 && !(pairsUp && name.length === 2 && NEW_COLUMN.test(rest))) return undefined;
  const start = head.indexOf(own, head.indexOf("@"));
  const tail = head.slice(start + own.length);
  const message = `${name} is read as description, not as a second name`;
  if (!pairsUp) return tail || /^\S/.test(rest) ? undefined : [message, `remove it, and add: @aka ${own} ${name}`];
  const names = name.length > 2 ? `${own} ${name}` : `${name} ${own}`;
  const mended = tail && /^\S/.test(rest) ? undefined : head.slice(0, start) + names + tail + rest;
  return [message, `write ${names}, with the short name first`, mended];
}

/** `--port = 80`, `files ...` and `name !`. */
function lostMark({ tag, syntax }: ParameterTag, { head, gap, text }: Parts): Loss | undefined {
  if (tag === "flag" || gap.length > 1 || syntax.default || syntax.choices) return undefined;
  const [found, value] =
    /^= ?([^\s=]\S*)/.exec(text) ?? (syntax.modifier ? null : /^(?:[!*+]$|!(?= )|\.\.\.(?!\S))/.exec(text)) ?? [];
  if (!found || (tag === "env" && /^[*+.]/.test(found))) return undefined;
  const mark = value ? `=${value}` : found.replace("...", "*");
  const message = `'${found}' stands apart from the name, so it is read as description`;
  return [message, `write ${mark} right after the name`, inserted(head, mark) + text.slice(found.length)];
}

function lostPart({ tag, syntax }: ParameterTag, { head, gap, text }: Parts): Loss | undefined {
  const [part = ""] =
    /^(?:<[^<>]+>|\$(?:\$|[A-Z_][A-Z0-9_]*|\{[A-Z_][A-Z0-9_]*\})|\[=?[^\s\]]+(?:(?:, | \| )[^\s\]]+)*\])(?=\s|$)/.exec(
      text,
    ) ?? [];
  const rest = text.slice(part.length);
  if (SENTENCE.test(rest)) return undefined;
  const isClose = gap.length === 1;
  const hasNotation = syntax.notations.length > 0;
  const lost = (why: string): string => `${part} ${why}, so it is read as description`;
  const tooFar: Loss = [lost("follows more than one blank"), "leave one blank before it", `${head} ${text}`];
  if (part.startsWith("$") && tag !== "env" && !syntax.env) {
    const binding = part.replace(/[{}]/g, "");
    const mended = inserted(head, ` ${binding}`, true) + rest;
    if (binding !== part) return isClose ? [lost("has braces"), `write ${binding}`, mended] : undefined;
    if (!hasNotation) return isClose ? undefined : tooFar;
    return isClose || NEW_COLUMN.test(rest) ? [lost("follows a notation"), "put it before the <", mended] : undefined;
  }
  if (part.startsWith("<") && tag === "flag" && isClose) {
    const mended = `${head.replace("@flag", "@option")} ${text}`;
    return [`a flag takes no value, so ${part} is read as description`, "write @option for @flag", mended];
  }
  if (part.startsWith("<") && !isClose && (tag === "option" || tag === "arg")) {
    return !hasNotation || (tag === "option" && NEW_COLUMN.test(rest)) ? tooFar : undefined;
  }
  if (/^\[.*[|`,]/.test(part) && isClose && tag !== "flag" && !syntax.choices) {
    const message = lost("stands apart from the name");
    if (syntax.default) return [message, DEFAULT_AMONG_CHOICES];
    return [message, "put it right after the name", inserted(head, part.replace(/ \| |, ?/g, "|")) + rest];
  }
  return undefined;
}

function findingOf(tag: ParameterTag): Finding[] {
  const source = tag.position.source.trimEnd();
  const text = tag.text.split("\n", 1)[0] ?? "";
  if (!source.endsWith(text)) return [];
  const start = source.length - text.length;
  const head = source.slice(0, start).trimEnd();
  const parts = { head, gap: source.slice(head.length, start), text };
  const loss = tag.syntax.lostLongName
    ? lostLongName(tag, parts)
    : (lostName(tag, parts) ?? lostMark(tag, parts) ?? lostPart(tag, parts));
  if (!loss) return [];
  const [message, fix, mended] = loss;
  const edits = mended === undefined ? undefined : rewriteLine(tag.position, mended);
  return [{ rule: "became-description", position: at(tag.position, start), message, fix, edits }];
}

export function descriptionFindings({ tags }: Subject): Finding[] {
  return tags
    .filter((tag): tag is ParameterTag => "syntax" in tag && STARTS_LIKE_SYNTAX.test(tag.text))
    .flatMap(findingOf);
}
