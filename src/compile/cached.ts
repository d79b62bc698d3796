// The matcher as the cache keeps it: an entry that every call reads, and chunks that a call reads if it needs them.
import { hideOwnBuiltin } from "../emit/own-builtin.js";
import { piecesOf } from "../emit/pieces.js";
import { join, name, quote, type Shell, sh } from "../emit/shell.js";
import { Toolbox } from "../emit/toolbox.js";
import type { Spec } from "../spec/spec.js";
import { compileCommands, fixedCodeFor, MATCHER_FILES, matcherTailoring } from "./matcher.js";
import { Numbering } from "./numbering.js";
import cached from "./sh/cached.sh";
import compare from "./sh/compare.sh";

const MOST_CHUNKS = 512;

export interface Premises {
  /** The folder that holds the chunks, stamps and copies. */
  readonly kept: string;
  /** The real folder of the script. */
  readonly folder: string;
  /** Tests that must all pass for the entry to be used. */
  readonly tests: readonly Shell[];
  /** How `--run` starts the script. */
  readonly start: string;
}

export interface CachedMatcher {
  readonly entry: Shell;
  readonly chunks: ReadonlyMap<string, Shell>;
}

export function compileCached(spec: Spec, { kept, folder, tests, start }: Premises): CachedMatcher {
  const numbering = new Numbering([spec.root, ...spec.functionRoots.values()], spec.prefix);
  const target = { spec, numbering, isBuilt: false };
  const chunks = new Map<string, Shell>();
  const addChunk = (key: string, code: Shell): void => {
    chunks.set(key, sh`{\n${code}\n_bashtag_chunk=${quote(key)}\n}\n`);
  };

  const pieces = piecesOf(spec);
  const pieceChunks = new Map<string, string>();
  const commands = compileCommands(target, (code) => {
    const names = pieces.namesFor(code);
    if (names.length === 0) return undefined;
    const key = pieceChunks.get(names.join()) ?? `pieces-${pieceChunks.size}`;
    pieceChunks.set(names.join(), key);
    if (!chunks.has(key))
      addChunk(key, sh`_bashtag_opening=${quote(`${pieces.definitions(names)}\n`)}$_bashtag_opening`);
    return sh`_bashtag_load ${quote(key)}`;
  });
  const perChunk = Math.ceil(commands.length / MOST_CHUNKS);
  for (let first = 0; first < commands.length; first += perChunk) {
    const group = commands.slice(first || 1, first + perChunk);
    if (group.length > 0) addChunk(`commands-${first / perChunk}`, join(group));
  }

  const features = [
    "cached",
    ...(commands.length > 1 ? ["chunks"] : []),
    ...(spec.functionRoots.size > 0 ? ["functions"] : []),
    spec.hasUnquotedLine ? "unquoted" : "quoted",
  ];
  const tailoring = matcherTailoring(target, features, {
    commandsPerChunk: sh`${perChunk}`,
    evaluate: hideOwnBuiltin(spec) ? sh`command eval` : sh`builtin eval`,
  });
  addChunk("compare", new Toolbox([compare], tailoring).definitionsFor("_bashtag_compare"));
  const toolbox = new Toolbox([...MATCHER_FILES, cached], tailoring);
  const { common, rare } = fixedCodeFor(toolbox, `_bashtag_match_sourced _bashtag_is_fresh ${commands.join("\n")}`);
  addChunk("rare", join([rare, toolbox.definitions(["_bashtag_quote_words"])]));
  const functions = [...spec.functionRoots].map(([each, root]) => ` ${numbering.of(root)}=${each} `).join("");
  const entry = join([
    sh`{`,
    common,
    commands[0],
    sh`_bashtag_kept=${quote(kept)} _bashtag_start=${quote(start)} _bashtag_functions=${quote(functions)}`,
    sh`_bashtag_args=${name(spec.prefix)}_args _bashtag_program=${quote(quote(spec.scriptName))}`,
    spec.root.hasExternals && sh`_bashtag_folder=${quote(folder)} _bashtag_sibling=${quote(`${spec.scriptName}-`)}`,
    sh`${join(tests, " && ")} || builtin return`,
    sh`[ -z "$_bashtag_sourced" ] || { _bashtag_ready=1; builtin return; }`,
    sh`}`,
    // A sourcing shell stops above, and so never reads this.
    sh`{\n${toolbox.definitions(["_bashtag_print_match"])}\n_bashtag_ready=1\n}\n`,
  ]);
  return { entry, chunks };
}
