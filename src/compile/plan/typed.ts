// What the words gave, as the matcher holds it before any default or prompt. A task's key is made of this.
import { name, type Shell, sh } from "../../emit/shell.js";
import { commandsBelow, isFilledLate, memoize } from "../../spec/lookup.js";
import type { Command, Parameter, Spec } from "../../spec/spec.js";
import { type Code, when } from "../lines.js";
import { isHeld, markOf, placeOf } from "../marks.js";
import type { Target } from "../target.js";

/** For a function whose `$1` is called with each parameter's mark, and the kind and name of its holder. */
function typedLine(target: Target, parameter: Parameter): Shell {
  const kind = parameter.isList || parameter.prefixed ? sh`list` : sh`value`;
  const holder = isHeld(target, parameter) ? sh` ${kind} ${placeOf(target, parameter)}` : sh``;
  return sh`"$1" ${markOf(target, parameter)}${holder}`;
}

export function typedOptionLines(target: Target, { options, symbols }: Command): Code {
  return [...options, ...symbols].map((parameter) => typedLine(target, parameter));
}

export function typedOperandLines(target: Target, { positionals, others }: Command): Code {
  return [
    positionals.map((positional) => typedLine(target, positional)),
    positionals.length === 0 && sh`[[ $_bashtag_count == 0 ]] || _bashtag_save list _bashtag_words`,
    others && sh`[[ $_bashtag_other_count == 0 ]] || _bashtag_save list _bashtag_others`,
  ];
}

const askedOptionsOf = memoize(({ root }: Spec): Parameter[] => {
  const askers = commandsBelow(root).filter(({ rules }) => rules.length > 0);
  return root.options.filter((option) => askers.some((command) => isFilledLate(command, option)));
});

/** What a prompt or stdin gave an option of the root counts as typed, so that no other task asks for it again. */
export function answerLines(target: Target): Code {
  return askedOptionsOf(target.spec).map((option) => {
    const [mark, variable] = [markOf(target, option), name(option.variable)];
    const value = option.isList ? sh`("\${${variable}[@]}")` : sh`$${variable}`;
    const isAnswered = sh`[[ -z $${mark} && -n \${${variable}-} ]]`;
    return !option.default && when(isAnswered, sh`${mark}=typed ${placeOf(target, option)}=${value}`);
  });
}
