# shellcheck shell=sh disable=SC2034,SC2086,SC2154
# Finds the script that describes a command, and loads its scan and offers. Whatever it finds is not run for that.

tab_own_path=:$_bashtag_home/bin:$_bashtag_home/bin/path

# FILE WORDS: it fails for what is no script with tags.
tab_open() {
  # A pipe would never end.
  [ -f "$1" ] || return 1
  case $1 in /*) tab_file=$1 ;; *) tab_file=${PWD%/}/${1#./} ;; esac
  _bashtag_script=$tab_file
  if ! { _bashtag_open && _bashtag_load completion; }; then
    [ -z "$tab_is_wrapping" ] || tab_has_tags "$tab_file" || return 1
    # Node compiles, for the cache if there is one, and for this TAB in any case.
    _bashtag_ready=''
    # shellcheck disable=SC1091
    . "$_bashtag_lib/node.sh"
    _bashtag_require_node 2>/dev/null && _bashtag_ask_node offers "$tab_file" "$2" 2>/dev/null && [ -n "$_bashtag_code" ] || return 1
    eval "$_bashtag_code"
  fi
  return 0
}

# FILE PROGRAM WORD...
tab_of_file() {
  tab_path=$1
  shift
  tab_open "$tab_path" "$*" || return 1
  tab_of_script "$@"
  return 0
}

# FOLDERS NAME TEST: sets tab_path to the first file of that name that passes the test.
tab_search() {
  tab_left=$1:
  while [ -n "$tab_left" ]; do
    tab_path=${tab_left%%:*}/$2 tab_left=${tab_left#*:}
    [ "$tab_path" != "/$2" ] && [ -f "$tab_path" ] && test "$3" "$tab_path" && return
  done
  return 1
}

# PROGRAM WORD...: by `COMMAND/SUBCOMMAND.sh` or `COMMAND.sh`, in a folder of completion scripts.
tab_of_described() {
  [ -n "${ARGC_COMPLETIONS_PATH-}" ] || return 1
  tab_name=${1##*/}
  case ${2-} in
    */*) ;;
    [A-Za-z0-9_]*) tab_search "$ARGC_COMPLETIONS_PATH" "${tab_name%.sh}/$2.sh" -r && shift && tab_of_file "$tab_path" "$@" && return ;;
  esac
  tab_search "$ARGC_COMPLETIONS_PATH" "${tab_name%.sh}.sh" -r && tab_of_file "$tab_path" "$@"
}

# PROGRAM WORD...: a path that is a script itself comes first, and the program on PATH last.
tab_of_command() {
  case ${1##*/} in bashtag | argc) tab_load ourselves && tab_of_ourselves "$@"; return 0 ;; esac
  case $1 in
    */*) tab_of_file "$1" "$@" || tab_of_described "$@" ;;
    *) tab_of_described "$@" || { tab_search "$PATH" "$1" -x && tab_of_file "$tab_path" "$@"; } ;;
  esac
}
