# shellcheck shell=sh disable=SC1091,SC2034,SC2154
# Starts scripts and tasks. It execs, so that they have the terminal and the signals, and their status is ours.
# Every task pays for this file, so nothing on a warm path forks.

. "$_bashtag_lib/shell.sh"

# Moves before the script starts, so that the code above its parser line runs there too. -P keeps a .. from undoing a link.
_bashtag_enter_task_folder() {
  # A task that calls a task hands on where the user stood.
  [ -d "${ARGC_PWD-}" ] || export ARGC_PWD="$PWD"
  case $_bashtag_path in
    "${ARGC_STAYS-}") ;;
    */../*) command cd -P "${_bashtag_path%/*}/" ;;
    *) command cd "${_bashtag_path%/*}/" ;;
  esac || exit 1
}

# SCRIPT WORD...: how to start it is in its cached matcher, or else Node says.
_bashtag_run() {
  _bashtag_script=${1-} _bashtag_start=''
  if [ "$_bashtag_script" = - ] || ! _bashtag_open || [ "$_bashtag_start" = text ]; then
    . "$_bashtag_lib/node.sh"
    _bashtag_require_node && _bashtag_ask_node run ${1+"$1"} || exit 1
    eval "$_bashtag_code"
  fi
  shift
  _bashtag_find_shell
  case $_bashtag_script in /*) _bashtag_path=$_bashtag_script ;; *) _bashtag_path=${PWD%/}/${_bashtag_script#./} ;; esac
  # A job of --parallel stays where its caller is.
  [ "${1-}/${ARGC_PARALLEL-}" = ___parallel___/1 ] || case ${_bashtag_path%.[sS][hH]} in
    "${_bashtag_task_file%.[sS][hH]}" | */[Aa]rgcfile | */ARGCFILE | */[Aa]rgcscript | */ARGCSCRIPT | */"${_bashtag_own:-/}")
      _bashtag_enter_task_folder
      ;;
  esac
  [ "$_bashtag_start" != as-is ] || _bashtag_exec_shell -- "$_bashtag_path" "$@"
  . "$_bashtag_lib/supply.sh"
}
