// One TAB in each workload, called as the hook for bash calls it.

/** The line up to the cursor, and the first reply. */
const LINES = {
  small: ["-v --env prod --", "--tag"],
  "choice functions": ["--region west a", "api"],
  large: ["job150 --option3 x --", "--option0"],
};

/** A command for `time` in run.mjs: its code and what it must print. `script` is the workload's, with the `eval` line. */
export function tabCommand(workload, script, bash) {
  const [line, first] = LINES[workload];
  const code = `bashtag --argc-compgen bash --hook './${script} ${line}' '' '=:' 9 ''`;
  const printed = bash(code).trim();
  if (printed.split("\n")[1] !== first) throw new Error(`TAB after "${line}" printed "${printed}"`);
  return [code, printed];
}

/** The most that one TAB may take in each workload, in floors of the small one. */
export const TAB_TARGETS = [1, 3, 1.5];
