# shellcheck shell=bash disable=SC2034,SC2154
# @finally. A task that starts leaves its entries as debts, which are paid however it ends.

# ENTRY...: one that is owed already moves to the end.
_bashtag_owe() {
  builtin local _bashtag_n _bashtag_item
  for _bashtag_item; do
    for ((_bashtag_n = 0; _bashtag_n < ${#_bashtag_debts[@]}; _bashtag_n++)); do
      [[ ${_bashtag_debts[_bashtag_n]} != "$_bashtag_item" ]] || _bashtag_debts[_bashtag_n]=''
    done
    _bashtag_debts+=("$_bashtag_item")
    builtin eval "_bashtag_forget_run $_bashtag_item"
  done
}

# As for _bashtag_visit: a cleanup has to follow the task, so a run before it does not count.
_bashtag_forget_run() {
  builtin local "_bashtag_task_number=$1" "_bashtag_task_key=$1 $4"
  [[ -n ${_bashtag_done_keys[$1]-} ]] || builtin return 0
  if [[ $3 != bare ]]; then _bashtag_task_key=$(_bashtag_print_task_key "$@" 2>/dev/null); fi
  builtin set -- "$1" $'\n'"$_bashtag_task_key"$'\n'
  _bashtag_done_keys[$1]=${_bashtag_done_keys[$1]/"$2"/}
  _bashtag_failed_keys[$1]=${_bashtag_failed_keys[$1]/"$2"/}
}

# As for _bashtag_visit, in a subshell.
_bashtag_print_task_key() {
  _bashtag_task_root=$4 _bashtag_values_from=$5
  builtin shift 5
  _bashtag_isolate
  _bashtag_match_task "$@"
  _bashtag_note_key "$_bashtag_task_number"
  builtin printf %s "$_bashtag_task_key"
}

# all|due: a cleanup is not due while another task that names it may still run. Its own tasks pay only their own debts.
_bashtag_pay_debts() {
  builtin local _bashtag_debt_at "_bashtag_debts_first=$_bashtag_debts_from" "_bashtag_debts_wanted=$1"
  builtin local _bashtag_task_role=finally
  for ((_bashtag_debt_at = _bashtag_debts_first; _bashtag_debt_at < ${#_bashtag_debts[@]}; _bashtag_debt_at++)); do
    [[ -n ${_bashtag_debts[_bashtag_debt_at]} ]] || builtin continue
    builtin eval "builtin set -- ${_bashtag_debts[_bashtag_debt_at]}"
    #if shared
    [[ $_bashtag_debts_wanted == all || -z $2 ]] || ((${_bashtag_awaited[$2]-0} == 0)) || builtin continue
    #end
    _bashtag_debts[_bashtag_debt_at]='' _bashtag_debts_from=${#_bashtag_debts[@]}
    _bashtag_visit_cleanup "$@"
  done
  _bashtag_debts_from=$_bashtag_debts_first
  while ((${#_bashtag_debts[@]} > _bashtag_debts_from)) && [[ -z ${_bashtag_debts[${#_bashtag_debts[@]} - 1]} ]]; do
    builtin unset "_bashtag_debts[${#_bashtag_debts[@]} - 1]"
  done
}

_bashtag_visit_cleanup() {
  builtin local _bashtag_call_goes_on
  # A Ctrl-C that came before it is no reason to leave it out.
  _bashtag_note_status "$_bashtag_task_status"
  ((_bashtag_call_status)) || _bashtag_call_status=$_bashtag_task_status
  _bashtag_visit "$@"
  ((_bashtag_task_status)) || _bashtag_task_status=$_bashtag_visited_status
}

# For each cleanup that several commands name, counts those that this call can reach.
_bashtag_count_awaited() {
  builtin local _bashtag_queue _bashtag_n _bashtag_item _bashtag_task_links _bashtag_task_cleanups
  _bashtag_awaited=() _bashtag_is_awaited=() _bashtag_queue=()
  for _bashtag_item in "${_bashtag_named_keys[@]}"; do _bashtag_queue+=("${_bashtag_item%% *}"); done
  for ((_bashtag_n = 0; _bashtag_n < ${#_bashtag_queue[@]}; _bashtag_n++)); do
    _bashtag_item=${_bashtag_queue[_bashtag_n]}
    [[ -z ${_bashtag_is_awaited[_bashtag_item]-} ]] || builtin continue
    _bashtag_is_awaited[_bashtag_item]=1
    #if runner
    _bashtag_load_command "$_bashtag_item"
    #end
    "_bashtag_task_links_$_bashtag_item"
    _bashtag_queue+=("${_bashtag_task_links[@]}")
    for _bashtag_item in "${_bashtag_task_cleanups[@]}"; do ((_bashtag_awaited[_bashtag_item] += 1)); done
  done
}

_bashtag_end_awaiting() {
  builtin local _bashtag_item _bashtag_task_links _bashtag_task_cleanups
  [[ -n ${_bashtag_is_awaited[_bashtag_task_number]-} ]] || builtin return 0
  _bashtag_is_awaited[_bashtag_task_number]=''
  "_bashtag_task_links_$_bashtag_task_number"
  for _bashtag_item in "${_bashtag_task_cleanups[@]}"; do ((_bashtag_awaited[_bashtag_item] -= 1)); done
}
