// Spellings from usage lines and other parsers that a tag cannot take, and what their author meant.
import { Cursor, Malformed } from "./cursor.js";
import { isTagName, TAGS } from "./readers.js";

/** Each pattern sees the tag from its `@` on. They are tried in order, and add up. */
type Habit = readonly [pattern: RegExp, replacement: string, reason: string];

export interface Mend {
  /** The tag from its `@` on, as it should be. */
  readonly text: string;
  readonly reason: string;
}

/** Spaces that only look like a blank. They come with text from a web page, or from Option-Space on a Mac. */
export const ODD_SPACES = /[\u00a0\u2000-\u200b\u202f\u205f\u3000\ufeff]/g;

const SWITCH = String.raw`@(?:flag|option)[ \t]+`;
const NAME = String.raw`[\w.:@-]+`;
const NAMED = String.raw`@(?:option[ \t]+(?:[-+]\S[ \t]+(?=[-+]))?\+?|(?:arg|env)[ \t]+)${NAME}`;
const FLAG = String.raw`[ \t]+(?:[-+]\S[ \t]+(?=[-+]))?\+?${NAME}`;
const END = String.raw`(?![^ \t])`;
const BETWEEN = String.raw`[ \t]*[,|/][ \t]*`;
const DOTS = String.raw`(?:\.\.\.|\u2026)`;

const habit = (pattern: string, replacement: string, reason: string): Habit => [
  new RegExp(`^${pattern}`),
  replacement,
  reason,
];

function habits(): readonly Habit[] {
  const isOptional = "a parameter is optional unless a ! follows its name";
  const isBare = "a positional's name stands bare, with ! if it is required, and * or + for a list";
  const isFirst = "after [=, the first choice is the default";
  const takesValue = "a flag takes no value; an option does";
  return [
    [ODD_SPACES, " ", "it has a no-break or other special space where a blank belongs"],
    habit(String.raw`(${SWITCH}(?:-\S[ \t]+)?)-?[\u2013\u2014]-?(?=\w\w)`, "$1--", "a name starts with plain hyphens"),
    habit(String.raw`(${SWITCH})(?=\w[\w.-]+)`, "$1--", "the name is written as it is typed, dashes and all"),
    habit(String.raw`(${SWITCH})(?=\w\b)`, "$1-", "the name is written as it is typed, dashes and all"),
    habit(String.raw`(${SWITCH}-[^\s-])${BETWEEN}(?=-)`, "$1 ", "only a blank goes between the two names"),
    habit(String.raw`(${SWITCH})(--${NAME})${BETWEEN}(-\w)\b`, "$1$3 $2", "the short name comes first, then a blank"),
    habit(String.raw`(@arg[ \t]+)<(${NAME}?)(?:${DOTS}>|>${DOTS})`, "$1$2+", isBare),
    habit(String.raw`(@arg[ \t]+)\[(${NAME}?)(?:${DOTS}\]|\]${DOTS})`, "$1$2*", isBare),
    habit(String.raw`(@arg[ \t]+)<(${NAME})>(?![=[])`, "$1$2!", isBare),
    habit(String.raw`(@arg[ \t]+)[<[](${NAME}(?:=[^\s\]]*)?)[>\]]`, "$1$2", isBare),
    habit(String.raw`(@arg[ \t]+)([!*+])(${NAME})`, "$1$3$2", "the modifier goes right after the name"),
    habit(String.raw`(@validate[ \t]+\S+[ \t]+)(?:regexp?|pattern)\b`, "$1match", "the rule for a pattern is match"),
    habit(String.raw`(@validate[ \t]+\S+[ \t]+(?:int|number)[ \t]+[\d.]+)[-:, ]+(?=\d)`, "$1..", "a range is MIN..MAX"),
    habit(String.raw`(@env[ \t]+)\$\{?(\w+)\}?`, "$1$2", "the variable's name stands bare"),
    habit(`@flag(${FLAG})[!?]`, "@flag$1", "a flag is always optional"),
    habit(String.raw`@flag(${FLAG})\+`, "@flag$1*", "a * makes a flag count its uses"),
    habit(`@flag(${FLAG})=(?:1|yes|on|True|TRUE)${END}`, "@flag$1=true", "a flag starts as true or false"),
    habit(`@flag(${FLAG})=(?:0|no|off|False|FALSE)${END}`, "@flag$1=false", "a flag starts as true or false"),
    habit(`@flag(${FLAG})(?=[[<]|=(?!true|false))`, "@option$1", takesValue),
    habit(String.raw`(${NAMED})\?`, "$1", isOptional),
    habit(`(${NAMED})…`, "$1*", "a * makes a list"),
    habit(String.raw`(${NAMED})(?:\*!|!\*|\+!|!\+)`, "$1+", "a + makes a list that is required"),
    habit(`(${NAMED}[!*+]?)(?=<)`, "$1 ", "one blank goes before a notation"),
    habit(`(${NAMED})( <[^<>]+>)${DOTS}`, "$1*$2", "a * after the name makes a list"),
    habit(String.raw`(${NAMED} <[^<>]+>)\?`, "$1", isOptional),
    habit(`(${NAMED})( <[^<>]+>)([!*+])`, "$1$3$2", "the modifier goes right after the name"),
    habit(
      String.raw`(${NAMED}[!*+]?)( <[^<>]+>)(=(?:"[^"]*"|'[^']*'|\S*)|\[[^\]]*\])`,
      "$1$3$2",
      "a default or choices go right after the name, before the notation",
    ),
    [new RegExp(String.raw`(?<=^${NAMED}[!*+]?[({][^\s(){}]+),`, "g"), "|", "a bar goes between choices"],
    habit(String.raw`(${NAMED}[!*+]?)[({]([^\s(){}]+\|[^\s(){}]+)[)}]`, "$1[$2]", "choices go in square brackets"),
    habit(String.raw`(${NAMED})(\[[^\]]*\])([!*+])`, "$1$3$2", "the modifier goes right after the name"),
    habit(String.raw`(${NAMED}[!*+]?\[)([^\]|=]+)((?:\|[^\]]*)?\])=\2${END}`, "$1=$2$3", isFirst),
    habit(String.raw`(${NAMED}[!*+]?\[)([^\]=]+)\|([^\]|]+)((?:\|[^\]]*)?\])=\3${END}`, "$1=$3|$2$4", isFirst),
    habit(
      String.raw`(${NAMED}[!*+]?(?: <[^<>]+>)?|@flag${FLAG})[,;:](?=[ \t])`,
      "$1",
      "only a blank goes before the description",
    ),
  ];
}

function isSound(text: string): boolean {
  const [, name = "", rest = ""] = /^@([\w-]+)(?:[ \t]+(.*))?$/.exec(text) ?? [];
  if (!isTagName(name)) return false;
  const body = TAGS[name].read(new Cursor(name, rest));
  return !(body instanceof Malformed) && !("syntax" in body && body.syntax.lostLongName);
}

let known: readonly Habit[] | undefined;

/** `written` is a tag from its `@` on. It gives nothing unless the result is a tag that reads well. */
export function mend(written: string): Mend | undefined {
  if (written.length > 1000) return undefined;
  known ??= habits();
  const reasons = new Set<string>();
  let text = written.trimEnd();
  for (const [pattern, replacement, reason] of known) {
    const mended = text.replace(pattern, replacement);
    if (mended === text) continue;
    text = mended;
    reasons.add(reason);
    if (isSound(text)) return { text, reason: [...reasons].join(", and ") };
  }
  return undefined;
}
