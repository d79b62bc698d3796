# shellcheck shell=bash disable=SC2034,SC2154
# @use ui. It talks to the terminal through ask.sh, as @prompt does.

# PROMPT
_bashtag_need_terminal() { _bashtag_has_terminal || _bashtag_title='' _bashtag_fail "{{noTerminal}}" "$1"; }

# VARIABLE PROMPT [DEFAULT]
_bashtag_ask() {
  builtin local _bashtag_answer
  _bashtag_answer=''
  _bashtag_expect "$#" 2 3 'ask VAR PROMPT [DEFAULT]' && _bashtag_expect_name "$1" || builtin return 2
  if (($# == 2)) || _bashtag_has_terminal; then
    _bashtag_need_terminal "$2" || builtin return 1
    _bashtag_label_prompt "$2" "${3-}"
    _bashtag_converse _bashtag_print_reply "$_bashtag_answer" || builtin return 1
  fi
  _bashtag_assign "$1" "${_bashtag_answer:-${3-}}"
}

# PROMPT DEFAULT: the text to show, in _bashtag_answer. A prompt that has its own punctuation gets no colon.
_bashtag_label_prompt() {
  _bashtag_answer=${1% }
  case $_bashtag_answer in
    *[?\>]) _bashtag_answer+="${2:+ [$2]} " ;;
    *) _bashtag_answer="${_bashtag_answer%:}${2:+ [$2]}: " ;;
  esac
}

# PROMPT: Ctrl-D arrives as a key here. An arrow sends several characters, and the rest must not answer a later question.
_bashtag_print_key() {
  _bashtag_set_terminal -echo -icanon min 1 time 0
  builtin read -r -s -n 1 -p "$1" && [[ $REPLY != $'\4' ]] || builtin return 1
  _bashtag_item=$REPLY
  # Bash 3 reads one byte of a character.
  if [[ $REPLY == $'\e' || ($REPLY == ? && $REPLY != [[:print:][:cntrl:]]) ]] && builtin command stty min 0 time 1 2>/dev/null; then
    builtin read -r
    [[ $_bashtag_item == $'\e' ]] || _bashtag_item+=$REPLY
  fi
  builtin printf %s "$_bashtag_item"
  builtin printf '%s\n' "${_bashtag_item#[[:cntrl:]]}" >&2
}

# VARIABLE PROMPT
_bashtag_ask_key() {
  builtin local _bashtag_answer
  _bashtag_expect "$#" 2 2 'ask1 VAR PROMPT' && _bashtag_expect_name "$1" || builtin return 2
  _bashtag_label_prompt "$2" ''
  _bashtag_need_terminal "$2" && _bashtag_converse _bashtag_print_key "$_bashtag_answer" &&
    _bashtag_assign "$1" "$_bashtag_answer"
}

# [PROMPT]
_bashtag_ask_consent() {
  _bashtag_expect "$#" 0 1 'confirm [PROMPT]' || builtin return 2
  builtin set -- "${1:-"{{areYouSure}}"}"
  _bashtag_need_terminal "$1" && _bashtag_agrees "$1" || builtin return 1
}

# [PROMPT]
_bashtag_pause() {
  builtin local _bashtag_answer
  _bashtag_expect "$#" 0 1 'pause [PROMPT]' || builtin return 2
  ! _bashtag_has_terminal || _bashtag_converse _bashtag_print_key "${1:-"{{pressAnyKey}}"} "
}

# Puts stdin's items in _bashtag_candidates: those between NULs if it has one, else its lines.
_bashtag_read_candidates() {
  builtin local REPLY && builtin unset -v REPLY || builtin return 1
  builtin local LC_ALL=C 2>/dev/null || builtin true
  REPLY='' _bashtag_candidates=()
  if builtin read -r -d ''; then
    _bashtag_item=$REPLY
    _bashtag_read_items _bashtag_candidates '' ''
    _bashtag_candidates=(${_bashtag_item:+"$_bashtag_item"} ${_bashtag_candidates[@]+"${_bashtag_candidates[@]}"})
  else
    _bashtag_read_items _bashtag_candidates '' $'\n' <<<"$REPLY"
  fi
}

# Prints the position of $_bashtag_answer among the candidates.
_bashtag_find_candidate() {
  for ((_bashtag_row = 0; _bashtag_row < ${#_bashtag_candidates[@]}; _bashtag_row++)); do
    if builtin test "x${_bashtag_candidates[_bashtag_row]}" = "x$_bashtag_answer"; then
      builtin printf '%s ' "$_bashtag_row"
      builtin return 0
    fi
  done
  _bashtag_fail "{{notListed word=$_bashtag_answer}}"
}

# PROMPT: fzf gives back a position, since it may change an item's bytes. It takes Ctrl-C as a key, so that is
# passed on to the processes that the terminal would have interrupted.
_bashtag_print_fzf_choice() {
  builtin set +o pipefail
  _bashtag_answer=$(for ((_bashtag_row = 0; _bashtag_row < ${#_bashtag_candidates[@]}; _bashtag_row++)); do
    builtin printf '%s %s\0' "$_bashtag_row" "${_bashtag_candidates[_bashtag_row]}"
  done | builtin command fzf --read0 --no-print0 --delimiter ' ' --with-nth 2.. --no-multi --no-print-query \
    --no-expect --expect ctrl-c --prompt "$1")
  # In Shift-JIS, bash may fail to trim a text.
  builtin local LC_ALL=C 2>/dev/null || builtin true
  case $_bashtag_answer in
    ctrl-c*) builtin kill -INT 0 && builtin false ;;
    '') builtin false ;;
    *) _bashtag_answer=${_bashtag_answer:1} && builtin printf %s "${_bashtag_answer%% *}" ;;
  esac
}

# [PROMPT]: call it in a subshell.
_bashtag_print_pick() {
  _bashtag_calm
  _bashtag_need_terminal "${1-}" || builtin exit 1
  _bashtag_candidates=() _bashtag_secret=''
  [[ -t 0 ]] || _bashtag_read_candidates
  ((${#_bashtag_candidates[@]} > 0)) || _bashtag_fail "{{nothingToPick}}" || builtin exit 1
  _bashtag_label_prompt "${1:-"{{pickOne}}"}" ''
  if builtin type -P fzf >/dev/null; then
    _bashtag_converse _bashtag_print_fzf_choice "$_bashtag_answer"
  else
    _bashtag_converse _bashtag_insist "$_bashtag_answer" required '' _bashtag_find_candidate '' _bashtag_no_default
  fi || builtin exit 1
  _bashtag_row=${_bashtag_answer%% *}
  case $_bashtag_row in '' | *[!0123456789]*) _bashtag_fail "{{notListed word=$_bashtag_answer}}" || builtin exit 1 ;; esac
  builtin printf '%s\n' "${_bashtag_candidates[_bashtag_row]}"
}

# [PROMPT]
_bashtag_pick() {
  _bashtag_expect "$#" 0 1 'LIST | pick [PROMPT]' || builtin return 2
  (_bashtag_print_pick "$@")
}

# The cursor stays on the mark, so the command's own output writes over it. POSIX sleep takes only whole seconds.
_bashtag_turn() {
  _bashtag_calm
  _bashtag_marks='\|/-'
  for ((_bashtag_row = 0; ; _bashtag_row++)); do
    builtin command sleep 0.1 || builtin command sleep 1 || builtin exit
    builtin kill -0 "$$" && builtin printf '%s\b' "${_bashtag_marks:_bashtag_row%4:1}" >/dev/tty || builtin exit
  done
}

_bashtag_stop_turning() {
  _bashtag_calm
  builtin kill -9 "$!"
  builtin wait "$!"
  builtin printf ' \b' >/dev/tty
}

# COMMAND...: its status is not tested here, which would switch set -e off inside it. It has a subshell of its own, so
# that its `wait` and its traps do not meet ours.
_bashtag_spin() {
  _bashtag_expect "$#" 1 "$#" 'spin COMMAND...' || builtin return 2
  (
    if [[ ${TERM-} != dumb ]] && _bashtag_has_terminal; then
      _bashtag_turn </dev/null >/dev/null 2>&1 &
      builtin trap '_bashtag_stop_turning 2>/dev/null' EXIT
    fi
    ("$@")
  )
}
