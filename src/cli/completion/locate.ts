// Finds the script that describes a command. It only reads: whatever it finds is not run for that.
import { trimmedFor } from "../../complete/trim.js";
import type { Environment } from "../../match/outcome.js";
import { ScriptError } from "../../tags/fault.js";
import { decodeVerbatim, looksBinary } from "../../text/decode.js";
import { absolute, nameOf, namesIn, readContents, statusOf, within } from "../files.js";
import { examineScript, type Script } from "../load.js";

export interface Located {
  readonly script: Script;
  /** The words from the one that names the script. */
  readonly words: readonly string[];
}

/** As much of it as these words need, or nothing for what is no script. A fault in a tag does not hide the other tags. */
export function readScript(path: string, words: readonly string[], environment: Environment): Script | undefined {
  // A pipe would never end, and a large program is not worth reading whole.
  if (!statusOf(path)?.isFile()) return undefined;
  try {
    if (looksBinary(decodeVerbatim(readContents(path, 1023).bytes))) return undefined;
    const script = examineScript(absolute(path, environment), (source) => ({
      ...source,
      text: trimmedFor(words.slice(1), source.text),
    }));
    const hasTags = script.sources.main.tokens.tokens.some(({ tag }) => tag !== "function");
    return hasTags || script.spec.parserLines.length > 0 ? script : undefined;
  } catch (error) {
    if (error instanceof ScriptError) return undefined;
    throw error;
  }
}

function isProgram(path: string): boolean {
  const status = statusOf(path);
  return status?.isFile() === true && (status.mode & 0o111n) !== 0n;
}

function foldersIn(variable: string, environment: Environment): string[] {
  return (environment.get(variable) ?? "").split(":").filter(Boolean);
}

/** The rest of the name of each program on PATH whose name starts so. */
export function programsStartingWith(start: string, environment: Environment): string[] {
  return foldersIn("PATH", environment).flatMap((folder) =>
    namesIn(folder)
      .filter((name) => name.startsWith(start) && isProgram(within(folder, name)))
      .map((name) => name.slice(start.length)),
  );
}

/** A path that is a script itself; else `COMMAND/SUBCOMMAND.sh`, `COMMAND.sh`, and the program on PATH. */
export function locate(words: readonly string[], environment: Environment): Located | undefined {
  const [command = "", subcommand = ""] = words;
  const name = nameOf(command).replace(/\.sh$/, "");
  const kept = (file: string): string[] =>
    foldersIn("ARGC_COMPLETIONS_PATH", environment).map((folder) => within(folder, file));
  const first = (paths: readonly string[], from = 0): Located | undefined => {
    const path = paths.find((each) => statusOf(each)?.isFile());
    const script = path === undefined ? undefined : readScript(path, words.slice(from), environment);
    return script && { script, words: words.slice(from) };
  };
  const described = (): Located | undefined =>
    (/^\w[^/]*$/.test(subcommand) ? first(kept(`${name}/${subcommand}.sh`), 1) : undefined) ??
    first(kept(`${name}.sh`));
  if (command.includes("/")) return first([command]) ?? described();
  const onPath = foldersIn("PATH", environment).map((folder) => within(folder, command));
  return described() ?? first(onPath.filter(isProgram));
}
