// What --eval and --eval-fn share: a script and words to printed code, with the machine's part of matching.
import { emit, emitFault } from "../emit/emit.js";
import type { Shell } from "../emit/shell.js";
import { type MatchOptions, match } from "../match/match.js";
import { type Command, LIMITS, type Spec } from "../spec/spec.js";
import { inTaskFolder, isTaskFile } from "../spec/task-file.js";
import { ScriptError } from "../tags/fault.js";
import { cleanText, decodeVerbatim, looksBinary } from "../text/decode.js";
import { externalFinder, listExternals } from "./externals.js";
import { absolute, fileError, folderOf, readContents, statusOf } from "./files.js";
import { type Invocation, widthIn, writeCode } from "./host.js";
import { loadScript, type Script } from "./load.js";

/** Tells the launcher that the printed code reports a fault. */
const FAULT_STATUS = 3;

const LOST_SCRIPT =
  "no such file or folder; if the script has changed folder, run it by its full path, or put its cd below the parser line";

const SHELL_FOR_SCRIPT = `this is the shell, not the script; a file that is sourced needs the line 'source bashtag "$@"', and one that is piped needs 'bashtag --run -' or --build`;

/** In a script that is piped to a shell, or sourced at its prompt, `$0` names that shell. */
function isShell(path: string): boolean {
  if (!/(^-?|\/)(ba|z)?sh$/.test(path)) return false;
  const status = statusOf(path);
  if (!status) return !path.includes("/");
  return status.isFile() && looksBinary(decodeVerbatim(readContents(path, 64).bytes));
}

/** A task file runs in its own folder. */
export function asItRuns(loaded: Script, { environment }: Invocation): Script {
  const path = loaded.spec.file;
  const isTask = isTaskFile(path, environment.get("ARGC_SCRIPT_NAME"));
  const spec = isTask ? inTaskFolder(loaded.spec, absolute(folderOf(path), environment)) : loaded.spec;
  return { ...loaded, spec };
}

/** Loads the script as it will run, and has its matcher cached if the launcher asks for that. */
export async function loadToRun(path: string, invocation: Invocation): Promise<Script> {
  const { launcher } = invocation;
  const file = path === "-" ? "./-" : path;
  if (isShell(file)) throw fileError(path, SHELL_FOR_SCRIPT);
  if (/^[^/]/.test(file) && !statusOf(file)) throw fileError(path, LOST_SCRIPT);
  const loaded = loadScript(file);
  const hasTags = loaded.sources.main.tokens.tokens.some(({ tag }) => tag !== "function");
  if (!hasTags && !loaded.dependencies[0].status?.isFile()) {
    throw fileError(path, "a pipe cannot be read twice; give the script to 'bashtag --run -'");
  }
  const script = asItRuns(loaded, invocation);
  if (launcher.get("entry")) (await import("./cache/store.js")).storeMatcher(script, invocation);
  return script;
}

function readCleanText(path: string): string | undefined | null {
  if (statusOf(path)?.isDirectory() ?? true) return undefined;
  try {
    const { bytes } = readContents(path, LIMITS.bytes);
    return bytes.length > LIMITS.bytes ? null : cleanText(decodeVerbatim(bytes));
  } catch {
    return null;
  }
}

/** Few files ask for the host's name, so its module is loaded only then. */
function machineVariable(name: string): string | undefined {
  return name === "HOSTNAME" ? process.getBuiltinModule("node:os").hostname() : process.geteuid?.().toString();
}

export function matchOptions(spec: Spec, _: Invocation): MatchOptions {
  return {
    findExternal: externalFinder(spec),
    readDotenv: readCleanText,
    readConfig: readCleanText,
    machine: machineVariable,
  };
}

export async function codeFor(
  spec: Spec,
  root: Command,
  words: readonly string[],
  invocation: Invocation,
): Promise<Shell> {
  const { environment } = invocation;
  const outcome = match(spec, words, environment, { ...matchOptions(spec, invocation), root });
  if (outcome.kind === "run" && (outcome.command.task || outcome.next)) {
    const { emitCall } = await import("../compile/plan/emit-call.js");
    const launcher = `${invocation.launcher.get("home")}/bin/bashtag`;
    return emitCall(spec, outcome, { launcher, hasRunnerFlags: Boolean(environment.get("BASHTAG_RUN")) });
  }
  if (outcome.kind !== "help") return emit(spec, outcome);
  return emit(spec, outcome, {
    width: widthIn(environment.get("TERM_WIDTH")),
    showsPrivate: environment.get("BASHTAG_SHOW_PRIVATE") === "1",
    externals: outcome.command.hasExternals ? listExternals(spec) : [],
  });
}

/** Prints the code, or else code that reports the script's fault and stops the caller. */
export async function printCode(scope: "script" | "function", makeCode: () => Promise<Shell>): Promise<number> {
  try {
    writeCode(await makeCode());
    return 0;
  } catch (error) {
    if (!(error instanceof ScriptError)) throw error;
    writeCode(emitFault(error.fault, scope));
    return FAULT_STATUS;
  }
}
