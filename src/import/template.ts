// A default as the other tools treat it: text between double quotes. Variables are expanded, and nothing is ever run.
import { join, name, quote, type Shell, sh, verbatim } from "../emit/shell.js";
import type { Position } from "../tags/fault.js";
import type { Warnings } from "./findings.js";

export type Template = readonly (string | { readonly variable: string; readonly fallback?: Template })[];

const DEEPEST_FALLBACK = 8;
const PART = /\\([$`"\\])|\$([A-Za-z_]\w*)|\$\{([A-Za-z_]\w*)(\}|:-)|(\$[({[\d@*#?$!-]|`)|./sy;

/** Gives nothing if the text holds more than variables. */
function readParts(text: string, from: number, depth: number): [Template, number] | undefined {
  const parts: Template[number][] = [];
  let at = from;
  while (at < text.length && !(depth > 0 && text[at] === "}")) {
    PART.lastIndex = at;
    const [whole = "", escaped, bare, variable = bare, after, code] = PART.exec(text) ?? [];
    at += whole.length;
    if (code) return undefined;
    // In a fallback, quotes only group.
    if (whole === '"' && depth > 0) continue;
    if (variable && after === ":-") {
      const [fallback, end] = (depth < DEEPEST_FALLBACK && readParts(text, at, depth + 1)) || [];
      if (end === undefined || text[end] !== "}") return undefined;
      parts.push({ variable, fallback });
      at = end + 1;
    } else if (variable) parts.push({ variable });
    else parts.push(`${typeof parts.at(-1) === "string" ? parts.pop() : ""}${escaped ?? whole}`);
  }
  return [parts, at];
}

export function readTemplate(text: string, position: Position, warnings: Warnings): Template {
  const [parts] = readParts(text, 0, 0) ?? [];
  if (!parts) warnings.add(position, `'${text}' is kept as text: only $NAME and \${NAME:-TEXT} are expanded`);
  else if (text.replace(/\\.|\$\{.*\}/gs, "").includes('"'))
    warnings.add(position, `the double quotes in '${text}' are now part of the value`);
  return parts ?? [text];
}

/** Its text, if it has no variable. */
export function plainText(template: Template): string | undefined {
  return template.every((part) => typeof part === "string") ? template.join("") : undefined;
}

/** One shell word, for use outside double quotes. */
export function wordOf(template: Template): Shell {
  const words = template.map((part) => {
    if (typeof part === "string") return quote(part);
    const variable = name(part.variable);
    return part.fallback ? sh`"\${${variable}:-${insideQuotes(part.fallback)}}"` : sh`"\${${variable}-}"`;
  });
  return verbatim(words.join("") || "''");
}

function insideQuotes(template: Template): Shell {
  const parts = template.map((part) => {
    if (typeof part !== "string") return wordOf([part]);
    // Bash versions disagree on a bare ' and ~ here.
    return /^[\w@%+:,./ -]*$/.test(part) ? part : `"${part.replace(/[$`"\\]/g, "\\$&")}"`;
  });
  return verbatim(parts.join(""));
}

export function wordsOf(templates: readonly Template[]): Shell {
  return join(templates.map(wordOf), " ");
}
