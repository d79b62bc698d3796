// The lines that prepare a command line the way bashly did, and then parse it.

import { elements, quote } from "../../emit/shell.js";
import { PARSER_LINE } from "../../tags/parser-line.js";
import type { Code } from "../code.js";
import { splitting, VERSION_LINE } from "../compatibility.js";
import { type Helpers, shippedText } from "../helpers.js";
import { isSwitch, namesOf } from "../outline.js";
import readArgfile from "../sh/read-argfile.sh";
import { wordOf } from "../template.js";
import { type Command, commandsBelow } from "./config.js";
import { shortVersionOf } from "./outlines.js";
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

/** bashly split every word first, so that is how the code sees the words that it gets whole. */
export function parsingLines(root: Command, code: Code, { splitsClusters }: Settings, helpers: Helpers): string[] {
  const passesWords = root.extensible !== undefined || commandsBelow(root).some(({ others }) => others);
  const readsInput = code.has(/\$\{[#!]?input\[/);
  const parts = { clusters: splitsClusters, dashes: true };
  const [split, words] = passesWords || readsInput ? splitting(helpers, '"$@"', parts) : [];
  return [
    ...(shortVersionOf(root) === "line" ? [VERSION_LINE] : []),
    ...(split ? [split] : []),
    ...(readsInput ? [`input=("\${${words}[@]}")`] : []),
    ...(passesWords ? [`set -- "\${${words}[@]}"`] : []),
    ...argfileLines(root, helpers),
    PARSER_LINE,
  ];
}
