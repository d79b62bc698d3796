// Help, the version and errors: what a matcher gives when no command is to run.

import { helpLinesOf, refusalCall } from "../../emit/answers.js";
import { type Shell, sh } from "../../emit/shell.js";
import { stop } from "../../emit/step.js";
import { commandsBelow, memoize } from "../../spec/lookup.js";
import type { Command, Spec } from "../../spec/spec.js";
import { warningLines } from "../config/config.js";
import { hole } from "../dialect.js";
import { featuresOf } from "../features.js";
import { type Code, definition, firstOf, linesOf } from "../lines.js";
import { functionOf } from "../numbering.js";
import type { PieceSupply } from "../run/steps.js";
import { storesStraight, type Target } from "../target.js";

const hidesAnything = memoize(({ root, functionRoots }: Spec): boolean =>
  [root, ...functionRoots.values()]
    .flatMap(commandsBelow)
    .some(({ isPrivate, rules }) => isPrivate || rules.some(({ kind }) => kind === "private")),
);

export function helpFunction({ spec, dialect, siblings }: Target, command: Command): Code {
  // The parser line may set the width for the launcher alone.
  const width = dialect.name === "printed" ? hole("word", sh`{TERM_WIDTH-}`) : sh`''`;
  const linesFor = (showsPrivate: boolean): Shell[] =>
    linesOf(dialect.perform(helpLinesOf(spec, command, width, { showsPrivate, externals: siblings?.commands })));
  const usual = linesFor(false);
  const whole = hidesAnything(spec) && linesFor(true);
  const body = firstOf([
    whole && whole.join() !== usual.join() && [sh`[ "\${BASHTAG_SHOW_PRIVATE-}" = 1 ]`, whole],
    [undefined, usual],
  ]);
  return definition(functionOf(spec, "help", command), body);
}

/** In the script's own bash it answers at once, and leaves the status for the caller to end with. */
export function respondFunction(target: Target, supply: PieceSupply = () => false): Code {
  const { dialect, root } = target;
  const isDirect = dialect.name === "direct";
  // The caller has set the status to 1.
  const ending = (status: number): Code =>
    isDirect ? status === 0 && sh`_bashtag_status=0` : dialect.perform([stop(root, status)]);
  const answer = (code: Shell, status: number): Code => [supply(code), dialect.perform([code]), ending(status)];
  const completes = featuresOf(target).has("completions");
  return definition(sh`_bashtag_respond`, [
    // An EXIT trap must not see values that were never accepted.
    storesStraight(target) && sh`builtin unset -v "\${!argc_@}" 2>/dev/null`,
    firstOf([
      [sh`[ -n "$_bashtag_asks_help" ]`, [supply("_bashtag_print_help"), sh`"_bashtag_help_$_bashtag_at"`, ending(0)]],
      [sh`[ -n "$_bashtag_version" ]`, answer(sh`builtin printf '%s\\n' ${hole("word", sh`_bashtag_version`)}`, 0)],
      completes && [
        sh`[ -z "$_bashtag_error" ]`,
        answer(sh`_bashtag_print_hook ${hole("word", sh`_bashtag_shell`)}`, 0),
      ],
      [
        undefined,
        [
          warningLines(target, supply),
          answer(refusalCall(isDirect ? sh`"\${_bashtag_error[@]}"` : hole("list", sh`_bashtag_refusal`)), 1),
        ],
      ],
    ]),
  ]);
}
