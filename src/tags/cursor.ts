import { type Message, message } from "../text/messages.js";

/** Why a tag's text could not be read, and how far into that text. */
export class Malformed {
  constructor(
    readonly offset: number,
    readonly message: Message,
    readonly suggestion?: string,
  ) {}
}

/** Reads the text after a tag's name from left to right. */
export class Cursor {
  offset = 0;

  constructor(
    readonly tag: string,
    readonly text: string,
  ) {}

  /** Moves past a match of `pattern`, which must be sticky. */
  match(pattern: RegExp): RegExpExecArray | undefined {
    pattern.lastIndex = this.offset;
    const found = pattern.exec(this.text);
    if (found) this.offset = pattern.lastIndex;
    return found ?? undefined;
  }

  /** The same for the text alone, which spares an array. */
  take(pattern: RegExp): string | undefined {
    const start = this.offset;
    pattern.lastIndex = start;
    if (!pattern.test(this.text)) return undefined;
    this.offset = pattern.lastIndex;
    return this.text.slice(start, this.offset);
  }

  skip(character: string): boolean {
    const found = this.text[this.offset] === character;
    if (found) this.offset++;
    return found;
  }

  atWordEnd(): boolean {
    const next = this.text[this.offset];
    return next === undefined || next === " " || next === "\t";
  }

  word(): string | undefined {
    return this.match(/[ \t]*([^ \t]+)/y)?.[1];
  }

  rest(): string {
    return this.text.slice(this.offset).trim();
  }

  expected(expected: string): Malformed {
    return new Malformed(this.offset, message("malformedTag", { tag: this.tag, expected }));
  }
}
