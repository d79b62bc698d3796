// The definitions in a built script's block: the matcher, its help and errors, and the pieces that its code calls.
import { PIECES, pieceFeatures } from "../emit/pieces.js";
import { join, quote, type Shell, sh } from "../emit/shell.js";
import { stop } from "../emit/step.js";
import { Toolbox } from "../emit/toolbox.js";
import { helpLines } from "../render/help.js";
import { pageOf, renderVersion } from "../render/page.js";
import { hasVersion } from "../spec/lookup.js";
import type { Command, Spec } from "../spec/spec.js";
import { compileCommands, MATCHER_FILES, matcherTailoring } from "./matcher.js";
import { Numbering } from "./numbering.js";
import built from "./sh/built.sh";

/** With more commands than this, each is kept as text until it is named: bash reads text faster than code. */
const MOST_EAGER_COMMANDS = 8;

function helpText(command: Command, showsPrivate: boolean): string {
  const lines = helpLines(pageOf(command, { showsPrivate }));
  return lines.map(({ head, body }) => (body ? `${head}\t${body}` : head)).join("\n");
}

function about(command: Command, number: number): Shell {
  const [help, fullHelp] = [helpText(command, false), helpText(command, true)];
  const names = command.subcommands.filter(({ isPrivate }) => !isPrivate).map(({ name }) => name);
  return join([
    sh`_bashtag_about_${number}() {`,
    sh`  _bashtag_public=${quote(names.join(" "))} _bashtag_help=${quote(help)}`,
    fullHelp !== help && sh`  [[ \${BASHTAG_SHOW_PRIVATE-} != 1 ]] || _bashtag_help=${quote(fullHelp)}`,
    hasVersion(command) && sh`  _bashtag_version=${quote(renderVersion(command))}`,
    sh`}`,
  ]);
}

/** `alsoCalls` is further code in the block whose pieces are needed. */
export function builtParser(spec: Spec, root: Command, alsoCalls: string): Shell {
  const numbering = new Numbering([root], spec.prefix);
  const target = { spec, numbering, isBuilt: true };
  const isLazy = numbering.commands.length > MOST_EAGER_COMMANDS;
  const livePieces = new Toolbox(PIECES, { features: new Set(pieceFeatures(spec)), prefix: spec.prefix });
  const commands = compileCommands(target, (code) => (livePieces.namesFor(code).length > 0 ? sh`:` : undefined));
  const tailoring = matcherTailoring(target, ["built", ...(isLazy ? ["chunks"] : []), ...pieceFeatures(spec)], {
    succeed: quote(stop(root, 0)),
    fail: quote(stop(root, 1)),
    scriptName: quote(quote(root.isFunction ? root.name : spec.scriptName)),
  });
  const fixed = new Toolbox([...MATCHER_FILES, ...PIECES, built], tailoring);
  const called = new Set(`${commands.join("\n")} ${alsoCalls}`.match(/_bashtag_\w+/g));
  const deferred = (code: Shell, number: number): Shell =>
    sh`_bashtag_define_${number}() { builtin eval ${quote(code)}; }`;
  return join([
    fixed.definitionsFor(["_bashtag_parse", ...called].join(" ")),
    isLazy && sh`_bashtag_load_command() { "_bashtag_define_$1"; }`,
    ...(isLazy ? commands.map(deferred) : commands),
    ...numbering.commands.map(about),
  ]);
}
