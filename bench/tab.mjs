// One TAB in each workload, called as the hook for bash calls it.

/** The line up to the cursor, and the replies. */
const LINES = {
  small: ["-v --env prod --", /^nospace\n--tag\n--help\n--version$/],
  "choice functions": ["--region west a", /^space\napi$/],
  large: ["job150 --option3 x --", /^nospace(\n--option\d+){19}\n--help$/],
};

/** A command for `time`. `script` is the workload's, with the `eval` line. */
export function tabCommand(workload, script) {
  const [line, prints] = LINES[workload];
  return [`bashtag --argc-compgen bash --hook './${script} ${line}' '' '=:' 9 ''`, prints];
}
