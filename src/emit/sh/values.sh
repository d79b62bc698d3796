# shellcheck shell=bash
# Values that are put together in the running script.

# VARIABLE SEPARATOR ITEM...: adds the items to an array, each split at the separator, if there is one.
_bashtag_add_items() {
  builtin local REPLY _bashtag_item _bashtag_items _bashtag_into _bashtag_cut && builtin unset -v REPLY || builtin return 1
  builtin local LC_ALL=C 2>/dev/null || builtin true
  _bashtag_items=() _bashtag_into=$1 _bashtag_cut=$2
  builtin shift 2
  for _bashtag_item; do
    if [[ -n $_bashtag_cut && $_bashtag_item == *"$_bashtag_cut"* ]]; then
      while builtin read -r -d "$_bashtag_cut"; do _bashtag_items+=("$REPLY"); done <<<"$_bashtag_item$_bashtag_cut" || builtin return 1
    else
      _bashtag_items+=("$_bashtag_item")
    fi
  done
  builtin eval "$_bashtag_into+=(\${_bashtag_items[@]+\"\${_bashtag_items[@]}\"})"
}

# VARIABLE SEPARATOR DELIMITER: the items on stdin, if there are any, replace the array. Empty ones are dropped.
_bashtag_read_items() {
  builtin local REPLY _bashtag_lines && builtin unset -v REPLY || builtin return 1
  # In a UTF-8 locale, read takes the delimiter after a stray byte for part of a character. LC_ALL may be read-only.
  builtin local LC_ALL=C TMOUT='' 2>/dev/null || builtin true
  REPLY='' _bashtag_lines=()
  while builtin read -r -d "$3" 2>/dev/null || [[ -n $REPLY ]]; do
    if [[ -z ${_bashtag_lines+some} ]]; then
      [[ $REPLY != $'\xff\xfe'* && $REPLY != $'\xfe\xff'* ]] || _bashtag_fail "{{stdinIsUtf16}}" || builtin return 1
      REPLY=${REPLY#$'\xef\xbb\xbf'}
    fi
    [[ -z $3 ]] || REPLY=${REPLY%$'\r'}
    [[ -z $REPLY ]] || _bashtag_lines+=("$REPLY")
    REPLY=
  done
  ((${#_bashtag_lines[@]})) || builtin return 0
  builtin eval "$1=()"
  _bashtag_piped=1
  _bashtag_add_items "$1" "$2" "${_bashtag_lines[@]}"
}

# Whether stdin is the script itself, as in `curl URL | bash`. Only a script that is read from a file has an outermost
# frame on line 0; bash 3 has no s in $- to go by. A function at the end of a pipeline has a stdin of its own.
_bashtag_is_script_on_stdin() {
  case $0 in
    /dev/stdin | /dev/fd/0 | /proc/self/fd/0) ;;
    *) [[ ${-//[!ic]/} == '' && ${BASH_LINENO[${#BASH_LINENO[@]} - 1]} != 0 ]] || builtin return 1 ;;
  esac
  [[ $BASH_SUBSHELL == 0 || /dev/stdin -ef /proc/$$/fd/0 ]]
}

# VARIABLE SEPARATOR DELIMITER: for @stdin. _bashtag_piped tells whether it took any items.
_bashtag_read_stdin() {
  _bashtag_piped=''
  if [[ -t 0 ]] || _bashtag_is_script_on_stdin; then builtin return 0; fi
  [[ -n $3 ]] || { _bashtag_read_items "$@"; builtin return; }
  builtin local REPLY && builtin unset -v REPLY || builtin return 1
  builtin local LC_ALL=C TMOUT='' 2>/dev/null || builtin true
  # Reading by lines would drop each NUL, and so glue the names on its two sides together.
  if ! builtin read -r -d '' 2>/dev/null; then
    [[ -z ${REPLY-} ]] || _bashtag_read_items "$@" <<<"$REPLY"
  elif [[ $REPLY == $'\xff\xfe'* || $REPLY == $'\xfe\xff'* ]]; then
    _bashtag_fail "{{stdinIsUtf16}}"
  else
    _bashtag_fail "{{stdinHasNul}}"
  fi
}

# VARIABLE ITEM...: the array becomes the items without repeats. Bash 3 has no associative arrays, so it searches.
_bashtag_unique() {
  (($# > 1)) || builtin return 0
  builtin local _bashtag_item _bashtag_items _bashtag_other _bashtag_is_new _bashtag_into
  _bashtag_items=() _bashtag_into=$1
  builtin shift
  if ((BASH_VERSINFO[0] > 3)); then builtin local -A _bashtag_met; fi
  for _bashtag_item; do
    if ((BASH_VERSINFO[0] > 3)); then
      _bashtag_is_new=${_bashtag_met["x$_bashtag_item"]-1}
      _bashtag_met["x$_bashtag_item"]=
    else
      _bashtag_is_new=1
      for _bashtag_other in ${_bashtag_items[@]+"${_bashtag_items[@]}"}; do
        builtin test "$_bashtag_other" != "$_bashtag_item" || _bashtag_is_new=
      done
    fi
    [[ -z $_bashtag_is_new ]] || _bashtag_items+=("$_bashtag_item")
  done
  builtin eval "$_bashtag_into=(\"\${_bashtag_items[@]}\")"
}

# VARIABLE LABEL [KEY VALUE]...: fills an associative array. The values of a repeated key are joined by |.
_bashtag_map() {
  ((BASH_VERSINFO[0] > 3)) || _bashtag_fail "{{needsBash4 label=$2}}" || builtin return 1
  builtin local _bashtag_item _bashtag_key _bashtag_has_key
  _bashtag_has_key=
  # Only bash 3 joins these words under an IFS that has no blank. idiom: allowed
  for _bashtag_item in "${@:3}"; do
    if [[ -n $_bashtag_has_key ]]; then
      builtin eval "$1[\$_bashtag_key]=\${$1[\$_bashtag_key]+\"\${$1[\$_bashtag_key]}|\"}\$_bashtag_item"
      _bashtag_has_key=
    else
      _bashtag_key=$_bashtag_item _bashtag_has_key=1
    fi
  done
}

# Exports the variables for the jobs of --parallel, in parts: no program starts with a variable over 128 KB.
_bashtag_share() {
  builtin local _bashtag_all _bashtag_n
  _bashtag_all=$(builtin declare -p "${!argc_@}")
  if ((${#_bashtag_all} > 240000)); then
    builtin export 'ARGC_VARS=too large'
  else
    for ((_bashtag_n = 0; _bashtag_n * 30000 < ${#_bashtag_all}; _bashtag_n++)); do
      builtin export "ARGC_VARS_$_bashtag_n=${_bashtag_all:_bashtag_n*30000:30000}"
    done
    builtin export "ARGC_VARS=$_bashtag_n"
  fi
}

# STATUS: runs the after hook. The command's failure is kept, and the hook's counts only after a success.
_bashtag_after() {
  _argc_after
  builtin return "$(($1 ? $1 : $?))"
}
