// The matcher that the launcher runs for --eval.
import { hideOwnBuiltin } from "../../emit/own-builtin.js";
import { piecesOf, printedPieces } from "../../emit/pieces.js";
import { quote, sh } from "../../emit/shell.js";
import { helpFunction, respondFunction } from "../answers/answers.js";
import { type Code, linesOf, textOf } from "../lines.js";
import { commandFunctions, toolboxOf } from "../matcher.js";
import { graphLoader } from "../plan/cached.js";
import type { PieceSupply } from "../run/steps.js";
import type { Target } from "../target.js";
import type { Chunks } from "./chunks.js";
import chunkFile from "./sh/chunks.sh";
import printed from "./sh/printed.sh";

/** Reading a further file costs about as much as this many bytes. */
const MOST_REPEATED_BYTES = 600;

/** It defines `_bashtag_print_match`. `answerTests` are further proofs that only help rests on. */
export function printedMatcher(target: Target, chunks: Chunks, answerTests: Code): Code {
  const { spec, root, dialect } = target;
  const hide = hideOwnBuiltin(spec);
  const pieces = piecesOf(spec);
  const inPlace: PieceSupply = (code) => dialect.perform(printedPieces(pieces, pieces.namesFor(code)));
  const shared: PieceSupply = (code) => {
    const names = pieces.namesFor(code);
    const definitions = printedPieces(pieces, names);
    if (definitions.length < MOST_REPEATED_BYTES) return dialect.perform(definitions);
    return chunks.shared(`printed ${names}`, () => dialect.perform(definitions));
  };
  const called: Code[] = [];
  const noting = (code: Code): Code => {
    const lines = linesOf(code);
    called.push(lines);
    return lines;
  };
  const constants = chunks.addCommands(target, (commands) =>
    noting(commands.map((command) => [commandFunctions(target, command, shared), helpFunction(target, command)])),
  );
  chunks.add("printed-answers", [answerTests, noting([helpFunction(target, root), respondFunction(target, inPlace)])]);
  const graph = graphLoader(target, chunks);
  const own = noting([commandFunctions(target, root, inPlace), graph]);
  const toolbox = toolboxOf(target, {
    files: [chunkFile, printed],
    features: ["chunks", spec.hasUnquotedLine ? "unquoted" : "quoted", ...(graph ? ["graph"] : [])],
    constants: {
      ...constants,
      prelude: quote(hide ? `${hide}; ` : ""),
      evaluate: hide ? sh`command eval` : sh`builtin eval`,
    },
  });
  const needed = toolbox.namesFor(`_bashtag_print_match ${textOf(called)}`).filter((name) => name !== "_bashtag_load");
  return [toolbox.definitions(needed), own, sh`_bashtag_parts=0`];
}
