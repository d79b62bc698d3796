# shellcheck shell=sh disable=SC1091,SC2034,SC2154,SC3013
# Finds the script that a relative path named when the script started, since it may have changed folder by now.

# Sets _bashtag_running to the file that the next bash from $_bashtag_pid upward is running, as a path in /proc.
_bashtag_next_running() {
  while [ "$((_bashtag_levels -= 1))" -ge 0 ]; do
    _bashtag_process=/proc/$_bashtag_pid _bashtag_running=/proc/$_bashtag_pid/fd/255
    _bashtag_read_parent "$_bashtag_pid" || _bashtag_levels=0
    [ ! -f "$_bashtag_running" ] || return 0
  done
  return 1
}

_bashtag_take_if_running() { [ "$1" -ef "$_bashtag_running" ] && _bashtag_found=$1; }

# PATH: the running script's real path. The caller may have named some other file on purpose, so the ends must agree.
_bashtag_take_if_named() {
  case $1 in */"$_bashtag_path_end") [ -f "$1" ] && _bashtag_found=$1 ;; *) return 1 ;; esac
}

# Subshells and a wrapper may stand between us and the script.
_bashtag_ask_proc() {
  _bashtag_pid=$PPID _bashtag_levels=4
  while _bashtag_next_running; do
    _bashtag_take_if_running "$_bashtag_script" || _bashtag_any_rival _bashtag_take_if_running ||
      _bashtag_take_if_named "$(command readlink "$_bashtag_running")" ||
      _bashtag_take_if_running "$(command tr '\0' '\n' <"$_bashtag_process/environ" | command sed -n 's/^PWD=//p')/$_bashtag_script" &&
      return
  done 2>/dev/null
  return 1
}

# macOS has no /proc, but it has lsof, which is slow.
_bashtag_ask_lsof() {
  command -v lsof >/dev/null || return 1
  for _bashtag_pid in "$PPID" $(command ps -o ppid= -p "$PPID" 2>/dev/null); do
    _bashtag_running=$(command lsof -a -p "$_bashtag_pid" -d 255 -Fn 2>/dev/null | command sed -n 's/^n//p')
    [ -n "$_bashtag_running" ] || continue
    _bashtag_take_if_running "$_bashtag_script" || _bashtag_any_rival _bashtag_take_if_running ||
      _bashtag_take_if_named "$_bashtag_running"
    return
  done
  return 1
}

# FILE: notes it as found, or as a second one, if its code above the parser line can have led to this folder.
_bashtag_weigh() {
  [ ! "$1" -ef "$_bashtag_found" ] || return 1
  case $(LC_ALL=C command awk -f "$_bashtag_lib/moves.awk" <"$1") in
    anywhere) ;;
    own-folder) [ "${1%/*}/" -ef . ] || return 1 ;;
    *) return 1 ;;
  esac
  [ -z "$_bashtag_found" ] || { _bashtag_second=$1 && return 0; }
  _bashtag_found=$1
  return 1
}

_bashtag_search_script() {
  if [ -z "${BASHTAG_NO_PROC-}" ] && [ -e /proc/self ]; then
    _bashtag_ask_proc && return
    # It is not a running script's own path. Only `source bashtag`, which hands us OLDPWD, cannot have meant this folder.
    [ -e "$_bashtag_script" ] && [ -z "${_bashtag_oldpwd+set}" ] && return
  elif [ ! -e "$_bashtag_script" ] || [ ! -e "$_bashtag_entry" ]; then
    # A file that is not in the cache waits for Node anyway.
    _bashtag_ask_lsof && return
  fi
  [ ! -e "$_bashtag_script" ] || _bashtag_found=$_bashtag_script
  _bashtag_any_rival _bashtag_weigh || return 0
  _bashtag_first=$_bashtag_found
  _bashtag_ask_lsof
}

# Corrects $_bashtag_script, or fails and says why. If there is no such file anywhere, Node says that.
_bashtag_locate() {
  # As a rule, our parent is the script and has not moved.
  [ ! "$_bashtag_script" -ef "/proc${BASHTAG_NO_PROC-}/$PPID/fd/255" ] || return 0
  . "$_bashtag_lib/caller.sh"
  . "$_bashtag_lib/rivals.sh"
  _bashtag_found='' _bashtag_user_path=$PATH
  PATH=$PATH:/usr/bin:/bin:/usr/sbin
  _bashtag_search_script
  _bashtag_status=$?
  PATH=$_bashtag_user_path
  _bashtag_script=${_bashtag_found:-$_bashtag_script}
  [ "$_bashtag_status" != 0 ] || return 0
  command printf 'bashtag: error: the script may be %s or %s; run it by its full path, or put its cd below the parser line\n' \
    "$_bashtag_first" "$_bashtag_second" >&2
  return 1
}
