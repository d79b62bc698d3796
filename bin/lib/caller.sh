# shellcheck shell=sh disable=SC2034,SC2154,SC3013,SC3044
# Succeeds if the relative path $_bashtag_script plainly names the calling script; else locate.sh has to find that.
# It never forks, and may run in the script's own bash.

# PID: moves on to its parent.
_bashtag_read_parent() {
  while IFS=' 	' builtin read -r _bashtag_label _bashtag_pid; do
    [ "$_bashtag_label" != PPid: ] || builtin return 0
  done 2>/dev/null <"/proc/$1/status"
  builtin return 1
}

# FUNCTION: calls it, until it succeeds, with each file that the path may have named before a cd. bash 3.2 as sh forgets
# OLDPWD, so the folders above this one are tried too.
_bashtag_any_rival() {
  for _bashtag_before in "${_bashtag_oldpwd-}" "${OLDPWD-}"; do
    [ -n "$_bashtag_before" ] && [ -f "$_bashtag_before/$_bashtag_script" ] && "$1" "$_bashtag_before/$_bashtag_script" &&
      builtin return 0
  done
  _bashtag_before=${PWD-}/ _bashtag_path_end=${_bashtag_script##*../}
  _bashtag_path_end=${_bashtag_path_end#./}
  while [ "$_bashtag_before" != "${_bashtag_before%/*}" ]; do
    _bashtag_before=${_bashtag_before%/*}
    [ -f "$_bashtag_before/$_bashtag_path_end" ] && "$1" "$_bashtag_before/$_bashtag_path_end" && builtin return 0
  done
  builtin return 1
}

_bashtag_is_other_file() { [ ! "$1" -ef "$_bashtag_script" ]; }

_bashtag_is_plainly_caller() {
  # Any cd sets OLDPWD.
  [ -z "$_bashtag_sourced" ] || [ -n "${OLDPWD+set}" ] || builtin return 0
  if [ -n "${BASHTAG_NO_PROC-}" ] || [ ! -d /proc/self/fd ]; then
    ! _bashtag_any_rival _bashtag_is_other_file
  elif [ -n "$_bashtag_sourced" ]; then
    # Descriptor 255 says nothing about a file that the script has sourced.
    [ "$_bashtag_script" != "$0" ] && ! _bashtag_any_rival _bashtag_is_other_file
  else
    # In bash 3.2, or with || in the line, our parent is a subshell, which has closed the script.
    [ ! -e "/proc/$PPID/fd/255" ] && _bashtag_read_parent "$PPID" && [ "$_bashtag_script" -ef "/proc/$_bashtag_pid/fd/255" ]
  fi
}

_bashtag_is_plainly_caller || ! _bashtag_ready=''
