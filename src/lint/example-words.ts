// The words that a shell would make of an example, as far as that can be known without running one.

export interface ExampleWords {
  readonly words: readonly string[];
  /** An expansion follows them, so they are not the whole command line. */
  readonly isCutShort: boolean;
}

/** What ends the command: an operator, a redirection or a comment. `<FILE>` is a placeholder instead. */
const END = /[|;&]|\d*>|<(?![\w-]+>)|#/y;
const PIECE = /'([^']*)'|"((?:[^"\\$`]|\\.)*)"|\\(.)|([^\s'"\\$`*?[{(<>|;&~]+)/y;

function matchAt(pattern: RegExp, text: string, index: number): RegExpExecArray | null {
  pattern.lastIndex = index;
  return pattern.exec(text);
}

export function exampleWords(text: string): ExampleWords {
  const words: string[] = [];
  let index = 0;
  while (index < text.length) {
    if (/\s/.test(text.charAt(index))) index++;
    else if (matchAt(END, text, index)) break;
    else {
      let word = "";
      for (let piece = matchAt(PIECE, text, index); piece; piece = matchAt(PIECE, text, index)) {
        word += piece[1] ?? piece[2]?.replace(/\\(["\\$`])/g, "$1") ?? piece[3] ?? piece[4];
        index += piece[0].length;
      }
      const endsPlainly = /^[\s|;&>]?$/.test(text.charAt(index));
      if (!endsPlainly || word === "...") return { words, isCutShort: true };
      words.push(word);
    }
  }
  return { words, isCutShort: false };
}
