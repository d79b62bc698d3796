// What each name of a flag or option does in a command's loop.
import { join, name, quote, quoteAll, type Shell, sh } from "../../emit/shell.js";
import { isQuestion, looksLikeOption } from "../../match/words.js";
import { renderVersion } from "../../render/page.js";
import { chainOf, findOption, memoize, ownNamesOf } from "../../spec/lookup.js";
import type { Command, Parameter } from "../../spec/spec.js";
import type { Named } from "../dispatch.js";
import { type Code, firstOf, rarely, textOf } from "../lines.js";
import { hasManyOptions, hasValue, isCounted, marking, placeOf, testOf } from "../marks.js";
import { storesStraight, type Target } from "../target.js";
import { countsOf } from "./counts.js";
import { emptying } from "./store.js";
import { hasNamesFunction, inheritsOptions, isSpelledOut } from "./style.js";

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

function flagStore(target: Target, flag: Parameter, isOff: boolean): Shell | false {
  if (!isCounted(flag)) return storesStraight(target) && sh`${name(flag.variable)}=1`;
  const count = placeOf(target, flag);
  return isOff ? sh`${count}=0` : flag.repeats ? sh`${count}=$((${count} + 1))` : sh`${count}=1`;
}

function optionReset(target: Target, option: Parameter): Shell | false {
  const empty = emptying(target, option);
  if (!empty) return option.min === 0 && sh`${placeOf(target, option)}=''`;
  return option.repeats ? sh`${hasValue(target, option)} || ${empty}` : empty;
}

function mayRepeat({ spec }: Target, option: Parameter): boolean {
  return option.repeats || option.negation !== undefined || spec.isLenient;
}

function repeatCheck(target: Target, option: Parameter): Shell {
  const isNew = testOf(target, { parameter: option, is: "defaulted" });
  return sh`${isNew} || ${rarely(sh`_bashtag_repeated ${quote(option.name)}`)}`;
}

/** The loop stores a value that follows an `=`. */
function spelledOutLines(target: Target, option: Parameter, isOff: boolean): Code {
  const label = quote(option.name);
  const check = !mayRepeat(target, option) && repeatCheck(target, option);
  if (option.kind !== "flag") {
    return [check, optionReset(target, option), join([marking(target, option), sh`_bashtag_wants=${label}`], " ")];
  }
  const isBare = target.dialect.startsWith(sh`_bashtag_word`, sh`*=`, false);
  const refusal = sh`${isBare} || ${rarely(sh`_bashtag_switch ${label}`)}`;
  return [check, refusal, join([flagStore(target, option, isOff), marking(target, option)], " ")];
}

function useLines(target: Target, command: Command, option: Parameter, isOff: boolean): Code {
  if (option.kind === "flag" && isQuestion(option)) return questionLines(target, command, option);
  if (isSpelledOut(target, command)) return spelledOutLines(target, option, isOff);
  const { owner } = option;
  // An inherited option may be typed once for each command on the way, which its mark cannot tell.
  const asksMark = !mayRepeat(target, option) && hasManyOptions(owner) && !owner.subcommands.some(inheritsOptions);
  const check = asksMark && repeatCheck(target, option);
  const isFree = asksMark || mayRepeat(target, option);
  if (option.kind === "flag") {
    const start = sh`${isFree ? sh`_bashtag_switch` : sh`_bashtag_flag`} ${quote(option.name)}`;
    return [check, start, join([flagStore(target, option, isOff), marking(target, option)], " ")];
  }
  return [
    check,
    optionReset(target, option),
    marking(target, option),
    option.request === "version" && sh`_bashtag_own_version=${versionOf(option)}`,
    sh`${isFree ? sh`_bashtag_await` : sh`_bashtag_option`} ${quoteAll([option.name, ...countsOf(target.spec, option)])}`,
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
  /** Those that ask for help or the version. */
  readonly questions: readonly Named[];
  /** Names that its parent knows, and that it does not. */
  readonly lost: readonly string[];
}

/** Every name that is not here means what it means to the parent, if the command inherits. */
export const optionArms: (target: Target) => (command: Command) => OptionArms = memoize((target: Target) =>
  memoize((command: Command) => sortNames(target, command)),
);

/** Options that have one name and nothing to note share an arm. */
function sharingAnArm(entries: readonly Named[]): Named[] {
  const isPlain = ({ names: [only = "", other], body }: Named): boolean =>
    other === undefined && textOf(body) === sh`_bashtag_option ${quote(only)}`;
  const plain = new Set(entries.filter(isPlain));
  if (plain.size < 2) return [...entries];
  const names = [...plain].flatMap((entry) => entry.names);
  return [
    ...entries.filter((entry) => !plain.has(entry)),
    { names, body: sh`_bashtag_option "\${_bashtag_word%%=*}"` },
  ];
}

function sortNames(target: Target, command: Command): OptionArms {
  const names = new Set([...ownNamesOf(command).byName.keys(), ...BUILTIN_NAMES, ...overriddenNames(command)]);
  const namesByOption = new Map<Parameter, string[]>();
  const lost: string[] = [];
  for (const each of names) {
    const option = findOption(command, each);
    if (!option) lost.push(each);
    else if (looksLikeOption(command, each)) namesByOption.set(option, [...(namesByOption.get(option) ?? []), each]);
  }
  const armsOf = (areQuestions: boolean): Named[] =>
    [...namesByOption]
      .filter(([option]) => (option.kind === "flag" && isQuestion(option)) === areQuestions)
      .flatMap(([option, all]) =>
        [false, true].flatMap((isOff): Named[] => {
          const names = all.filter((each) => (each === option.negation) === isOff);
          return names.length > 0 ? [{ names, body: useLines(target, command, option, isOff) }] : [];
        }),
      );
  const entries = hasNamesFunction(target, command) ? armsOf(false) : sharingAnArm(armsOf(false));
  return { entries, questions: armsOf(true), lost: command.inherits && command.parent ? lost : [] };
}
