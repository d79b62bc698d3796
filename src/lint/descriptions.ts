// Parts of a parameter's syntax that were read as its description.
import type { TagOf } from "../tags/tag.js";
import { DEFAULT_AMONG_CHOICES } from "./faults.js";
import { at, type Finding } from "./finding.js";
import type { Subject } from "./subject.js";

type ParameterTag = TagOf<"flag" | "option" | "arg" | "env">;
type Loss = readonly [message: string, fix: string];

/** "<file> is read" and "$HOME by default" are sentences about the thing, and belong in the description. */
const SENTENCE = /^ (?:is|are|was|has|can|may|must|should|will|specifies|means|by|if|or|and)\b/;
const NEW_COLUMN = /^(?:$|\s\s|\t| [A-Z<])/;

function lossOf({ tag, syntax }: ParameterTag, text: string, gap: string): Loss | undefined {
  const [part = ""] = /^(?:<[^<>]+>|\$(?:\$|[A-Z_][A-Z0-9_]*)|\[=?[^\s\]]+\])(?=\s|$)/.exec(text) ?? [];
  const rest = text.slice(part.length);
  if (syntax.lostLongName) {
    const [name] = text.split(/\s/);
    return [`${name} is not a valid name for @${tag}, so it is read as description`, "correct the long name"];
  }
  if (SENTENCE.test(rest)) return undefined;
  const isClose = gap.length === 1;
  const hasNotation = syntax.notations.length > 0;
  const tooFar: Loss = [
    `${part} follows more than one blank, so it is read as description`,
    "leave one blank before it",
  ];
  if (part.startsWith("$") && tag !== "env" && !syntax.env) {
    if (!hasNotation) return isClose ? undefined : tooFar;
    const isMeant = isClose || NEW_COLUMN.test(rest);
    return isMeant ? [`${part} follows a notation, so it is read as description`, "put it before the <"] : undefined;
  }
  if (part.startsWith("<") && tag === "flag" && isClose) {
    return [`a flag takes no value, so ${part} is read as description`, "write @option for @flag"];
  }
  if (part.startsWith("<") && !isClose && (tag === "option" || tag === "arg")) {
    return !hasNotation || (tag === "option" && NEW_COLUMN.test(rest)) ? tooFar : undefined;
  }
  if (/^\[.*[|`]/.test(part) && isClose && tag !== "flag" && !syntax.choices) {
    const fix = syntax.default ? DEFAULT_AMONG_CHOICES : "put it right after the name";
    return [`${part} stands apart from the name, so it is read as description`, fix];
  }
  return undefined;
}

function findingOf(tag: ParameterTag): Finding[] {
  const source = tag.position.source.trimEnd();
  const text = tag.text.split("\n", 1)[0] ?? "";
  if (!/^[-+<$[]/.test(text) || !source.endsWith(text)) return [];
  const head = source.slice(0, -text.length);
  const [message, fix] = lossOf(tag, text, head.slice(head.trimEnd().length)) ?? [];
  return message && fix ? [{ rule: "became-description", position: at(tag.position, head.length), message, fix }] : [];
}

export function descriptionFindings({ tagGroups }: Subject): Finding[] {
  return tagGroups.flat().flatMap((tag) => ("syntax" in tag ? findingOf(tag) : []));
}
