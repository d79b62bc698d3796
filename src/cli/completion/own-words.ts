// The files of dist/completion. Beside the fixed ones, they have bashtag's own verbs and the runner's flags.
import { wholeOffers } from "../../compile/completion/code.js";
import { completerParts } from "../../compile/completion/parts.js";
import { type Candidate, rows } from "../../compile/completion/rows.js";
import { SHELLS } from "../../compile/completion/shells.js";
import { join, quote, type Shell, sh } from "../../emit/shell.js";
import { parse } from "../../spec/parse.js";
import type { Spec } from "../../spec/spec.js";
import { RUNNER_FLAGS, type RunnerFlag, spellingsOf } from "../runner/flags.js";
import { spellingOf, VERBS, type Verb, type VerbFlag } from "../verbs.js";

function operandTag(operand: string, verb: Verb): string {
  const name = operand.replace(/\W/g, "");
  const shells = [...SHELLS, ...(verb.name === "compgen" ? ["generic"] : [])];
  const choices = name === "SHELL" ? `[${shells.join("|")}]` : "";
  const notation = name === "SCRIPT" || name === "OUT" ? "FILE" : name;
  return `# @arg ${name}${operand.includes("...") ? "*" : ""}${choices} <${notation}>`;
}

function flagTag({ name, choices, value, summary }: VerbFlag): string {
  if (choices) return `# @option --${name}[${choices.join("|")}] ${summary}`;
  return value ? `# @option --${name} <${value}> ${summary}` : `# @flag --${name} ${summary}`;
}

function specOf(verb: Verb): Spec {
  const flags = (verb.flags ?? []).map(flagTag);
  const operands = verb.operands.split(" ").map((operand) => operandTag(operand || "NONE", verb));
  // A verb has neither of the built-in flags.
  const builtins = ["# @flag --help", "# @flag --version", "# @private --help --version"];
  return parse([...flags, ...operands, ...builtins].join("\n"), verb.name);
}

function verbRows(program: string): Shell {
  return rows(VERBS.map((verb) => ({ value: spellingOf(verb, program), description: verb.summary, color: "cyan" })));
}

function flagRows(namesOf: (flag: RunnerFlag) => string[]): Shell {
  const candidatesOf = (flag: RunnerFlag): Candidate[] =>
    namesOf(flag).map((value) => ({ value, description: flag.summary, color: flag.value ? "cyan,bold" : "cyan" }));
  return rows(RUNNER_FLAGS.flatMap(candidatesOf));
}

/** sh/ourselves.sh reads them. */
function ownWords(): Shell {
  const lettersOf = (flags: readonly RunnerFlag[]): Shell => quote(flags.map(({ short = "" }) => short).join(""));
  const yielding = VERBS.filter(({ yields }) => yields).map((verb) => spellingOf(verb, "bashtag"));
  return join([
    sh`tab_verbs=${verbRows("bashtag")} tab_argc_verbs=${verbRows("argc")} tab_yielding_verbs=${quote(yielding.join(" "))}`,
    sh`tab_flags=${flagRows(spellingsOf)} tab_argc_flags=${flagRows(({ name }) => [`--argc-${name}`])}`,
    sh`tab_flag_letters=${lettersOf(RUNNER_FLAGS)} tab_valued_letters=${lettersOf(RUNNER_FLAGS.filter(({ value }) => value))}`,
    sh`tab_flag_letter() {\ncase $1 in`,
    ...RUNNER_FLAGS.map((flag) => sh`${quote(flag.name)}) tab_letters=${lettersOf([flag])} ;;`),
    sh`*) return 1 ;;\nesac\n}`,
  ]);
}

export function completerFiles(): Map<string, Shell> {
  const files = completerParts("launcher").set("own-words", ownWords());
  for (const verb of VERBS) files.set(`verb-${verb.name}`, wholeOffers(specOf(verb), { mayRun: false, realPath: "" }));
  return files;
}
