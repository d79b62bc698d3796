// What is offered for the word at the cursor, and how a choice function's lines add to it.

export interface Candidate {
  readonly value: string;
  /** What a list shows in place of the value. */
  readonly label?: string;
  readonly description?: string;
  /** `NAME` or `NAME,bold`. */
  readonly color?: string;
  /** More is likely to follow in the same word. */
  readonly noSpace?: boolean;
}

/** In the order in which the `generic` format prints them. */
export const CONTROLS = ["prefix", "filter", "suffix", "cd", "value"] as const;

/** The `__argc_NAME=` lines. A suffix may end in NUL. */
export type Controls = Partial<Record<(typeof CONTROLS)[number], string>>;

export interface Offer {
  /** The start of the word that stays as it is, such as `--tag=` or `a,b,`. */
  readonly head: string;
  /** The rest of the word. */
  readonly stem: string;
  /** Each replaces the stem. */
  readonly candidates: readonly Candidate[];
  readonly controls: Controls;
  /** The choice functions that have more to add. */
  readonly choosers: readonly string[];
  /** For a separated list: the items that it has so far. */
  readonly items?: readonly string[];
}

export function offerOf(stem: string, candidates: readonly Candidate[] = []): Offer {
  return { head: "", stem, candidates, controls: {}, choosers: [] };
}

export function pathsFor(stem: string): Offer {
  return { ...offerOf(stem), controls: { value: "path" } };
}

/** Splits off the NUL that asks for no space. */
function readValue(text: string): Candidate {
  return { value: text.replaceAll("\0", ""), noSpace: text.endsWith("\0") };
}

export function withSuffix(candidate: Candidate, suffix = ""): Candidate {
  const { value, noSpace } = readValue(suffix);
  return { ...candidate, value: candidate.value + value, noSpace: candidate.noSpace || noSpace };
}

/** Adds what a choice function printed. A filter or a suffix holds for the lines below it. */
export function withOutput(offer: Offer, output: string): Offer {
  const controls = { ...offer.controls };
  const candidates = [...offer.candidates];
  for (const line of output.split("\n")) {
    const [first = "", ...fields] = line.trimStart().replace(/\r$/, "").split("\t");
    if (first.startsWith("__argc_")) {
      const name = CONTROLS.find((each) => first.startsWith(`__argc_${each}=`));
      const text = first.slice(first.indexOf("=") + 1);
      if (name) controls[name] = name === "suffix" ? text : readValue(text).value;
      continue;
    }
    const candidate = readValue(first.trimEnd());
    if (candidate.value === "" || !candidate.value.startsWith(controls.filter ?? offer.stem)) continue;
    const color = fields[0]?.startsWith("/color:") ? fields.shift()?.slice("/color:".length).trim() : undefined;
    candidates.push(withSuffix({ ...candidate, color, description: fields.join(" ").trim() }, controls.suffix));
  }
  return { ...offer, controls, candidates };
}

/** Each value once, with its first description, and none that a separated list has already. */
export function distinct({ candidates, items }: Offer): Candidate[] {
  const byValue = new Map<string, Candidate>();
  for (const candidate of candidates) {
    const first = byValue.get(candidate.value) ?? candidate;
    const noSpace = first.noSpace || candidate.noSpace || items !== undefined;
    byValue.set(candidate.value, { ...first, noSpace, description: first.description || candidate.description });
  }
  for (const item of items ?? []) byValue.delete(item);
  return [...byValue.values()];
}
