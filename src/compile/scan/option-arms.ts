// What each name of a flag or option does in a command's loop.
import { join, name, quote, quoteAll, type Shell, sh } from "../../emit/shell.js";
import { isQuestion, looksLikeOption } from "../../match/words.js";
import { renderVersion } from "../../render/page.js";
import { chainOf, findOption, ownNamesOf } from "../../spec/lookup.js";
import type { Command, Parameter } from "../../spec/spec.js";
import { message } from "../../text/messages.js";
import type { Named } from "../dispatch.js";
import { type Code, firstOf } from "../lines.js";
import { hasManyOptions, isCounted, marking, markOf, placeOf } from "../marks.js";
import { rejection } from "../rejection.js";
import { storesStraight, type Target } from "../target.js";
import { emptying } from "./store.js";

const BUILTIN_NAMES = ["-h", "--help", "-help", "-V", "--version", "-version"];

/** The line that notes a word for `@any` or `@wraps`. */
export function passingOn({ wraps }: Command): Code {
  return [sh`_bashtag_other`, wraps && sh`_bashtag_wrapping=1`];
}

export const IS_FIRST_WORD = sh`[ "$_bashtag_index" = "$((_bashtag_place + 1))" ]`;

const versionOf = ({ owner }: Parameter): Shell => quote(renderVersion(owner).trimEnd());

function questionLines({ spec }: Target, command: Command, flag: Parameter): Code {
  const asking =
    flag.request === "help"
      ? sh`_bashtag_asks_help=1`
      : sh`[ -n "$_bashtag_version" ] || _bashtag_version=${versionOf(flag)}`;
  if (!spec.helpComesFirst || !command.others) return asking;
  return firstOf([
    [IS_FIRST_WORD, asking],
    [undefined, passingOn(command)],
  ]);
}

/** The arguments of `_bashtag_await`, less those at the end that say the usual. */
function countsOf({ spec }: Target, option: Parameter): string[] {
  const { repeats, prefixed, owner } = option;
  const isGreedy = spec.listsAreGreedy && !owner.isFunction && repeats && option.max === 1 && !prefixed;
  const max = option.takesRest ? "rest" : isGreedy || option.max === Infinity ? "many" : String(option.max);
  const traits = [isQuestion(option) && option.request, prefixed && "map", option.assigned && "assigned"];
  const words = [String(option.min), max, traits.filter(Boolean).join()];
  return words.slice(0, words.findLastIndex((word, index) => word !== ["1", "1", ""][index]) + 1);
}

export function hasUsualCounts(target: Target, option: Parameter): boolean {
  return countsOf(target, option).length === 0;
}

function flagStore(target: Target, flag: Parameter, isOff: boolean): Shell | false {
  if (!isCounted(flag)) return storesStraight(target) && sh`${name(flag.variable)}=1`;
  const count = placeOf(target, flag);
  return isOff ? sh`${count}=0` : flag.repeats ? sh`${count}=$((${count} + 1))` : sh`${count}=1`;
}

function optionReset(target: Target, option: Parameter): Shell | false {
  const empty = emptying(target, option);
  if (!empty) return option.min === 0 && sh`${placeOf(target, option)}=''`;
  return option.repeats ? sh`[ -n "$${markOf(target, option)}" ] || ${empty}` : empty;
}

function useLines(target: Target, command: Command, option: Parameter, isOff: boolean): Code {
  if (option.kind === "flag" && isQuestion(option)) return questionLines(target, command, option);
  const { spec } = target;
  const { owner } = option;
  const mayRepeat = option.repeats || option.negation !== undefined || spec.isLenient;
  // An inherited option may be typed once for each command on the way, which its mark cannot tell.
  const asksMark = !mayRepeat && hasManyOptions(owner) && !owner.subcommands.some(({ inherits }) => inherits);
  const again = rejection(message("repeated", { label: option.name }));
  const check = asksMark && sh`[ -z "$${markOf(target, option)}" ] || ${again}`;
  const isFree = mayRepeat || asksMark;
  if (option.kind === "flag") {
    const start = sh`${isFree ? sh`_bashtag_switch` : sh`_bashtag_flag`} ${quote(option.name)}`;
    return [check, start, join([flagStore(target, option, isOff), marking(target, option)], " ")];
  }
  return [
    check,
    optionReset(target, option),
    marking(target, option),
    option.request === "version" && sh`_bashtag_own_version=${versionOf(option)}`,
    sh`${isFree ? sh`_bashtag_await` : sh`_bashtag_option`} ${quoteAll([option.name, ...countsOf(target, option)])}`,
  ];
}

/** The names of a command above that may mean something else here, or nothing. */
function overriddenNames(command: Command): string[] {
  const { parent } = command;
  if (!parent || !command.inherits) return [];
  const ids = [...ownNamesOf(command).ids];
  return chainOf(parent).flatMap((level) => ids.flatMap((id) => ownNamesOf(level).namesById.get(id) ?? []));
}

export interface OptionArms {
  readonly entries: readonly Named[];
  /** Names that its parent knows, and that it does not. */
  readonly lost: readonly string[];
}

/** Every name that is not here means what it means to the parent, if the command inherits. */
export function optionArms(target: Target, command: Command): OptionArms {
  const names = new Set([...ownNamesOf(command).byName.keys(), ...BUILTIN_NAMES, ...overriddenNames(command)]);
  const namesByOption = new Map<Parameter, string[]>();
  const lost: string[] = [];
  for (const each of names) {
    const option = findOption(command, each);
    if (!option) lost.push(each);
    else if (looksLikeOption(command, each)) namesByOption.set(option, [...(namesByOption.get(option) ?? []), each]);
  }
  const entries = [...namesByOption].flatMap(([option, all]) =>
    [false, true].flatMap((isOff): Named[] => {
      const names = all.filter((each) => (each === option.negation) === isOff);
      return names.length > 0 ? [{ names, body: useLines(target, command, option, isOff) }] : [];
    }),
  );
  return { entries, lost: command.inherits && command.parent ? lost : [] };
}
