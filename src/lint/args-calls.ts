// Calls of `origin` and `forward` that name no parameter. At run time they only fail, and the script may go on.
import { suggest } from "../text/suggest.js";
import { replaceAt } from "./edits.js";
import { at, type Finding } from "./finding.js";
import type { Subject } from "./subject.js";

/** At the start of a command. Only the plain words up to the first quote, expansion or redirection are judged. */
const CALL = /(?:^|[;&|({!]|\b(?:if|then|else|do))\s*(?:origin|(forward) +\w+)((?: +[\w.:@+-]+(?=[\s;&|)]|$))+)/g;

export function argsCallFindings({ spec, commands, lines, mayBeLost }: Subject): Finding[] {
  if (!spec.libraries.includes("args")) return [];
  const parameters = commands.flatMap(({ options, positionals, envs }) => [...options, ...positionals, ...envs]);
  const known = new Set(parameters.flatMap(({ name, short }) => [name, short ?? name]));
  return lines.flatMap((line) =>
    [...(line.kind === "code" ? line.live.matchAll(CALL) : [])].flatMap(
      ({ 0: call, 1: name = "origin", 2: words = "", index }) =>
        [...(spec.functions.has(name) ? [] : words.matchAll(/\S+/g))]
          .filter(([target]) => !known.has(target) && !mayBeLost(target))
          .map(({ 0: target, index: offset }): Finding => {
            const position = at(line, index + call.length - words.length + offset);
            const meant = known.has(`--${target}`) ? `--${target}` : suggest(target, known);
            return {
              rule: "unknown-parameter",
              position,
              message: `${name} names ${target}, which no tag declares`,
              fix: meant ? `write ${meant}` : "declare it with @flag, @option, @arg or @env",
              edits: meant ? replaceAt(position, target.length, meant) : undefined,
            };
          }),
    ),
  );
}
