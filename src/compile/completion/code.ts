// A script's offers, as chunks for the cache or as one text with its scan.
import { join, quote, type Shell, sh } from "../../emit/shell.js";
import { commandsBelow } from "../../spec/lookup.js";
import type { Command, Spec } from "../../spec/spec.js";
import { PRINTED } from "../dialect.js";
import { scanCode } from "../scan/standalone-scan.js";
import type { Target } from "../target.js";
import { offersCode } from "./offers.js";

/** Each file costs the first call some time, and each byte costs a TAB some. */
const MOST_CHUNKS = 64;

export interface Facts {
  /** The script stops at its parser line, so TAB may start it for a choice function. */
  readonly mayRun: boolean;
  /** Empty for a built script, which may be moved. */
  readonly realPath: string;
  /** For a task file: those of the runner's words that are its own. */
  readonly takes?: readonly string[];
}

function factsCode(spec: Spec, { mayRun, realPath, takes = [] }: Facts): Shell {
  const flag = (holds: boolean): Shell => quote(holds ? "1" : "");
  return join([
    sh`tab_may_run=${flag(mayRun)} tab_is_task=${flag(spec.taskFolder !== undefined)}`,
    sh`tab_combines_shorts=${flag(spec.combinesShorts)} tab_takes=${quote(takes.join(" "))}`,
    sh`tab_real_path=${quote(realPath)} tab_script_name=${quote(spec.scriptName)}`,
  ]);
}

function targetOf(spec: Spec, { realPath }: Facts): Target {
  const folder = realPath.slice(0, realPath.lastIndexOf("/")) || "/";
  return { spec, root: spec.root, dialect: PRINTED, siblings: { folder, commands: [] } };
}

/** The completer loads `completion`, and that the others. A root without commands needs no other. */
export function offerChunks(spec: Spec, facts: Facts): Map<string, Shell> {
  const target = targetOf(spec, facts);
  const codes = commandsBelow(spec.root).map((command) => offersCode(target, command));
  if (codes.length === 1)
    return new Map([["completion", join([factsCode(spec, facts), sh`tab_load_offers() { :; }`, ...codes])]]);
  // The root lists all the commands, so it has a chunk to itself.
  const size = Math.ceil(codes.length / MOST_CHUNKS);
  const loader = sh`tab_load_offers() { _bashtag_load "offers-$((($1 + ${size - 1}) / ${size}))"; }`;
  const chunks = new Map([["completion", join([factsCode(spec, facts), loader])]]);
  for (const [number, code] of codes.entries()) {
    const key = `offers-${Math.ceil(number / size)}`;
    chunks.set(key, join([chunks.get(key), code]));
  }
  return chunks;
}

/** The command, and those below it that the words may name, in full or in part. A sign may start a cluster. */
function reachable(command: Command, words: readonly string[]): Command[] {
  const mayBeNamed = (name: string): boolean => /^[-+]|\*$/.test(name) || words.some((word) => name.startsWith(word));
  const below = command.subcommands.filter(
    (each) => each === command.defaultCommand || [each.name, ...each.aliases].some(mayBeNamed),
  );
  return [command, ...below.flatMap((each) => reachable(each, words))];
}

/** With `words`, it serves only a line that has no others before the cursor. */
export function wholeOffers(spec: Spec, facts: Facts, words?: readonly string[]): Shell {
  const target = targetOf(spec, facts);
  const commands = words ? reachable(spec.root, words) : commandsBelow(spec.root);
  const codes = commands.map((command) => offersCode(target, command));
  return join([scanCode(target, commands), factsCode(spec, facts), sh`tab_load_offers() { :; }`, ...codes]);
}
