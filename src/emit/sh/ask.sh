# shellcheck shell=bash disable=SC2154
# Asking. All of it goes through /dev/tty, so stdin and stdout stay free for pipes.

_bashtag_has_terminal() { { builtin true </dev/tty; } 2>/dev/null; }

# PROMPT [OPTION...]: reads a line into REPLY; the options are read's. Ctrl-D, and a trapped Ctrl-C, fail.
_bashtag_read_answer() {
  builtin local _bashtag_result
  _bashtag_result=0
  builtin read -r -p "$1" "${@:2}" </dev/tty 2>/dev/tty || _bashtag_result=1
  [[ $# == 1 && $_bashtag_result == 0 ]] || builtin printf '\n' >/dev/tty
  builtin return "$_bashtag_result"
}

# QUESTION: only y or yes agrees.
_bashtag_agrees() {
  builtin local REPLY
  _bashtag_read_answer "$1 [y/N] " && [[ $REPLY == [yY] || $REPLY == [yY][eE][sS] ]]
}

# Lists _bashtag_candidates with numbers.
_bashtag_show_candidates() {
  builtin local _bashtag_n
  for ((_bashtag_n = 0; _bashtag_n < ${#_bashtag_candidates[@]}; _bashtag_n++)); do
    _bashtag_say "  $((_bashtag_n + 1))) " "${_bashtag_candidates[_bashtag_n]}"
  done 2>/dev/tty
}

# Turns a number in REPLY into that candidate, unless REPLY is a candidate itself.
_bashtag_resolve_number() {
  builtin local _bashtag_known
  case $REPLY in '' | 0* | *[!0123456789]* | ??????????*) builtin return 0 ;; esac
  for _bashtag_known in ${_bashtag_candidates[@]+"${_bashtag_candidates[@]}"}; do
    [[ $_bashtag_known != "$REPLY" ]] || builtin return 0
  done
  REPLY=${_bashtag_candidates[REPLY - 1]-$REPLY}
}

# PROMPT TRAITS STORE CHECK VARIABLE: the code STORE puts $_bashtag_answer in VARIABLE; it asks until CHECK passes.
_bashtag_prompt() {
  builtin local REPLY _bashtag_answer _bashtag_title _bashtag_done
  _bashtag_title='' _bashtag_done=''
  _bashtag_show_candidates
  while [[ -z $_bashtag_done ]]; do
    _bashtag_read_answer "$1: " ${_bashtag_secret:+"-s"} || _bashtag_fail "{{declined}}" || builtin return 1
    if [[ -n $REPLY ]]; then
      _bashtag_resolve_number
      _bashtag_answer=$REPLY
      builtin eval "$3"
      # Under set -e, a failure inside "builtin eval" ends the script even in a condition.
      builtin eval "if $4; then _bashtag_done=1; fi" 2>/dev/tty
      if [[ -n $_bashtag_done && $2 == *confirm* ]]; then
        _bashtag_read_answer "$1 (again): " ${_bashtag_secret:+"-s"} || _bashtag_fail "{{declined}}" || builtin return 1
        _bashtag_resolve_number
        builtin test "$REPLY" = "$_bashtag_answer" || _bashtag_fail "{{entriesDiffer}}" 2>/dev/tty || _bashtag_done=
      fi
      [[ -n $_bashtag_done ]] || builtin unset "$5"
    elif [[ $2 != *required* ]]; then
      _bashtag_done=1
    fi
  done
}

# QUESTION
_bashtag_confirm() {
  _bashtag_has_terminal || _bashtag_fail "{{unconfirmed}}" "$1" || builtin return 1
  _bashtag_agrees "$1" || _bashtag_title='' _bashtag_fail "{{declined}}"
}
