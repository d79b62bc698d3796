// Starts a script to run one choice function: the only thing that TAB ever runs.
import { spawn } from "node:child_process";
import { type Offer, withOutput } from "../../complete/offer.js";
import { LIMITS } from "../../spec/spec.js";
import { isTaskFile } from "../../spec/task-file.js";
import { ARGC_BLOCK_START } from "../../tags/built-block.js";
import { mentionsEval } from "../../tags/parser-line.js";
import { fromBytes } from "../../text/bytes.js";
import { absolute, folderOf, within } from "../files.js";
import type { Invocation } from "../host.js";
import { CHOOSER } from "../inner-call.js";
import type { Script } from "../load.js";
import { startOf } from "../start.js";

const PATIENCE_SECONDS = 4;
/** For what a function started to clean up after SIGTERM, and for its last output to arrive. */
const GRACE_MILLISECONDS = 100;
const INTERRUPTS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

/** Only a parser line that gets the script's words stops the script after the function. */
function stopsAtParserLine(script: Script): boolean {
  // The line that stands for argc's block is only in our reading of the script.
  if (script.isBuilt && script.dependencies[0].bytes?.includes(ARGC_BLOCK_START)) return false;
  const { text, tokens } = script.sources.main;
  const hasLine =
    tokens.parserLines.some(({ scope, words }) => scope === "script" && words.includes("@")) ||
    tokens.code.some(({ source }) => mentionsEval(source) && /^\s*(?:eval|source|\.)\s.*\$0\b.*\$@/.test(source));
  const shebang = /^#!.*/.exec(text)?.[0];
  return (
    hasLine && startOf(script) === "as-is" && (shebang === undefined || /\b(?:sh|bash|bashtag|argc)\b/.test(shebang))
  );
}

/** What it printed, or nothing if it was given up. A session of its own keeps it from the terminal. */
function outputOf(shell: string, words: readonly string[], cwd: string, env: NodeJS.ProcessEnv): Promise<string> {
  const child = spawn(shell, words, { cwd, env, detached: true, stdio: ["ignore", "pipe", "ignore"] });
  const parts: Buffer[] = [];
  let [size, isGivenUp] = [0, false];
  const signalAll = (signal: NodeJS.Signals): void => {
    try {
      if (child.pid) process.kill(-child.pid, signal);
    } catch {
      // They have all ended.
    }
  };
  const giveUp = (): void => {
    if (isGivenUp) return;
    isGivenUp = true;
    signalAll("SIGTERM");
    setTimeout(() => signalAll("SIGKILL"), GRACE_MILLISECONDS * 3);
  };
  const seconds = Number(env.BASHTAG_COMPLETION_TIMEOUT);
  const timer = setTimeout(giveUp, 1000 * (seconds > 0 ? Math.min(seconds, 3600) : PATIENCE_SECONDS));
  for (const signal of INTERRUPTS) process.on(signal, giveUp);
  child.stdout.on("data", (part: Buffer) => {
    size += part.length;
    if (size > LIMITS.bytes) giveUp();
    else parts.push(part);
  });
  // A job that the function left in the background may hold the pipe open.
  child.on("exit", () => setTimeout(() => setImmediate(() => child.stdout.destroy()), GRACE_MILLISECONDS).unref());
  return new Promise((done) => {
    const finish = (): void => {
      clearTimeout(timer);
      for (const signal of INTERRUPTS) process.off(signal, giveUp);
      done(isGivenUp ? "" : fromBytes(Buffer.concat(parts)));
    };
    child.on("error", finish).on("close", finish);
  });
}

/** Adds what the offer's choice functions print. `words` go from the program's name to the word at the cursor. */
export async function withChoices(
  offer: Offer,
  script: Script,
  words: readonly string[],
  lastArgument: string,
  { environment, launcher }: Invocation,
): Promise<Offer> {
  if (!stopsAtParserLine(script)) return offer;
  const { file } = script.spec;
  const isTask = isTaskFile(file, environment.get("ARGC_SCRIPT_NAME"));
  const folder = isTask ? folderOf(file) : ".";
  const bin = `${launcher.get("home")}/bin`;
  const env = {
    ...process.env,
    ...(isTask && { ARGC_PWD: absolute(".", environment), PWD: folder }),
    // Without its parser, a script would run on past the line.
    PATH: `${environment.get("PATH")}:${bin}:${bin}/path`,
    ARGC_COMPGEN: "1",
    ARGC_INNER_CALL: script.spec.realPath,
    ARGC_CWORD: offer.stem,
    ARGC_LAST_ARG: lastArgument,
    ARGC_OS: process.platform === "darwin" ? "macos" : process.platform,
  };
  const shell = environment.get("ARGC_SHELL_PATH") || environment.get("ARGC_SHELL") || "bash";
  const outputs = await Promise.all(
    offer.choosers.map((name) => outputOf(shell, [file, CHOOSER, name, ...words], folder, env)),
  );
  const chosen = outputs.reduce(withOutput, offer);
  const { cd } = chosen.controls;
  return cd && !cd.startsWith("~") ? { ...chosen, controls: { ...chosen.controls, cd: within(folder, cd) } } : chosen;
}
