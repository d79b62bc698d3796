// Tells a rargs script from one of ours. Every start from a cold cache asks this, so it imports no importer.
import { mentionsEval } from "../../tags/parser-line.js";
import type { Tokens } from "../../tags/tag.js";

/** False for nearly every other script, without reading its tags. */
export function mayBeRargs(text: string): boolean {
  return /rargs_|^(?:function[ \t]+root\b|root[ \t]*\()/m.test(text);
}

export function callsParser({ parserLines, code }: Tokens): boolean {
  return parserLines.length > 0 || code.some(({ source }) => mentionsEval(source));
}

export function isRargs(text: string, tokens: Tokens): boolean {
  if (!mayBeRargs(text) || callsParser(tokens)) return false;
  const uses = (pattern: RegExp): boolean => tokens.code.some(({ source }) => pattern.test(source));
  const setsPrefix = tokens.tokens.some((token) => token.tag === "meta" && token.key === "prefix");
  if (setsPrefix || uses(/\$\{?[#!]?argc_/)) return false;
  let isCommand = false;
  for (const token of tokens.tokens) {
    if (token.tag === "function" && token.name === "root" && !isCommand) return true;
    isCommand = token.tag === "cmd" || (isCommand && token.tag !== "function");
  }
  // The text, and not the code alone: a here-document may be all that uses the variables.
  return /^(?![ \t]*#).*\brargs_/m.test(text);
}
