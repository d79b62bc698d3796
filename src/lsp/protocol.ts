// Our answers in the shapes of the Language Server Protocol.
import {
  type CodeAction,
  CodeActionKind,
  type CompletionItem,
  CompletionItemKind,
  type Diagnostic,
  DiagnosticSeverity,
  type Hover,
  MarkupKind,
  type Range,
  type TextEdit,
} from "vscode-languageserver";
import type { Edit } from "../lint/edits.js";
import { type Finding, isError } from "../lint/finding.js";
import type { Candidate, Offer } from "./completion.js";
import type { Note } from "./hover.js";
import type { Place } from "./script.js";

const KINDS: Readonly<Record<Candidate["kind"], CompletionItemKind>> = {
  word: CompletionItemKind.Keyword,
  parameter: CompletionItemKind.Field,
  command: CompletionItemKind.Method,
  function: CompletionItemKind.Function,
  variable: CompletionItemKind.Variable,
};

export function rangeOf(line: number, character: number, length: number): Range {
  return { start: { line, character }, end: { line, character: character + length } };
}

/** A finding has only a start, so the word there is underlined. */
export function toDiagnostic(finding: Finding): Diagnostic {
  const { rule, position, message, fix } = finding;
  const start = Math.min(position.column - 1, position.source.length);
  const [word = ""] = /^(?:\$\{?[#!]?\w+\}?|[\w@-]+(?=[`}\],])|\s*\S+)/.exec(position.source.slice(start)) ?? [];
  return {
    range: rangeOf(position.line - 1, start, word.length),
    severity: isError(finding) ? DiagnosticSeverity.Error : DiagnosticSeverity.Warning,
    source: "bashtag",
    code: rule,
    message: `${message}\nfix: ${fix}`,
  };
}

function toTextEdit({ line, column, endLine, endColumn, text }: Edit): TextEdit {
  const range = {
    start: { line: line - 1, character: column - 1 },
    end: { line: endLine - 1, character: endColumn - 1 },
  };
  return { range, newText: text };
}

/** Those for the lines of `range`, since the cursor is seldom right on the word. */
export function toCodeActions(findings: readonly Finding[], uri: string, { start, end }: Range): CodeAction[] {
  return findings.flatMap((finding): CodeAction[] => {
    const { position, edits, fix } = finding;
    if (!edits || position.line - 1 < start.line || position.line - 1 > end.line) return [];
    // The edit is the first of the fixes that the finding words.
    const [first = ""] = fix.split(", or ");
    return [
      {
        title: first.charAt(0).toUpperCase() + first.slice(1),
        kind: CodeActionKind.QuickFix,
        isPreferred: true,
        diagnostics: [toDiagnostic(finding)],
        edit: { changes: { [uri]: edits.map(toTextEdit) } },
      },
    ];
  });
}

export function toCompletionItems({ typed, candidates }: Offer, { line, character }: Place): CompletionItem[] {
  const range = rangeOf(line, character - typed.length, typed.length);
  return candidates.map(({ label, kind, detail, markdown }) => ({
    label,
    kind: KINDS[kind],
    detail: detail || undefined,
    documentation: markdown && { kind: MarkupKind.Markdown, value: markdown },
    textEdit: { range, newText: label },
  }));
}

export function toHover({ character, length, markdown }: Note, { line }: Place): Hover {
  return { contents: { kind: MarkupKind.Markdown, value: markdown }, range: rangeOf(line, character, length) };
}
