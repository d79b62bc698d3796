// Lays references out as one document in GitHub's Markdown. The author's words stay text.
import { pathOf } from "../spec/lookup.js";
import type { Command, Spec } from "../spec/spec.js";
import { printable, printableProse } from "../text/screen.js";
import type { PageOptions } from "./page.js";
import { distinctNames, documentedIn, type Reference, referenceOf, type Topic } from "./reference.js";

/** A backslash inside a bare address would become part of the link, so an address is marked as one instead. */
const ADDRESS = /(\bhttps?:\/\/[\w.~:/?#@!$&*+,;=%-]*[\w/=])/;
/** Brackets make a link only before `(` or a definition's `:`, and an `_` inside a word makes no emphasis. */
const MARKUP = /[\\`*<>|~$]|&(?=#?\w+;)|\](?=[(:])|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])/gu;

function inline(text: string): string {
  return printable(text.replaceAll("\t", " "))
    .split(ADDRESS)
    .map((part, at) => (at % 2 === 1 ? `<${part}>` : part.replace(MARKUP, "\\$&")))
    .join("");
}

/** At the start of a line, more characters have a meaning. */
function line(text: string): string {
  return inline(text.trim()).replace(/^#|^[-+](?= )|^[-+=:](?=[-=: ]*$)|(?<=^\d+)[.)](?= |$)/, "\\$&");
}

function longestRun(text: string): number {
  return (text.match(/`+/g) ?? []).reduce((longest, run) => Math.max(longest, run.length), 0);
}

function code(text: string): string {
  const ticks = "`".repeat(longestRun(text) + 1);
  const pad = text.includes("`") ? " " : "";
  return ticks + pad + printable(text) + pad + ticks;
}

function fenced(text: string, language: "text" | "sh"): string {
  const fence = "`".repeat(Math.max(3, longestRun(text) + 1));
  return `${fence}${language}\n${printableProse(text)}\n${fence}`;
}

/** The author's lines stay lines, and a run of indented ones keeps its layout. */
function prose(text: string): string[] {
  const runs = text.match(/(?:^[^\S\n]+\S[^\n]*\n?)+|(?:^\S[^\n]*\n?)+/gm) ?? [];
  return runs
    .map((run) => run.trimEnd())
    .map((run) => (/^\s/.test(run) ? fenced(run, "text") : run.split("\n").map(line).join("\\\n")));
}

function table({ title, entries }: Topic, anchors: ReadonlyMap<Command, string>): string {
  const rows = entries.map(({ term, text, command }) => {
    const anchor = command && anchors.get(command);
    const name = code(term).replaceAll("|", "\\|");
    return `| ${anchor ? `[${name}](#${anchor})` : name} | ${text.split("\n").map(inline).join("<br>")} |`;
  });
  return [`| ${inline(title)} | Description |`, "|---|---|", ...rows].join("\n");
}

function blocksOf(reference: Reference, command: Command, anchors: ReadonlyMap<Command, string>): string[] {
  const { path, description, usage, topics, notes, examples, footer = "" } = reference;
  const byline = [command.version && `Version ${command.version}`, command.author && `By ${command.author}`];
  const shown = examples.map((example) => (example.text ? `# ${example.text}\n` : "") + example.line);
  return [
    `${command.parent || command.isFunction ? "##" : "#"} ${inline(path.join(" ")).replaceAll("#", "\\#")}`,
    ...prose(description),
    ...prose(byline.filter(Boolean).join("\n")),
    fenced(usage, "text"),
    ...topics.map((topic) => table(topic, anchors)),
    ...(notes.length > 0 ? [notes.map((note) => `- ${line(note)}`).join("\n")] : []),
    ...(shown.length > 0 ? ["Examples:", fenced(shown.join("\n\n"), "sh")] : []),
    ...prose(footer),
  ];
}

/** As GitHub makes it from the heading. */
function anchorOf(command: Command): string {
  const words = pathOf(command).join(" ").toLowerCase();
  return words.replace(/[^\p{L}\p{M}\p{N}_ -]/gu, "").replaceAll(" ", "-");
}

export function renderMarkdown(spec: Spec, options: PageOptions = {}): string {
  const commands = documentedIn(spec, options.showsPrivate);
  const anchors = distinctNames(commands, anchorOf);
  const blocks = commands.flatMap((command) => blocksOf(referenceOf(spec, command, options), command, anchors));
  return `${blocks.join("\n\n")}\n`;
}
