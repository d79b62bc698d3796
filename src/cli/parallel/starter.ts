// How a job starts the script again, for one function or one task.
import { join, name, quote, quoteAll, type Shell, sh } from "../../emit/shell.js";
import type { Spec } from "../../spec/spec.js";
import { hasStrayBytes } from "../../text/bytes.js";
import { isVariableName } from "../../text/variable-name.js";
import type { Invocation } from "../host.js";
import { JOB } from "../inner-call.js";

export interface Starter {
  readonly env: NodeJS.ProcessEnv;
  /** For sh. `before` comes first, and `words` are what the parser line gets after the mark of a job. */
  codeFor(words: readonly string[], before?: Shell): Shell;
}

/** Node cannot pass a variable that is not UTF-8, so sh sets those. */
export function passingOf({ environment }: Invocation): { env: NodeJS.ProcessEnv; exports: Shell } {
  const stray = [...environment].filter(([key, value]) => hasStrayBytes(value) && isVariableName(key));
  return {
    env: Object.fromEntries([...environment].filter(([, value]) => !hasStrayBytes(value))),
    exports: join(stray.map(([key, value]) => sh`export ${name(key)}=${quote(value)}`)),
  };
}

export function runCommand(path: string, { launcher }: Invocation): Shell {
  return quoteAll([`${launcher.get("home")}/bin/bashtag`, "--argc-run", path]);
}

export function starterOf(spec: Spec, path: string, invocation: Invocation): Starter {
  const { env, exports } = passingOf(invocation);
  const start = sh`exec ${runCommand(path, invocation)} ${quote(JOB)}`;
  return {
    env: { ...env, ARGC_PARALLEL: "1", ARGC_INNER_CALL: spec.realPath },
    codeFor: (words, before) => sh`${join([exports, before])}\n${start} ${quoteAll(words)} </dev/null\n`,
  };
}
