// What the script's bash is told of config files: where each value stands, and what to warn of.
import type { ConfigWarning, Run } from "../match/outcome.js";
import { configOf } from "../spec/config.js";
import { hasGraph } from "../spec/lookup.js";
import { labelWithEnv } from "../spec/parameter.js";
import type { Spec } from "../spec/spec.js";
import { say } from "../text/messages.js";
import { join, quoteAll, type Shell, sh } from "./shell.js";
import type { Step } from "./step.js";

/** `words` are a label, a value and a place for each entry. */
export function placesCode(words: Shell): Shell {
  return sh`_bashtag_config_places=( ${words} )`;
}

/** For the other tasks of a call. `words` are a path, a kind, a name, a value and a place for each entry. */
export function keepingCode(words: Shell): Shell {
  return sh`_bashtag_config_kept=( ${words} )`;
}

export function warningCall(words: Shell): Shell {
  return sh`_bashtag_warn_of_config ${words}`;
}

export function warningsOf(warnings: readonly ConfigWarning[] = []): Shell | undefined {
  const words = warnings.flatMap(({ message, near }) => [
    say(message),
    near?.word ?? "",
    near?.candidates.map((key) => `${key} `).join("") ?? "",
  ]);
  return words.length > 0 ? warningCall(quoteAll(words)) : undefined;
}

export function configSteps(spec: Spec, { command, given, warnings, configEntries = [] }: Run): Step[] {
  if (configOf(command).length === 0) return [];
  const words = [...given].flatMap(([option, { places = [] }]) =>
    places.flatMap(({ value, place }) => [labelWithEnv(option), value, place]),
  );
  const entries = configEntries.flatMap(({ path, kind, name, value, place }) => [path, kind, name, value, place]);
  const keeping = hasGraph(spec) && keepingCode(quoteAll(entries));
  return [{ phase: "setup", code: join([placesCode(quoteAll(words)), keeping, warningsOf(warnings)]) }];
}
