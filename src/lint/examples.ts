// Puts each @example through the matcher, which runs nothing.
import { match } from "../match/match.js";
import type { Environment, Run, UsageError } from "../match/outcome.js";
import { Scanner } from "../match/scanner.js";
import { invalidValue } from "../match/values.js";
import { chainOf, commandsBelow, isFilledLate, pathOf, rulesInForce } from "../spec/lookup.js";
import { labelOf } from "../spec/parameter.js";
import type { Command, Example, Parameter } from "../spec/spec.js";
import { positionOfWord } from "../tags/fault.js";
import { type Message, message, say } from "../text/messages.js";
import { exampleWords } from "./example-words.js";
import type { Finding } from "./finding.js";
import { unmetExpectation } from "./known-values.js";
import { type Subject, variablesOf } from "./subject.js";

type Refusal = Pick<UsageError, "message" | "notes">;

/** An example may rely on the environment, so every required variable gets a value that it allows. */
function kindEnvironment(command: Command): Environment {
  const parameters = chainOf(command).flatMap((level) => [...variablesOf(level), ...level.envs]);
  return new Map(
    parameters.flatMap(({ env, required, choices }) =>
      env && required ? [[env, (choices?.kind === "values" && choices.values[0]) || "1"] as const] : [],
    ),
  );
}

/** What the printed code would refuse, of the rules that need no machine. */
function refusalOfRun({ command, given }: Run): Refusal | undefined {
  for (const [parameter, { source, values }] of given) {
    for (const value of source === "typed" ? values : []) {
      const what = unmetExpectation(command, parameter, value);
      if (what) return { message: invalidValue(parameter, value, false), notes: [message("expected", { what })] };
    }
  }
  const lacksValue = (target: Parameter): boolean =>
    !given.has(target) && !target.default && !target.env && !isFilledLate(command, target);
  for (const rule of chainOf(command).flatMap((level) => rulesInForce(level, level === command))) {
    if (rule.kind !== "needs" || given.get(rule.target)?.source !== "typed" || !given.get(rule.target)?.count) continue;
    const needed = rule.targets.find(lacksValue);
    if (needed)
      return { message: message("needs", { label: labelOf(rule.target), needed: labelOf(needed) }), notes: [] };
  }
  return undefined;
}

function refusalOf({ spec }: Subject, command: Command, example: Example): Refusal | undefined {
  const { words: typed, isCutShort } = exampleWords(example.words);
  const words = [...pathOf(command).slice(1), ...typed];
  const [root] = chainOf(command);
  const scan = new Scanner(spec, root);
  for (const word of words) scan.feed(word);
  if (isCutShort) return scan.wantsHelp ? undefined : scan.error;
  scan.end();
  const outcome = match(spec, words, kindEnvironment(scan.command), { root });
  if (outcome.kind === "run") return refusalOfRun(outcome);
  return outcome.kind === "error" ? outcome.error : undefined;
}

/** Whether the script might accept it after all, by something that the linter does not see. */
function isDoubtful({ kind, fields }: Message, command: Command, subject: Subject): boolean {
  if (kind === "unknownCommand" && subject.spec.root.hasExternals) return true;
  if (kind === "surplus") return subject.faults.some(({ position }) => position?.source.includes("@arg"));
  if (kind !== "noneOf") return fields.word !== undefined && subject.mayBeLost(String(fields.word));
  const rules = [...chainOf(command), ...commandsBelow(command)].flatMap((level) => level.rules);
  return rules.some((rule) => rule.kind === "one-of" && rule.targets.some(({ env }) => env));
}

export function exampleFindings(subject: Subject): Finding[] {
  return subject.commands.flatMap((command) =>
    command.examples.flatMap((example): Finding[] => {
      const refusal = refusalOf(subject, command, example);
      if (!refusal || isDoubtful(refusal.message, command, subject)) return [];
      const name = pathOf(command).join(" ");
      const repeatsName = pathOf(command).includes(example.words.split(/\s/, 1)[0] ?? "");
      return [
        {
          rule: "bad-example",
          position: positionOfWord(example.position, `$ ${example.words}`),
          message: `the script would refuse this example: ${[refusal.message, ...refusal.notes].map(say).join("; ")}`,
          fix: repeatsName ? `give only the words that follow '${name}'` : `give words that '${name}' accepts`,
        },
      ];
    }),
  );
}
