# shellcheck shell=bash disable=SC2034,SC2154
# Choices that only the running script can list.

# FUNCTION OPTION: sets up what a choice function sees, and runs it. Call it in a subshell.
_bashtag_call_chooser() {
  argc__cmd_fn=${argc__fn-} argc__cmd_arg_index=$_bashtag_place
  [[ -z $_bashtag_dashes ]] || argc__dash=$_bashtag_dashes
  [[ -z $2 ]] || argc__option=$2
  case ${OSTYPE-} in darwin*) ARGC_OS=macos ;; msys* | cygwin*) ARGC_OS=windows ;; *) ARGC_OS=${OSTYPE%%[-0-9]*} ;; esac
  builtin export ARGC_OS
  #if shares
  _bashtag_share
  #end
  #if before
  _argc_before >/dev/null
  #end
  "$1" ${argc__positionals[@]+"${argc__positionals[@]}"}
}

# FUNCTION OPTION: its output, in _bashtag_offered. The outer redirection also hides bash's warning about NUL.
_bashtag_run_chooser() {
  { _bashtag_offered=$(_bashtag_call_chooser "$1" "$2" </dev/null); } 2>/dev/null || builtin true
}

# The values in _bashtag_offered, less descriptions and blanks, in the array _bashtag_candidates.
_bashtag_list_offered() {
  _bashtag_candidates=()
  builtin local REPLY && builtin unset -v REPLY || builtin return 1
  builtin local LC_ALL=C 2>/dev/null || builtin true
  while builtin read -r; do
    REPLY=${REPLY#"${REPLY%%[![:space:]]*}"}
    REPLY=${REPLY%%$'\t'*}
    REPLY=${REPLY%"${REPLY##*[![:space:]]}"}
    [[ -z $REPLY || $REPLY == __argc_*=* ]] || _bashtag_candidates+=("$REPLY")
  done <<<"$_bashtag_offered"
}

# TEXT LINE: whether TEXT has LINE between two newlines. The trimming is exact even under nocasematch.
_bashtag_has_line() {
  # In Shift-JIS, GBK and Big5, bash's own quoting of a pattern can be taken for half of a character. A switch is slow.
  [[ $1$2 != *[![:ascii:]]* ]] || builtin local LC_ALL=C 2>/dev/null || builtin true
  [[ $2 != *$'\n'* && $1 == *$'\n'"$2"$'\n'* && -z ${1##*$'\n'"$2"$'\n'*} ]]
}

# LABEL VALUE...: each value must be in _bashtag_candidates.
_bashtag_among() {
  builtin local _bashtag_value _bashtag_all _bashtag_hint _bashtag_label _bashtag_indexes
  _bashtag_label=$1
  builtin shift
  builtin printf -v _bashtag_all '\n%s' ${_bashtag_candidates[@]+"${_bashtag_candidates[@]}"} ''
  # Searching for each of many values would be quadratic. Bash 3 has no associative arrays.
  _bashtag_indexes=$(($# > 20 && BASH_VERSINFO[0] > 3))
  if ((_bashtag_indexes)); then
    builtin local -A _bashtag_listed
    for _bashtag_value in ${_bashtag_candidates[@]+"${_bashtag_candidates[@]}"}; do _bashtag_listed["x$_bashtag_value"]=1; done
  fi
  for _bashtag_value; do
    # Bash 3.2 would copy all the words for each call of a function.
    builtin set --
    if ! { ((_bashtag_indexes)) && [[ -n ${_bashtag_listed["x$_bashtag_value"]-} ]]; } &&
      ! _bashtag_has_line "$_bashtag_all" "$_bashtag_value"; then
      _bashtag_suggest "$_bashtag_value" ${_bashtag_candidates[@]+"${_bashtag_candidates[@]}"}
      builtin printf -v _bashtag_all '%s, ' ${_bashtag_candidates[@]+"${_bashtag_candidates[@]}"}
      _bashtag_all=${_bashtag_all%, }
      _bashtag_invalid "$_bashtag_value" "$_bashtag_label" "$_bashtag_hint" "{{possibleValues values=${_bashtag_all:-none}}}"
      builtin return 1
    fi
  done
}

# FUNCTION OPTION LABEL VALUE...
_bashtag_among_offered() {
  builtin local _bashtag_candidates
  builtin shift 2
  _bashtag_list_offered && _bashtag_among "$@"
}

# FUNCTION OPTION LABEL VALUE...: a single plain value that is a whole line of the output needs no further reading.
# A call costs bash as much as a line does, so this repeats _bashtag_run_chooser and _bashtag_has_line.
_bashtag_choose() {
  (($# > 3)) || builtin return 0
  { _bashtag_offered=$'\n'$(_bashtag_call_chooser "$1" "$2" </dev/null)$'\n'; } 2>/dev/null || builtin true
  [[ $# == 4 && -n $4 && $4 != *[![:ascii:]]* && $4 != *[[:space:]=]* && $_bashtag_offered == *$'\n'"$4"$'\n'* &&
    -z ${_bashtag_offered##*$'\n'"$4"$'\n'*} ]] || _bashtag_among_offered "$@"
}
