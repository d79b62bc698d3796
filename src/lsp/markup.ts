// What the editor shows about a word, a parameter or a command, in Markdown. The script's own text stays in code blocks.
import { renderHelp } from "../render/help.js";
import { pathOf } from "../spec/lookup.js";
import type { Command, Parameter } from "../spec/spec.js";
import type { Gloss } from "../tags/glossary.js";

function fenced(text: string, language = "text"): string {
  const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
  const fence = "`".repeat(longest + 1);
  return `${fence}${language}\n${text.trimEnd()}\n${fence}`;
}

export function aboutWord(word: string, [form, meaning]: Gloss): string {
  return `${fenced(`${word} ${form}`)}\n${meaning}`;
}

function shapeOf({ kind, prefixed, isList, repeats, required, default: fallback }: Parameter): string {
  if (kind === "flag") return `${repeats ? "the number of its uses" : "1"}, or unset if it is off`;
  const shape = prefixed ? "an associative array" : isList ? "an array" : "one value";
  return required || fallback ? shape : `${shape}, or unset`;
}

export function aboutParameter(parameter: Parameter): string {
  const { position, description, variable, owner } = parameter;
  const more = description.split("\n").slice(1);
  const declaration = [position.source, ...more.map((line) => `# ${line}`)].join("\n");
  const whose = pathOf(owner).join(" ").replaceAll("`", "'");
  return `${fenced(declaration, "sh")}\n\`$${variable}\` in \`${whose}\`: ${shapeOf(parameter)}.`;
}

export function aboutCommand(command: Command): string {
  return fenced(renderHelp(command, { showsPrivate: true }));
}
