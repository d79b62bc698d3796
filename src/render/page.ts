// What a command's documentation says, before any layout. Help, man pages and Markdown all start here.

import { envsOf, isPrivate, listedOptionsOf, optionsOf, pathOf } from "../spec/lookup.js";
import type { Command, ExternalCommand, Parameter } from "../spec/spec.js";
import { wordsTo } from "../spec/task-file.js";
import { configEntries } from "./config-section.js";
import { taskSections } from "./task-sections.js";
import {
  descriptionOf,
  envTerm,
  firstLine,
  notesOf,
  optionTerm,
  positionalTerm,
  summaryOf,
  usageOf,
  withNotes,
} from "./terms.js";

export interface Entry {
  readonly term: string;
  readonly text: string;
}

export interface Section {
  readonly title: string;
  readonly entries: readonly Entry[];
}

export interface Page {
  /** With an author: the name and version, then the author. */
  readonly byline: readonly string[];
  readonly description: string;
  readonly usage: string;
  /** Only those that have entries. */
  readonly sections: readonly Section[];
  readonly examples: readonly { readonly text: string; readonly line: string }[];
  readonly footer?: string;
}

export interface PageOptions {
  readonly showsPrivate?: boolean;
  readonly externals?: readonly ExternalCommand[];
  /** What the user types in place of the script's name. */
  readonly program?: string;
}

export function renderVersion(command: Command): string {
  return `${pathOf(command).join("-")} ${command.version ?? "0.0.0"}\n`;
}

function commandSections(command: Command, showsPrivate: boolean): Section[] {
  const groups = new Map<string, Entry[]>([["COMMANDS", []]]);
  for (const each of command.subcommands) {
    if (each.isPrivate && !showsPrivate) continue;
    const title = each.group?.toUpperCase() ?? "COMMANDS";
    const entries = groups.get(title) ?? [];
    groups.set(title, entries);
    entries.push({ term: each.name, text: summaryOf(each) });
  }
  if (command.helpCommand !== undefined) groups.get("COMMANDS")?.push({ term: "help", text: command.helpCommand });
  return [...groups].map(([title, entries]) => ({ title, entries }));
}

export function pageOf(command: Command, { showsPrivate = false, externals = [], program }: PageOptions = {}): Page {
  const entries = (owner: Command, parameters: readonly Parameter[], term: (parameter: Parameter) => string): Entry[] =>
    parameters
      .filter((parameter) => showsPrivate || !isPrivate(owner, parameter))
      .map((parameter) => ({
        term: term(parameter),
        text: withNotes(parameter.description, notesOf(owner, parameter, showsPrivate)),
      }));
  // The default command's parameters can be typed right after this command's name, so they are listed here too.
  const { defaultCommand } = command;
  const owners = defaultCommand && (showsPrivate || !defaultCommand.isPrivate) ? [command, defaultCommand] : [command];
  const operands = owners.flatMap((owner) =>
    entries(owner, [...owner.positionals, ...(owner.others ? [owner.others] : [])], positionalTerm),
  );
  const options = owners.some((owner) => optionsOf(owner).length > 0)
    ? owners.flatMap((owner) => entries(owner, listedOptionsOf(owner), optionTerm))
    : [];
  const siblings = command.hasExternals ? externals : [];
  const sections: Section[] = [
    { title: "ARGS", entries: operands },
    { title: "OPTIONS", entries: [...new Map(options.map((entry) => [entry.term, entry])).values()] },
    ...commandSections(command, showsPrivate),
    {
      title: "EXTERNAL COMMANDS",
      entries: siblings.map((each) => ({ term: each.name, text: firstLine(each.description) })),
    },
    { title: "ENVIRONMENTS", entries: entries(command, envsOf(command), envTerm) },
    { title: "CONFIG FILES", entries: configEntries(command, showsPrivate) },
    ...taskSections(command).map(({ title, terms }) => ({ title, entries: terms.map((term) => ({ term, text: "" })) })),
  ];
  return {
    byline: command.author ? [renderVersion(command).trimEnd(), command.author] : [],
    description: descriptionOf(command),
    usage: usageOf(command, showsPrivate, siblings.length > 0, program),
    sections: sections.filter((section) => section.entries.length > 0),
    examples: command.examples.map(({ text, words }) => ({
      text,
      line: [...wordsTo(command, program), words].join(" ").trimEnd(),
    })),
    footer: command.footer,
  };
}
