// The matcher that a script's own bash runs, when it sources the launcher or a function calls --eval-fn.
import { loading } from "../../emit/frame.js";
import { quote, type Shell, sh } from "../../emit/shell.js";
import { helpFunction } from "../answers/answers.js";
import { arrange } from "../arrangement.js";
import { RESPOND, rootCode, stoppingLine } from "../direct.js";
import { type Code, definition } from "../lines.js";
import { toolboxOf, usualFunctions } from "../matcher.js";
import { functionOf, numberOf } from "../numbering.js";
import { graphLoader } from "../plan/cached.js";
import { runningLines } from "../run/endings.js";
import { oddFunctions } from "../scan/loop.js";
import type { Target } from "../target.js";
import { type Chunks, commandLoading, compact } from "./chunks.js";
import commandFile from "./sh/commands.sh";

/** The help and the odd words of so many commands share a file. */
const SELDOM_PER_CHUNK = 8;

export interface SourcedMatcher {
  readonly definitions: Code;
  /** Matches "$@", and leaves what the script is to run in `_bashtag_code`; nothing, if the cache has failed. */
  readonly matching: Code;
}

/** `answerTests` are further proofs that only help rests on. */
export function sourcedMatcher(target: Target, chunks: Chunks, answerTests: Code): SourcedMatcher {
  const { spec, root } = target;
  const { start, checks, call } = runningLines(target);
  const running = compact([stoppingLine(target), start, loading(spec, root), checks, call]);
  const graph = graphLoader(target, chunks);
  const toolbox = toolboxOf(target, {
    files: [commandFile],
    features: ["chunks", "wide"],
    constants: commandLoading(target),
  });
  const own = rootCode(target, toolbox, sh`[[ -z $_bashtag_ready ]] || ${RESPOND}`);
  const [usual, rare]: [Code[], Code[]] = [[own.usual, graph, own.matching, running], [own.rare]];
  const seldom = new Map<string, Code[]>();
  chunks.addCommands(target, (command) => {
    const often = compact(usualFunctions(target, command));
    const file = `seldom-${Math.floor(usual.length / SELDOM_PER_CHUNK)}`;
    const code = compact([oddFunctions(target, command), helpFunction(target, command)]);
    seldom.set(file, [...(seldom.get(file) ?? []), code]);
    usual.push(often);
    rare.push(code);
    const standIn = (name: Shell): Code => definition(name, sh`_bashtag_load ${quote(file)} && ${name}`);
    return [often, standIn(functionOf(spec, "odd", command)), standIn(functionOf(spec, "help", command))];
  });
  for (const [file, code] of seldom) chunks.add(file, code);
  const fixed = arrange(toolbox, usual, rare);
  return {
    definitions: [
      chunks.rare(`rare-${numberOf(spec, root)}`, [answerTests, fixed.rare, own.rare]),
      fixed.usual,
      own.usual,
      graph,
    ],
    matching: [
      // The launcher hides what bash says of a file that is cut short, and keeps stderr as descriptor 9.
      [sh`{`, sh`_bashtag_argv=("$@") _bashtag_status=1`, own.matching],
      graph && sh`[[ -n $_bashtag_status ]] || _bashtag_load_graph`,
      sh`[[ -z $_bashtag_ready ]] || _bashtag_code=${quote(running)}`,
      sh`} 2>&9`,
    ],
  };
}
