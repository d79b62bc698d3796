// The comments that turn a warning off: `# bashtag disable=RULE,RULE` and `# bashtag disable-file=RULE,RULE`.

import type { Line } from "../spec/lines.js";
import { positionOfWord } from "../tags/fault.js";
import { suggest } from "../text/suggest.js";
import { replaceWord } from "./edits.js";
import { at, type Finding, isError, RULES } from "./finding.js";

const DIRECTIVE = /^#+[ \t]*bashtag[ \t]+disable(-file)?=([\w-]*(?:,[ \t]*[\w-]+)*)/;
const WHOLE_FILE = 0;

const key = (rule: string, file: string, line: number): string => `${rule}:${line}:${file}`;

function misuse(rule: string, line: Line): Finding[] {
  const severity = new Map(Object.entries(RULES)).get(rule);
  if (severity === "warning") return [];
  const position = positionOfWord(at(line, line.source.indexOf("=", line.commentAt)), rule);
  if (severity) {
    const message = `${rule} is an error, and cannot be turned off`;
    return [{ rule: "bad-directive", position, message, fix: "remove it from the comment" }];
  }
  const meant = suggest(rule, Object.keys(RULES));
  const fix = meant ? `write ${meant}` : "name the rule as it stands in brackets after a warning";
  return [
    {
      rule: "bad-directive",
      position,
      message: `there is no rule '${rule}'`,
      fix,
      edits: replaceWord(position, rule, meant),
    },
  ];
}

/** Drops the warnings that comments turn off, and adds one for each comment that names no warning. */
export function applyDirectives(findings: readonly Finding[], lines: readonly Line[]): Finding[] {
  const disabled = new Set<string>();
  const misuses: Finding[] = [];
  // A comment on a line of its own holds down to the end of the next line of code, its here-document included.
  const pending = new Set<string>();
  let previous: Line | undefined;
  for (const line of lines) {
    const { file, source, kind, commentAt } = line;
    if (previous?.file !== file || (previous.kind !== "comment" && kind !== "text")) pending.clear();
    previous = line;
    const [, forFile, list] = (commentAt !== undefined && DIRECTIVE.exec(source.slice(commentAt))) || [];
    for (const rule of list?.split(/,[ \t]*/) ?? []) {
      const found = misuse(rule, line);
      misuses.push(...found);
      if (forFile) disabled.add(key(rule, file, WHOLE_FILE));
      else if (found.length === 0) pending.add(rule);
    }
    for (const rule of pending) disabled.add(key(rule, file, line.line));
  }
  const isOff = ({ rule, position: { file, line } }: Finding): boolean =>
    disabled.has(key(rule, file, line)) || disabled.has(key(rule, file, WHOLE_FILE));
  return [...findings, ...misuses].filter((finding) => isError(finding) || !isOff(finding));
}
