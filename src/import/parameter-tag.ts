// Writes one parameter as a tag. Each spelling is read back with bashtag's own reader, so that text stays text.
import { quote, quoteAll } from "../emit/shell.js";
import { Cursor, Malformed } from "../tags/cursor.js";
import { readParameter } from "../tags/parameter-syntax.js";
import type { ParameterSyntax } from "../tags/tag.js";
import { hasStrayBytes } from "../text/bytes.js";
import { fail } from "./findings.js";
import type { Helpers } from "./helpers.js";
import type { Parameter } from "./outline.js";
import { plainText, type Template, wordsOf } from "./template.js";

export interface ParameterTag {
  /** Everything between the tag's name and the description. */
  readonly syntax: string;
  /** The function that enforces choices which the tag could not hold. */
  readonly checker?: string;
}

function readBack(kind: Parameter["kind"], syntax: string): ParameterSyntax | undefined {
  const body = readParameter(kind, new Cursor(kind, syntax));
  return body instanceof Malformed || !("syntax" in body) || body.text ? undefined : body.syntax;
}

/** The ways to write a value in a tag, plainest first. */
function spellings(text: string): string[] {
  if (/[\x00-\x1f\x7f\u2028\u2029]/.test(text) || hasStrayBytes(text)) return [];
  return [...(/^[^\s"'`]+$/.test(text) ? [text] : []), `"${text}"`, `'${text}'`];
}

/** bashtag expands a leading `~/`, and the other tools do not. */
function fixedDefault([only, second]: readonly Template[]): string | undefined {
  const text = only && !second ? plainText(only) : undefined;
  return text === undefined || /^~(?:\/|$)/.test(text) ? undefined : text;
}

function defaultSyntax(text: string): string | undefined {
  return spellings(text)
    .map((spelling) => `=${spelling}`)
    .find((syntax) => {
      const found = readBack("arg", `x${syntax} <X>`)?.default;
      return found?.kind === "value" && found.value === text;
    });
}

function choicesSyntax(choices: readonly string[], hasDefault: boolean): string | undefined {
  const written = choices.map((choice) =>
    spellings(choice).find((spelling) => {
      const found = readBack("arg", `x[${spelling}|${spelling}]`)?.choices;
      return found?.kind === "values" && found.values.length === 2 && found.values.every((each) => each === choice);
    }),
  );
  return written.includes(undefined) ? undefined : `[${hasDefault ? "=" : ""}${written.join("|")}]`;
}

function valueSyntax({ name, defaults, choices, offers }: Parameter, helpers: Helpers): ParameterTag {
  const bare = name.replace(/^-+/, "").toLowerCase();
  const fixed = defaults && fixedDefault(defaults);
  if (choices && (!defaults || (fixed !== undefined && choices.includes(fixed)))) {
    const syntax = choicesSyntax(
      [...new Set([...(fixed === undefined ? [] : [fixed]), ...choices])],
      fixed !== undefined,
    );
    if (syntax) return { syntax };
  }
  const refusal = choices && `printf %s ${quote(`possible values: ${choices.join(", ")}`)}`;
  const patterns = choices?.map((choice) => quoteAll([choice])).join(" | ");
  const checker = choices && helpers.define(`_check_${bare}`, [`case $1 in ${patterns}) ;; *) ${refusal} ;; esac`]);
  if (!defaults) return { syntax: offers ? `[?\`${offers}\`]` : "", checker };
  const syntax = fixed === undefined ? undefined : defaultSyntax(fixed);
  return {
    syntax: syntax ?? `=\`${helpers.define(`_default_${bare}`, [`printf '%s\\n' ${wordsOf(defaults)}`])}\``,
    checker,
  };
}

function modifierOf({ kind, required, repeats, takesRest, starts, defaults }: Parameter): string {
  if (kind === "flag") return starts ? `=${starts === "on"}` : repeats ? "*" : "";
  const isRequired = required && !defaults;
  return takesRest ? "~" : repeats ? (isRequired ? "+" : "*") : isRequired ? "!" : "";
}

/** A final `?`, `*` or `+` would change how many values it takes. */
export function notationSyntax(notation: string | undefined): string | undefined {
  const text = notation
    ?.replace(/[<>\x00-\x1f]/g, "")
    .replace(/[-_?*+~\s]+$/, "")
    .trim();
  return text ? `<${text.toUpperCase()}>` : undefined;
}

export function writeParameter(parameter: Parameter, helpers: Helpers): ParameterTag {
  const { kind, name, short, env } = parameter;
  const value = valueSyntax(parameter, helpers);
  const notation = notationSyntax(parameter.notation);
  const isImplied = notation === notationSyntax(name.replace(/^-+/, ""));
  const parts = [short, name + modifierOf(parameter) + value.syntax, env && `$${env}`, !isImplied && notation];
  const syntax = parts.filter(Boolean).join(" ");
  const read = readBack(kind, syntax);
  if (!read || read.sign + read.name !== name || read.short !== short || read.env !== env) {
    fail(parameter.position, `'${[short, name].filter(Boolean).join(" ")}' cannot be the name of a bashtag @${kind}`);
  }
  return { ...value, syntax };
}
