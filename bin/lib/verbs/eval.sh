# shellcheck shell=sh disable=SC1091,SC2034,SC2154,SC3013
# --eval, and what --eval-fn comes to, when no cached matcher has answered at once.
# Whatever goes wrong, what this prints stops the caller.

# CODE STATUS: no signal may cut the code short, since a script goes on after a syntax error.
_bashtag_reply() {
  trap '' HUP INT QUIT TERM
  command printf '%s%s\n' "$_bashtag_reprieve" "$1" || exit 2
  trap - EXIT
  exit "$2"
}

_bashtag_reprieve='' _bashtag_stop='builtin exit 1; exit 1'
[ "$_bashtag_verb" = eval ] || [ -z "${2-}" ] || _bashtag_stop='builtin return 1 2>/dev/null || exit 1'
trap 'command printf "\n%s\n" "builtin echo bashtag: error: the parser was stopped >&2; $_bashtag_stop"' EXIT
trap 'exit 1' HUP INT QUIT TERM

_bashtag_script=${1-}
# A task that runs side by side with others has brought its code, in parts. src/cli/runner/task-job.ts made it.
if [ -n "${ARGC_TASK_CODE-}" ] && [ "$_bashtag_verb" = eval ] && [ "$_bashtag_script" -ef "${ARGC_INNER_CALL-}" ]; then
  _bashtag_code='' _bashtag_part=0
  while [ "$_bashtag_part" -lt "$ARGC_TASK_CODE" ]; do
    eval "_bashtag_code=\$_bashtag_code\$ARGC_TASK_CODE_$_bashtag_part"
    _bashtag_part=$((_bashtag_part + 1))
  done
  _bashtag_reply "$_bashtag_code" 0
fi
if [ -z "$_bashtag_ready" ] && [ "$_bashtag_verb" = eval ]; then
  case $_bashtag_script in /* | '') ;; *)
    . "$_bashtag_lib/locate.sh"
    _bashtag_locate || _bashtag_reply "$_bashtag_stop" 1
    shift
    set -- "$_bashtag_script" "$@"
    ;;
  esac
  _bashtag_open && _bashtag_print_match '' "$@" && trap - EXIT && exit 0
elif [ -z "$_bashtag_ready" ]; then
  _bashtag_open
fi

# The wait for Node is long, and no trap sees a KILL. So a call that stops the script is printed first, and the reply
# turns it into a definition. For a function, the sourced launcher is our caller, and looks at our status.
if [ "$_bashtag_verb" = eval ]; then
  command printf "_bashtag_unparsed() { builtin echo '%s' >&2; %s; }; _bashtag_unparsed " \
    'bashtag: error: the parser was stopped' "$_bashtag_stop"
  _bashtag_reprieve='() { :; }; command unset -f _bashtag_unparsed;
'
fi
trap - EXIT HUP INT QUIT TERM

. "$_bashtag_lib/node.sh"
_bashtag_require_node || _bashtag_reply "$_bashtag_stop" 1
_bashtag_ask_node "$_bashtag_verb" "$@" && _bashtag_reply "$_bashtag_code" 0
[ -z "$_bashtag_code" ] || _bashtag_reply "$_bashtag_code" 1
# With status 69, Node is too old and has said so.
[ "$_bashtag_status" != 69 ] || _bashtag_reply "$_bashtag_stop" 1
_bashtag_reply "builtin echo 'bashtag: error: the parser failed, so the script stops here' >&2; $_bashtag_stop" 1
