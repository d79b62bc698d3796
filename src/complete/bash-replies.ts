// Candidates to bash's COMPREPLY. Readline replaces only the end of the word, after the last `=`, `:` or open quote,
// and inserts a sole reply or what all replies start with.
import { screenWidth } from "../text/screen.js";
import { continued, escaped, escapedWord } from "./insertion.js";
import type { Word } from "./line.js";
import type { Candidate } from "./offer.js";

export const WORD_BREAKS = " \t\n\"'@><=;|&(:";

/** The values of COMP_TYPE for which readline lists, and for which it inserts whole replies. */
const ONLY_LISTS = "63";
const ALSO_LISTS: readonly string[] = ["33", "64"];
const INSERTS_EACH: readonly string[] = ["37", "42"];

function commonStart(texts: readonly string[]): string {
  const [first = "", ...others] = texts;
  let length = first.length;
  for (const text of others) while (!text.startsWith(first.slice(0, length))) length--;
  return first.slice(0, length).replace(/[\ud800-\udbff]$/, "");
}

/** What the replies start with may end in half an escape. One more reply cuts it back to `safe`. */
function sharingOnly(safe: string, replies: readonly string[]): string[] {
  return commonStart(replies).length > safe.length ? [...replies, safe] : [...replies];
}

function described(texts: readonly string[], candidates: readonly Candidate[]): string[] {
  const width = texts.reduce((most, text) => Math.max(most, screenWidth(text)), 0);
  return texts.map((text, index) => {
    const description = candidates[index]?.description;
    return description ? `${text}${" ".repeat(width - screenWidth(text))}  (${description})` : text;
  });
}

/** For our hook: `space` or `nospace`, then the replies. `kept` is the start of the word that readline leaves alone. */
export function bashReplies(all: readonly Candidate[], word: Word, kept: Word, type: string): string[] {
  const candidates = all.filter(({ value }) => value.startsWith(kept.value));
  const replyFor = (value: string, closing = ""): string => {
    const typed = continued(value, word)?.slice(kept.raw.length);
    const reply = (typed ?? escaped(value.slice(kept.value.length), kept.quote)) + closing;
    // Readline drops the opening quote before a reply that starts with one.
    return kept.quote && reply.startsWith(kept.quote) ? kept.quote + reply : reply;
  };
  if (candidates.length < 2 || INSERTS_EACH.includes(type)) {
    const spacing = candidates.some(({ noSpace }) => noSpace) ? "nospace" : "space";
    return [spacing, ...candidates.map(({ value }) => replyFor(value, word.quote))];
  }
  const labels = candidates.map(({ label, value }) => label ?? value);
  if (type === ONLY_LISTS) return ["nospace", ...described(labels, candidates)];
  const plain = candidates.map(({ value }) => replyFor(value));
  const replies = ALSO_LISTS.includes(type) ? described(plain, candidates) : plain;
  const shared = commonStart(candidates.map(({ value }) => value));
  return ["nospace", ...sharingOnly(replyFor(shared.length < word.value.length ? word.value : shared), replies)];
}

/** For argc's hook, which tells only the word and COMP_WORDBREAKS, and takes each line as a reply. */
export function argcBashReplies(all: readonly Candidate[], word: Word, breaks: string): string[] {
  const { raw, value: typed, quote } = word;
  const lastBreak = Math.max(...[..."=:@"].map((each) => (breaks.includes(each) ? typed.lastIndexOf(each) : -1)));
  // Readline counts an `@` as part of what follows it.
  const kept = typed.slice(0, quote ? raw.indexOf(quote) : lastBreak + Number(typed[lastBreak] !== "@"));
  const candidates = all.filter(({ value }) => value.startsWith(kept));
  const replyFor = (value: string): string =>
    kept ? escaped(value.slice(kept.length), quote) : escapedWord(value, word);
  const shared = commonStart(candidates.map(({ value }) => value));
  if (candidates.length > 1 && shared.length > typed.length && !quote) return [replyFor(shared)];
  const replies = candidates.map(({ value, description, noSpace }) => {
    if (description && candidates.length > 1) return `${replyFor(value)} (${description})`;
    return replyFor(value) + (noSpace || quote ? "" : " ");
  });
  return replies.length > 1 ? sharingOnly(replyFor(shared), replies) : replies;
}
