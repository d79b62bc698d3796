# shellcheck shell=bash disable=SC2034,SC2154
# How a call ends when a signal comes. The script's own traps are set aside while tasks run, and still fire afterwards.
#
# Ctrl-C reaches the task too, so a trap can wait for it to end. TERM may reach this shell alone, and bash would hold
# a trap back until the task is over; only the EXIT trap runs at once. The task cannot be a background job, which
# bash 3.2 makes deaf to Ctrl-C for good.

_bashtag_take_traps() {
  _bashtag_call_exit_trap=$(builtin trap -p EXIT) _bashtag_call_other_traps=$(builtin trap -p INT URG)
  _bashtag_call_err_trap='' _bashtag_call_signal='' _bashtag_call_goes_on='' _bashtag_task_is_running=''
  if [[ $- == *E* ]]; then
    _bashtag_call_err_trap=$(builtin trap -p ERR)
    builtin trap - ERR
  fi
  _bashtag_set_traps
}

_bashtag_set_traps() {
  builtin trap _bashtag_abandon_call EXIT
  builtin trap _bashtag_call_goes_on=1 URG
  [[ $_bashtag_call_other_traps == "trap -- '' "*INT* ]] || builtin trap _bashtag_call_signal=1 INT
}

_bashtag_return_traps() {
  builtin trap - EXIT INT URG
  builtin eval "$_bashtag_call_exit_trap"$'\n'"$_bashtag_call_other_traps"$'\n'"$_bashtag_call_err_trap"
  _bashtag_note_status "$_bashtag_call_status"
  _bashtag_call_status=$_bashtag_task_status
}

_bashtag_abandon_call() {
  _bashtag_call_stops=1 _bashtag_debts_from=0 _bashtag_surveys=''
  # If the signal has reached the task too, bash reports its end here, and 3.2 quotes our code.
  [[ -z $_bashtag_task_is_running ]] || _bashtag_end_running_task 2>/dev/null
  #if runner
  [[ -z $_bashtag_task_is_tracked ]] || _bashtag_end_task 143
  _bashtag_task_is_tracked=''
  #end
  #if finally
  # Within this trap, bash 3.2 ends each subshell that calls exit by the same signal, unless it is inside $(...).
  { _bashtag_item=$(exec >&9 9>&- && _bashtag_pay_debts all); } 9>&1
  #end
  builtin eval "builtin set -- $_bashtag_call_exit_trap"
  [[ ${3--} == - ]] || builtin eval "$3"
}

# The task is the latest job, though it is in the foreground.
_bashtag_end_running_task() {
  builtin local _bashtag_pid _bashtag_pids
  _bashtag_pid=$(builtin jobs -p) _bashtag_pids=()
  _bashtag_pid=${_bashtag_pid##*$'\n'}
  [[ -n $_bashtag_pid && $_bashtag_pid != "$!" ]] || builtin return 0
  _bashtag_add_family "$_bashtag_pid"
  builtin kill -s TERM "${_bashtag_pids[@]}" 2>/dev/null
  builtin wait "$_bashtag_pid" 2>/dev/null
}

# PID: adds it and its descendants to _bashtag_pids. A small Linux image has no pgrep.
_bashtag_add_family() {
  builtin local _bashtag_children='' _bashtag_child
  _bashtag_pids+=("$1")
  if [[ -r /proc/$1/task/$1/children ]]; then
    _bashtag_children=$(<"/proc/$1/task/$1/children")
  else
    _bashtag_children=$(builtin command pgrep -P "$1")
  fi 2>/dev/null
  builtin eval "builtin set -- ${_bashtag_children//[!0123456789]/ }"
  for _bashtag_child; do _bashtag_add_family "$_bashtag_child"; done
}
