// The INI format. emit/sh/ini.sh, which @use ini and the shell matcher share, is its twin.

/** A key that is `empty` has no value on its own line. `more` continues the value above. */
export interface IniLine {
  readonly kind: "heading" | "key" | "empty" | "more" | "bad";
  readonly name: string;
  readonly value: string;
  /** From 1. */
  readonly line: number;
}

type Reading = Pick<IniLine, "kind"> & Partial<IniLine>;

function trim(text: string): string {
  let end = text.length;
  while (text[end - 1] === " " || text[end - 1] === "\t") end--;
  return text.slice(0, end).replace(/^[ \t]+/, "");
}

/** `written` is what follows the `=`. A value may start with a comment's mark, as #fff does. */
function readValue(written: string): Reading {
  const text = trim(written);
  const [, double, single] = /^(?:"([^"]*)"|'([^']*)')(?:$|[ \t]+[#;])/.exec(text) ?? [];
  const quoted = double ?? single;
  if (quoted !== undefined) return { kind: "key", value: quoted };
  const value = /^[ \t]+[#;](?:[ \t]|$)/.test(written) ? "" : trim(text.split(/[ \t][#;]/, 1)[0] ?? "");
  return { kind: value ? "key" : "empty", value };
}

function readLine(text: string): Reading {
  const [, heading, rest = ""] = /^\[([^\]]*)\](.*)$/s.exec(text) ?? [];
  if (heading !== undefined)
    return /^[ \t]*(?:[#;]|$)/.test(rest) ? { kind: "heading", name: trim(heading) } : { kind: "bad" };
  const [name = ""] = text.split("=", 1);
  const isLone = name === text;
  if (/^$|^\[|:[ \t]/.test(name) || (isLone && /[ \t:]/.test(text))) return { kind: "bad" };
  return { name: trim(name), ...readValue(text.slice(name.length + 1)) };
}

/** Whether it is plainly a key or a heading. Below a key that has its value, that is only unevenly indented. */
function standsAlone(text: string): boolean {
  const [, name] = /^([\w. \t-]+)=(?!=)/.exec(text) ?? [];
  return /^\[.*\]/s.test(text) || (name !== undefined && !/(?:^| )-/.test(name));
}

/** The lines of a clean text, less blank ones and comments. */
export function readIni(text: string): IniLine[] {
  const lines: IniLine[] = [];
  let depth = Infinity;
  for (const [index, written] of text.split("\n").entries()) {
    const value = trim(written);
    if (/^(?:[#;]|$)/.test(value)) continue;
    const indent = written.search(/[^ \t]/);
    const continues = indent > depth && (lines.at(-1)?.kind !== "key" || !standsAlone(value));
    const reading: Reading = continues ? { kind: "more", value } : readLine(value);
    if (!continues) depth = reading.value !== undefined && value.includes("=") ? indent : Infinity;
    lines.push({ name: "", value: "", line: index + 1, ...reading });
  }
  return lines;
}
