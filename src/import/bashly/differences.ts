// Names what an imported script does otherwise than bashly's on purpose, where the project can meet with it.

import type { SourceFile } from "../../spec/sources.js";
import { HereDocuments } from "../../tags/here-documents.js";
import type { Code } from "../code.js";
import { usesName, warnOfFreerWords } from "../compatibility.js";
import type { Warnings } from "../findings.js";
import { type Command, commandsBelow } from "./config.js";
import type { Input } from "./parameters.js";
import { namesakesOf } from "./relations.js";

function isPlain({ repeats, required, defaults, choices, validators, needs, conflicts }: Input): boolean {
  return !repeats && !required && !defaults && !choices && validators.length + needs.length + conflicts.length === 0;
}

function warnOfSharedKeys(command: Command, warnings: Warnings): void {
  for (const [own, above] of namesakesOf(command)) {
    if (own.kind === above.kind && isPlain(own) && isPlain(above)) continue;
    const difference = "bashly merged the two, and the script counts and checks each alone";
    warnings.add(own.position, `a command above has ${own.key} too: ${difference}`);
  }
}

/** `shared` is the code that is there before any command runs. */
export function warnOfDifferences(root: Command, shared: Code, warnings: Warnings): void {
  const commands = commandsBelow(root);
  const inputs = commands.flatMap((command) => command.inputs);
  warnOfFreerWords(inputs, warnings);
  if (root.extensible === "" && /[A-Z -]/.test(root.name)) {
    const reason = "bashly spelt the program's name in lower case, and with _ for -";
    warnings.add(root.position, `an extension must now be named ${root.name}-COMMAND: ${reason}`);
  }
  if (root.others && !usesName(root.inputs, "-V"))
    warnings.add(root.position, "as the first word, -V now asks for the version, and 'catch_all' does not get it");
  const limited = inputs.find(({ choices, kind }) => choices && kind !== "env");
  if (limited)
    warnings.add(
      limited.position,
      "'allowed' is now exact: a dot is a dot, an empty word is refused, and every use is checked",
    );
  for (const { choices = [], position } of inputs) {
    // A dot is nearly always meant as itself.
    const pattern = choices.find((choice) => /[\\^$*+?()[\]{}|]/.test(choice));
    if (pattern) warnings.add(position, `'${pattern}' is plain text here, and was a regular expression in bashly`);
  }
  for (const command of commands) {
    warnOfSharedKeys(command, warnings);
    const own = command.tools.flatMap(({ names }) => names).find((name) => shared.defines(name));
    if (own) warnings.add(command.position, `'${own}' must be a program on PATH: your function no longer counts`);
  }
}

/** bashly dropped every line that starts with `##`, even from the text of a here-document. */
export function warnOfKeptLines({ file, text }: SourceFile, warnings: Warnings): void {
  const lines = text.split("\n");
  const hereDocuments = new HereDocuments(lines);
  for (let index = 0; index < lines.length; index++) {
    const last = /^\s*#/.test(lines[index] ?? "") ? index : hereDocuments.lastLineOf(index);
    for (; index < last; index++) {
      const source = lines[index + 1] ?? "";
      if (/^\s*##/.test(source))
        warnings.add({ file, line: index + 2, column: 1, source }, "bashly dropped this line; the script keeps it");
    }
  }
}
