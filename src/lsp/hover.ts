// What a tag means, a command's help, and a variable's declaration.
import type { Line } from "../spec/lines.js";
import { VARIABLE_MEANINGS } from "../tags/glossary.js";
import { aboutCommand, aboutParameter, aboutWord } from "./markup.js";
import { isParameter, type Meaning, mentionsAt, variablesIn } from "./mentions.js";
import { commandOfTagAt, lineAt, type Place, type Script } from "./script.js";
import { readTagStart, vocabularyAt } from "./vocabulary.js";

export interface Note {
  readonly character: number;
  readonly length: number;
  readonly markdown: string;
}

/** A variable that many commands declare shows only some of the declarations. */
const MOST_MEANINGS = 5;

function lookUp<Value>(table: Readonly<Record<string, Value>>, word: string): Value | undefined {
  return Object.hasOwn(table, word) ? table[word] : undefined;
}

function wordNote(script: Script, { source }: Line, place: Place): Note | undefined {
  const end = place.character + (/^@?[\w-]*/.exec(source.slice(place.character))?.[0].length ?? 0);
  const start = readTagStart(source.slice(0, end));
  const gloss = start && lookUp(vocabularyAt(start), start.partial);
  if (!start || !gloss) return undefined;
  const word = start.tag === undefined ? `@${start.partial}` : start.partial;
  const showsHelp = word === "@cmd" || word === "@describe";
  const help = showsHelp ? `\n\n${aboutCommand(commandOfTagAt(script, place))}` : "";
  return { character: end - word.length, length: word.length, markdown: aboutWord(word, gloss) + help };
}

function builtinNote({ spec: { prefix } }: Script, line: Line, { character }: Place): Note | undefined {
  const isHere = ([name, index]: readonly [string, number]): boolean =>
    character >= index - 1 && character <= index + name.length && name.startsWith(prefix);
  const [name = "", index = 0] = variablesIn(line, prefix).find(isHere) ?? [];
  const markdown = lookUp(VARIABLE_MEANINGS, name.slice(prefix.length));
  return markdown ? { character: index, length: name.length, markdown } : undefined;
}

/** A plain function and a file are left to the server for bash. */
function about(meaning: Meaning): string[] {
  if (typeof meaning === "string") return [];
  return [isParameter(meaning) ? aboutParameter(meaning) : aboutCommand(meaning)];
}

export function hoverAt(script: Script, place: Place): Note | undefined {
  const line = lineAt(script, place);
  if (!line) return undefined;
  const own = line.kind === "comment" ? wordNote(script, line, place) : builtinNote(script, line, place);
  if (own) return own;
  const mentions = mentionsAt(script, place, line.source).slice(0, MOST_MEANINGS);
  const markdown = mentions.flatMap(({ meaning }) => about(meaning)).join("\n\n");
  const [first] = mentions;
  return first && markdown ? { character: first.character, length: first.length, markdown } : undefined;
}
