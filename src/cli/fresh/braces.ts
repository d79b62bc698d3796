// Spells out the braces of a glob, as bash would. picomatch reads {1..10} as [1-10], and cannot leave a folder by {a,../b}.

const MOST_SPELLINGS = 10_000;
/** Braces with none inside, that hold a list, or a range and perhaps its step. */
const INNERMOST = /(?<!\\)\{(?:([^{}]*,[^{}]*)|([-+]?\d+|[a-zA-Z])\.\.([-+]?\d+|[a-zA-Z])(?:\.\.[-+]?(\d+))?)\}/;
/** After a star, as in `*.{c,h}`. picomatch has this right, and then the folders are walked only once. */
const LAST_LIST = /(?<=\*.*)\{[\w-]+(?:,[\w-]+)+\}$/;

function range(from: string, to: string, step: number): string[] {
  const isNumeric = /\d/.test(from) && /\d/.test(to);
  const [first = 0, last = 0] = [from, to].map((end) => (isNumeric ? Number(end) : end.charCodeAt(0)));
  const width = [from, to].some((end) => /^-?0\d/.test(end)) ? Math.max(from.length, to.length) : 0;
  const padded = (number: number): string =>
    number < 0 ? `-${String(-number).padStart(width - 1, "0")}` : String(number).padStart(width, "0");
  const steps = Math.min(Math.floor(Math.abs(last - first) / step), MOST_SPELLINGS);
  return Array.from({ length: steps + 1 }, (_, at) =>
    (isNumeric ? padded : String.fromCharCode)(first + Math.sign(last - first) * step * at),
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
      const [whole, list, from = "", to = "", step] = found;
      const [before, after] = [text.slice(0, found.index), text.slice(found.index + whole.length)];
      for (const item of list?.split(",") ?? range(from, to, Number(step) || 1)) met.add(before + item + after);
    }
    if (met.size > MOST_SPELLINGS) return [];
  }
  return spelled.filter(Boolean);
}
