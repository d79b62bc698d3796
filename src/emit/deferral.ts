// Pieces as a script's bash gets them. It pays for each line that it reads as code, and far less for text, so those
// that few runs call stay text until one is called.
import { join, name, quote, type Shell, sh, verbatim } from "./shell.js";
import type { Toolbox } from "./toolbox.js";

const SELDOM_CALLED: ReadonlySet<string> = new Set(
  [
    "fail",
    "invalid",
    "warn",
    "warn_unread",
    "suggest",
    "list_offered",
    "among",
    "among_offered",
    "set_aside",
    "check_integers",
    "prompt",
    "confirm",
  ].map((suffix) => `_bashtag_${suffix}`),
);
/** Less code than this is read faster than the functions that would stand in for it. */
const LEAST_DEFERRED_BYTES = 1000;

/** Gives the definition of a function of that name, which runs the code. */
export type Deferrer = (loader: Shell, code: Shell) => Shell;

/** What ends a here-document that holds `text`. */
export function endMarkFor(text: Shell): Shell {
  let end = sh`BASHTAG`;
  while (text.includes(`\n${end}`)) end = sh`${end}_`;
  return end;
}

/**
 * Bash skips a here-document five times as fast as a quoted text, but before 5.1 needs a temporary file to read one.
 * So only code that has a here-string anyway goes into one, and none that a right value may come to.
 */
const asText: Deferrer = (loader, code) => {
  if (!code.includes("<<<") || /_bashtag_(set_aside|check_integers|prompt|confirm|warn)\(/.test(code))
    return sh`${loader}() { builtin eval ${quote(code)}; }`;
  const end = endMarkFor(code);
  return join([
    sh`${loader}() { builtin local _bashtag_text=''; builtin read -r -d '' _bashtag_text <<'${end}' || builtin eval "\${_bashtag_text:-builtin false}"; }`,
    code,
    end,
  ]);
};

/** Under set -a each function would be exported to every program. */
export function unexporting(names: readonly string[]): Shell | false {
  return names.length > 0 && sh`[[ $- != *a* ]] || builtin export -fn ${verbatim(names.join(" "))}`;
}

/** The scripts and functions in one shell may each have a loader, and must not take each other's. */
function loaderOf(names: readonly string[]): Shell {
  const hash = [...names.join()].reduce((sum, character) => (sum * 31 + character.charCodeAt(0)) % 0xfffffb, 0);
  return name(`_bashtag_define_x${hash.toString(36)}`);
}

export interface Deferral {
  readonly definitions: Shell;
  /** The functions that `definitions` defines at once. */
  readonly defined: readonly string[];
  /** Those, and the ones that `loader` defines. */
  readonly known: ReadonlySet<string>;
  readonly loader?: Shell;
}

/** The functions that `code` calls, as far as `mention` finds the calls. */
export function deferring(toolbox: Toolbox, code: string, defer: Deferrer = asText, mention?: RegExp): Deferral {
  const all = toolbox.namesFor(code, mention);
  const reached = toolbox.namesFor(code, mention, SELDOM_CALLED);
  const usual = reached.filter((each) => !SELDOM_CALLED.has(each));
  const later = all.filter((each) => !usual.includes(each));
  const text = toolbox.definitions(later);
  const known = new Set(all);
  if (text.length < LEAST_DEFERRED_BYTES) return { definitions: toolbox.definitions(all), defined: all, known };
  const loader = loaderOf(later);
  const standIns = reached
    .filter((each) => SELDOM_CALLED.has(each))
    .map((each) => sh`${name(each)}() { ${loader} && ${name(each)} "$@"; }`);
  const definitions = join([toolbox.definitions(usual), ...standIns, defer(loader, join([text, unexporting(later)]))]);
  return { definitions, defined: [...reached, loader], known, loader };
}
