import { emitCommandJob } from "../../emit/command-job.js";
import { emitChoiceCall, emitFault, emitJob } from "../../emit/emit.js";
import { join, quote, type Shell, sh, verbatim } from "../../emit/shell.js";
import { matchPartial } from "../../match/match.js";
import type { Environment } from "../../match/outcome.js";
import { commandsBelow, pathOf } from "../../spec/lookup.js";
import type { Spec } from "../../spec/spec.js";
import { message } from "../../text/messages.js";
import { codeFor, loadToRun, matchOptions, printCode } from "../evaluate.js";
import { ASKING_VARIABLE, CHOOSER, commandRunBy, JOB } from "../inner-call.js";
import { type Action, type Call, refuse } from "../verb.js";

function isChoiceFunction(spec: Spec, name: string): boolean {
  return commandsBelow(spec.root)
    .flatMap(({ options, positionals, envs, symbols }) => [...options, ...positionals, ...envs, ...symbols])
    .some(({ choices }) => choices?.kind === "function" && choices.name === name);
}

/** The caller's `declare -p`, which `_bashtag_share` in emit/sh/values.sh exported in parts. */
function sharedVariables(environment: Environment): Shell {
  const count = environment.get("ARGC_VARS") ?? "0";
  if (count === "too large") refuse("the script's variables are too large to hand to parallel jobs");
  const parts = Array.from({ length: Math.min(Number(count) || 0, 100) }, (_, at) =>
    environment.get(`ARGC_VARS_${at}`),
  );
  return verbatim(parts.join(""));
}

/** A function from a file that the script sources is known only once that has run. No program may stand in for one. */
function jobCode(spec: Spec, name: string, words: readonly string[], call: Call): Shell {
  const { environment } = call;
  const refusal = emitFault({ message: message("refused", { reason: `${spec.file} defines no function '${name}'` }) });
  const check = sh`builtin declare -F -- ${quote(name)} >/dev/null || {\n${refusal}}`;
  const isIncluded = (spec.functions.get(name)?.file ?? spec.file) !== spec.file;
  const variables = join([sharedVariables(environment), !isIncluded && check]);
  const command = commandRunBy(spec, name);
  if (!command) return emitJob(spec, variables, name, words);
  const { run } = matchPartial(spec, pathOf(command).slice(1), environment, matchOptions(spec, call));
  const asking = (["ask", "answered"] as const).find((each) => each === environment.get(ASKING_VARIABLE));
  const before = join([sh`builtin unset ${verbatim(ASKING_VARIABLE)}`, variables]);
  return emitCommandJob(spec, { ...run, command }, before, words, asking);
}

/** Completion and --parallel start the script with a first word of their own. Typed by a user, it is just a word. */
function innerCode(spec: Spec, words: readonly string[], call: Call): Shell | undefined {
  const { environment } = call;
  // A script that changes its words above the parser line must not run a command in place of the function.
  const isInner = environment.get("ARGC_INNER_CALL") === spec.realPath;
  const at = isInner ? words.findIndex((word) => word === CHOOSER || word === JOB) : 0;
  if (at < 0) refuse(`${spec.file} drops its first word above the parser line, so it cannot run one function alone`);
  const [marker, name = "", ...rest] = words.slice(at);
  const forget = isInner && sh`builtin unset ARGC_INNER_CALL`;
  if (marker === CHOOSER && (isInner || environment.get("ARGC_COMPGEN") === "1" || isChoiceFunction(spec, name))) {
    const partial = matchPartial(
      spec,
      [...words.slice(0, at), ...rest.slice(1)],
      environment,
      matchOptions(spec, call),
    );
    return join([forget, emitChoiceCall(spec, partial, name)]);
  }
  if (marker !== JOB || !(isInner || environment.get("ARGC_PARALLEL") === "1")) return undefined;
  return join([forget, jobCode(spec, name, rest, call)]);
}

export const action: Action = (call) =>
  printCode("script", async () => {
    const [path = "", ...words] = call.words;
    const { spec } = await loadToRun(path, call);
    return innerCode(spec, words, call) ?? codeFor(spec, spec.root, words, call);
  });
