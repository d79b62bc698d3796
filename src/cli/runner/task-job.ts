// The job that runs one task. The script starts again, and its parser line is handed the code without a start of Node.
import { aloneCode } from "../../compile/plan/alone.js";
import { join, name, quote, type Shell, sh, verbatim } from "../../emit/shell.js";
import type { Spec } from "../../spec/spec.js";
import type { Task } from "../fresh/gate.js";
import { Job } from "../parallel/job.js";
import type { Starter } from "../parallel/starter.js";

/** No program starts with a variable over 128 KB. bin/lib/verbs/eval.sh puts the parts together. */
const PART = /.{1,30000}/gsu;

/** The values may be secret, so they are in no command line. `before` is for sh. */
export function taskJob(spec: Spec, starter: Starter, { command, state }: Task, before: Shell): Job {
  const forget = sh`builtin unset ARGC_INNER_CALL ARGC_PARALLEL "\${!ARGC_TASK_CODE@}"`;
  const parts = join([forget, aloneCode(spec, command, verbatim(state))]).match(PART) ?? [];
  const exports = parts.map((part, at) => sh`export ${name(`ARGC_TASK_CODE_${at}`)}=${quote(part)}`);
  return new Job(starter.codeFor([], join([before, sh`export ARGC_TASK_CODE=${parts.length}`, ...exports])));
}
