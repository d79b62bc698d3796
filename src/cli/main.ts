// The entry that the launcher starts, as `VERB WORD...`. It is the one place that ends the process.
import { renderFault } from "../render/errors.js";
import { type Fault, ScriptError } from "../tags/fault.js";
import { message } from "../text/messages.js";
import { suggest } from "../text/suggest.js";
import { ACTIONS } from "./actions.js";
import { type Invocation, readInvocation, styleOf, write } from "./host.js";
import { readCall } from "./read-call.js";
import { refuse } from "./verb.js";
import { INNER_VERBS, VERBS } from "./verbs.js";

async function dispatch({ words: [name = "", ...words], ...rest }: Invocation): Promise<number> {
  const verb = [...VERBS, ...INNER_VERBS].find((each) => each.name === name);
  const load = verb && ACTIONS[verb.name];
  if (!verb || !load) {
    const spellings = VERBS.map((each) => `--argc-${each.name}`);
    refuse(`unknown verb '--argc-${name}'`, suggest(`--argc-${name}`, spellings));
  }
  const invocation = { ...rest, words };
  const asksHelp = !verb.passesWords && words.length === 1 && /^(?:-h|--help)$/.test(words[0] ?? "");
  if (asksHelp) return (await import("./own-help.js")).printHelp(invocation, verb);
  const call = await readCall(verb, invocation);
  return (await load()).action(call);
}

function faultOf(error: unknown): Fault {
  if (error instanceof ScriptError) return error.fault;
  return { message: message("refused", { reason: error instanceof Error ? error.message : String(error) }) };
}

async function main(): Promise<void> {
  const invocation = readInvocation();
  process.exitCode = await dispatch(invocation).catch((error: unknown) => {
    write(2, renderFault(faultOf(error), styleOf(2, invocation.environment)));
    return 1;
  });
  // All output is written. Left to end by itself, Node would first take the heap apart.
  if (process.getActiveResourcesInfo().length === 0) process.exit();
}

void main();
