# shellcheck shell=bash disable=SC2154
# Asking. All of it goes through /dev/tty, so stdin and stdout stay free for pipes.

_bashtag_has_terminal() { { builtin true </dev/tty; } 2>/dev/null; }

# Readies a subshell of ours: nothing is traced, and a failure is only a status.
_bashtag_calm() {
  builtin set +ex
  builtin trap - ERR
  _bashtag_title=''
}

# FUNCTION ARGUMENT...: runs it on the terminal, and puts what it prints in _bashtag_answer. In a subshell it may set
# a trap, and Ctrl-C ends it even if the script traps that.
_bashtag_converse() {
  builtin local REPLY && builtin unset -v REPLY || builtin return 1
  _bashtag_answer=$(
    _bashtag_calm
    "$@" </dev/tty 2>/dev/tty
  ) && builtin return 0
  builtin printf '\n' >/dev/tty
  _bashtag_title='' _bashtag_fail "{{declined}}"
}

# SETTING...: holds for as long as the subshell lives. After Ctrl-Z and fg it would be lost, so that key is off.
_bashtag_set_terminal() {
  _bashtag_modes=$(builtin command stty -g 2>/dev/null) || builtin return 1
  builtin trap 'builtin command stty "$_bashtag_modes" 2>/dev/null </dev/tty' EXIT
  builtin command stty "$@" susp '^-' 2>/dev/null
}

# PROMPT
_bashtag_print_reply() { builtin read -r -p "$1" && builtin printf %s "$REPLY"; }

# QUESTION: only y or yes agrees.
_bashtag_agrees() {
  builtin local _bashtag_answer
  _bashtag_converse _bashtag_print_reply "$1 [y/N] " || builtin return 2
  _bashtag_answer=${_bashtag_answer// /}
  [[ $_bashtag_answer == [yY] || $_bashtag_answer == [yY][eE][sS] ]]
}

# Whether $1 is the number of one of _bashtag_candidates.
_bashtag_is_position() {
  case $1 in '' | 0* | *[!0123456789]* | ??????????*) builtin return 1 ;; esac
  (($1 <= ${#_bashtag_candidates[@]}))
}

# Lists _bashtag_candidates. They get numbers unless one of them could be taken for the number of another.
_bashtag_show_candidates() {
  _bashtag_numbered=1
  for ((_bashtag_row = 0; _bashtag_row < ${#_bashtag_candidates[@]}; _bashtag_row++)); do
    _bashtag_item=${_bashtag_candidates[_bashtag_row]}
    if _bashtag_is_position "$_bashtag_item" && ((_bashtag_item != _bashtag_row + 1)); then _bashtag_numbered=''; fi
  done
  for ((_bashtag_row = 0; _bashtag_row < ${#_bashtag_candidates[@]}; _bashtag_row++)); do
    _bashtag_say "  ${_bashtag_numbered:+$((_bashtag_row + 1))) }" "${_bashtag_candidates[_bashtag_row]}"
  done
}

# PROMPT SEPARATOR: reads a line into REPLY, with each number of a candidate turned into that candidate.
_bashtag_read_answer() {
  if [[ -n ${_bashtag_secret-} ]]; then
    builtin read -r ${_bashtag_silently:+"-s"} -p "$1" || builtin return 1
    builtin printf '\n' >&2
  elif [[ ${TERM:-dumb} == dumb ]]; then
    builtin read -r -p "$1" || builtin return 1
  else
    builtin read -er -p "$1" || builtin return 1
  fi
  [[ -n $_bashtag_numbered ]] || builtin return 0
  _bashtag_answers=()
  _bashtag_add_items _bashtag_answers "$2" "$REPLY"
  REPLY=''
  for _bashtag_item in "${_bashtag_answers[@]}"; do
    ! _bashtag_is_position "$_bashtag_item" || _bashtag_item=${_bashtag_candidates[_bashtag_item - 1]}
    REPLY+=$2$_bashtag_item
  done
  REPLY=${REPLY:${#2}}
}

# PROMPT SEPARATOR VARIABLE: puts the prompt in _bashtag_question, with the variable's value if it has one.
_bashtag_word_question() {
  _bashtag_question=$1 _bashtag_shown=''
  builtin eval "_bashtag_answers=(\${$3[@]+\"\${$3[@]}\"})"
  for _bashtag_item in ${_bashtag_answers[@]+"${_bashtag_answers[@]}"}; do _bashtag_shown+=${2:- }$_bashtag_item; done
  _bashtag_shown=${_bashtag_shown:1}
  [[ -n $_bashtag_shown ]] || builtin return 0
  [[ -z ${_bashtag_secret-} ]] || _bashtag_shown='***'
  _bashtag_shown="[${_bashtag_shown//[[:cntrl:]]/?}]"
  if [[ $1 == *': ' ]]; then _bashtag_question="${1%: } $_bashtag_shown: "; else _bashtag_question="$1$_bashtag_shown "; fi
}

# Takes the arguments of _bashtag_prompt. Asks until an answer passes, and prints it. An empty one keeps the default.
_bashtag_insist() {
  _bashtag_silently=''
  # The echo stays off between the questions, since people type ahead.
  [[ -z ${_bashtag_secret-} ]] || _bashtag_set_terminal -echo || _bashtag_silently=1
  _bashtag_show_candidates
  _bashtag_word_question "$1" "$3" "$6"
  while _bashtag_read_answer "$_bashtag_question" "$3"; do
    _bashtag_answer=$REPLY
    if [[ -z $REPLY && -n ${!6+set} ]]; then
      if (builtin eval "$5"); then builtin return 0; fi
    elif [[ -z $REPLY ]]; then
      [[ $2 == *required* ]] || builtin return 0
    elif (builtin eval "$4; $5"); then
      _bashtag_item=${1% }
      [[ $2 != *confirm* ]] || _bashtag_read_answer "${_bashtag_item%:} (again): " "$3" || builtin return 1
      if builtin test "x$REPLY" = "x$_bashtag_answer"; then
        builtin printf %s "$REPLY"
        builtin return 0
      fi
      _bashtag_fail "{{entriesDiffer}}"
    fi
  done
  builtin return 1
}

# PROMPT TRAITS SEPARATOR STORE CHECK VARIABLE: the code STORE puts $_bashtag_answer in the variable, unseen by set -x.
# The code CHECK judges it. _bashtag_answered tells whether anything was typed.
_bashtag_prompt() {
  builtin local _bashtag_answer _bashtag_traces _bashtag_result
  _bashtag_traces=${-//[!x]/} _bashtag_result=0
  builtin set +x
  _bashtag_converse _bashtag_insist "$@" || _bashtag_result=1
  _bashtag_answered=${_bashtag_answer:+1}
  [[ $_bashtag_result == 1 || -z $_bashtag_answered ]] || builtin eval "$4" || _bashtag_result=1
  [[ -z $_bashtag_traces ]] || builtin set -x
  builtin return "$_bashtag_result"
}

# QUESTION
_bashtag_confirm() {
  _bashtag_has_terminal || _bashtag_fail "{{unconfirmed}}" "$1" || builtin return 1
  _bashtag_agrees "$1" || { (($? == 1)) && _bashtag_title='' _bashtag_fail "{{declined}}"; }
}
