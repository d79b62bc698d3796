# shellcheck shell=bash disable=SC2034,SC2154
# Has Node run the surveyed tasks side by side, or list them. src/cli/verbs/pool.ts is the other end.

# Node runs in the background, so that a signal to this shell alone is handed on at once. It is handed on as TERM,
# since a background job is deaf to INT until Node has started.
_bashtag_hand_over() {
  builtin local _bashtag_pool _bashtag_pool_status _bashtag_pool_script="$_bashtag_task_script"
  # A script that was started through a link may look for its neighbours there.
  [[ ! $0 -ef $_bashtag_pool_script ]] || _bashtag_pool_script=$0
  _bashtag_print_survey | "$_bashtag_launcher" --argc-pool "$_bashtag_pool_script" "$$" "${_bashtag_run_flags-}" &
  _bashtag_pool=$!
  builtin trap '_bashtag_stop_pool; _bashtag_await_pool; _bashtag_abandon_call' EXIT
  [[ $_bashtag_call_other_traps == "trap -- '' "*INT* ]] || builtin trap '_bashtag_call_signal=1; _bashtag_stop_pool' INT
  _bashtag_await_pool
  [[ -z $_bashtag_call_signal ]] || _bashtag_pool_status=130
  builtin return "$_bashtag_pool_status"
}

_bashtag_stop_pool() { builtin kill -s TERM "$_bashtag_pool" 2>/dev/null; }

# Any trap ends a wait early. Under "builtin wait", bash 3.2 would answer Ctrl-C by dropping the whole call.
_bashtag_await_pool() {
  while :; do
    builtin command wait "$_bashtag_pool" 2>/dev/null
    _bashtag_pool_status=$?
    builtin kill -0 "$_bashtag_pool" 2>/dev/null || builtin break
  done
}
