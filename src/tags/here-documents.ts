// Finds here-documents, in which nothing is a tag. It follows quotes and substitutions, not shell's whole grammar.

type Context = "'" | "$'" | '"' | "${" | "(" | "((";

const DELIMITER = /<<(-?)[ \t]*((?:[^\s;&|<>()}'"\\]|\\.|'[^']*'|"[^"]*"){1,200})/y;
const CAT = /^[ \t]*cat[ \t][^<]{0,200}<<(?!<)/;
const SPECIAL = /['"\\()<#]/;

/** For each text, the numbers of the lines that hold it, last first. */
function indexLines(lines: readonly string[], stripsTabs: boolean): Map<string, number[]> {
  const index = new Map<string, number[]>();
  for (let number = lines.length - 1; number >= 0; number--) {
    const line = lines[number] ?? "";
    const text = stripsTabs ? line.replace(/^\t+/, "") : line;
    const numbers = index.get(text);
    if (numbers) numbers.push(number);
    else index.set(text, [number]);
  }
  return index;
}

export class HereDocuments {
  private readonly open: Context[] = [];
  // An index, because searching afresh for each delimiter that never comes would be quadratic.
  private readonly indexes = new Map<boolean, Map<string, number[]>>();

  constructor(private readonly lines: readonly string[]) {}

  /** Forgets open quotes. A tag or a function in column 0 is better evidence than this rough lexing. */
  reset(): void {
    this.open.length = 0;
  }

  /** Reads the code on line `number`, and gives the last line of the here-documents that it opens, else `number`. */
  lastLineOf(number: number): number {
    const line = this.lines[number] ?? "";
    let last = number;
    if (!SPECIAL.test(line)) return last;
    // So is this line, should an earlier one have been misread.
    if (CAT.test(line)) this.reset();
    for (let at = 0; at < line.length; at++) {
      const inside = this.open.at(-1);
      const character = line[at];
      const isQuoted = inside === '"' || inside === "${";
      if (character === "\\" && inside !== "'") at++;
      else if (inside === "'" || inside === "$'") {
        if (character === "'") this.open.pop();
      } else if (character === "(" && (!isQuoted || line[at - 1] === "$")) {
        this.open.push(inside === "((" || line[at + 1] === "(" ? "((" : "(");
      } else if (isQuoted) {
        // Within quotes, an expansion may have quotes of its own.
        if (character === (inside === '"' ? '"' : "}")) this.open.pop();
        else if (character === '"') this.open.push('"');
        else if (character === "{" && line[at - 1] === "$" && line[at - 2] !== "\\") this.open.push("${");
      } else if (character === ")") this.open.pop();
      else if (character === '"') this.open.push('"');
      else if (character === "'") this.open.push(line[at - 1] === "$" ? "$'" : "'");
      else if (character === "#" && /^[\s;&|(]?$/.test(line[at - 1] ?? "")) break;
      else if (character === "<" && line[at + 1] === "<" && inside !== "((") {
        DELIMITER.lastIndex = at;
        const [opener, dash, word] = DELIMITER.exec(line) ?? [];
        if (word) last = this.closingLine(word.replace(/\\(.)|['"]/g, "$1"), dash === "-", last);
        at += opener ? opener.length - 1 : 2;
      }
    }
    return last;
  }

  private closingLine(delimiter: string, stripsTabs: boolean, after: number): number {
    const index = this.indexes.get(stripsTabs) ?? indexLines(this.lines, stripsTabs);
    this.indexes.set(stripsTabs, index);
    const numbers = index.get(delimiter) ?? [];
    while ((numbers.at(-1) ?? Infinity) <= after) numbers.pop();
    return numbers.at(-1) ?? after;
  }
}
