// Names, defaults and choices that are well formed, but are taken more literally than their author meant.
import { positionOfWord } from "../tags/fault.js";
import type { TagOf } from "../tags/tag.js";
import { rewriteLine } from "./edits.js";
import type { Finding, RuleName } from "./finding.js";
import type { Subject } from "./subject.js";

type ParameterTag = TagOf<"flag" | "option" | "arg" | "env">;

interface Flaw {
  /** The part of the line that is wrong. */
  readonly written: string;
  readonly message: string;
  /** What should stand in its place, where that is certain. */
  readonly mended?: string;
  readonly advice?: string;
}

function nameFlaw({ tag, syntax: { sign, name, modifier } }: ParameterTag): Flaw | undefined {
  const written = sign + name;
  if (/\w\.\.\.$|^\.\.\.\w/.test(name) && tag !== "env") {
    const message = `the dots in ${written} are part of its name, and make no list`;
    const mark = modifier === "!" ? "+" : (modifier ?? "*");
    return { written: written + (modifier ?? ""), message, mended: written.replace("...", "") + mark };
  }
  if (tag !== "arg") return undefined;
  if (/^--?\w/.test(name)) {
    return {
      written,
      message: `${name} is a positional here, not an option`,
      advice: "write @option or @flag for @arg",
    };
  }
  const message = `the colon in ${name} is part of its name`;
  return /\w:$/.test(name) ? { written, message, mended: name.slice(0, -1) } : undefined;
}

function expansionFlaw(tag: ParameterTag, written: string, value: string, subject: Subject): Flaw | undefined {
  const [expansion] = /\$(?:[A-Za-z_]\w*|\{[A-Za-z_][^}]*\}|\([^)]*\)?)|^`/.exec(value) ?? [];
  if (!expansion) return undefined;
  const flaw = { written, message: `a default is never expanded, so ${expansion} stays as it is written` };
  const home = /^(="?)\$(?:HOME|\{HOME\})(\/[^$`]*|"?)$/.exec(written);
  if (home) return { ...flaw, mended: `${home[1]}~${home[2]}` };
  const [, called = ""] = /^\$\((\S+)\)$/.exec(value) ?? [];
  if (subject.spec.functions.has(called)) return { ...flaw, mended: `=\`${called}\`` };
  const [, variable, fallback] = /^\$\{?([A-Z_][A-Z0-9_]*)(?::?-([^\s$}]+))?\}?$/.exec(value) ?? [];
  if (variable && variable !== "PWD" && tag.tag !== "env" && !tag.syntax.env) {
    return { ...flaw, mended: `${fallback ? `=${fallback}` : ""} $${variable}` };
  }
  return { ...flaw, advice: "print it from a function, and write =`NAME`; in single quotes it is plain text" };
}

function defaultFlaw(tag: ParameterTag, subject: Subject): Flaw | undefined {
  const { default: fallback, choices, notations } = tag.syntax;
  if (fallback?.kind !== "value" || choices) return undefined;
  const { value } = fallback;
  const written = [`="${value}"`, `=${value}`].find((form) => tag.position.source.includes(form));
  if (!written) return undefined;
  if (/^=<[\w-]+>$/.test(written) && tag.tag !== "env" && notations.length === 0) {
    return { written, message: `${value} is read as the default, not as a notation`, mended: ` ${value}` };
  }
  if (/^=(["'])(?!.*\1)/.test(written)) {
    return { written, message: "the default's quote is never closed, so it is part of the value", advice: "close it" };
  }
  if (/^=[“‘]/.test(written)) {
    return {
      written,
      message: "curly quotes do not group words, and are part of the value",
      advice: "type plain ones",
    };
  }
  if (/^=[\w.-]+(?:\|[\w.-]+)+$/.test(written) && !tag.syntax.separator) {
    return { written, message: `all of '${value}' is read as the default, not as choices`, mended: `[${written}]` };
  }
  return expansionFlaw(tag, written, value, subject);
}

function loneChoiceFlaw(written: string, lead: string, choice: string, subject: Subject): Flaw | undefined {
  const called = choice.replace(/^\$\((.*)\)$/, "$1");
  const message = `'${choice}' is one choice, and the only one`;
  if (subject.spec.functions.has(called) && !lead) return { written, message, mended: `[\`${called}\`]` };
  if (choice === "") return { written, message: "the only choice is the empty value", advice: "a * makes a list" };
  const [, min, max] = /^(\d+)(?:\.\.|-)(\d+)$/.exec(choice) ?? [];
  if (min) return { written, message, advice: `remove it, and add: @validate TARGET int ${min}..${max}` };
  const parts = choice.trim().split(/\s*[,;/]\s*|\s+/);
  const isList = parts.length > 1 && parts.every(Boolean);
  return isList ? { written, message, mended: `[${lead}${parts.join("|")}]` } : undefined;
}

function choicesFlaw(
  { syntax: { choices, default: fallback }, position }: ParameterTag,
  subject: Subject,
): Flaw | undefined {
  if (choices?.kind !== "values") return undefined;
  const { values } = choices;
  const lead = fallback ? "=" : "";
  const written = `[${lead}${values.join("|")}]`;
  // Quotes show that a choice is meant as it is written.
  if (!position.source.includes(written)) return undefined;
  const [first = "", second] = values;
  if (second === undefined) return loneChoiceFlaw(written, lead, first, subject);
  const padded = values.find((value) => value.trim() !== value && value.trim() !== "");
  if (padded === undefined) return undefined;
  const mended = `[${lead}${values.map((value) => value.trim()).join("|")}]`;
  return { written, message: `the blank in '${padded}' is part of that choice`, mended };
}

function findingOf(rule: RuleName, tag: ParameterTag, { written, message, mended, advice = "" }: Flaw): Finding {
  const position = positionOfWord(tag.position, written);
  const { source, column } = position;
  if (mended === undefined) return { rule, position, message, fix: advice };
  const line = source.slice(0, column - 1) + mended + source.slice(column - 1 + written.length);
  return { rule, position, message, fix: `write '${mended}' for '${written}'`, edits: rewriteLine(position, line) };
}

export function declarationFindings(subject: Subject): Finding[] {
  const findings: Finding[] = [];
  for (const tag of subject.tags) {
    if (!("syntax" in tag)) continue;
    const name = nameFlaw(tag);
    const fallback = defaultFlaw(tag, subject);
    const choices = choicesFlaw(tag, subject);
    if (name) findings.push(findingOf("bad-name", tag, name));
    if (fallback) findings.push(findingOf("bad-default", tag, fallback));
    if (choices) findings.push(findingOf("bad-choices", tag, choices));
  }
  return findings;
}
