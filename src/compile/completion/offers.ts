// `tab_offers_N`: what a command has to offer, once the scan has read the words before the cursor. It sets:
//   tab_commands, tab_help, tab_options  rows; `tab_use` and `tab_rule_out` take names out of the last
//   tab_requests, tab_prefixed           names of options; tab_symbols has signs
//   tab_shape, tab_other_words           its positionals, and what becomes of further words: sh/positionals.sh
//   tab_default                          the number of its default command
//   tab_programs, tab_wraps              the other programs that it leads to: sh/handover.sh
import { join, quote, quoteAll, type Shell, sh, verbatim } from "../../emit/shell.js";
import { isClosed } from "../../match/words.js";
import {
  hasCommands,
  hasPlusNames,
  isBare,
  isPrivate,
  listedOptionsOf,
  namesOf,
  pathOf,
  prefixedOptionsOf,
  publicCommandNames,
  rulesFor,
  subcommandsByName,
} from "../../spec/lookup.js";
import type { Command, Parameter, Spec } from "../../spec/spec.js";
import { hasValue, isGiven } from "../marks.js";
import { numberOf } from "../numbering.js";
import type { Target } from "../target.js";
import { END, rows } from "./rows.js";
import { valuesCode } from "./values.js";

const HIDES_PRIVATE = sh`[ "\${BASHTAG_SHOW_PRIVATE-}" != 1 ]`;

function set(variable: string, text: string | false | undefined): Shell | undefined {
  return text ? sh`${verbatim(variable)}=${quote(text)}` : undefined;
}

/** The test for a parameter that is private, or that conflicts with what was typed. */
function closedIf(target: Target, command: Command, parameter: Parameter): Shell | undefined {
  const isTyped = (other: Parameter): Shell =>
    other.kind === "positional"
      ? sh`{ tab_load positionals && tab_is_filled ${command.positionals.indexOf(other)}; }`
      : isGiven(target, other);
  const rivals = rulesFor(command, parameter)
    .flatMap((rule) => (rule.kind === "conflicts" || rule.kind === "one-of" ? rule.targets : []))
    .filter((other) => other !== parameter && other.kind !== "env");
  const tests = [...(isPrivate(command, parameter) ? [HIDES_PRIVATE] : []), ...rivals.map(isTyped)];
  return tests.length > 0 ? verbatim(tests.join(" || ")) : undefined;
}

/** As TAB inserts them. */
function spellingsOf(command: Command, option: Parameter): string[] {
  return namesOf(command, option).map((name) => (option.assigned && !option.prefixed ? `${name}=` : name));
}

function optionsCode(target: Target, command: Command): (Shell | undefined)[] {
  const options = listedOptionsOf(command);
  const seen = new Set<string>();
  const candidates = options.flatMap((option) =>
    spellingsOf(command, option)
      .filter((value) => !seen.has(value) && seen.add(value))
      .map((value) => ({
        value,
        description: option.description,
        color: option.kind === "flag" ? "cyan" : "cyan,bold",
        joins: option.assigned || option.prefixed,
      })),
  );
  const exceptions = options.flatMap((option) => {
    const [names, closed] = [quoteAll(spellingsOf(command, option)), closedIf(target, command, option)];
    return [
      option.repeats || (option.request && option.kind === "flag")
        ? undefined
        : sh`${hasValue(target, option)} && tab_use ${names}`,
      closed && sh`{ ${closed}; } && tab_rule_out ${names}`,
    ];
  });
  const requests = options.filter(({ request }) => request).flatMap((option) => namesOf(command, option));
  const prefixed = prefixedOptionsOf(command).map(([name]) => name);
  return [
    sh`tab_options=${rows(candidates)}`,
    set("tab_requests", requests.join(" ")),
    set("tab_prefixed", prefixed.join(" ")),
    ...exceptions,
  ];
}

/** An alias of one letter is left out, since there is nothing to complete. */
function commandRows(command: Command, showsPrivate: boolean): Shell {
  const byName = subcommandsByName(command);
  const names = [
    ...new Map(publicCommandNames(command, showsPrivate).filter(([name, each]) => byName.get(name) === each)),
  ];
  const offered = names.filter(([name, each]) => name.length > 1 || name === each.name);
  return rows(offered.map(([value, { description }]) => ({ value, description, color: "magenta" })));
}

function commandsCode(command: Command): (Shell | false | undefined)[] {
  const { subcommands, extensible, hasExternals, helpCommand } = command;
  const help = { value: "help", description: helpCommand || "Show help for a command", color: "magenta" };
  const places = [hasExternals && "beside", extensible && !extensible.program && "path"];
  return [
    subcommands.length > 0 && sh`tab_commands=${commandRows(command, false)}`,
    subcommands.some((each) => each.isPrivate) && sh`${HIDES_PRIVATE} || tab_commands=${commandRows(command, true)}`,
    hasCommands(command) && !subcommandsByName(command).has("help") && sh`tab_help=${rows([help])}`,
    set("tab_programs", places.filter(Boolean).join(" ")),
    set("tab_extension_start", extensible && `${pathOf(command).join("-")}-`),
    extensible && sh`tab_extension_program=${quote(extensible.program ?? "")}`,
  ];
}

/** What becomes of a word that no positional takes. */
function otherWordsOf(spec: Spec, command: Command): string | undefined {
  if (command.wraps) return "wrapped";
  if (hasCommands(command) && !command.run) return undefined;
  if (command.others) return "others";
  if (hasCommands(command)) return undefined;
  if (spec.chains && command.parent) return "tasks";
  return command.positionals.length === 0 && !isClosed(spec, command) ? "paths" : undefined;
}

export function offersCode(target: Target, command: Command): Shell {
  const { spec } = target;
  const { positionals, symbols, defaultCommand, wraps } = command;
  const number = numberOf(spec, command);
  const shape = hasCommands(command) && !command.run ? [] : positionals.map(({ isList }) => (isList ? "list" : "one"));
  return join([
    sh`tab_offers_${number}() {`,
    set("tab_shape", shape.join(" ")),
    set("tab_other_words", otherWordsOf(spec, command)),
    set("tab_symbols", symbols.map(({ name }) => name).join("")),
    set("tab_has_plus", hasPlusNames(command) && "1"),
    set("tab_is_bare", isBare(command) && "1"),
    set("tab_wraps", wraps?.map((word) => word + END).join("")),
    defaultCommand && sh`tab_default=${numberOf(spec, defaultCommand)}`,
    ...commandsCode(command),
    ...optionsCode(target, command),
    sh`return 0`,
    sh`}`,
    sh`tab_values_${number}() {`,
    valuesCode(command, (positional) => closedIf(target, command, positional)),
    sh`}`,
  ]);
}
