// Lays a page out as help. Unwrapped and plain, the text is argc's.
import type { Command } from "../spec/spec.js";
import { printable, printableProse, screenWidth, wrap } from "../text/screen.js";
import { type Page, type PageOptions, pageOf, type Section } from "./page.js";
import { PLAIN, type Style } from "./style.js";

export interface HelpLine {
  readonly role: "heading" | "term" | "faint" | "plain";
  /** Painted by the role, and never wrapped. */
  readonly head: string;
  /** Wrapped so that it hangs below its own start. */
  readonly body?: string;
  /** Where there is less room than this, its section puts each text below its term. */
  readonly stacksBelow?: number;
}

export interface Layout {
  readonly width?: number;
  readonly style?: Style;
  /** Where terms leave their text too little room, put it on the next line. */
  readonly adapts?: boolean;
}

const TALL_INDENT = " ".repeat(10);
const NARROWEST_BODY = 20;
const ROOM_FOR_TEXT = 30;
const BLANK: HelpLine = { role: "plain", head: "" };

function prose(text: string, head = ""): HelpLine[] {
  return printableProse(text)
    .split("\n")
    .map((body) => ({ role: "plain", head, body }));
}

function sectionLines({ title, entries }: Section, room: number): HelpLine[] {
  const terms = entries.map(({ term }) => `  ${printable(term)}`);
  const column = terms.reduce((widest, term) => Math.max(widest, screenWidth(term)), 0) + 2;
  const longest = entries.reduce((widest, { text }) => Math.max(widest, screenWidth(text)), 0);
  const stacksBelow = column + Math.min(longest, ROOM_FOR_TEXT);
  const isTall = room < stacksBelow || entries.some(({ text }) => text.includes("\n"));
  const lines = entries.flatMap(({ text }, index): HelpLine[] => {
    const head = terms[index] ?? "";
    if (isTall) return [{ role: "term", head }, ...(text ? prose(text, TALL_INDENT) : []), BLANK];
    if (!text) return [{ role: "term", head, stacksBelow }];
    return [
      { role: "term", head: head + " ".repeat(column - screenWidth(head)), body: printableProse(text), stacksBelow },
    ];
  });
  return [{ role: "heading", head: `${printable(title)}:` }, ...lines, ...(isTall ? [] : [{ ...BLANK, stacksBelow }])];
}

function exampleLines(examples: Page["examples"]): HelpLine[] {
  const lines = examples.flatMap(({ text, line }): HelpLine[] => [
    ...(text ? [{ role: "faint", head: `  # ${printable(text)}` } as const] : []),
    { role: "term", head: `  ${printable(line)}` },
    BLANK,
  ]);
  return lines.length > 0 ? [{ role: "heading", head: "EXAMPLES:" }, ...lines] : [];
}

export function helpLines(page: Page, room = Infinity): HelpLine[] {
  const opening = [...page.byline, page.description].filter(Boolean).join("\n");
  return [
    ...(opening ? [...prose(opening), BLANK] : []),
    { role: "heading", head: `USAGE: ${printable(page.usage)}` },
    BLANK,
    ...page.sections.flatMap((section) => sectionLines(section, room)),
    ...exampleLines(page.examples),
    ...(page.footer ? [...prose(page.footer), BLANK] : []),
  ];
}

function paintHead({ role, head }: HelpLine, style: Style): string {
  if (role === "plain") return head;
  const end = role === "heading" ? head.indexOf(":") + 1 : head.length;
  return style[role](head.slice(0, end)) + head.slice(end);
}

export function renderPage(page: Page, { width = Infinity, style = PLAIN, adapts = false }: Layout = {}): string {
  return helpLines(page, adapts ? width : Infinity)
    .map((line) => {
      const indent = screenWidth(line.head);
      const body = wrap(line.body ?? "", Math.max(NARROWEST_BODY, width - indent));
      return `${paintHead(line, style)}${body.join(`\n${" ".repeat(indent)}`)}\n`;
    })
    .join("");
}

export function renderHelp(command: Command, options: Layout & PageOptions = {}): string {
  return renderPage(pageOf(command, options), options);
}
