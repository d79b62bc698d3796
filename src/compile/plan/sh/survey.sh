# shellcheck shell=bash disable=SC2034,SC2154
# Tasks that Node is to run, or to list. They are only prepared here, so every question is asked before any starts.

# MODE ENTRY...
_bashtag_hand_tasks_over() {
  builtin local "_bashtag_surveys=$1" _bashtag_survey _bashtag_survey_roots _bashtag_n
  _bashtag_survey=() _bashtag_survey_roots=$'\n'
  builtin shift
  _bashtag_visit_all dependency "$@"
  _bashtag_survey_roots+=$_bashtag_task_after
  if ((_bashtag_task_status == 0 && ${#_bashtag_survey[@]})); then
    _bashtag_hand_over "$_bashtag_surveys"
    _bashtag_note_status "$?"
    _bashtag_set_traps
    ((_bashtag_task_status < 128)) || _bashtag_call_stops=1
    ((_bashtag_call_status)) || _bashtag_call_status=$_bashtag_task_status
  fi
  # It is not known which of them have succeeded.
  for ((_bashtag_n = 0; _bashtag_task_status && _bashtag_n < ${#_bashtag_survey[@]}; _bashtag_n += 7)); do
    _bashtag_failed_keys[${_bashtag_survey[_bashtag_n]%% *}]+=$'\n'${_bashtag_survey[_bashtag_n]}$'\n'
  done
}

_bashtag_survey_task() {
  builtin local _bashtag_survey_at
  ((_bashtag_task_status == 0)) || builtin return 0
  _bashtag_survey+=("$_bashtag_task_key" "$_bashtag_task_name" "$_bashtag_task_label" "$_bashtag_task_role")
  _bashtag_survey+=("$_bashtag_task_state" "${_bashtag_task_after%$'\n'}" '')
  _bashtag_survey_at=$((${#_bashtag_survey[@]} - 1)) _bashtag_task_after=''
  _bashtag_visit_all finally "${_bashtag_task_finally[@]}"
  _bashtag_survey[_bashtag_survey_at]=${_bashtag_task_after%$'\n'}
}

# For each task: key, name, label, role, state, the keys of its dependencies and those of its cleanups.
_bashtag_print_survey() {
  builtin local _bashtag_n
  for ((_bashtag_n = 0; _bashtag_n < ${#_bashtag_survey[@]}; _bashtag_n += 7)); do
    [[ $_bashtag_survey_roots != *$'\n'"${_bashtag_survey[_bashtag_n]}"$'\n'* ]] || _bashtag_survey[_bashtag_n + 3]=named
  done
  builtin printf '%s\0' "${_bashtag_survey[@]}"
}
