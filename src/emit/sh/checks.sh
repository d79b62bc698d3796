# shellcheck shell=bash disable=SC2154,SC2319
# @validate, @needs and required tools. A value is only ever compared as text: never evaluated, not as arithmetic.

# LABEL COMPLAINT TEST ARGUMENT ARGUMENT VALUE...: calls TEST VALUE ARGUMENT ARGUMENT for each value.
_bashtag_check() {
  builtin local _bashtag_value _bashtag_why _bashtag_label _bashtag_wanted _bashtag_test
  _bashtag_label=$1 _bashtag_wanted=$2 _bashtag_test=("$3" "$4" "$5")
  builtin shift 5
  for _bashtag_value; do
    # Bash 3.2 would copy all the words for each call of a function.
    builtin set --
    _bashtag_why=$_bashtag_wanted
    "${_bashtag_test[0]}" "$_bashtag_value" "${_bashtag_test[1]}" "${_bashtag_test[2]}" ||
      _bashtag_invalid "$_bashtag_value" "$_bashtag_label" "$_bashtag_why" || builtin return 1
  done
}

# VALUE OPERATOR
_bashtag_is_so() { builtin test "$2" "$1" || [[ $2 == -f && -p $1 ]]; }

# OPERATOR VARIABLE: each relative path in it that leads to such a thing from where the user stood is made to start here.
_bashtag_rebase_paths() {
  builtin local _bashtag_start _bashtag_value _bashtag_all _bashtag_n
  _bashtag_start=${_bashtag_stood-${ARGC_PWD:-.}} _bashtag_n=0
  [[ ! $_bashtag_start -ef . ]] || builtin return 0
  _bashtag_start=${_bashtag_start%/}/ _bashtag_value=${_bashtag_start#"${PWD%/}"/}
  [[ $_bashtag_value == -* || ! $_bashtag_value -ef $_bashtag_start ]] || _bashtag_start=$_bashtag_value
  builtin eval "_bashtag_all=(\${$2[@]+\"\${$2[@]}\"})"
  for _bashtag_value in ${_bashtag_all[@]+"${_bashtag_all[@]}"}; do
    if [[ $_bashtag_value == [!/]* ]] && _bashtag_is_so "$_bashtag_start$_bashtag_value" "$1"; then
      _bashtag_value=$_bashtag_start$_bashtag_value
      # A subscript would make an array of a plain variable, which could then not be exported.
      if [[ $_bashtag_n == 0 ]]; then builtin eval "$2=\$_bashtag_value"; else builtin eval "$2[_bashtag_n]=\$_bashtag_value"; fi
    fi
    _bashtag_n=$((_bashtag_n + 1))
  done
}

# VALUE PATTERN
_bashtag_is_match() {
  builtin local _bashtag_result _bashtag_folds
  _bashtag_result=0 _bashtag_folds=
  if builtin shopt -q nocasematch; then builtin shopt -u nocasematch && _bashtag_folds=1; fi
  [[ $1 =~ $2 ]] || _bashtag_result=$?
  [[ -z $_bashtag_folds ]] || builtin shopt -s nocasematch
  ((_bashtag_result < 2)) || _bashtag_why="{{badPattern pattern=$2}}"
  builtin return "$_bashtag_result"
}

# VALUE FUNCTION: any output, or a failure, rejects the value. The output replaces the complaint.
_bashtag_is_approved() {
  builtin local _bashtag_result
  _bashtag_result=0
  _bashtag_why=$("$2" "$1" </dev/null 2>&1) || _bashtag_result=1
  [[ -z ${_bashtag_secret-} || -z $1 ]] || _bashtag_why=${_bashtag_why//"$1"/***}
  [[ $_bashtag_result != 0 || -n $_bashtag_why ]] || builtin return 0
  _bashtag_why=${_bashtag_why//$'\n'/ } _bashtag_why=${_bashtag_why:-$_bashtag_wanted}
  builtin return 1
}

_bashtag_precondition() {
  builtin local _bashtag_why
  if _bashtag_why=$("$1" </dev/null 2>&1) && [[ -z $_bashtag_why ]]; then builtin return 0; fi
  [[ -n $_bashtag_why ]] || _bashtag_why="{{precondition name=$1}}"
  _bashtag_fail "${_bashtag_why//$'\n'/ }"
}

# Writes the number $1 as _bashtag_sign * 0._bashtag_digits * 10 ^ _bashtag_power, or fails if it is none.
_bashtag_parse_number() {
  builtin local _bashtag_body _bashtag_exponent _bashtag_zeros
  _bashtag_body=${1#[-+]} _bashtag_sign=1 _bashtag_power=0
  [[ $1 != -* ]] || _bashtag_sign=-1
  if [[ $_bashtag_body == *[eE]* ]]; then
    _bashtag_exponent=${_bashtag_body#*[eE]} _bashtag_body=${_bashtag_body%%[eE]*}
    case ${_bashtag_exponent#[-+]} in '' | *[!0123456789]* | ??????????*) builtin return 1 ;; esac
    _bashtag_power=$((10#${_bashtag_exponent#[-+]}))
    [[ $_bashtag_exponent != -* ]] || _bashtag_power=$((-_bashtag_power))
  fi
  case $_bashtag_body in '' | . | *[!0123456789.]* | *.*.*) builtin return 1 ;; esac
  _bashtag_digits=${_bashtag_body/./} _bashtag_body=${_bashtag_body%%.*}
  _bashtag_zeros=${_bashtag_digits%%[!0]*}
  _bashtag_digits=${_bashtag_digits:${#_bashtag_zeros}}
  _bashtag_power=$((_bashtag_power + ${#_bashtag_body} - ${#_bashtag_zeros}))
  [[ -n $_bashtag_digits ]] || _bashtag_sign=0
}

# Whether $1 <= $2, at any precision.
_bashtag_is_at_most() {
  builtin local _bashtag_sign _bashtag_digits _bashtag_power
  _bashtag_parse_number "$1"
  builtin set -- "$2" "$_bashtag_sign" "$_bashtag_power" "$_bashtag_digits"
  _bashtag_parse_number "$1"
  if (($2 != _bashtag_sign || $2 == 0)); then
    (($2 <= _bashtag_sign))
  elif (($3 != _bashtag_power)); then
    (($2 * $3 < $2 * _bashtag_power))
  else
    # Each is padded with as many zeros as the other has digits, which makes them equally long.
    builtin set -- "$2" "$4${_bashtag_digits//?/0}" "$_bashtag_digits${4//?/0}"
    if (($1 > 0)); then [[ ! $2 > $3 ]]; else [[ ! $2 < $3 ]]; fi
  fi
}

# VALUE MIN MAX
_bashtag_is_number() {
  builtin local _bashtag_sign _bashtag_digits _bashtag_power
  _bashtag_parse_number "$1" &&
    { [[ -z $2 ]] || _bashtag_is_at_most "$2" "$1"; } &&
    { [[ -z $3 ]] || _bashtag_is_at_most "$1" "$3"; }
}

_bashtag_is_int() { [[ $1 != *[.eE]* ]] && _bashtag_is_number "$@"; }

# MESSAGE HINT PROGRAM...: unless one of the programs is on PATH, notes that in _bashtag_lacking. A function of the same
# name is not the program.
_bashtag_require_tool() {
  builtin local _bashtag_tool _bashtag_problem
  _bashtag_problem=("$1" "$2")
  builtin shift 2
  for _bashtag_tool; do
    if builtin type -P -- "$_bashtag_tool" >/dev/null; then builtin return 0; fi
  done
  _bashtag_lacking+=("${_bashtag_problem[@]}")
}

# [MESSAGE HINT]...: reports them all, and fails.
_bashtag_report_tools() {
  while (($# > 2)); do _bashtag_title='' _bashtag_fail "$1" "$2" || builtin shift 2; done
  _bashtag_fail "$1" "$2"
}
