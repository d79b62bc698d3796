// Which of the language's own words may stand at a place in a tag.
import {
  CHECK_GLOSSES,
  type Gloss,
  LIBRARY_GLOSSES,
  META_GLOSSES,
  PROMPT_GLOSSES,
  STDIN_GLOSSES,
  TAG_GLOSSES,
} from "../tags/glossary.js";

/** A tag's line up to some place in it. */
export interface TagStart {
  /** Nothing while the place is within the tag's name. */
  readonly tag?: string;
  /** The whole words between the name and the place. */
  readonly words: readonly string[];
  /** The start of the word that holds the place. */
  readonly partial: string;
}

export function readTagStart(before: string): TagStart | undefined {
  const [start, name = "", rest] = /^#+[ \t]*@([\w-]*)(?:[ \t](.*))?$/s.exec(before) ?? [];
  if (start === undefined) return undefined;
  if (rest === undefined) return { words: [], partial: name };
  const words = rest.split(/[\s,]+/);
  return { tag: name, words: words.slice(0, -1).filter(Boolean), partial: words.at(-1) ?? "" };
}

export function vocabularyAt({ tag, words }: TagStart): Readonly<Record<string, Gloss>> {
  if (tag === undefined) return TAG_GLOSSES;
  if (tag === "use") return LIBRARY_GLOSSES;
  if (tag === "meta" && words.length === 0) return META_GLOSSES;
  if (tag === "validate" && /^\S+(?: "[^"]+")?$/.test(words.join(" "))) return CHECK_GLOSSES;
  if (tag === "stdin" && words.length === 1) return STDIN_GLOSSES;
  return tag === "prompt" && words.length > 0 ? PROMPT_GLOSSES : {};
}
