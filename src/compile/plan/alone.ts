// One task of a pool. Its checks and questions are through, and its dependencies are the pool's business.
import { withPieces } from "../../emit/emit.js";
import { callCode, loading, pieceContext } from "../../emit/frame.js";
import { join, type Shell, sh } from "../../emit/shell.js";
import { freshState } from "../../emit/state.js";
import type { Command, Spec } from "../../spec/spec.js";
import { DIRECT } from "../dialect.js";
import { toolboxOf } from "../matcher.js";
import { schedulerFitting } from "./code.js";

/** What the parser line gives for it. `state` is from the survey, and may hold secrets, so `set -x` is kept from it. */
export function aloneCode(spec: Spec, command: Command, state: Shell): Shell {
  const toolbox = toolboxOf({ spec, root: spec.root, dialect: DIRECT }, schedulerFitting(spec, false));
  const code = join([
    toolbox.definitionsFor("_bashtag_suspend_options _bashtag_resume_options _bashtag_restore"),
    freshState(spec),
    loading(spec, spec.root),
    pieceContext(spec, command),
    sh`_bashtag_suspend_options`,
    sh`[[ $_bashtag_call_options != *a* ]] || builtin set -a`,
    state,
    sh`_bashtag_resume_options`,
    callCode(spec, command),
    sh`builtin exit`,
  ]);
  return withPieces(code, spec);
}
