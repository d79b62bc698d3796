// Parameters that bashtag accepts, but that cannot work as they are written.
import { isAllowed, splitValue } from "../match/values.js";
import { chainOf, isFilledLate, memoize } from "../spec/lookup.js";
import { labelOf } from "../spec/parameter.js";
import type { Command, Parameter } from "../spec/spec.js";
import { type Position, placeOf, positionOfWord } from "../tags/fault.js";
import type { Tag } from "../tags/tag.js";
import { replaceWord } from "./edits.js";
import { at, type Finding } from "./finding.js";
import { unmetExpectation } from "./known-values.js";
import { type Subject, variablesOf } from "./subject.js";

/** Past the tag's own name, which may hold the word too. */
function placeOfName({ position, name }: Parameter): Position {
  const column = position.column + position.source.slice(position.column).search(/\s/);
  return positionOfWord({ ...position, column }, name);
}

function sharing(position: Position, message: string): Finding {
  return { rule: "shared-variable", position, message, fix: "rename or remove one of the two" };
}

const optionsByVariable = memoize((command: Command) => new Map(command.options.map((each) => [each.variable, each])));

/** A subcommand may declare an option of its parent's again, and is then meant to set the same variable. */
function outerRival(parameter: Parameter): Parameter | undefined {
  for (const level of chainOf(parameter.owner).slice(0, -1)) {
    const outer = optionsByVariable(level).get(parameter.variable);
    if (outer && !outer.request && (outer.id !== parameter.id || parameter.kind === "positional")) return outer;
  }
  return undefined;
}

function sharedVariables(command: Command): Finding[] {
  const first = new Map<string, Parameter>();
  const declared = variablesOf(command).filter(({ request }) => !request);
  return declared
    .sort((a, b) => a.position.line - b.position.line)
    .flatMap((parameter) => {
      const { variable, name } = parameter;
      const own = first.get(variable);
      if (!own) first.set(variable, parameter);
      const rival = own ?? outerRival(parameter);
      // The same name twice is a fault, and is reported as one.
      if (!rival || (own?.name === name && parameter !== command.others)) return [];
      const other = `${labelOf(rival)} at ${placeOf(rival.position)}`;
      return [sharing(placeOfName(parameter), `${labelOf(parameter)} and ${other} both set $${variable}`)];
    });
}

/** The tree keeps only the last `@env` of a name, so this reads the tags. */
function repeatedEnvs(tags: readonly Tag[]): Finding[] {
  const places = new Map<string, Position>();
  return tags.flatMap((tag) => {
    if (tag.tag !== "env") return [];
    const { name } = tag.syntax;
    const earlier = places.get(name);
    places.set(name, tag.position);
    if (!earlier) return [];
    return [sharing(positionOfWord(tag.position, name), `this replaces the @env ${name} at ${placeOf(earlier)}`)];
  });
}

type Flaw = readonly [message: string, fix: string, mended?: string];

/** `=b[a|b]` reads like a default and its choices, but all of it is the default. */
function swallowedChoices(parameter: Parameter, value: string): Flaw | undefined {
  const [, first = "", list] = /^([^[\]]*)\[=?([^[\]|]+(?:\|[^[\]|]+)+)\]$/.exec(value) ?? [];
  if (list === undefined || !parameter.position.source.includes(`=${value}`)) return undefined;
  const choices = list.split("|");
  const isAmong = first === "" || choices.includes(first);
  const problem = isAmong ? "" : `the default '${first}' is not among the choices, and `;
  const ordered = isAmong && first ? [first, ...choices.filter((choice) => choice !== first)] : choices;
  return [
    `${problem}all of '${value}' is read as the default`,
    `write [=${ordered.join("|")}] after the name; the first choice is the default`,
    isAmong ? `[=${ordered.join("|")}]` : undefined,
  ];
}

function defaultFlaw(parameter: Parameter, value: string): Flaw | undefined {
  for (const each of splitValue(parameter, value)) {
    const start = `the default '${each}' of ${labelOf(parameter)}`;
    if (!isAllowed(parameter, each)) return [`${start} is not among its choices`, "add it to them, or change it"];
    const expected = each.startsWith("~") ? undefined : unmetExpectation(parameter.owner, parameter, each);
    if (expected) return [`${start} fails its @validate: expected ${expected}`, "change the default, or the rule"];
  }
  return undefined;
}

function badDefault(parameter: Parameter): Finding[] {
  if (parameter.default?.kind !== "value" || parameter.kind === "flag") return [];
  const { value } = parameter.default;
  const [message, fix, mended] = swallowedChoices(parameter, value) ?? defaultFlaw(parameter, value) ?? [];
  const position = at(parameter.position, parameter.position.source.indexOf("="));
  const edits = replaceWord(position, `=${value}`, mended);
  return message && fix ? [{ rule: "bad-default", position, message, fix, edits }] : [];
}

function positionalOrder(command: Command): Finding[] {
  let optional: Parameter | undefined;
  return command.positionals.flatMap((positional) => {
    if (!positional.required) optional ??= positional;
    if (!optional || !positional.required || positional.env || isFilledLate(command, positional)) return [];
    // `--` divides two lists, so the first can be left out.
    if (optional.isList && positional.isList) return [];
    const [early, late] = [labelOf(optional), labelOf(positional)];
    return {
      rule: "positional-order",
      position: placeOfName(positional),
      message: `the required ${late} follows the optional ${early}, which can then never be left out`,
      fix: `declare ${late} first, or make ${early} required`,
    };
  });
}

export function parameterFindings({ commands, tagGroups }: Subject): Finding[] {
  return [
    ...commands.flatMap(sharedVariables),
    ...tagGroups.flatMap(repeatedEnvs),
    ...commands.flatMap((command) => [...variablesOf(command), ...command.envs]).flatMap(badDefault),
    ...commands.flatMap(positionalOrder),
  ];
}
