# shellcheck shell=sh disable=SC1091,SC2154,SC3013,SC3044
# The bash that runs scripts and tasks, and the environment that it gets.

_bashtag_find_shell() {
  _bashtag_shell=${ARGC_SHELL_PATH:-${ARGC_SHELL:-bash}}
  # A task starts in another folder, where a relative path would lead elsewhere.
  case $_bashtag_shell in /*) ;; */*) _bashtag_shell=$PWD/${_bashtag_shell#./} ;; esac
  case $_bashtag_shell in
    /*) [ -f "$_bashtag_shell" ] && [ -x "$_bashtag_shell" ] ;;
    *) command -v -- "$_bashtag_shell" >/dev/null ;;
  esac && return
  command printf 'bashtag: error: cannot find the shell %s; set ARGC_SHELL_PATH to a bash\n' "$_bashtag_shell" >&2
  exit 1
}

# ARGUMENT...: whether or not they are installed, the script finds bashtag and argc.
_bashtag_exec_shell() {
  [ "${PATH##*:}/argc" -ef "$_bashtag_home/bin/path/argc" ] ||
    export PATH="$PATH:$_bashtag_home/bin:$_bashtag_home/bin/path"
  set -- "$_bashtag_shell" "$@"
  . "$_bashtag_lib/options.sh"
  [ -z "$_bashtag_shellopts$_bashtag_bashopts" ] ||
    exec /usr/bin/env ${_bashtag_shellopts:+"SHELLOPTS=$_bashtag_shellopts"} ${_bashtag_bashopts:+"BASHOPTS=$_bashtag_bashopts"} "$@"
  exec "$@"
}
