// "Did you mean": the nearest of some known words.

/** Edits and swaps of neighbours that turn one word into the other; anything above `limit` is `limit + 1`. */
export function editDistance(from: string, to: string, limit: number): number {
  if (Math.abs(from.length - to.length) > limit) return limit + 1;
  let same = 0;
  while (same < from.length && from[same] === to[same]) same++;
  const [a, b] = [from.slice(same), to.slice(same)];
  if (!a || !b) return a.length + b.length;
  if (limit === 0) return 1;
  const rest = (dropA: number, dropB: number): number => editDistance(a.slice(dropA), b.slice(dropB), limit - 1);
  const swapped = a[0] === b[1] && a[1] === b[0] ? rest(2, 2) : limit;
  return 1 + Math.min(rest(1, 1), rest(1, 0), rest(0, 1), swapped);
}

const withoutSign = (word: string): string => word.replace(/^[-+]+/, "").toLowerCase();

export function suggest(word: string, candidates: Iterable<string>): string | undefined {
  const typed = withoutSign(word);
  const limit = typed.length < 3 ? 0 : typed.length < 6 ? 1 : 2;
  let best: string | undefined;
  let bestDistance = limit + 1;
  for (const candidate of candidates) {
    const known = withoutSign(candidate);
    const isPrefix = typed.length > 1 && known.startsWith(typed);
    const distance = Math.min(editDistance(typed, known, limit), isPrefix ? limit + 0.5 : limit + 1);
    if (distance < bestDistance && candidate !== word) [best, bestDistance] = [candidate, distance];
  }
  return best;
}
