# shellcheck shell=sh disable=SC2034,SC2154,SC3044
# Text handling in linear time.
#
# The matcher is POSIX sh, given that `builtin NAME` runs a builtin: bash has that, so that a script's own `set` or
# `export` is not called, and elsewhere the launcher supplies it. It runs under `set -f`, and never uses `break` or
# `continue`, which could be a script's commands too.

# FUNCTION SEPARATOR TEXT: calls FUNCTION with each field of TEXT.
_bashtag_each() {
  if [ -z "$_bashtag_fixed_ifs" ]; then
    IFS=$2
    # shellcheck disable=SC2086
    for _bashtag_field in $3$2; do "$1" "$_bashtag_field"; done
  else
    builtin set -- "$1" "$2" "$3$2"
    while [ -n "$3" ]; do
      "$1" "${3%%"$2"*}"
      builtin set -- "$1" "$2" "${3#*"$2"}"
    done
  fi
}

# A rope is a variable that grows. Appending to one long string is quadratic, so full parts are put aside.
_bashtag_reset() { builtin eval "$1= $1_parts="; }

_bashtag_append() {
  builtin eval "$1=\$$1\$2 _bashtag_length=\${#$1}"
  [ "$_bashtag_length" -lt 1000 ] || _bashtag_put_aside "$1"
}

_bashtag_put_aside() {
  _bashtag_parts=$((_bashtag_parts + 1))
  builtin eval "_bashtag_part$_bashtag_parts=\$$1 $1= $1_parts=\$$1_parts\\\$_bashtag_part$_bashtag_parts"
}

# The whole rope, in _bashtag_text.
_bashtag_collect() {
  builtin eval "_bashtag_text=\$$1_parts"
  builtin eval "_bashtag_text=$_bashtag_text\$$1"
}

# $1 as one shell word, in _bashtag_quoted.
_bashtag_quote() {
  case $1 in
    *\'*)
      _bashtag_reset _bashtag_quoting
      _bashtag_each _bashtag_quote_field \' "$1"
      _bashtag_collect _bashtag_quoting
      _bashtag_quoted=${_bashtag_text#??}
      ;;
    *) _bashtag_quoted="'$1'" ;;
  esac
}

_bashtag_quote_field() { _bashtag_append _bashtag_quoting "\\''$1'"; }

# ROPE WORD: appends the word, quoted.
_bashtag_push() {
  _bashtag_quote "$2"
  _bashtag_append "$1" " $_bashtag_quoted"
}
