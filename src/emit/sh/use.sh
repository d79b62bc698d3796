# shellcheck shell=bash disable=SC2034,SC2154
# What the libraries of @use share. Their functions call only our own names, so a script may replace any one of them.

# [NAME CODE]...: defines each function that is not defined yet. After `function`, an alias is not expanded.
_bashtag_offer() {
  while (($# > 0)); do
    builtin declare -F "$1" >/dev/null || builtin eval "function $1 { $2 \"\$@\"; }"
    builtin shift 2
  done
}

# MESSAGE [NOTE...]: fails with status 2, since 1 is an answer.
_bashtag_complain() { _bashtag_title='' _bashtag_fail "$@" || builtin return 2; }

# COUNT LEAST MOST USAGE
_bashtag_expect() { (($2 <= $1 && $1 <= $3)) || _bashtag_complain "{{usage usage=$4}}"; }

# The letters are spelled out, since a range depends on the locale.
_bashtag_expect_name() {
  case $1 in '' | [0123456789]* | _bashtag* | *[!abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_]*)
    _bashtag_complain "{{badVariable name=$1}}"
    ;;
  esac
}

# VARIABLE VALUE...: whether it can take them. Bash would evaluate a value for an integer variable, and so run code.
_bashtag_can_hold() {
  builtin local _bashtag_held _bashtag_sum _bashtag_value
  _bashtag_held=${!1-}
  # In bash 3, printf succeeds even if it cannot assign.
  { builtin printf -v "$1" 0 && [[ ${!1-} == 0 ]] && builtin printf -v "$1" 1+1 && [[ ${!1-} != 0 ]]; } 2>/dev/null ||
    _bashtag_complain "{{readOnly name=$1}}" || builtin return 2
  _bashtag_sum=${!1}
  builtin eval "$1=\$_bashtag_held"
  [[ $_bashtag_sum != 1+1 ]] || builtin return 0
  _bashtag_held=$1
  builtin shift
  for _bashtag_value; do
    # Bash would read 010 as 8, and wrap a long number around.
    case ${_bashtag_value#-} in '' | 0?* | *[!0123456789]*) builtin false ;; *) [[ $((_bashtag_value)) == "$_bashtag_value" ]] ;; esac ||
      _bashtag_complain "{{notInteger name=$_bashtag_held}}" || builtin return 2
  done
}

# VARIABLE VALUE. A plain assignment to an array would leave all its items but the first.
_bashtag_assign() {
  _bashtag_can_hold "$1" "$2" || builtin return
  builtin eval "if [[ -n \${$1[1]+more} ]]; then $1=(\"\$2\"); else $1=\$2; fi"
}

# CODE RESET WORD...: each style has a reset of its own, so that they nest.
_bashtag_paint() {
  builtin local _bashtag_words _bashtag_style _bashtag_reset
  _bashtag_style=$1 _bashtag_reset=$2
  builtin shift 2
  builtin printf -v _bashtag_words ' %s' "$@"
  if [[ -n ${NO_COLOR-} ]]; then
    builtin printf '%s\n' "${_bashtag_words:1}"
  else
    builtin printf '\033[%sm%s\033[%sm\n' "$_bashtag_style" "${_bashtag_words:1}" "$_bashtag_reset"
  fi
}

# FUNCTION ARGUMENT...: readies a subshell for reading a file byte for byte, calls the function, and ends.
_bashtag_run_apart() {
  _bashtag_calm
  builtin set +au +o posix
  builtin shopt -u nocasematch
  builtin unset -v TMOUT 2>/dev/null
  _bashtag_tab=$'\t'
  if builtin local IFS=$' \t\n' LC_ALL=C REPLY 2>/dev/null && builtin unset -v REPLY; then
    "$@"
  else
    # Only a new process is rid of a read-only variable. With -p it reads no start-up file.
    _bashtag_text=$(builtin declare -F | while builtin read -r _bashtag_item; do
      [[ $_bashtag_item != *\ _bashtag_* ]] || { builtin declare -f "${_bashtag_item##* }" && builtin printf '\f'; }
    done)
    # Bash 3.2 garbles a function that has a here-document, so each is read by itself.
    # shellcheck disable=SC2016
    "$BASH" -pc 'while read -rd "$1" <&9; do eval "$REPLY" 2>/dev/null; done; shift; _bashtag_run_apart "$@"' \
      bash "$(builtin printf '\f')" "$@" 9<<<"$_bashtag_text"
  fi
  builtin exit "$?"
}

# MESSAGE: ends the subshell for a fault in line _bashtag_row of _bashtag_path.
_bashtag_quit_at_line() { _bashtag_complain "$_bashtag_path:$((_bashtag_row + 1)): $1" || builtin exit 2; }

# FILE: fills _bashtag_file_lines, and notes the file's byte-order mark and its line end. It reads once, so a pipe will do.
_bashtag_read_file() {
  _bashtag_path=$1 _bashtag_file_lines=() _bashtag_mark='' _bashtag_end=$'\n' _bashtag_row=0
  [[ ! -d $1 && -r $1 ]] || _bashtag_complain "{{cannotRead file=$1}}" || builtin exit 2
  REPLY=''
  if builtin read -r -d '' <"$1"; then _bashtag_complain "{{notText file=$1}}" || builtin exit 2; fi
  [[ $REPLY != $'\xef\xbb\xbf'* ]] || _bashtag_mark=${REPLY:0:3} REPLY=${REPLY:3}
  [[ -n $REPLY ]] || builtin return 0
  # The declare -f of bash 3.2 garbles a here-string that is more than a variable.
  _bashtag_text=${REPLY%$'\n'}
  while builtin read -r; do
    [[ $_bashtag_row != 0 || $REPLY != *$'\r' ]] || _bashtag_end=$'\r\n'
    [[ $REPLY != *$'\r'?* ]] || _bashtag_quit_at_line "{{strayReturn}}"
    _bashtag_file_lines[_bashtag_row++]=${REPLY%$'\r'}
  done <<<"$_bashtag_text" || _bashtag_complain "{{cannotRead file=$1}}" || builtin exit 2
}
