// A job of --parallel that names a command. Its words are not parsed, but it has its defaults, and its guards hold.
import type { Run } from "../match/outcome.js";
import { checkChoice } from "../match/values.js";
import { chainOf, commandsBelow, envsOf, namesOf } from "../spec/lookup.js";
import { labelWithEnv } from "../spec/parameter.js";
import type { Command, Parameter, Spec } from "../spec/spec.js";
import { type Message, message } from "../text/messages.js";
import { assignDefault, assignEmpty, assignGiven } from "./assignments.js";
import { withPieces } from "./emit.js";
import { hookOf, loading, pieceContext, placeContext } from "./frame.js";
import { askQuestion } from "./question.js";
import { failure } from "./rule-steps.js";
import { join, name, quote, quoteAll, type Shell, sh } from "./shell.js";
import { orStop } from "./step.js";
import { toolSteps } from "./tool-steps.js";
import { functionChoiceCheck, isSet, validation } from "./value-checks.js";

/** A job has no terminal, so it is first started with one, only to `ask`. */
export type Asking = "ask" | "answered" | undefined;

/** What the caller has set stays. */
function fallback(spec: Spec, { given }: Run, parameter: Parameter): Shell | undefined {
  const bound = parameter.kind === "env" ? undefined : given.get(parameter);
  const empty = spec.initializesVariables && !parameter.request ? assignEmpty(parameter) : undefined;
  const code = bound ? assignGiven(parameter, bound) : assignDefault(parameter);
  return code ? sh`if ! ${isSet(parameter)}; then\n${code}\nfi` : empty;
}

function envChecks({ command, given }: Run, env: Parameter): Shell[] {
  const problems: Message[] = [];
  for (const value of given.get(env)?.values ?? []) checkChoice(env, value, true, (problem) => problems.push(problem));
  const validations = chainOf(command)
    .flatMap(({ rules }) => rules)
    .flatMap((rule) => (rule.kind === "validate" && rule.target === env ? [validation(env, rule.check)] : []));
  return [
    ...(env.required ? [sh`${isSet(env)} || ${failure(message("missing", { labels: labelWithEnv(env) }))}`] : []),
    ...problems.map(failure),
    ...(given.has(env) ? [functionChoiceCheck(env) ?? sh`builtin true`, ...validations] : []),
  ];
}

/** A caller at or below the level has been through this, and may have turned a flag off. */
function levelCode(spec: Spec, run: Run, level: Command, wordCount: number): Shell {
  const envs = envsOf(run.command).filter(({ owner }) => owner === level);
  const checks = [
    ...envs.flatMap((env) => envChecks(run, env)),
    ...level.preconditions.map((test) => sh`_bashtag_precondition ${quote(test)}`),
  ];
  const code = join([
    ...[...envs, ...level.options].map((parameter) => fallback(spec, run, parameter)),
    // A default must not stand in for a word that the job has.
    ...(level === run.command ? level.positionals.slice(wordCount) : []).map((each) => fallback(spec, run, each)),
    ...toolSteps(level).map((step) => step.code),
    ...checks.map((check) => orStop(level, check)),
  ]);
  const callers = commandsBelow(level).flatMap((each) => (each.run === undefined ? [] : [quote(each.run)]));
  return code && sh`case \${${name(spec.prefix)}_fn-} in ${join(callers, " | ")}) ;; *)\n${code}\n;; esac`;
}

function confirmation(command: Command, words: readonly string[]): Shell | undefined {
  if (!command.confirm) return undefined;
  const { flag, question } = command.confirm;
  const options = words.includes("--") ? words.slice(0, words.indexOf("--")) : words;
  if (namesOf(command, flag).some((each) => each !== flag.negation && options.includes(each))) return undefined;
  return orStop(command, sh`[[ -n \${${name(flag.variable)}-} ]] || ${askQuestion(command, question)}`);
}

/** `run` is what the command's name alone gives, and `variables` sets the caller's. */
export function emitCommandJob(
  spec: Spec,
  run: Run,
  variables: Shell,
  words: readonly string[],
  asking: Asking,
): Shell {
  const { command } = run;
  const call = join([hookOf(spec, "_argc_before"), sh`${quote(command.run ?? "")} ${quoteAll(words)}`]);
  const code = join([
    variables,
    ...[...run.loaded].map(([key, value]) => sh`builtin export ${name(key)}=${quote(value)}`),
    loading(spec, spec.root),
    pieceContext(spec, command),
    placeContext(run.commandIndex, sh``),
    ...chainOf(command).map((level) => levelCode(spec, run, level, words.length)),
    asking !== "answered" && confirmation(command, words),
    asking === "ask" ? sh`builtin true` : call,
    sh`builtin exit`,
  ]);
  return withPieces(code, spec);
}
