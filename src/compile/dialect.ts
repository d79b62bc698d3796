// The two ways to write "store this value" and "do this". All else in a matcher is the same POSIX sh.
import { elements, join, type Shell, sh, verbatim } from "../emit/shell.js";
import { type Code, linesOf, takeEachWord, textOf } from "./lines.js";

/** A number is one that the matcher counted, or empty. */
type HoleKind = "word" | "list" | "number";

/** Stands in the script's bash for what the matcher has in `variable`. No other text holds a NUL. */
export function hole(kind: HoleKind, variable: Shell): Shell {
  return verbatim(`\0${kind} ${variable}\0`);
}

type Part = { readonly kind: HoleKind; readonly variable: Shell } | { readonly kind: "code"; readonly code: string };

function partsOf(code: Shell): Part[] {
  return code.split("\0").map((text, index) => {
    if (index % 2 === 0) return { kind: "code", code: text };
    const [kind, variable = ""] = text.split(" ");
    return { kind: kind as HoleKind, variable: verbatim(variable) };
  });
}

export interface Dialect {
  readonly name: "direct" | "printed";
  /** Whether `expression`, which is written for `test` and has no text of the script's, holds. */
  test(expression: Shell): Shell;
  /** Whether a variable's value starts as `pattern` says, or else whether it does not. */
  startsWith(variable: Shell, pattern: Shell, does?: boolean): Shell;
  clear(list: Shell): Shell;
  push(list: Shell, word: Shell): Shell;
  /** Adds the matcher's own "$@", which it may use up. */
  pushAll(list: Shell): Code;
  /** Makes the list the matcher's "$@". */
  spread(list: Shell): Shell;
  /** Has the script's bash run the lines, with their holes filled. */
  perform(code: Code): Code;
}

/** For the script's own bash, where a value is never quoted, and never evaluated. */
export const DIRECT: Dialect = {
  name: "direct",
  test: (expression) => sh`[[ ${verbatim(expression.replaceAll('"', ""))} ]]`,
  startsWith: (variable, pattern, does = true) => sh`[[ $${variable} ${does ? sh`==` : sh`!=`} ${pattern}* ]]`,
  clear: (list) => sh`${list}=()`,
  push: (list, word) => sh`${list}+=(${word})`,
  pushAll: (list) => sh`${list}+=("$@")`,
  spread: (list) => sh`builtin set -- "\${${list}[@]}"`,
  perform: (code) => {
    const fill = (part: Part): string =>
      part.kind === "code" ? part.code : part.kind === "list" ? elements(part.variable) : `"$${part.variable}"`;
    return linesOf(code).map((line) => verbatim(partsOf(line).map(fill).join("")));
  },
};

/** Each piece of code starts with its line break, so that one which ends in a value is a single call. */
function printedLines(code: Shell): Shell[] {
  const lines: Shell[] = [];
  let text = "";
  for (const part of partsOf(code && sh`\n${code}`)) {
    if (part.kind === "code") text += part.code && `'${part.code.replaceAll("'", "'\\''")}'`;
    else if (part.kind === "number") text += `"$${part.variable}"`;
    else {
      const before = verbatim(text || "''");
      lines.push(
        part.kind === "list"
          ? sh`_bashtag_put_list ${before} ${part.variable}`
          : sh`_bashtag_put ${before} "$${part.variable}"`,
      );
      text = "";
    }
  }
  return text ? [...lines, sh`_bashtag_code=$_bashtag_code${verbatim(text)}`] : lines;
}

const push = (list: Shell, word: Shell): Shell => sh`_bashtag_push ${list} ${word}`;

/** For the launcher's sh, which has no arrays, and gathers the bash that `--eval` prints. */
export const PRINTED: Dialect = {
  name: "printed",
  test: (expression) => sh`[ ${expression} ]`,
  startsWith: (variable, pattern, does = true) =>
    sh`[ "$${variable}" ${does ? sh`!=` : sh`=`} "\${${variable}#${pattern}}" ]`,
  clear: (list) => sh`${list}='' ${list}_parts=''`,
  push,
  pushAll: (list) => takeEachWord(push(list, sh`"$_bashtag_word"`)),
  spread: (list) => join([sh`_bashtag_collect ${list}`, sh`builtin eval "builtin set -- $_bashtag_text"`], "; "),
  perform: (code) => printedLines(textOf(code)),
};
