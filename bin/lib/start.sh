# shellcheck shell=sh disable=SC2034,SC2154
# Starts scripts and tasks. It execs, so that they have the terminal and the signals, and their status is ours.

_bashtag_find_shell() {
  _bashtag_shell=${ARGC_SHELL_PATH:-${ARGC_SHELL:-bash}}
  command -v "$_bashtag_shell" >/dev/null && return
  printf 'bashtag: error: cannot find the shell %s\n' "$_bashtag_shell" >&2
  exit 1
}

# ARGUMENT...: whether or not they are installed, the script finds bashtag and argc.
_bashtag_exec_shell() {
  _bashtag_find_shell
  case :$PATH: in *":$_bashtag_home/bin/path:"*) ;; *) export PATH="$PATH:$_bashtag_home/bin:$_bashtag_home/bin/path" ;; esac
  exec "$_bashtag_shell" "$@"
}

# Looks in this folder and then upward. src/spec/task-file.ts knows the same names.
_bashtag_find_task_file() {
  _bashtag_task_file='' _bashtag_folder=${PWD%/} _bashtag_lower='' _bashtag_upper=''
  _bashtag_own=${ARGC_SCRIPT_NAME-} _bashtag_own=${_bashtag_own%.sh}
  if [ -n "$_bashtag_own" ] && [ ! -f "$_bashtag_own.sh" ]; then
    _bashtag_lower=$(printf %s "$_bashtag_own" | tr '[:upper:]' '[:lower:]')
    _bashtag_upper=$(printf %s "$_bashtag_own" | tr '[:lower:]' '[:upper:]')
  fi
  while :; do
    for _bashtag_name in "$_bashtag_own" "$_bashtag_lower" "$_bashtag_upper" \
      Argcfile argcfile ARGCFILE Argcscript argcscript ARGCSCRIPT; do
      for _bashtag_ending in .sh .SH ''; do
        _bashtag_task_file=$_bashtag_folder/$_bashtag_name$_bashtag_ending
        [ -z "$_bashtag_name" ] || [ ! -f "$_bashtag_task_file" ] || return 0
      done
    done
    _bashtag_task_file=
    case $_bashtag_folder in */*) _bashtag_folder=${_bashtag_folder%/*} ;; *) return 1 ;; esac
  done
}

_bashtag_start_task() {
  export ARGC_PWD="$PWD"
  cd -- "${_bashtag_task_file%/*}/" || exit 1
  _bashtag_exec_shell "$_bashtag_task_file" "$@"
}

# SCRIPT WORD...: how to start it is in its cached matcher, or else Node says.
_bashtag_run() {
  _bashtag_script=${1-} _bashtag_start=''
  if [ "$_bashtag_script" = - ] || ! _bashtag_open || [ "$_bashtag_start" = text ]; then
    _bashtag_code=$(_bashtag_exec_node run ${1+"$1"}) || exit 1
    eval "$_bashtag_code"
  fi
  shift
  case $_bashtag_script in /*) _bashtag_path=$_bashtag_script ;; *) _bashtag_path=$PWD/${_bashtag_script#./} ;; esac
  # shellcheck disable=SC2016
  case $_bashtag_start/$_bashtag_script in
    as-is/*) _bashtag_exec_shell -- "$_bashtag_path" "$@" ;;
    with-line/*)
      # Status 2 may be a syntax error, after which nothing should run.
      _bashtag_exec_shell -c 'builtin source "$0"; [ "$?" != 2 ] || "$BASH" -n "$0" 2>/dev/null || builtin exit 2
builtin source bashtag "$@"' "$_bashtag_path" "$@"
      ;;
    text/-)
      _bashtag_exec_shell /dev/fd/9 "$@" 9<<TEXT
$_bashtag_text
TEXT
      ;;
    text/*)
      _bashtag_exec_shell -c 'IFS= read -rd "" _bashtag_text <&9; exec 9<&-; eval "$_bashtag_text"' "$_bashtag_path" "$@" 9<<TEXT
$_bashtag_text
TEXT
      ;;
  esac
  exit 1
}
