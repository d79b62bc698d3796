// The fixed pieces of bash that printed code calls. Both matchers print these same ones.
import { configOf } from "../spec/config.js";
import type { Spec } from "../spec/spec.js";
import { unexporting } from "./deferral.js";
import { hookConstants } from "./hooks.js";
import ask from "./sh/ask.sh";
import checks from "./sh/checks.sh";
import choices from "./sh/choices.sh";
import config from "./sh/config.sh";
import fileText from "./sh/file-text.sh";
import forward from "./sh/forward.sh";
import help from "./sh/help.sh";
import hook from "./sh/hook.sh";
import iniFormat from "./sh/ini.sh";
import question from "./sh/question.sh";
import report from "./sh/report.sh";
import state from "./sh/state.sh";
import unread from "./sh/unread.sh";
import use from "./sh/use.sh";
import args from "./sh/use-args.sh";
import ini from "./sh/use-ini.sh";
import iniWrite from "./sh/use-ini-write.sh";
import log from "./sh/use-log.sh";
import ui from "./sh/use-ui.sh";
import yaml from "./sh/use-yaml.sh";
import values from "./sh/values.sh";
import { join, type Shell } from "./shell.js";
import { Toolbox } from "./toolbox.js";

export const PIECES: readonly string[] = [
  state,
  report,
  help,
  unread,
  choices,
  config,
  checks,
  values,
  forward,
  ask,
  question,
  use,
  ui,
  fileText,
  iniFormat,
  ini,
  iniWrite,
  yaml,
  log,
  hook,
  args,
];

export function pieceFeatures(spec: Spec): string[] {
  return [
    ...(configOf(spec.root).length > 0 ? ["config"] : []),
    ...(spec.functions.has("_argc_before") ? ["before"] : []),
    ...(spec.sharesVariables ? ["shares"] : []),
  ];
}

export function piecesOf(spec?: Spec): Toolbox {
  return new Toolbox(PIECES, {
    features: new Set([...(spec ? pieceFeatures(spec) : []), "wide"]),
    prefix: spec?.prefix ?? "argc_",
    constants: hookConstants(spec),
  });
}

/** The named pieces as printed code. */
export function printedPieces(pieces: Toolbox, names: readonly string[]): Shell {
  return join([pieces.definitions(names), unexporting(names)]);
}
