// bashtag's own verbs, as candidates and as commands that the scanner can read.
import type { Candidate } from "../../complete/offer.js";
import { SHELLS } from "../../complete/shells.js";
import { parse } from "../../spec/parse.js";
import type { Spec } from "../../spec/spec.js";
import { spellingOf, VERBS, type Verb } from "../verbs.js";

export function verbNamed(word: string | undefined, program: string): Verb | undefined {
  return VERBS.find((verb) => word === spellingOf(verb, program) || word === spellingOf(verb, "argc"));
}

/** Only one spelling is listed: the long one once its start is typed. */
export function verbNames(word: string, program: string): Candidate[] {
  return VERBS.map((verb) => ({
    value: spellingOf(verb, word.startsWith("--a") ? "argc" : program),
    description: verb.summary,
    color: "cyan",
  })).filter(({ value }) => value.startsWith(word));
}

function operandTag(operand: string, verb: Verb): string {
  const name = operand.replace(/\W/g, "");
  const shells = [...SHELLS, ...(verb.name === "compgen" ? ["generic"] : [])];
  const choices = name === "SHELL" ? `[${shells.join("|")}]` : "";
  const notation = name === "SCRIPT" || name === "OUT" ? "FILE" : name;
  return `# @arg ${name}${operand.includes("...") ? "*" : ""}${choices} <${notation}>`;
}

export function specOf(verb: Verb): Spec {
  const flags = (verb.flags ?? []).map(({ name, choices, summary }) =>
    choices ? `# @option --${name}[${choices.join("|")}] ${summary}` : `# @flag --${name} ${summary}`,
  );
  const operands = verb.operands.split(" ").map((operand) => operandTag(operand || "NONE", verb));
  // A verb has neither of the built-in flags.
  const builtins = ["# @flag --help", "# @flag --version", "# @private --help --version"];
  return parse([...flags, ...operands, ...builtins].join("\n"), verb.name);
}
