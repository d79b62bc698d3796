// What --graph prints: the dependencies as a tree, for Graphviz, or for Mermaid.
import { type Entry, taskName } from "../../plan/entry.js";
import { linksOf, reachableFrom } from "../../plan/graph.js";
import type { Style } from "../../render/style.js";
import type { Command, Spec } from "../../spec/spec.js";
import { printable } from "../../text/screen.js";

interface Edge {
  readonly entry: Entry;
  readonly isCleanup: boolean;
}

function nameOf(command: Command): string {
  return printable(taskName(command) || "main");
}

function edgesOf(spec: Spec, command: Command): Edge[] {
  const links = linksOf(spec, command);
  return [
    ...links.depends.map((entry) => ({ entry, isCleanup: false })),
    ...links.finally.map((entry) => ({ entry, isCleanup: true })),
  ];
}

/** What an edge says besides its two ends. */
function noteOf({ entry, isCleanup }: Edge): string {
  const hasWords = entry.operands.length > 0 || entry.parts.some(({ kind }) => kind !== "name");
  return [isCleanup && "finally", hasWords && printable(entry.text)].filter(Boolean).join(" ");
}

/** A task's dependencies are drawn once, since the routes to it may be countless. */
export function renderTree(spec: Spec, tops: readonly Command[], style: Style): string {
  const lines: string[] = [];
  const drawn = new Set<Command>();
  const draw = (command: Command, head: string, indent: string): void => {
    const edges = edgesOf(spec, command);
    const isRepeat = drawn.has(command) && edges.length > 0;
    const note = isRepeat ? " (see above)" : command.task?.isParallel ? " (parallel)" : "";
    lines.push(`${head}${note && style.faint(note)}\n`);
    drawn.add(command);
    for (const [at, { entry, isCleanup }] of isRepeat ? [] : edges.entries()) {
      const [branch, stem] = at === edges.length - 1 ? ["└── ", "    "] : ["├── ", "│   "];
      const text = style.term(printable(entry.text)) + (isCleanup ? style.faint(" (finally)") : "");
      draw(entry.command, indent + branch + text, indent + stem);
    }
  };
  for (const top of tops) draw(top, style.term(nameOf(top)), "");
  return lines.join("");
}

export function renderDot(spec: Spec, tops: readonly Command[]): string {
  const quoted = (text: string): string => `"${text.replace(/["\\]/g, "\\$&").replaceAll("&", "&amp;")}"`;
  const lines = reachableFrom(spec, tops).flatMap((command) => [
    quoted(nameOf(command)),
    ...edgesOf(spec, command).map((edge) => {
      const traits = [noteOf(edge) && `label=${quoted(noteOf(edge))}`, edge.isCleanup && "style=dashed"].filter(
        Boolean,
      );
      return `${quoted(nameOf(command))} -> ${quoted(nameOf(edge.entry.command))}${traits.length > 0 ? ` [${traits.join(", ")}]` : ""}`;
    }),
  ]);
  return `digraph tasks {\n${lines.map((line) => `  ${line};\n`).join("")}}\n`;
}

export function renderMermaid(spec: Spec, tops: readonly Command[]): string {
  const quoted = (text: string): string => `"${text.replace(/["#&<>`|\\%$*]/g, (sign) => `#${sign.charCodeAt(0)};`)}"`;
  // A task may be named like one of Mermaid's own words, such as end.
  const ids = new Map(reachableFrom(spec, tops).map((command, at) => [command, `t${at}`]));
  const lines = [...ids].flatMap(([command, id]) => [
    `${id}[${quoted(nameOf(command))}]`,
    ...edgesOf(spec, command).map((edge) => {
      const note = noteOf(edge) && `|${quoted(noteOf(edge))}|`;
      return `${id} ${edge.isCleanup ? "-.->" : "-->"}${note} ${ids.get(edge.entry.command)}`;
    }),
  ]);
  return `flowchart TD\n${lines.map((line) => `  ${line}\n`).join("")}`;
}
