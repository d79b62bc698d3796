// Candidates to the lines that each shell's hook reads. Where a hook passes words, the format is argc's.
import type { Environment } from "../match/outcome.js";
import { printable, screenWidth } from "../text/screen.js";
import { argcBashReplies, bashReplies, WORD_BREAKS } from "./bash-replies.js";
import { continued, escapedWord, nushellString, powershellString, xonshString } from "./insertion.js";
import { expandHome, type Word } from "./line.js";
import { type Candidate, CONTROLS, distinct, type Offer } from "./offer.js";
import type { HookedShell } from "./shells.js";

export interface Asker {
  readonly word: Word;
  readonly environment: Environment;
  /** The hook passed the line as typed, and not words. */
  readonly passedLine: boolean;
  /** The word's value with `$NAME` left as it is. */
  readonly unexpanded?: string;
  /** From our bash hook: the start of the word that readline keeps, and COMP_TYPE. */
  readonly readline?: { readonly kept: Word; readonly type: string };
}

/** Its candidates are whole words, with labels and descriptions that are fit to show. */
type Format = (candidates: readonly Candidate[], asker: Asker) => string[];

const COLORS: readonly string[] = ["black", "red", "green", "yellow", "blue", "magenta", "cyan", "white"];

/** The first line of a description, cut to the width that the user allows. */
function summaryOf(description: string | undefined, environment: Environment): string {
  if (!description || !/^(?:1|true)$/.test(environment.get("ARGC_COMPGEN_DESCRIPTION") || "1")) return "";
  const width = Math.floor(Number(environment.get("ARGC_COMPGEN_DESCRIPTION_MAX_WIDTH"))) || 80;
  const line = printable((description.trim().split("\n", 1)[0] ?? "").replaceAll("\t", " ").trimEnd());
  if (screenWidth(line) <= width) return line;
  const characters = [...line].slice(0, Math.max(0, width));
  while (characters.length > 0 && screenWidth(characters.join("")) > width - 3) characters.pop();
  return `${characters.join("")}...`;
}

/** A colour as an SGR code, and as Elvish names it. */
function colorOf({ color = "" }: Candidate, { environment }: Asker): { code: string; style: string } {
  const [name = "", weight] = environment.get("NO_COLOR") ? [] : color.split(",");
  const index = COLORS.indexOf(name);
  const [code, style] = index < 0 ? ["39", "default"] : [`3${index}`, name];
  return weight === "bold" ? { code: `1;${code}`, style: `bold ${style}` } : { code, style };
}

/** A tab or a line break would end the field, so a value that holds one is left out unless it was escaped. */
function rows(candidates: readonly Candidate[], fieldsOf: (candidate: Candidate) => (string | undefined)[]): string[] {
  return candidates
    .map((candidate) => fieldsOf(candidate).filter((field) => field !== undefined))
    .filter(([text = ""]) => !/[\x00-\x1f]/.test(text))
    .map((fields) => fields.join("\t"));
}

function standardFields(text: string, { noSpace, label, description }: Candidate): (string | undefined)[] {
  return [text, noSpace ? "0" : "1", label, description];
}

/** The value bare if it may be, and else quoted. A typed `~/` does not expand in quotes, so it is spelled out. */
function bareOr(quoted: (value: string) => string, value: string, { word, environment }: Asker): string {
  const isHome = word.value.startsWith("~");
  const isPlain = /^[\p{L}\p{N}_./+-][\p{L}\p{N}_./+=:,@%-]*$/u.test(isHome ? value.replace(/^~\//, "/") : value);
  return isPlain ? value : quoted(isHome ? expandHome(value, environment) : value);
}

/** zsh's `_describe` ends a value at a colon, and drops one level of backslashes. */
function forDescribe(text: string): string {
  return text.replace(/[\\:]/g, "\\$&");
}

/** fish matches candidates against the word with its variables unexpanded. */
function asMatched(value: string, { word, unexpanded = word.value }: Asker): string {
  return value.startsWith(word.value) ? unexpanded + value.slice(word.value.length) : value;
}

const FORMATS: Readonly<Record<HookedShell, Format>> = {
  bash: (candidates, { word, readline, environment }) =>
    readline
      ? bashReplies(candidates, word, readline.kept, readline.type)
      : argcBashReplies(candidates, word, environment.get("COMP_WORDBREAKS") ?? WORD_BREAKS),
  zsh: (candidates, asker) =>
    rows(candidates, (each) => {
      const { word, passedLine } = asker;
      // zsh keeps an opening quote apart from the word.
      const typed = passedLine ? continued(each.value, word)?.replace(/^['"]/, "") : undefined;
      const text = forDescribe(typed ?? escapedWord(each.value, word));
      const { label = "", description } = each;
      const display = forDescribe(label) + (description ? `:${description}` : "");
      if (passedLine) return [text, each.noSpace ? "0" : "1", display];
      const pattern = label.replace(/[^\w\u0080-\uffff-]/g, "?");
      return [text + (each.noSpace || word.quote ? "" : " "), display, pattern, colorOf(each, asker).code];
    }),
  fish: (candidates, asker) =>
    rows(candidates, (each) => [asMatched(each.value, asker), each.description || undefined]),
  nushell: (candidates, asker) =>
    rows(candidates, ({ value, noSpace, description }) => [
      bareOr(nushellString, value, asker) + (noSpace ? "" : " "),
      description || undefined,
    ]),
  elvish: (candidates, asker) =>
    rows(candidates, (each) => [...standardFields(each.value, each), colorOf(each, asker).style]),
  xonsh: (candidates, asker) =>
    rows(candidates, (each) => {
      const isKeyword = each.value === "and" || each.value === "or";
      return standardFields(isKeyword ? xonshString(each.value) : bareOr(xonshString, each.value, asker), each);
    }),
  powershell: (candidates, asker) =>
    rows(candidates, (each) => {
      const text = each.value.includes(",")
        ? powershellString(each.value)
        : bareOr(powershellString, each.value, asker);
      return [...standardFields(text, each), colorOf(each, asker).code];
    }),
  tcsh: (candidates, { passedLine }) => {
    // tcsh splits the answer at blanks, and expands braces and a leading tilde in it.
    const whole = candidates.filter(({ value }) => !/[\s{]|^~/.test(value));
    // It puts a space after any sole candidate, so one that wants none gets company.
    const company = passedLine && whole.length === 1 && whole[0]?.noSpace ? [`${whole[0].value}...`] : [];
    return [...rows(whole, ({ value }) => [value]), ...company];
  },
};

/** The offer's candidates include its paths. */
export function linesFor(shell: HookedShell, offer: Offer, asker: Asker): string[] {
  const start = offer.head + (offer.controls.prefix ?? "");
  const candidates = distinct(offer).map((each) => ({
    ...each,
    value: start + each.value,
    label: printable(each.label ?? each.value),
    description: summaryOf(each.description, asker.environment),
  }));
  return FORMATS[shell](candidates, asker);
}

/** Paths are left to the reader. A choice function may print these lines as its own, to complete another command. */
export function genericLines(offer: Offer, { word, environment }: Asker): string[] {
  const controlLines = (controls: Offer["controls"]): string[] =>
    CONTROLS.flatMap((name) =>
      controls[name] === undefined ? [] : `__argc_${name}=${controls[name]}\t/color:default`,
    );
  const candidates = distinct(offer).map(({ value, noSpace, color, description }) => {
    const fields = [noSpace || word.quote ? `${value}\0` : value, `/color:${color || "default"}`];
    return [...fields, summaryOf(description, environment)].filter(Boolean).join("\t");
  });
  const isPassedOn = environment.get("ARGC_COMPGEN") === "1" && environment.get("ARGC_CWORD") === word.value;
  if (!isPassedOn) return [...controlLines(offer.controls), ...candidates];
  // The outer completion must learn where the word was split, and must not add the suffix a second time.
  const { head, stem } = offer;
  const { suffix, ...controls } = offer.controls;
  const split = head ? { prefix: head + (controls.prefix ?? ""), filter: controls.filter ?? stem } : {};
  return [...controlLines({ ...controls, ...split }), ...candidates, ...controlLines({ suffix })];
}
