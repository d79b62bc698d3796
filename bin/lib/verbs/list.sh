# shellcheck shell=sh disable=SC2034,SC2154
# --list: prints the tasks from the cache. Node answers any other form of the call, and fills the cache.

[ "$#" = 0 ] && _bashtag_find_task_file || return 0
_bashtag_script=$_bashtag_task_file
_bashtag_open && _bashtag_load task-list || return 0

# The rule for colour is that of _bashtag_has_color in src/emit/sh/report.sh.
case ${FORCE_COLOR-} in
  0 | false) _bashtag_colored=$_bashtag_plain ;;
  '') [ -t 1 ] && [ -z "${NO_COLOR-}" ] && [ "${TERM-}" != dumb ] || _bashtag_colored=$_bashtag_plain ;;
esac
command printf %s "$_bashtag_colored"
exit
