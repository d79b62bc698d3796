// The machine's part of matching, for a look at what the script will make of some words.
import type { Surroundings, Tool } from "../../mcp/tools.js";
import { matchOptions } from "../evaluate.js";
import { statusOf } from "../files.js";
import type { Invocation } from "../host.js";
import { CHOOSER, JOB } from "../inner-call.js";

/** What a named pipe holds is the script's to read, and /dev/stdin is the client's. */
function isPlainFile(path: string): boolean {
  return statusOf(path)?.isFile() ?? false;
}

export function surroundingsOf({ spec }: Tool, invocation: Invocation): Surroundings {
  const options = matchOptions(spec, invocation);
  return {
    ...options,
    environment: invocation.environment,
    reservedWords: [CHOOSER, JOB],
    readDotenv: (path, index) => (isPlainFile(path) ? options.readDotenv?.(path, index) : undefined),
    readConfig: (path) => (isPlainFile(path) ? options.readConfig?.(path) : undefined),
  };
}
