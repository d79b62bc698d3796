# shellcheck shell=bash disable=SC2034,SC2154
# Runs tasks one at a time, each in a subshell and after its dependencies. src/plan/plan.ts is its twin.
#
# The _bashtag_task_ variables describe the task at hand. Results come back in variables, since bash would ignore
# a task's set -e if any function on the way to it were tested.

# ROLE ENTRY...: adds their keys to _bashtag_task_after, and sets _bashtag_task_status if one has failed.
_bashtag_visit_all() {
  builtin local _bashtag_task_role _bashtag_task_entry
  _bashtag_task_role=$1
  builtin shift
  for _bashtag_task_entry; do
    builtin eval "builtin set -- $_bashtag_task_entry"
    _bashtag_visit "$@"
    _bashtag_task_after+=$_bashtag_visited_key$'\n'
    ((_bashtag_visited_status)) || builtin continue
    _bashtag_task_status=$_bashtag_visited_status
    [[ ${_bashtag_run_flags-} == *' keep-going '* && -z $_bashtag_call_stops$_bashtag_surveys ]] || builtin break
  done
}

# NUMBER CLEANUP TRAIT ROOT FROM WORD..., or NUMBER '' named KEY: sets _bashtag_visited_key and _bashtag_visited_status.
_bashtag_visit() {
  builtin local "_bashtag_task_number=$1" _bashtag_task_status=0 _bashtag_task_key='' _bashtag_task_root=''
  builtin local _bashtag_task_state='' _bashtag_task_words='' _bashtag_task_after='' _bashtag_task_label
  builtin local _bashtag_task_name _bashtag_task_traits _bashtag_task_depends _bashtag_task_finally
  _bashtag_task_depends=() _bashtag_task_finally=()
  #if runner
  _bashtag_load_command "$1"
  #end
  "_bashtag_task_about_$1"
  _bashtag_identify_task "$@"
  if ((_bashtag_task_status)); then
    _bashtag_report_failure
  elif _bashtag_is_among _bashtag_failed_keys; then
    _bashtag_task_status=1
  elif ! _bashtag_is_among _bashtag_done_keys; then
    _bashtag_visit_new "$@"
    _bashtag_done_keys[$1]+=$'\n'$_bashtag_task_key$'\n'
    ((_bashtag_task_status == 0)) || _bashtag_failed_keys[$1]+=$'\n'$_bashtag_task_key$'\n'
  fi
  _bashtag_visited_key=$_bashtag_task_key _bashtag_visited_status=$_bashtag_task_status
}

# As for _bashtag_visit: gives the task its key, its label and its entries. A plain one with no words costs no fork.
_bashtag_identify_task() {
  if [[ $3 == named ]]; then
    _bashtag_task_key=$4
  elif [[ $3 == bare ]]; then
    _bashtag_task_root=$4 _bashtag_task_key="$1 $4"
  else
    _bashtag_prepare_entry "$@"
  fi
  _bashtag_recall_named
  if [[ $3 == bare && -z $_bashtag_task_state ]] && ! _bashtag_is_known_task; then
    if [[ $_bashtag_task_traits == *plain* && -z $_bashtag_surveys ]]; then
      "_bashtag_task_entries_$1"
    else
      _bashtag_prepare_entry "$@"
    fi
  fi
  _bashtag_task_label=$_bashtag_task_name
  [[ -n $_bashtag_task_label ]] || _bashtag_task_label=__program__
  [[ $3$_bashtag_task_traits == *secret* ]] || _bashtag_task_label+=$_bashtag_task_words
}

_bashtag_prepare_entry() {
  _bashtag_task_root=$4
  builtin shift 4
  _bashtag_prepare_task "$@"
}

_bashtag_recall_named() {
  builtin local _bashtag_n
  for ((_bashtag_n = 0; _bashtag_n < ${#_bashtag_named_keys[@]}; _bashtag_n++)); do
    [[ ${_bashtag_named_keys[_bashtag_n]} != "$_bashtag_task_key" ]] || builtin eval "${_bashtag_named_records[_bashtag_n]}"
  done
}

# ARRAY: it holds the keys by the numbers of their commands.
_bashtag_is_among() {
  builtin set -- "$1[$_bashtag_task_number]"
  [[ ${!1-} == *$'\n'"$_bashtag_task_key"$'\n'* ]]
}

# Whether its questions have been asked.
_bashtag_is_known_task() {
  builtin local _bashtag_item
  for _bashtag_item in "${_bashtag_named_keys[@]}"; do
    [[ $_bashtag_item != "$_bashtag_task_key" ]] || builtin return 0
  done
  _bashtag_is_among _bashtag_done_keys
}

_bashtag_visit_new() {
  if ((++_bashtag_call_count > __taskLimit__)); then
    _bashtag_title='' _bashtag_fail "{{tooManyTasks limit=__taskLimit__}}"
    _bashtag_task_status=1 _bashtag_call_status=1 _bashtag_call_stops=1
    builtin return
  fi
  #if runner
  if [[ -n $_bashtag_surveys ]]; then
    _bashtag_survey_task
    builtin return
  elif [[ $_bashtag_task_traits == *parallel* ]]; then
    _bashtag_hand_tasks_over parallel "${_bashtag_task_depends[@]}"
    _bashtag_task_depends=()
  fi
  #end
  _bashtag_visit_all dependency "${_bashtag_task_depends[@]}"
  ((_bashtag_task_status)) || _bashtag_perform_task "$@"
  #if shared
  _bashtag_end_awaiting
  #end
  #if finally
  _bashtag_pay_debts due
  #end
}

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
