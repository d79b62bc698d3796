// A tree of commands to a matcher: the functions of each command, and the fixed shell that they call.

import { hookConstants } from "../emit/hooks.js";
import { PIECES, pieceFeatures } from "../emit/pieces.js";
import { quote, type Shell, sh } from "../emit/shell.js";
import { Toolbox } from "../emit/toolbox.js";
import type { Command } from "../spec/spec.js";
import { CONFIG_FILES } from "./config/config.js";
import { DOTENV_FILES } from "./dotenv/dotenv.js";
import { featuresOf } from "./features.js";
import type { Code } from "./lines.js";
import { choosingFunctions, endingFunctions } from "./run/endings.js";
import lists from "./run/sh/lists.sh";
import type { PieceSupply } from "./run/steps.js";
import { loopFunctions, oddFunctions } from "./scan/loop.js";
import options from "./scan/sh/options.sh";
import scan from "./scan/sh/scan.sh";
import spellings from "./scan/sh/spellings.sh";
import words from "./scan/sh/words.sh";
import { settleFunctions } from "./settle/settle.js";
import settle from "./settle/sh/settle.sh";
import type { Target } from "./target.js";

export const MATCHER_FILES: readonly string[] = [
  words,
  options,
  spellings,
  scan,
  settle,
  lists,
  ...DOTENV_FILES,
  ...CONFIG_FILES,
];

/** All that a command needs but its help. */
export function commandFunctions(target: Target, command: Command): Code {
  return [usualFunctions(target, command), oddFunctions(target, command)];
}

/** What a command needs for a command line that is usual, and right. */
export function runningFunctions(target: Target, command: Command, supply?: PieceSupply): Code {
  return [loopFunctions(target, command), settleFunctions(target, command), endingFunctions(target, command, supply)];
}

/** Those, and what a choice function needs. */
export function usualFunctions(target: Target, command: Command, supply?: PieceSupply): Code {
  return [runningFunctions(target, command, supply), choosingFunctions(target, command, supply)];
}

export interface Fitting {
  /** The shell of the form that the matcher takes, such as a built script's. */
  readonly files?: readonly string[];
  readonly features?: readonly string[];
  readonly constants?: Readonly<Record<string, Shell>>;
  readonly readable?: boolean;
}

/** The fixed functions. In the script's own bash the pieces are among them; in the launcher they are only text. */
export function toolboxOf(target: Target, { files = [], features = [], constants, readable }: Fitting = {}): Toolbox {
  const { spec, dialect } = target;
  const isDirect = dialect.name === "direct";
  const own = featuresOf(target);
  return new Toolbox([...new Set([...MATCHER_FILES, ...(isDirect ? PIECES : []), ...files])], {
    features: new Set([...own, ...features, ...pieceFeatures(spec)]),
    prefix: spec.prefix,
    readable,
    constants: {
      sign: own.has("plus") ? sh`[-+]` : sh`-`,
      blanks: isDirect ? sh`$' \\t\\n'` : quote(" \t\n"),
      ...hookConstants(spec),
      ...constants,
    },
  });
}
