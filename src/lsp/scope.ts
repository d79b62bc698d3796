// Which parameters a line of code can see.
import { functionsNamedBy } from "../lint/subject.js";
import { type Line, namesIn } from "../spec/lines.js";
import { chainOf, commandsBelow, memoize, usableEnvsOf } from "../spec/lookup.js";
import type { Command, Parameter } from "../spec/spec.js";
import { type Script, tagsByCommand } from "./script.js";

function add<Value>(index: Map<string, Value[]>, key: string, value: Value): void {
  const values = index.get(key);
  if (values) values.push(value);
  else index.set(key, [value]);
}

/** For each function, the functions that name it, and the commands that run it or name it in a tag. */
const usersOf = memoize((script: Script) => {
  const callers = new Map<string, string[]>();
  const commands = new Map<string, Command[]>();
  for (const line of script.lines) {
    if (line.kind !== "code" || !line.inFunction) continue;
    for (const name of namesIn(line)) if (script.spec.functions.has(name)) add(callers, name, line.inFunction);
  }
  for (const [command, tags] of tagsByCommand(script)) {
    const own = command.isFunction ? command.name : command.run;
    for (const name of [...(own ? [own] : []), ...tags.flatMap(functionsNamedBy)]) add(commands, name, command);
  }
  return { callers, commands };
});

/** The commands during which a function may run. One that nothing is seen to call, such as a hook, may run for any. */
function commandsRunning(script: Script, functionName: string): Command[] {
  const { callers, commands } = usersOf(script);
  const own = commands.get(functionName)?.filter(({ run }) => run === functionName) ?? [];
  // A command's name is often a plain word of other code, as in `npm install`.
  if (own.length > 0) return own;
  const reaching = new Set([functionName]);
  for (const name of reaching)
    if (!commands.has(name)) for (const caller of callers.get(name) ?? []) reaching.add(caller);
  const found = [...reaching].flatMap((name) => commands.get(name) ?? []);
  return found.length > 0 ? found : commandsBelow(script.spec.root);
}

/** Its own come first. An ancestor's positionals are set only when that one runs. */
function visibleFrom(command: Command): Parameter[] {
  const shared = chainOf(command)
    .reverse()
    .flatMap((level) => [...level.options, ...level.symbols, ...usableEnvsOf(level)]);
  const all = [...command.positionals, ...(command.others ? [command.others] : []), ...shared];
  return all.filter(({ request, kind }) => !request || (request !== "completions" && kind === "option"));
}

const knownScopes = memoize((_script: Script) => new Map<string | undefined, ReadonlyMap<string, Parameter[]>>());

/** By variable. One may have several declarations, in a function that several commands share. */
export function scopeOf(script: Script, { inFunction }: Line): ReadonlyMap<string, readonly Parameter[]> {
  const known = knownScopes(script).get(inFunction);
  if (known) return known;
  const commands = inFunction ? commandsRunning(script, inFunction) : [];
  const scope = new Map<string, Parameter[]>();
  for (const parameter of new Set([...commands, script.spec.root].flatMap(visibleFrom))) {
    add(scope, parameter.variable, parameter);
  }
  knownScopes(script).set(inFunction, scope);
  return scope;
}
