# shellcheck shell=bash disable=SC2034,SC2154
# Before and after a task with @sources or @outputs. src/cli/verbs/gate.ts is the other end.

# STEP WORD...: the values may be secret, so they go through a pipe.
_bashtag_ask_gate() {
  builtin printf '%s\0' "$_bashtag_task_label" "$_bashtag_task_state" |
    "$_bashtag_launcher" --argc-gate "$1" "$_bashtag_task_script" "$_bashtag_task_name" "$2" "$3"
}

_bashtag_has_proof() {
  [[ ${_bashtag_run_flags-} != *force* ]] || builtin return 1
  builtin printf %s "$_bashtag_task_state" 2>/dev/null |
    "$_bashtag_launcher" --argc-proof check "$_bashtag_task_script" "$_bashtag_task_name" 2>/dev/null
}

# Has status 1 if the task is up to date. Without a clear answer it runs.
_bashtag_begin_task() {
  builtin local _bashtag_answer
  _bashtag_task_run='' _bashtag_answer='<skip>'
  _bashtag_has_proof || _bashtag_answer=$(_bashtag_ask_gate begin "$$" "${_bashtag_run_flags-}")
  case $_bashtag_answer in
    *'<skip>'*)
      _bashtag_say 'bashtag: ' "$_bashtag_task_label is up to date"
      builtin return 1
      ;;
    *'<run>'*'</run>'*)
      _bashtag_answer=${_bashtag_answer#*'<run>'}
      _bashtag_task_run=${_bashtag_answer%%'</run>'*}
      builtin export "ARGC_RUNS=${ARGC_RUNS-} $_bashtag_task_run"
      ;;
  esac
  builtin return 0
}

# STATUS
_bashtag_end_task() {
  [[ -n $_bashtag_task_run ]] || builtin return 0
  ARGC_RUNS=${ARGC_RUNS% *}
  [[ -n $ARGC_RUNS ]] || builtin unset ARGC_RUNS
  _bashtag_ask_gate end "$_bashtag_task_run" "$1" >/dev/null
}
