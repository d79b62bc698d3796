// A script's analysis to its findings. It reads text, and runs nothing.
import type { Analysis } from "../spec/parse.js";
import { argsCallFindings } from "./args-calls.js";
import { declarationFindings } from "./declarations.js";
import { descriptionFindings } from "./descriptions.js";
import { applyDirectives } from "./directives.js";
import { exampleFindings } from "./examples.js";
import { faultFinding } from "./faults.js";
import type { Finding } from "./finding.js";
import { metaFindings } from "./metas.js";
import { parameterFindings } from "./parameters.js";
import { callsParser, parserLineFindings } from "./parser-lines.js";
import { patternFindings } from "./patterns.js";
import { shadowFindings } from "./shadows.js";
import { type Subject, subjectOf } from "./subject.js";
import { taskFindings } from "./tasks.js";
import { unreadTagFindings } from "./unread-tags.js";
import { variableFindings } from "./variables.js";

const FINDERS = [
  argsCallFindings,
  declarationFindings,
  descriptionFindings,
  exampleFindings,
  metaFindings,
  parameterFindings,
  parserLineFindings,
  patternFindings,
  shadowFindings,
  taskFindings,
  unreadTagFindings,
  variableFindings,
];

/** A hook is handed every shell script of a project, and most of them have nothing to do with bashtag. */
export function usesTags(subject: Subject): boolean {
  const declares = subject.tagGroups.some((tags) => tags.some((tag) => tag.tag === "cmd" || "syntax" in tag));
  return declares || subject.spec.parserLines.length > 0 || callsParser(subject);
}

/** In a built script a parser line only stands for a block, which no edit may touch. */
function sparingBlocks(finding: Finding): Finding {
  const isOfParserLine = ["late-function", "parser-line-quoting", "piped-parser-line"].includes(finding.rule);
  return isOfParserLine ? { ...finding, edits: undefined } : finding;
}

/** Each once, in the order of their places: the script first, then its includes. */
export function lint(analysis: Analysis & { readonly isBuilt?: boolean }): Finding[] {
  const subject = subjectOf(analysis);
  const faults = analysis.faults.map((fault) => faultFinding(fault, analysis.spec.file));
  const others = usesTags(subject) ? FINDERS.flatMap((find) => find(subject)) : [];
  const findings = applyDirectives(
    [...faults, ...(analysis.isBuilt ? others.map(sparingBlocks) : others)],
    subject.lines,
  );
  const { main, included } = analysis.sources;
  const ranks = new Map([main, ...included].map(({ file }, index) => [file, index]));
  const rank = (file: string): number => ranks.get(file) ?? 0;
  return [...new Map(findings.map((finding) => [identityOf(finding), finding])).values()].sort(
    ({ position: a }, { position: b }) => rank(a.file) - rank(b.file) || a.line - b.line || a.column - b.column,
  );
}

/** The same for two reports of one mistake. `file` stands in for a name that is spelled in several ways. */
export function identityOf({ rule, position }: Finding, file: string = position.file): string {
  return `${rule}:${position.line}:${position.column}:${file}`;
}
