# shellcheck shell=bash disable=SC2034,SC2154
# Follows the entries, so that each task comes once and after its dependencies. src/plan/plan.ts is its twin.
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
    _bashtag_keeps_going || builtin break
  done
}

_bashtag_keeps_going() { [[ ${_bashtag_run_flags-} == *' keep-going '* && -z $_bashtag_call_stops$_bashtag_surveys ]]; }

# NUMBER CLEANUP TRAIT ROOT FROM WORD..., or NUMBER '' named KEY: sets _bashtag_visited_key and _bashtag_visited_status.
# It keeps its own stack, of entries and of the tasks that wait for them: in deep recursion bash is slow to find a variable.
_bashtag_visit() {
  builtin local "_bashtag_task_role=$_bashtag_task_role" _bashtag_task_number _bashtag_task_status _bashtag_task_key
  builtin local _bashtag_task_root _bashtag_task_state _bashtag_task_words _bashtag_task_after _bashtag_task_label
  builtin local _bashtag_task_name _bashtag_task_traits _bashtag_task_depends _bashtag_task_finally _bashtag_task_fields
  builtin local _bashtag_stack _bashtag_height=0 _bashtag_depth=0 _bashtag_afters _bashtag_statuses
  _bashtag_stack=() _bashtag_afters=() _bashtag_statuses=()
  _bashtag_enter_task "$@"
  while ((_bashtag_height-- > 0)); do
    if [[ ${_bashtag_stack[_bashtag_height]} == _bashtag_restore* ]]; then
      builtin eval "${_bashtag_stack[_bashtag_height]}"
      _bashtag_task_after=${_bashtag_afters[_bashtag_depth]} _bashtag_task_status=${_bashtag_statuses[_bashtag_depth]}
      _bashtag_depth=$((_bashtag_depth - 1))
      _bashtag_finish_task
    elif ((_bashtag_statuses[_bashtag_depth] == 0)) || _bashtag_keeps_going; then
      builtin eval "builtin set -- ${_bashtag_stack[_bashtag_height]}"
      _bashtag_task_role=dependency
      _bashtag_enter_task "$@"
    fi
  done
}

# As for _bashtag_visit.
_bashtag_enter_task() {
  _bashtag_task_number=$1 _bashtag_task_fields=("$@") _bashtag_task_status=0 _bashtag_task_key='' _bashtag_task_root=''
  _bashtag_task_state='' _bashtag_task_words='' _bashtag_task_after='' _bashtag_task_depends=() _bashtag_task_finally=()
  #if runner
  _bashtag_load_command "$1"
  #end
  "_bashtag_task_about_$1"
  _bashtag_identify_task "$@"
  if ((_bashtag_task_status)); then
    _bashtag_report_failure
  elif _bashtag_is_among _bashtag_failed_keys; then
    _bashtag_task_status=1
  elif _bashtag_is_among _bashtag_done_keys; then
    :
  elif ((++_bashtag_call_count > __taskLimit__)); then
    _bashtag_title='' _bashtag_fail "{{tooManyTasks limit=__taskLimit__}}"
    _bashtag_task_status=1 _bashtag_call_status=1 _bashtag_call_stops=1
  else
    _bashtag_start_dependencies
    builtin return
  fi
  _bashtag_leave_task
}

_bashtag_start_dependencies() {
  #if runner
  if [[ $_bashtag_task_traits == *parallel* && -z $_bashtag_surveys ]]; then
    _bashtag_hand_tasks_over parallel "${_bashtag_task_depends[@]}"
    _bashtag_task_depends=()
  fi
  #end
  if ((${#_bashtag_task_depends[@]})); then _bashtag_stack_dependencies; else _bashtag_finish_task; fi
}

_bashtag_stack_dependencies() {
  builtin local _bashtag_saved='' _bashtag_n
  _bashtag_save value _bashtag_task_number _bashtag_task_key _bashtag_task_root _bashtag_task_state
  _bashtag_save value _bashtag_task_label _bashtag_task_name _bashtag_task_traits _bashtag_task_role
  _bashtag_save list _bashtag_task_finally _bashtag_task_fields
  _bashtag_stack[_bashtag_height]=$_bashtag_saved _bashtag_height=$((_bashtag_height + 1))
  for ((_bashtag_n = ${#_bashtag_task_depends[@]} - 1; _bashtag_n >= 0; _bashtag_n--)); do
    _bashtag_stack[_bashtag_height]=${_bashtag_task_depends[_bashtag_n]} _bashtag_height=$((_bashtag_height + 1))
  done
  _bashtag_depth=$((_bashtag_depth + 1))
  _bashtag_afters[_bashtag_depth]='' _bashtag_statuses[_bashtag_depth]=0
}

# Its dependencies are through.
_bashtag_finish_task() {
  #if runner
  [[ -z $_bashtag_surveys ]] || _bashtag_survey_task
  #end
  if [[ -z $_bashtag_surveys ]]; then
    ((_bashtag_task_status)) || _bashtag_perform_task "${_bashtag_task_fields[@]}"
    #if shared
    _bashtag_end_awaiting
    #end
    #if finally
    _bashtag_pay_debts due
    #end
  fi
  _bashtag_done_keys[_bashtag_task_number]+=$'\n'$_bashtag_task_key$'\n'
  ((_bashtag_task_status == 0)) || _bashtag_failed_keys[_bashtag_task_number]+=$'\n'$_bashtag_task_key$'\n'
  _bashtag_leave_task
}

_bashtag_leave_task() {
  _bashtag_visited_key=$_bashtag_task_key _bashtag_visited_status=$_bashtag_task_status
  _bashtag_afters[_bashtag_depth]+=$_bashtag_task_key$'\n'
  ((_bashtag_task_status == 0)) || _bashtag_statuses[_bashtag_depth]=$_bashtag_task_status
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
