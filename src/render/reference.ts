// What a man page or the Markdown says about each command: its help page, and what help has no room for.
import { chainOf, isPrivate, optionsOf, pathOf } from "../spec/lookup.js";
import { labelOf } from "../spec/parameter.js";
import type { Command, Parameter, Spec } from "../spec/spec.js";
import { type Entry, type Page, type PageOptions, pageOf, type Section } from "./page.js";
import { firstLine, summaryOf, withNotes } from "./terms.js";

export interface Topic {
  readonly title: string;
  /** `command` is the one that the entry names, if that has a reference of its own. */
  readonly entries: readonly (Entry & { readonly command?: Command })[];
}

export interface Reference extends Pick<Page, "description" | "usage" | "examples" | "footer"> {
  /** The words that name the command. */
  readonly path: readonly string[];
  readonly summary: string;
  readonly version?: string;
  readonly author?: string;
  readonly topics: readonly Topic[];
  /** Whole sentences. */
  readonly notes: readonly string[];
}

const TITLES: ReadonlyMap<string, string> = new Map([
  ["ARGS", "Arguments"],
  ["OPTIONS", "Options"],
  ["COMMANDS", "Commands"],
  ["EXTERNAL COMMANDS", "External commands"],
  ["ENVIRONMENTS", "Environment"],
  ["CONFIG FILES", "Config files"],
  ["DEPENDS ON", "Depends on"],
  ["DEPENDS ON, ALL AT ONCE", "Depends on, all at once"],
  ["FINALLY", "Finally"],
  ["SOURCES", "Sources"],
  ["OUTPUTS", "Outputs"],
]);

/** The command and all below it, parents first. What is below a private command is private too. */
export function shownCommandsBelow(command: Command, showsPrivate = false): Command[] {
  const shown = command.subcommands.filter((each) => showsPrivate || !each.isPrivate);
  return [command, ...shown.flatMap((each) => shownCommandsBelow(each, showsPrivate))];
}

/** The functions that a library offers. In a script with commands or a parser line, they are its own business. */
export function shownFunctionsOf({ functionRoots, parserLines, root }: Spec, showsPrivate = false): Command[] {
  if (root.subcommands.length > 0 || parserLines.some(({ scope }) => scope === "script")) return [];
  return [...functionRoots.values()].filter(({ isPrivate }) => showsPrivate || !isPrivate);
}

/** All that gets a reference of its own. */
export function documentedIn(spec: Spec, showsPrivate = false): Command[] {
  return [...shownCommandsBelow(spec.root, showsPrivate), ...shownFunctionsOf(spec, showsPrivate)];
}

/** `a-b` and `a b` may come to one name, as `a` and `A` do on macOS. The later one gets a number, as on GitHub. */
export function distinctNames(
  commands: readonly Command[],
  nameOf: (command: Command) => string,
): Map<Command, string> {
  const names = new Map<Command, string>();
  const taken = new Set<string>();
  for (const command of commands) {
    const plain = nameOf(command);
    let name = plain;
    for (let number = 1; taken.has(name.toLowerCase()); number++) name = `${plain}-${number}`;
    taken.add(name.toLowerCase());
    names.set(command, name);
  }
  return names;
}

/** Help pads its terms, marks a required variable with a bare star, and may leave the built-in flags undescribed. */
function spelledOut({ term, text }: Entry, title: string): Entry {
  if (title === "ENVIRONMENTS" && term.endsWith("*")) {
    return { term: term.slice(0, -1), text: withNotes(text, ["required"]) };
  }
  const request = / --?(help|version)$/.exec(term)?.[1];
  return { term: term.trim().replace(/ +/g, " "), text: text || (request ? `Print ${request}` : "") };
}

/** `listed` is the commands that the section may name. */
export function topicOf({ title, entries }: Section, listed: readonly Command[] = []): Topic {
  const members = listed.filter(({ group = "COMMANDS" }) => group.toUpperCase() === title);
  const byName = new Map(members.map((member) => [member.name, member]));
  return {
    title: TITLES.get(title) ?? members[0]?.group ?? title,
    entries: entries.map((entry) => ({ ...spelledOut(entry, title), command: byName.get(entry.term) })),
  };
}

function toolsTopic(command: Command): Topic {
  const entries = chainOf(command)
    .flatMap(({ tools }) => tools)
    .map(({ names, label, hint }) => ({
      term: names.join(", "),
      text: [label && names.length > 1 ? `Any one will do as ${label}.` : "", hint].filter(Boolean).join(" "),
    }));
  return { title: "Required tools", entries: [...new Map(entries.map((entry) => [entry.term, entry])).values()] };
}

function parameterNotes(parameter: Parameter): (string | undefined | false)[] {
  const { separator, prefixed, takesRest, globs, name } = parameter;
  const label = labelOf(parameter);
  return [
    separator && `${label} takes several values in one word, separated by '${separator}'.`,
    prefixed && `${label} takes a key and a value, as in ${name}key=value.`,
    takesRest && `${label} takes all the remaining words.`,
    ...globs.map((glob) => glob && `For ${label}, completion offers the files that match ${glob}.`),
  ];
}

function programNotes({ abbreviates, chains, combinesShorts, dotenv }: Spec): (string | false)[] {
  return [
    abbreviates && "A command or a long option may be cut to any prefix that is unique.",
    chains && "Several commands may be named, and run in turn. The word ::: ends the words of one.",
    combinesShorts && "Short options may be joined: -ab is -a -b.",
    dotenv.length > 0 && `Environment variables are also read from ${dotenv.join(", ")}, if present.`,
  ];
}

function notesOf(spec: Spec, command: Command, showsPrivate: boolean): string[] {
  const { aliases, confirm, defaultCommand, extensible, others, parent } = command;
  const isShown = (parameter: Parameter): boolean => showsPrivate || !isPrivate(command, parameter);
  const program = extensible?.program ?? `${pathOf(command).join("-")}-WORD`;
  const checks = chainOf(command).flatMap(({ preconditions }) => preconditions);
  return [
    aliases.length > 0 && `It can also be typed as ${aliases.join(", ")}.`,
    parent?.defaultCommand === command && `It is what '${pathOf(parent).join(" ")}' runs when no command is named.`,
    defaultCommand &&
      (showsPrivate || !defaultCommand.isPrivate) &&
      `With no command it runs ${defaultCommand.name}, whose arguments and options are listed here too.`,
    confirm && `Unless ${confirm.flag.name} is given, it first asks: ${confirm.question}`,
    checks.length > 0 && `It runs only if these checks pass: ${checks.join(", ")}.`,
    (command.task?.sources.length ?? 0) > 0 && "It is skipped while it is up to date.",
    others && `Unknown options, surplus words and all after -- are passed on as ${others.notations[0]}.`,
    extensible && `Any other command WORD is handed to the program ${program}.`,
    ...command.symbols
      .filter(isShown)
      .map(({ name, id }) => `A word that starts with ${name} gives the ${id}, as in ${name}${id.toUpperCase()}.`),
    ...[...optionsOf(command), ...command.positionals].filter(isShown).flatMap(parameterNotes),
    ...(parent || command.isFunction ? [] : programNotes(spec)),
  ].filter((note): note is string => Boolean(note));
}

function functionsTopic(functions: readonly Command[]): Topic {
  const entries = functions.map((command) => ({ term: command.name, text: summaryOf(command), command }));
  return { title: "Functions", entries };
}

export function referenceOf(spec: Spec, command: Command, options: PageOptions = {}): Reference {
  const functions = command === spec.root ? shownFunctionsOf(spec, options.showsPrivate) : [];
  const { description, usage, sections, examples, footer } = pageOf(command, options);
  const chain = chainOf(command);
  const topics = [
    ...sections.map((section) => topicOf(section, command.subcommands)),
    functionsTopic(functions),
    toolsTopic(command),
  ];
  return {
    path: pathOf(command),
    summary: firstLine(command.description),
    version: chain.findLast(({ version }) => version)?.version,
    author: chain.findLast(({ author }) => author)?.author,
    description,
    usage: functions.length > 0 ? `source ${spec.file.replace(/^.*\//, "")}` : usage,
    topics: topics.filter(({ entries }) => entries.length > 0),
    notes: notesOf(spec, command, options.showsPrivate ?? false),
    examples,
    footer,
  };
}
