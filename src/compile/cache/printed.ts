// The matcher that the launcher runs for --eval.
import { type Deferral, deferring, unexporting } from "../../emit/deferral.js";
import { hideOwnBuiltin } from "../../emit/own-builtin.js";
import { piecesOf, printedPieces } from "../../emit/pieces.js";
import { join, quote, type Shell, sh } from "../../emit/shell.js";
import { helpFunction, respondFunction } from "../answers/answers.js";
import { arrange } from "../arrangement.js";
import { type Code, linesOf } from "../lines.js";
import { runningFunctions, toolboxOf, usualFunctions } from "../matcher.js";
import { graphLoader } from "../plan/cached.js";
import { choosingFunctions } from "../run/endings.js";
import type { PieceSupply } from "../run/steps.js";
import { oddFunctions } from "../scan/loop.js";
import type { Target } from "../target.js";
import { type Chunks, commandLoading, compact } from "./chunks.js";
import commandFile from "./sh/commands.sh";
import printed from "./sh/printed.sh";

/** Reading a further file costs about as much as this many bytes. */
const MOST_REPEATED_BYTES = 600;

export interface PrintedMatcher {
  /** It defines `_bashtag_print_match`. */
  readonly code: Code;
  /** Completion asks of the word at the cursor whether it is an option, or a value. */
  readonly forCompletion: Code;
}

/** `answerTests` are further proofs that only help rests on. */
export function printedMatcher(target: Target, chunks: Chunks, answerTests: Code): PrintedMatcher {
  const { spec, root, dialect } = target;
  const hide = hideOwnBuiltin(spec);
  const pieces = piecesOf(spec);
  const textsByNames = new Map<string, Shell>();
  const piecesFor = (code: string): readonly [string, Shell] => {
    const names = pieces.namesFor(code).join(" ");
    const text = textsByNames.get(names) ?? printedWith(deferring(pieces, code));
    textsByNames.set(names, text);
    return [names, text];
  };
  const inPlace: PieceSupply = (code) => dialect.perform(piecesFor(code)[1]);
  const shared: PieceSupply = (code) => {
    const [names, text] = piecesFor(code);
    return text.length < MOST_REPEATED_BYTES
      ? dialect.perform(text)
      : chunks.shared(`printed ${names}`, () => dialect.perform(text));
  };
  const graph = graphLoader(target, chunks);
  // A TAB that asks a choice function reads the entry twice, and has no use for the pieces of a run.
  const own = linesOf([runningFunctions(target, root, target.answersChoosers ? shared : inPlace), graph]);
  const choosing = linesOf(choosingFunctions(target, root, inPlace));
  if (choosing.length > 0) chunks.add("printed-choosing", choosing);
  const odd = linesOf(oddFunctions(target, root));
  const answering = linesOf([
    helpFunction(target, root),
    respondFunction(target, (code) => dialect.perform(printedPieces(pieces, pieces.namesFor(code)))),
  ]);
  const [usual, rare]: [Code[], Code[]] = [[sh`_bashtag_print_match`, own, choosing, answering], [odd]];
  chunks.addCommands(target, (command) => {
    const [often, seldom] = [
      compact([usualFunctions(target, command, shared), helpFunction(target, command)]),
      compact(oddFunctions(target, command)),
    ];
    usual.push(often);
    rare.push(seldom);
    return [often, seldom];
  });
  chunks.add("printed-answers", [answerTests, answering]);
  const toolbox = toolboxOf(target, {
    files: [commandFile, printed],
    features: ["chunks", spec.hasUnquotedLine ? "unquoted" : "quoted", ...(graph ? ["graph"] : [])],
    constants: {
      ...commandLoading(target),
      prelude: quote(hide ? hide : ""),
      evaluate: hide ? sh`command eval` : sh`builtin eval`,
    },
  });
  const fixed = arrange(toolbox, usual, [rare, sh`_bashtag_is_value`]);
  return {
    code: [chunks.rare("printed-rare", [fixed.rare, odd]), fixed.usual, own, sh`_bashtag_parts=0`],
    forCompletion: toolbox.definitions(["_bashtag_is_option", "_bashtag_is_value"]),
  };
}

function printedWith({ definitions, defined }: Deferral): Shell {
  return join([definitions, unexporting(defined)]);
}
