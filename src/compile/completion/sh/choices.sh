# shellcheck shell=sh disable=SC2034,SC2086,SC2154
# Starts a script to run one choice function, which is the only thing that TAB ever runs, and reads what it prints.

# Ends the script, and all that it has started. They get a moment to clean up.
tab_end_job() {
  kill -s TERM -- "-$tab_job" || kill -s TERM "$tab_job"
  sleep 0.3 || sleep 1
  kill -s KILL -- "-$tab_job" || kill -s KILL "$tab_job"
}

# HOW: the last line of the output. The sed of BusyBox reads a line ahead.
tab_print_end() { printf '\n__bashtag_end=%s\n\n' "$1"; }

# USR1 calls it off.
tab_keep_time() {
  case ${BASHTAG_COMPLETION_TIMEOUT-} in *[!0-9.]* | *.*.*) set -- 4 ;; *[1-9]*) set -- "$BASHTAG_COMPLETION_TIMEOUT" ;; *) set -- 4 ;; esac
  LC_ALL=C sleep "$1" &
  trap 'kill "$!"; exit' USR1
  wait "$!" || exit
  trap '' USR1 PIPE
  tab_print_end late
  tab_end_job
}

# COMMAND...: runs it in a process group of its own. After its output comes a line that tells whether it ended in time.
tab_supervise() {
  if command -v setsid >/dev/null; then
    # A session of its own also keeps it from the terminal.
    setsid "$@" &
  else
    # macOS has no setsid, but its sh is bash, which makes groups without taking the terminal.
    [ -z "${BASH_VERSION-}" ] || set -m
    "$@" &
    set +m
  fi
  tab_job=$!
  tab_keep_time &
  tab_timer=$!
  trap 'tab_end_job; kill -s USR1 "$tab_timer"; exit 1' INT TERM HUP
  wait "$tab_job"
  kill -s USR1 "$tab_timer"
  tab_print_end whole
}

# FUNCTION PROGRAM WORD...: in a subshell. sed stops at the last line, since a job that the function left in the
# background may hold the pipe open. No variable can hold a NUL, so tr gives $tab_nul for it.
tab_print_output() {
  exec </dev/null 2>/dev/null
  tab_shell_path=${ARGC_SHELL_PATH:-${ARGC_SHELL:-bash}}
  if [ -n "$tab_is_task" ]; then
    case $tab_shell_path in /*) ;; */*) tab_shell_path=$PWD/$tab_shell_path ;; esac
    export ARGC_PWD="$PWD"
    cd "${tab_file%/*}/" || exit
  fi
  # Without its parser, a script would run on past the line.
  export PATH="$PATH$tab_own_path" ARGC_COMPGEN=1 ARGC_INNER_CALL="${tab_real_path:-$tab_file}" ARGC_CWORD="$tab_stem"
  if [ "$tab_form" = words ]; then export ARGC_LAST_ARG="$tab_raw"; else export ARGC_LAST_ARG="$tab_word"; fi
  if [ -e /proc/sys/kernel/ostype ]; then ARGC_OS=linux; else ARGC_OS=$(uname -s | tr '[:upper:]' '[:lower:]'); fi
  [ "$ARGC_OS" != darwin ] || ARGC_OS=macos
  export ARGC_OS
  {
    if [ -n "$tab_locale" ]; then LC_ALL=$tab_locale; else unset LC_ALL; fi
    # Where sh is bash, an exported SHELLOPTS would hand our -f on.
    set +f
    tab_supervise "$tab_shell_path" "$tab_file" ___internal___ "$@" "$tab_word"
  } | LC_ALL=C sed -e '/^__bashtag_end=/q' -e 200000q | LC_ALL=C tr '\000\036\037' '\002  '
}

# TEXT: sets tab_text to it without the blanks around it.
tab_trim() {
  tab_text=${1#"${1%%[![:space:]]*}"}
  tab_text=${tab_text%"${tab_text##*[![:space:]]}"}
}

# TEXT: sets tab_text to it without its NULs, and tab_joins if it ends in one.
tab_read_nuls() {
  tab_text=$1 tab_joins=''
  case $1 in *"$tab_nul") tab_joins=1 ;; esac
  while case $tab_text in *"$tab_nul"*) ;; *) false ;; esac do tab_text=${tab_text%%"$tab_nul"*}${tab_text#*"$tab_nul"}; done
}

tab_read_steering() {
  tab_read_nuls "${1#*=}"
  case $1 in
    __argc_prefix=*) tab_prefix=$tab_text ;;
    __argc_filter=*) tab_filter=$tab_text ;;
    __argc_suffix=*) tab_suffix=$tab_text tab_suffix_joins=$tab_joins ;;
    __argc_value=*) tab_kind=$tab_text ;;
    __argc_cd=*)
      tab_cd=$tab_text
      [ -z "$tab_is_task" ] || case $tab_cd in '' | /* | \~*) ;; *) tab_cd=${tab_file%/*}/$tab_cd ;; esac
      ;;
  esac
}

# VALUE [/color:NAME] [DESCRIPTION...]: the fields of a line. A filter or a suffix holds for the lines below it.
tab_read_fields() {
  tab_text=$1 tab_joins='' tab_color='' tab_about=''
  case $1 in
    __argc_*) tab_read_steering "$1" && return ;;
    *[[:space:]] | *"$tab_nul"*) tab_trim "$1" && tab_read_nuls "$tab_text" ;;
  esac
  case $tab_text in '') return ;; "${tab_filter-$tab_stem}"*) tab_value=$tab_text ;; *) return ;; esac
  shift
  case ${1-} in /color:*) tab_trim "${1#/color:}" && tab_color=$tab_text && shift ;; esac
  case $tab_color in path | *[!a-z,]*) tab_color='' ;; esac
  if [ "$#" != 0 ]; then
    IFS=' '
    tab_trim "$*"
    case $tab_text in *[![:print:]]*) tab_load screen && tab_disarm "$tab_text" ;; esac
    tab_about=$tab_text
  fi
  tab_append "$tab_value${tab_suffix-}$tab_field${tab_joins:-${tab_suffix_joins-}}$tab_field$tab_color$tab_field$tab_about"
}

tab_read_output() {
  tab_may_repeat=1
  IFS=$tab_newline
  for tab_output_line in $1; do
    case $tab_output_line in [[:space:]]*) tab_output_line=${tab_output_line#"${tab_output_line%%[![:space:]]*}"} ;; esac
    IFS=$tab_tab
    tab_read_fields ${tab_output_line%"$tab_return"}
  done
  unset IFS
  tab_flush
}

# PROGRAM WORD...: adds what the functions in tab_choosers print.
tab_run_choosers() {
  for tab_chooser in $tab_choosers; do
    tab_output=$(tab_print_output "$tab_chooser" "$@")
    case $tab_output in *__bashtag_end=whole) tab_read_output "${tab_output%__bashtag_end=whole}" ;; esac
  done
}
