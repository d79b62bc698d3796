# shellcheck shell=bash disable=SC2034,SC2154
# The short cut for a call whose tasks and values are all known beforehand. ../straight.ts says which those are.

# NUMBER VARIABLE...: runs the dependencies of the named task, whose own variables these are. A failure ends the script.
_bashtag_run_straight() {
  _bashtag_suspend_options
  _bashtag_use=0
  _bashtag_call_stops='' _bashtag_call_failures='' _bashtag_task_role=dependency _bashtag_uses=() _bashtag_labels=()
  _bashtag_take_traps
  "_bashtag_needs_$1"
  builtin shift
  _bashtag_task_setup="${1+builtin unset -v \"\$@\";} ${_bashtag_call_err_trap:+$_bashtag_call_err_trap;}"
  _bashtag_task_setup+="${_bashtag_call_folds:+builtin shopt -s nocasematch;} ${_bashtag_call_options:+builtin set -$_bashtag_call_options}"
  _bashtag_call_status=0 _bashtag_task_status=0 _bashtag_task_is_running=1
  _bashtag_fork_each "$@"
  _bashtag_note_status "$_bashtag_task_status"
  _bashtag_task_is_running='' _bashtag_task_label=${_bashtag_labels[_bashtag_use]-} _bashtag_call_goes_on=1
  ((_bashtag_task_status == 0)) || _bashtag_report_failure
  _bashtag_close_call
}

# USE NUMBER LABEL: USE stands for the command NUMBER with certain words.
_bashtag_need() {
  [[ -z ${_bashtag_labels[$1]-} ]] || builtin return 0
  _bashtag_labels[$1]=$3
  "_bashtag_needs_$2"
  _bashtag_uses+=("$1")
}

# VARIABLE...: each command in this loop costs far more than elsewhere, since it follows a fork.
_bashtag_fork_each() {
  for _bashtag_use in "${_bashtag_uses[@]}"; do
    [[ ! -t 2 ]] || _bashtag_task_label=${_bashtag_labels[_bashtag_use]} _bashtag_announce_task
    (
      builtin eval "$_bashtag_task_setup"
      "_bashtag_use_$_bashtag_use"
    )
    _bashtag_task_status=$?
    [[ $_bashtag_task_status$_bashtag_call_signal == 0 ]] || builtin break
  done
}
