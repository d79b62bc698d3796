# shellcheck shell=bash
# Values back to the words that would give them. Each function adds to the array _bashtag_forwarded.

# NAME NEGATION COUNT: the script may have set a count that is no number.
_bashtag_forward_flag() {
  builtin local _bashtag_n
  case $3 in
    '' | 0) [[ -z $2 ]] || _bashtag_forwarded+=("$2") ;;
    0* | *[!0123456789]*) _bashtag_forwarded+=("$1") ;;
    *) for ((_bashtag_n = 0; _bashtag_n < $3; _bashtag_n++)); do _bashtag_forwarded+=("$1"); done ;;
  esac
}

# START VALUE...: one word for each value.
_bashtag_forward_each() {
  builtin local _bashtag_start _bashtag_value
  _bashtag_start=$1
  builtin shift
  for _bashtag_value; do _bashtag_forwarded+=("$_bashtag_start$_bashtag_value"); done
}

# NAME MOST VALUE...: the name comes again after every MOST values; with 0, never.
_bashtag_forward_groups() {
  builtin local _bashtag_option _bashtag_most _bashtag_n _bashtag_value
  _bashtag_option=$1 _bashtag_most=$2 _bashtag_n=0
  builtin shift 2
  for _bashtag_value; do
    [[ $_bashtag_n != 0 ]] || _bashtag_forwarded+=("$_bashtag_option")
    _bashtag_forwarded+=("$_bashtag_value")
    _bashtag_n=$((_bashtag_n + 1 == _bashtag_most ? 0 : _bashtag_n + 1))
  done
}
