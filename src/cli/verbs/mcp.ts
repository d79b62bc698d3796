import { ScriptError } from "../../tags/fault.js";
import { absolute, isSameFile, statusOf } from "../files.js";
import { STDIN } from "../load.js";
import { Catalog } from "../mcp/catalog.js";
import { Session } from "../mcp/server.js";
import { nearestTaskFile } from "../tasks.js";
import { type Action, type Call, refuse } from "../verb.js";

/** A timer cannot hold much more. */
const MOST_SECONDS = 1_000_000;

function secondsOf({ flags: { timeout } }: Call): number | undefined {
  if (timeout === undefined) return undefined;
  const seconds = /^\d*\.?\d+$/.test(String(timeout)) ? Number(timeout) : 0;
  if (seconds > 0 && seconds <= MOST_SECONDS) return seconds;
  refuse(
    `--timeout takes a number of seconds, above 0 and up to ${MOST_SECONDS}${timeout ? `, not '${timeout}'` : ""}`,
  );
}

function pathsOf(call: Call): string[] {
  if (call.words.includes(STDIN)) refuse("--mcp cannot read a script from stdin, which is the client's");
  const paths =
    call.words.length > 0 ? call.words.map((word) => absolute(word, call.environment)) : [nearestTaskFile(call)];
  return paths.filter((path, at) => !paths.slice(0, at).some((other) => isSameFile(statusOf(other), statusOf(path))));
}

export const action: Action = (call) => {
  const seconds = secondsOf(call);
  const catalog = new Catalog(pathsOf(call), call.flags.yes === true, call);
  const [fault] = catalog.faults();
  if (fault) throw new ScriptError(fault);
  return new Session(catalog, { invocation: call, seconds }).serve();
};
