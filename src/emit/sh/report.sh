# shellcheck shell=bash
# Help, errors and warnings. Only the running script knows whether a stream is a terminal.

# Whether stream $1 gets colour.
_bashtag_has_color() {
  case ${FORCE_COLOR-} in
    0 | false) builtin false ;;
    '') [[ -t $1 && -z ${NO_COLOR-} && ${TERM-} != dumb ]] ;;
  esac
}

# STREAM PLAIN COLORED [PLAIN COLORED]: the second pair is laid out for a terminal.
_bashtag_show() {
  if [[ $# -gt 3 && -t $1 ]]; then builtin set -- "$1" "$4" "$5"; fi
  if _bashtag_has_color "$1"; then builtin printf %s "$3"; else builtin printf %s "$2"; fi >&"$1"
}

# LEAD TEXT: prints a line to stderr, with the control characters in TEXT escaped.
_bashtag_say() {
  builtin local _bashtag_said _bashtag_n _bashtag_escape _bashtag_raw
  _bashtag_said=$2
  for ((_bashtag_n = 1; _bashtag_n < 160; _bashtag_n += _bashtag_n == 31 ? 96 : 1)); do
    builtin printf -v _bashtag_escape '\\x%02x' "$_bashtag_n"
    case $_bashtag_n in 9) _bashtag_escape='\t' ;; 10) _bashtag_escape='\n' ;; 13) _bashtag_escape='\r' ;; esac
    builtin printf -v _bashtag_raw %b "$_bashtag_escape"
    ((_bashtag_n < 128)) || builtin printf -v _bashtag_raw %b "\\xc2$_bashtag_escape"
    _bashtag_said=${_bashtag_said//"$_bashtag_raw"/"$_bashtag_escape"}
  done
  builtin printf '%b%s\n' "$1" "$_bashtag_said" >&2
}

# MESSAGE [NOTE...]: reports an error, and fails.
_bashtag_fail() {
  builtin local _bashtag_note
  if _bashtag_has_color 2; then _bashtag_say '{{paint error error:}} ' "$1"; else _bashtag_say 'error: ' "$1"; fi
  for _bashtag_note in "${@:2}"; do [[ -z $_bashtag_note ]] || _bashtag_say '  ' "$_bashtag_note"; done
  [[ -z ${_bashtag_title-} ]] || _bashtag_say '' "{{seeHelp command=$_bashtag_title}}"
  builtin return 1
}

_bashtag_warn() {
  if _bashtag_has_color 2; then _bashtag_say '{{paint warning warning:}} ' "$1"; else _bashtag_say 'warning: ' "$1"; fi
}

# VALUE LABEL [NOTE...]
_bashtag_invalid() {
  if [[ -n ${_bashtag_secret-} ]]; then
    _bashtag_fail "{{invalidSecret label=$2}}" "${@:3}"
  else
    _bashtag_fail "{{invalid value=$1 label=$2}}" "${@:3}"
  fi
}

# WORD CANDIDATE...: sets _bashtag_hint if a candidate is one edit away from WORD, or else starts with it.
_bashtag_suggest() {
  builtin local _bashtag_known _bashtag_n _bashtag_l _bashtag_r
  _bashtag_hint=
  ((${#1} > 1 && ${#1} < 100)) && [[ -z ${_bashtag_secret-} ]] || builtin return 0
  for _bashtag_known in "${@:2}"; do
    [[ -n $_bashtag_hint || $_bashtag_known != "$1"?* ]] || _bashtag_hint="{{didYouMean word=$_bashtag_known}}"
    for ((_bashtag_n = 0; ${#1} > 2 && _bashtag_n <= ${#1}; _bashtag_n++)); do
      _bashtag_l=${1:0:_bashtag_n} _bashtag_r=${1:_bashtag_n}
      case $_bashtag_known in
        "$_bashtag_l"?"$_bashtag_r" | "$_bashtag_l"?"${_bashtag_r:1}" | "$_bashtag_l${_bashtag_r:1}" | \
          "$_bashtag_l${_bashtag_r:1:1}${_bashtag_r:0:1}${_bashtag_r:2}")
          _bashtag_hint="{{didYouMean word=$_bashtag_known}}"
          builtin return 0
          ;;
      esac
    done
  done
}
