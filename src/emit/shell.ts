// Shell text, and the only way for other text to become it.
import { toBytes } from "../text/bytes.js";
import { isVariableName } from "../text/variable-name.js";

declare const brand: unique symbol;

/** Text that is safe to run as it stands. Raw text has another type, so it cannot reach the emitter. */
export type Shell = string & { readonly [brand]: true };

const RESERVED = /^(?:if|then|elif|else|fi|case|esac|for|while|until|do|done|in|function|select|time|coproc)$/;

/** Between an array's parentheses, bash 3.2 reads the bytes 01 and 7f rightly only after a backslash. */
const NEEDS_BACKSLASH = /['\x01\x7f]/g;

/** One word that every POSIX shell, bash and zsh read back as exactly `text`. No shell word can hold a NUL. */
export function quote(text: string): Shell {
  if (text.includes("\0")) throw new RangeError("a shell word cannot hold a NUL byte");
  const isPlain = /^[\w@%+:,./-]+$/.test(text) && !RESERVED.test(text);
  return (isPlain ? text : `'${text.replace(NEEDS_BACKSLASH, "'\\$&'")}'`) as Shell;
}

/** Like `quote`, for bash and zsh alone: the word has no blank and no wildcard, so it outlives word splitting. */
export function quoteUnsplittable(text: string): Shell {
  const octal = (byte: number): string => `\\${byte.toString(8).padStart(3, "0")}`;
  return `$'${text.replace(/[^\w]/gu, (character) => Array.from(toBytes(character), octal).join(""))}'` as Shell;
}

export function quoteAll(texts: readonly string[]): Shell {
  return join(texts.map(quote), " ");
}

/** A variable's name. */
export function name(text: string): Shell {
  if (!isVariableName(text)) throw new RangeError(`not a variable's name: ${text}`);
  return text as Shell;
}

/** Shell that we wrote ourselves, or that the script's author wrote as shell. */
export function verbatim(code: string): Shell {
  return code as Shell;
}

export function sh(parts: TemplateStringsArray, ...values: readonly (Shell | number)[]): Shell {
  let code = parts[0] ?? "";
  for (let index = 0; index < values.length; index++) code += `${values[index]}${parts[index + 1]}`;
  return code as Shell;
}

export function join(
  codes: readonly (Shell | undefined | false)[],
  separator: "\n" | " " | " && " | " || " | " | " | "; " = "\n",
): Shell {
  return codes.filter(Boolean).join(separator) as Shell;
}

/** The elements of an array, or a scalar's value. The guard is for `set -u` in bash before 4.4. */
export function elements(variable: string): Shell {
  return sh`\${${name(variable)}[@]+"\${${name(variable)}[@]}"}`;
}

export function array(texts: readonly string[]): Shell {
  return texts.length > 0 ? sh`( ${quoteAll(texts)} )` : sh`()`;
}
