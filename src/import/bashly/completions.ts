// Reads `completions`, in its older form of a list and its newer form of a map.
import { quoteAll } from "../../emit/shell.js";
import { Fields } from "./fields.js";

const PATH_KINDS = new Map([
  ...["<file>", "files"].map((name) => [name, "file"] as const),
  ...["<directory>", "directories"].map((name) => [name, "dir"] as const),
]);
const COMPGEN_ACTION = /^<(alias|builtin|command|export|function|group|hostname|job|service|signal|user|variable)>$/;

interface Sources {
  readonly words: readonly string[];
  /** The author's commands, which run only for TAB, as they did. */
  readonly commands: readonly string[];
  readonly kinds: readonly string[];
}

function sourcesOf(fields: Fields): Sources {
  const node = fields.node("completions");
  if (node?.kind === "map") {
    const inner = new Fields(node, "'completions'", fields.warnings);
    const sources = { words: inner.texts("static"), commands: inner.texts("dynamic"), kinds: inner.texts("options") };
    inner.finish();
    return sources;
  }
  const entries = fields.texts("completions");
  const [isKind, isCommand] = [/^<\w+>$/, /^\$\(.*\)$/s];
  return {
    words: entries.filter((entry) => !isKind.test(entry) && !isCommand.test(entry)),
    commands: entries.filter((entry) => isCommand.test(entry)).map((entry) => `printf '%s\\n' ${entry}`),
    kinds: entries.filter((entry) => isKind.test(entry)),
  };
}

/** The lines of a function that prints the completions. */
export function completionLines(fields: Fields): string[] {
  const { words, commands, kinds } = sourcesOf(fields);
  const builtin = kinds.flatMap((kind) => {
    if (PATH_KINDS.has(kind)) return `echo __argc_value=${PATH_KINDS.get(kind)}`;
    if (COMPGEN_ACTION.test(kind)) return `compgen -A ${kind.slice(1, -1)}`;
    fields.warnings.addCosmetic(fields.placeOf("completions"), `the completion '${kind}' is left out`);
    return [];
  });
  // In eval, a command that is not well formed breaks its own completion, and not the script.
  const run = commands.map((command) => `eval ${quoteAll([command])}`);
  return [...(words.length > 0 ? [`printf '%s\\n' ${quoteAll(words)}`] : []), ...run, ...builtin];
}
