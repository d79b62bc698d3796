# shellcheck shell=bash disable=SC2015
# Errors and warnings. Only the running script knows whether a stream is a terminal.

# Whether stream $1 gets colour.
_bashtag_has_color() {
  case ${FORCE_COLOR-} in 0 | false) builtin false ;; '') [[ -t $1 && -z ${NO_COLOR-} && ${TERM-} != dumb ]] ;; esac
}

# PLAIN COLORED: prints one of them to stderr.
_bashtag_show() { if _bashtag_has_color 2; then builtin printf %s "$2"; else builtin printf %s "$1"; fi >&2; }

# LEAD TEXT: prints a line to stderr, with the control characters and stray bytes in TEXT escaped.
_bashtag_say() {
  builtin local _bashtag_said="$2" _bashtag_n _bashtag_escape _bashtag_raw
  for ((_bashtag_n = 1; _bashtag_n < 256; _bashtag_n += _bashtag_n == 31 ? 96 : 1)); do
    [[ $_bashtag_said == *[![:print:]]* ]] || builtin break
    builtin printf -v _bashtag_escape '\\x%02x' "$_bashtag_n" && builtin printf -v _bashtag_raw %b "$_bashtag_escape"
    case $_bashtag_n in 9) _bashtag_escape='\t' ;; 10) _bashtag_escape='\n' ;; 13) _bashtag_escape='\r' ;; esac
    ((_bashtag_n < 128 || _bashtag_n > 159)) || _bashtag_said=${_bashtag_said//$'\302'"$_bashtag_raw"/"$_bashtag_escape"}
    [[ $_bashtag_n -gt 127 && ($'\303\251' != ? || $_bashtag_said != *[![:print:]]*) ]] || _bashtag_said=${_bashtag_said//"$_bashtag_raw"/"$_bashtag_escape"}
  done
  builtin printf '%b%s\n' "$1" "$_bashtag_said" >&2
}

# MESSAGE [NOTE...]: reports an error, points to the help that _bashtag_title names, and fails.
_bashtag_fail() {
  if _bashtag_has_color 2; then _bashtag_say '{{paint error error:}} ' "$1"; else _bashtag_say 'error: ' "$1"; fi
  while builtin shift && (($#)); do [[ -z $1 ]] || _bashtag_say '  ' "$1"; done
  [[ -z ${_bashtag_title-} ]] || _bashtag_say '' "{{seeHelp call=$_bashtag_title}}"
  builtin return 1
}

# TITLE MESSAGE [NOTE [WORD CANDIDATE...]]: reports an error in the command line.
_bashtag_refuse() {
  _bashtag_title=$1 _bashtag_secret='' _bashtag_problem=$2 _bashtag_note=${3-}
  builtin shift "$(($# < 3 ? $# : 3))" && _bashtag_suggest "$@" && _bashtag_fail "$_bashtag_problem" "$_bashtag_hint" "$_bashtag_note" || builtin true
}

_bashtag_warn() {
  if _bashtag_has_color 2; then _bashtag_say '{{paint warning warning:}} ' "$1"; else _bashtag_say 'warning: ' "$1"; fi
}

# VALUE LABEL [NOTE [NOTE]]
_bashtag_invalid() {
  #if config
  builtin local _bashtag_named
  _bashtag_name_place "$1" "$2"
  builtin set -- "$1" "$_bashtag_named" "${3-}" "${4-}"
  #end
  if [[ -n ${_bashtag_secret-} ]]; then
    _bashtag_fail "{{invalidSecret label=$2}}" "${3-}" "${4-}"
  else
    _bashtag_fail "{{invalid value=$1 label=$2}}" "${3-}" "${4-}"
  fi
}

# WORD CANDIDATE...: sets _bashtag_hint to the note on what was probably meant. text/suggest.ts is its twin.
_bashtag_suggest() {
  _bashtag_hint='' && [[ $# -gt 1 && -z ${_bashtag_secret-} ]] || builtin return 0
  if builtin shopt -q nocasematch; then _bashtag_find_nearest "$@"; else builtin shopt -s nocasematch && _bashtag_find_nearest "$@"; builtin shopt -u nocasematch; fi || builtin true
}

# Signs and case do not count. The fewest edits win, and then a candidate that starts with the word.
_bashtag_find_nearest() {
  _bashtag_typed=${1#"${1%%[!-+]*}"} _bashtag_most=$((${#_bashtag_typed} < 3 ? 0 : ${#_bashtag_typed} < 6 ? 1 : 2))
  for ((_bashtag_n = 0; _bashtag_n <= _bashtag_most + (${#_bashtag_typed} > 1); _bashtag_n++)); do
    for _bashtag_known; do
      _bashtag_bare=${_bashtag_known#"${_bashtag_known%%[!-+]*}"}
      if ((_bashtag_n > _bashtag_most)); then [[ $_bashtag_bare == "$_bashtag_typed"* ]]; else _bashtag_is_near "$_bashtag_typed" "$_bashtag_bare" "$_bashtag_n"; fi &&
        builtin test "x$_bashtag_known" != "x$1" && _bashtag_hint="{{didYouMean word=$_bashtag_known}}" && builtin return
    done
  done
}

# WORD WORD EDITS: whether so many edits, or swaps of neighbours, turn the one into the other.
_bashtag_is_near() {
  [[ $1 != "$2" ]] || builtin return 0
  (($3 > 0 && ${#1} - ${#2} <= $3 && ${#2} - ${#1} <= $3)) || builtin return 1
  while [[ ${1:0:1} == "${2:0:1}" ]]; do builtin set -- "${1:1}" "${2:1}" "$3"; done
  _bashtag_is_near "${1:1}" "${2:1}" "$(($3 - 1))" || _bashtag_is_near "${1:1}" "$2" "$(($3 - 1))" || _bashtag_is_near "$1" "${2:1}" "$(($3 - 1))" ||
    { [[ ${1:1:1}${1:0:1} == "${2:0:2}" ]] && _bashtag_is_near "${1:2}" "${2:2}" "$(($3 - 1))"; }
}
