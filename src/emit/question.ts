// The question of @confirm, with the values that it names.
import { chainOf } from "../spec/lookup.js";
import { findTarget } from "../spec/rules.js";
import type { Command, Parameter } from "../spec/spec.js";
import { printable } from "../text/screen.js";
import { elements, join, quote, type Shell, sh } from "./shell.js";

/** A command that inherits the question may not accept the options of the one that wrote it. */
function targetIn(command: Command, braced: string): Parameter | undefined {
  const askers = chainOf(command).filter(({ confirm }) => confirm?.question === command.confirm?.question);
  return askers.map((asker) => findTarget(asker, braced.slice(1, -1))).findLast(Boolean);
}

/** Code that asks it. Braces that name no parameter are text. */
export function askQuestion(command: Command, question: string): Shell {
  const pieces = question.split(/(\{[^\s{}]+\})/).map((text, at) => (at % 2 === 1 && targetIn(command, text)) || text);
  if (pieces.every((piece) => typeof piece === "string")) return sh`_bashtag_confirm ${quote(printable(question))}`;
  const words = pieces.filter(Boolean).map((piece) => {
    if (typeof piece === "string") return quote(piece);
    return piece.secret ? quote("***") : sh`"$(_bashtag_print_values ${elements(piece.variable)})"`;
  });
  return sh`_bashtag_confirm_with ${join(words, " ")}`;
}
