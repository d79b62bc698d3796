// Findings as text for people, and as JSON for editors.
import { renderExcerpt } from "../render/errors.js";
import type { Style } from "../render/style.js";
import { printable } from "../text/screen.js";
import { type Finding, isError, RULES } from "./finding.js";

const LONGEST_TEXT = 2000;

function shown(text: string): string {
  return printable(text.length > LONGEST_TEXT ? `${text.slice(0, LONGEST_TEXT)}...` : text);
}

export function renderFinding({ rule, position, message, fix }: Finding, style: Style): string {
  const severity = RULES[rule];
  const place = `${printable(position.file)}:${position.line}:${position.column}`;
  const heading = `${place}: ${style[severity](`${severity}:`)} ${shown(message)} ${style.faint(`[${rule}]`)}\n`;
  const excerpt = position.source ? renderExcerpt(position, { ...style, error: style[severity] }) : "";
  return `${heading}${excerpt}  ${style.term("fix:")} ${shown(fix)}\n`;
}

export function renderTotals(findings: readonly Finding[]): string {
  const errors = findings.filter(isError).length;
  const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? "" : "s"}`;
  return `${counted(errors, "error")}, ${counted(findings.length - errors, "warning")}\n`;
}

export function renderJson(findings: readonly Finding[]): string {
  const objects = findings.map(({ rule, position: { file, line, column }, message, fix, edits }) =>
    JSON.stringify({ file, line, column, severity: RULES[rule], rule, message, fix, edits }),
  );
  return objects.length > 0 ? `[\n  ${objects.join(",\n  ")}\n]\n` : "[]\n";
}
