// bashtag's own help and man page, before any layout.
import type { Entry, Page } from "../render/page.js";
import { PARSER_LINE } from "../tags/parser-line.js";
import { RUNNER_FLAGS, spellingsOf } from "./runner/flags.js";
import { spellingOf, VERBS, type Verb } from "./verbs.js";

const callOf = (verb: Verb, program: string): string => `${spellingOf(verb, program)} ${verb.operands}`.trimEnd();

function flagsOf({ flags = [] }: Verb): Entry[] {
  return flags.map(({ name, choices, value, summary }) => ({
    term: `--${name} ${choices?.join("|") ?? value ?? ""}`.trimEnd(),
    text: summary,
  }));
}

export function verbPage(verb: Verb, program: string): Page {
  const entries = flagsOf(verb);
  return {
    byline: [],
    description: verb.summary,
    usage: `${program} ${callOf(verb, program)}`,
    sections: entries.length > 0 ? [{ title: "OPTIONS", entries }] : [],
    examples: [],
    footer: "",
  };
}

export function ownPage(program: string): Page {
  const entries = VERBS.flatMap((verb) => [
    { term: callOf(verb, program), text: verb.summary },
    ...flagsOf(verb).map(({ term, text }) => ({ term: `    ${term}`, text })),
  ]);
  const flags = RUNNER_FLAGS.map((flag) => ({
    term: `${flag.short ? "" : "    "}${spellingsOf(flag).join(", ")} ${flag.value ?? ""}`.trimEnd(),
    text: flag.summary,
  }));
  const variables = [
    { term: "BASHTAG_NO_CACHE", text: "Set to 1 to neither read nor write the cache" },
    { term: "BASHTAG_SHOW_PRIVATE", text: "Set to 1 to show what @private hides" },
    { term: "TERM_WIDTH", text: "The width that help is wrapped to" },
    { term: "NO_COLOR, FORCE_COLOR", text: "Turn colour off, or on" },
    { term: "ARGC_SCRIPT_NAME", text: "Another name for the task file" },
    { term: "ARGC_SHELL_PATH", text: "The bash that runs tasks" },
    { term: "ARGC_COMPLETIONS_PATH", text: "Folders of completion scripts" },
  ];
  return {
    byline: [],
    description: "Describe a bash script's command line in comments; get parsing, help, completion and tasks.",
    usage: `${program} <VERB | TASK> [ARGS]...`,
    sections: [
      { title: "VERBS", entries },
      { title: "FLAGS BEFORE A TASK", entries: flags },
      { title: "ENVIRONMENTS", entries: variables },
    ],
    examples: [],
    footer: `Any other first word is a task of the nearest Argcfile.sh, whose own help is -h.\nA flag that the task file accepts is its own; --argc-NAME is always ours.\nIn a script, below its tags: ${PARSER_LINE}`,
  };
}
