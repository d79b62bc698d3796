// The lines that prepare a command line the way bashly did.

import { elements, quote } from "../../emit/shell.js";
import type { Code } from "../code.js";
import { splitting } from "../compatibility.js";
import { type Helpers, shippedText } from "../helpers.js";
import { isSwitch, namesOf } from "../outline.js";
import readArgfile from "../sh/read-argfile.sh";
import { wordOf } from "../template.js";
import { type Command, commandsBelow } from "./config.js";
import type { Settings } from "./settings.js";

function argfileLines({ argfile, inputs }: Command, helpers: Helpers): string[] {
  if (!argfile) return [];
  const names = inputs
    .filter(isSwitch)
    .flatMap((input) => namesOf(input).map((name) => (input.kind === "option" ? `${name}=` : name)));
  const array = helpers.name("_from_file");
  const reader = helpers.include("_read_argfile", shippedText(readArgfile).replaceAll("_from_file", array));
  return [`${reader} ${wordOf(argfile)} ${quote(names.join(" "))}`, `set -- ${elements(array)} "$@"`];
}

export function passesWordsOn(root: Command): boolean {
  return root.extensible !== undefined || commandsBelow(root).some(({ others }) => others);
}

/** bashly split every word first, so that is how the code sees the words that it gets whole. */
export function preparingLines(root: Command, code: Code, settings: Settings, helpers: Helpers): string[] {
  const parts = { equals: settings.splitsAtEquals, clusters: settings.splitsClusters, dashes: true };
  const passesWords = passesWordsOn(root);
  const readsInput = code.has(/\$\{[#!]?input\[/);
  const splits = (passesWords || readsInput) && (parts.equals || parts.clusters);
  const [split, words] = splits ? splitting(helpers, '"$@"', parts) : [];
  return [
    ...(split ? [split] : []),
    ...(readsInput ? [`input=(${words ? elements(words) : '"$@"'})`] : []),
    ...(passesWords && words ? [`set -- ${elements(words)}`] : []),
    ...argfileLines(root, helpers),
  ];
}
