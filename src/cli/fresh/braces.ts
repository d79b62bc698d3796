// Spells out the braces of a glob, as bash would. picomatch reads {1..10} as [1-10], and cannot leave a folder by {a,../b}.

const MOST_SPELLINGS = 10_000;
/** Braces with none inside, that hold a list or a range. */
const INNERMOST = /(?<!\\)\{(?:([^{}]*,[^{}]*)|(\d+|[a-zA-Z])\.\.(\d+|[a-zA-Z]))\}/;
/** As in `*.{c,h}`. picomatch has this right, and then the folders are walked only once. */
const LAST_LIST = /\{[\w-]+(?:,[\w-]+)+\}$/;

function range(from: string, to: string): string[] {
  const isNumeric = /\d/.test(from) && /\d/.test(to);
  const [low = 0, high = 0] = [from, to]
    .map((end) => (isNumeric ? Number(end) : end.charCodeAt(0)))
    .sort((a, b) => a - b);
  const width = [from, to].some((end) => /^0\d/.test(end)) ? Math.max(from.length, to.length) : 0;
  return Array.from({ length: Math.min(high - low, MOST_SPELLINGS) + 1 }, (_, at) =>
    isNumeric ? String(low + at).padStart(width, "0") : String.fromCharCode(low + at),
  );
}

/** Gives none if there are too many, and such a glob matches nothing. */
export function spellingsOf(glob: string): string[] {
  const tail = LAST_LIST.exec(glob)?.[0] ?? "";
  const met = new Set([glob.slice(0, glob.length - tail.length)]);
  const spelled: string[] = [];
  for (const text of met) {
    const found = INNERMOST.exec(text);
    if (!found) spelled.push(text + tail);
    else {
      const [whole, list, from = "", to = ""] = found;
      const [before, after] = [text.slice(0, found.index), text.slice(found.index + whole.length)];
      for (const item of list?.split(",") ?? range(from, to)) met.add(before + item + after);
    }
    if (met.size > MOST_SPELLINGS) return [];
  }
  return spelled.filter(Boolean);
}
