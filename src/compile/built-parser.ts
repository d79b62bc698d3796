// The definitions in a built script's block: the matcher, its help and errors, and the pieces that its code calls.
import { PIECES, pieceFeatures } from "../emit/pieces.js";
import { join, quote, type Shell, sh, verbatim } from "../emit/shell.js";
import { stop } from "../emit/step.js";
import { Toolbox } from "../emit/toolbox.js";
import { helpLines } from "../render/help.js";
import { pageOf, renderVersion } from "../render/page.js";
import { hasVersion } from "../spec/lookup.js";
import type { Command, Spec } from "../spec/spec.js";
import { compileCommands, fixedCodeFor, MATCHER_FILES, matcherTailoring } from "./matcher.js";
import { Numbering } from "./numbering.js";
import built from "./sh/built.sh";

/** With more commands than this, each is kept as text until it is named: bash reads text faster than code. */
const MOST_EAGER_COMMANDS = 3;
const GROUP_SIZE = 16;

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

/** A function that runs `code`, and then `after`. Until it is called, bash only skips over the code. */
function deferred(name: Shell, after: Shell, code: Shell): Shell {
  let end = "BASHTAG";
  while (code.includes(`\n${end}`)) end += "_";
  return sh`${name}() {\n  _bashtag_define <<'${verbatim(end)}'${after}\n${code}\n${verbatim(end)}\n}`;
}

/** In parts, since bash is slower with one long compound command. `alsoCalls` is further code in the block whose pieces are needed. */
export function builtParser(spec: Spec, root: Command, alsoCalls: string): Shell[] {
  const numbering = new Numbering([root], spec.prefix);
  const target = { spec, numbering, isBuilt: true };
  const isLazy = numbering.commands.length > MOST_EAGER_COMMANDS;
  const livePieces = new Toolbox(PIECES, { features: new Set(pieceFeatures(spec)), prefix: spec.prefix });
  const commands = compileCommands(target, (code) => (livePieces.namesFor(code).length > 0 ? sh`:` : undefined));
  const features = ["built", root.isFunction ? "function" : "script", ...(isLazy ? ["chunks"] : [])];
  const tailoring = matcherTailoring(target, [...features, ...pieceFeatures(spec)], {
    succeed: quote(stop(root, 0)),
    fail: quote(stop(root, 1)),
    scriptName: quote(quote(root.isFunction ? root.name : spec.scriptName)),
  });
  const toolbox = new Toolbox([...MATCHER_FILES, ...PIECES, built], tailoring);
  const { common, rare } = fixedCodeFor(toolbox, `_bashtag_parse _bashtag_define ${commands.join("\n")} ${alsoCalls}`);
  const abouts = numbering.commands.map(about);
  const loaders = isLazy
    ? commands.map((code, number) => deferred(sh`_bashtag_define_${number}`, sh``, join([code, abouts[number]])))
    : [];
  const groups = Array.from({ length: Math.ceil(loaders.length / GROUP_SIZE) }, (_, index) =>
    join(loaders.slice(index * GROUP_SIZE, (index + 1) * GROUP_SIZE)),
  );
  return [
    common,
    join([
      sh`# The rest is kept as text until it is needed, since bash reads text faster than code.`,
      deferred(sh`_bashtag_rare`, sh` && "$@"`, join([rare, ...(isLazy ? [] : abouts)])),
    ]),
    ...groups,
    isLazy ? sh`_bashtag_load_command() { "_bashtag_define_$1" || _bashtag_error=1; }` : join(commands),
  ];
}
