# shellcheck shell=bash disable=SC2034,SC2154
# Runs the task at hand in a subshell, unless it is up to date, and notes how it ended.

# As for _bashtag_visit.
_bashtag_perform_task() {
  # The only task that was named needs no shell of its own, unless something has to follow it.
  if _bashtag_is_only_named && [[ $_bashtag_task_traits != *followed* && -z $_bashtag_call_signal ]]; then
    _bashtag_task_has_run='' _bashtag_call_goes_on=1
    builtin return
  fi
  _bashtag_task_has_run=1 _bashtag_call_goes_on=''
  #if runner
  if [[ $_bashtag_task_traits == *tracked* ]]; then
    _bashtag_begin_task
    if (($? == 1)); then
      _bashtag_call_goes_on=1
      builtin return
    fi
    _bashtag_task_is_tracked=1
  fi
  #end
  _bashtag_note_status 0
  ((_bashtag_task_status)) || _bashtag_fork_task "$@"
  #if runner
  [[ -z $_bashtag_task_is_tracked ]] || _bashtag_end_task "$_bashtag_task_status"
  _bashtag_task_is_tracked=''
  #end
  ((_bashtag_task_status == 0)) || _bashtag_report_failure
}

_bashtag_is_only_named() { [[ $_bashtag_task_role == named && ${#_bashtag_named_keys[@]} == 1 ]]; }

_bashtag_fork_task() {
  #if finally
  _bashtag_owe "${_bashtag_task_finally[@]}"
  #end
  if [[ -t 2 ]] && ! _bashtag_is_only_named; then _bashtag_announce_task; fi
  _bashtag_task_is_running=1
  if [[ -n $_bashtag_task_state ]]; then
    (_bashtag_resume_task)
  else
    builtin shift 4
    (_bashtag_invoke_task run "$@")
  fi
  _bashtag_note_status "$?"
  _bashtag_task_is_running=''
}

_bashtag_announce_task() {
  if _bashtag_has_color 2; then
    _bashtag_say '\033[2m> ' "$_bashtag_task_label"
    builtin printf '\033[22m' >&2
  else
    _bashtag_say '> ' "$_bashtag_task_label"
  fi
}

# A status cannot tell a return from an exit, after which the rest of the script must not run. The signal can.
_bashtag_resume_task() {
  _bashtag_isolate
  [[ $_bashtag_call_options != *a* ]] || builtin set -a
  builtin eval "$_bashtag_task_state"
  _bashtag_resume_script
  "_bashtag_task_call_$_bashtag_task_number"
  [[ $_bashtag_task_role != named ]] || builtin kill -s URG "$$" 2>/dev/null || builtin true
  builtin exit "$_bashtag_task_result"
}

# STATUS: a task that ends well on Ctrl-C stops the call all the same.
_bashtag_note_status() {
  _bashtag_task_status=$1
  [[ -n $_bashtag_call_signal ]] || builtin return 0
  _bashtag_call_signal='' _bashtag_call_stops=1
  ((_bashtag_task_status)) || _bashtag_task_status=130
}

_bashtag_report_failure() {
  ((_bashtag_call_status)) || _bashtag_call_status=$_bashtag_task_status
  _bashtag_call_failures+=${_bashtag_call_failures:+, }$_bashtag_task_label
  _bashtag_is_only_named ||
    _bashtag_title='' _bashtag_fail "{{taskFailed name=$_bashtag_task_label status=$_bashtag_task_status}}"
}
