// The matcher that a script's own bash runs, when it sources the launcher or a function calls --eval-fn.
import { loading } from "../../emit/frame.js";
import { quote, sh } from "../../emit/shell.js";
import type { Command } from "../../spec/spec.js";
import { helpFunction, respondFunction } from "../answers/answers.js";
import { type Code, linesOf, textOf } from "../lines.js";
import { commandFunctions, toolboxOf } from "../matcher.js";
import { numberOf } from "../numbering.js";
import { graphLoader } from "../plan/cached.js";
import { runningLines } from "../run/endings.js";
import type { Target } from "../target.js";
import { type Chunks, compact } from "./chunks.js";
import chunkFile from "./sh/chunks.sh";
import sourced from "./sh/sourced.sh";

/** It defines `_bashtag_match_sourced`. `answerTests` are further proofs that only help rests on. */
export function sourcedMatcher(target: Target, chunks: Chunks, answerTests: Code): Code {
  const { spec, root } = target;
  const number = numberOf(spec, root);
  const answers = `answers-${number}`;
  const { start, checks, call } = runningLines(target);
  const running = compact([start, loading(spec, root), checks, call]);
  const graph = graphLoader(target, chunks);
  const features = ["chunks", "wide", ...(graph ? ["graph"] : []), ...(root.isFunction ? ["function"] : [])];
  const pieces = toolboxOf(target, { features });
  const own = linesOf([commandFunctions(target, root), graph]);
  // The drivers are the same for every command, so what they call is there before any other file is read.
  const known = new Set(pieces.namesFor(`_bashtag_match ${textOf(own)} ${running}`));
  const lacking = (code: Code): string[] => pieces.namesFor(textOf(code)).filter((name) => !known.has(name));
  const helpsOf = (commands: readonly Command[]): Code => commands.map((command) => helpFunction(target, command));
  const constants = chunks.addCommands(target, (commands) => {
    const code = linesOf(commands.map((command) => commandFunctions(target, command)));
    const names = lacking(code);
    const load = names.length > 0 && chunks.shared(`direct ${names}`, () => pieces.definitions(names));
    return [load && sh`${load} || builtin return`, code, helpsOf(commands)];
  });
  const answering = [helpsOf([root]), respondFunction(target)];
  chunks.add(answers, [answerTests, pieces.definitions(lacking(answering)), answering]);
  const drivers = toolboxOf(target, {
    files: [chunkFile, sourced],
    features,
    constants: {
      ...constants,
      root: number,
      answers: quote(answers),
      running: quote(running),
      stop: root.isFunction ? sh`return` : sh`exit`,
    },
  });
  const needed = drivers.namesFor(`_bashtag_match_sourced ${textOf(own)}`).filter((name) => name !== "_bashtag_load");
  return [drivers.definitions(needed), own];
}
