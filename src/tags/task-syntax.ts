// The words of @depends, @finally, @sources and @outputs. Quotes group, and nothing is expanded or escaped.
import { type Cursor, Malformed } from "./cursor.js";
import type { TagBody, TaskTagName, TaskWord } from "./tag.js";

const WORD = /(?:[^ \t'"]|'[^']*'|"[^"]*")+/y;
const BLANKS = /[ \t]*/y;

export const QUOTED = /'([^']*)'|"([^"]*)"/g;

export function unquote(written: string): string {
  return written.replace(QUOTED, "$1$2");
}

function readWords(cursor: Cursor): TaskWord[] | Malformed {
  const words: TaskWord[] = [];
  for (cursor.take(BLANKS); cursor.offset < cursor.text.length; cursor.take(BLANKS)) {
    const fromEnd = cursor.text.length - cursor.offset;
    const written = cursor.take(WORD);
    if (!written || !cursor.atWordEnd()) return cursor.expected("a closing quote");
    words.push({ written, fromEnd });
  }
  return words;
}

export function readTaskTag(tag: TaskTagName, expected: string): (cursor: Cursor) => TagBody | Malformed {
  return (cursor) => {
    const taskWords = readWords(cursor);
    if (taskWords instanceof Malformed) return taskWords;
    return taskWords.length > 0 ? { tag, taskWords } : cursor.expected(expected);
  };
}
