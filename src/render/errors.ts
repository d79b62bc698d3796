// Lays out errors: those of a command line, and faults with their line and a caret.

import type { UsageError } from "../match/outcome.js";
import { helpCallOf } from "../spec/task-file.js";
import type { Fault, Position } from "../tags/fault.js";
import { message, say } from "../text/messages.js";
import { printable, screenWidth } from "../text/screen.js";
import { PLAIN, type Style } from "./style.js";

const CONTEXT = 100;

export function renderUsageError(error: UsageError, style: Style = PLAIN): string {
  const notes = error.notes.map((note) => `  ${printable(say(note))}\n`).join("");
  const pointer = printable(say(message("seeHelp", { call: helpCallOf(error.command) })));
  return `${style.error("error:")} ${printable(say(error.message))}\n${notes}${pointer}\n`;
}

/** The line and a caret under the column. Of a very long line, only the part around the column. */
export function renderExcerpt({ source, line, column }: Position, style: Style = PLAIN): string {
  const show = (text: string): string => printable(text.replaceAll("\t", " "));
  const start = Math.max(0, column - 1 - CONTEXT);
  const before = (start > 0 ? "..." : "") + show(source.slice(start, column - 1));
  const after = show(source.slice(column - 1, column + CONTEXT)) + (source.length > column + CONTEXT ? "..." : "");
  const gutter = (text: string): string => style.faint(`  ${text.padStart(String(line).length)} |`);
  return `${gutter(String(line))} ${before}${after}\n${gutter("")} ${" ".repeat(screenWidth(before))}${style.error("^")}\n`;
}

export function faultText({ message: problem, suggestion }: Fault): string {
  const text = say(problem);
  const clipped = text.length > 2000 ? `${text.slice(0, 2000)}...` : text;
  return suggestion === undefined ? clipped : `${clipped}; ${say(message("didYouMean", { word: suggestion }))}`;
}

export function renderFault(fault: Fault, style: Style = PLAIN): string {
  const { position } = fault;
  const place = position ? `${printable(position.file)}:${position.line}:${position.column}` : "bashtag";
  const excerpt = position ? renderExcerpt(position, style) : "";
  return `${place}: ${style.error("error:")} ${printable(faultText(fault))}\n${excerpt}`;
}
