# shellcheck shell=sh disable=SC2034,SC2154,SC3013
# Finds the nearest task file. Every task pays for this file, so nothing in it forks.

# FOLDER: looks there and then upward. src/spec/task-file.ts knows the same names.
_bashtag_search() {
  _bashtag_folder=${1%/}
  set -- Argcfile.sh argcfile.sh ARGCFILE.SH ARGCFILE.sh Argcfile argcfile ARGCFILE \
    Argcscript.sh argcscript.sh ARGCSCRIPT.SH ARGCSCRIPT.sh Argcscript argcscript ARGCSCRIPT
  [ -z "$_bashtag_own" ] || set -- "$ARGC_SCRIPT_NAME" "$_bashtag_own.sh" "$_bashtag_lower.sh" "$_bashtag_upper.SH" \
    "$_bashtag_upper.sh" "$_bashtag_own" "$_bashtag_lower" "$_bashtag_upper" "$@"
  while :; do
    for _bashtag_name; do
      [ -f "$_bashtag_folder/$_bashtag_name" ] && _bashtag_task_file=$_bashtag_folder/$_bashtag_name && return
    done
    case $_bashtag_folder in */*) _bashtag_folder=${_bashtag_folder%/*} ;; *) return 1 ;; esac
  done
}

# Spells $_bashtag_own in lower case and in capitals.
_bashtag_spell_own_name() {
  _bashtag_lower='' _bashtag_upper='' _bashtag_rest=$_bashtag_own
  while [ -n "$_bashtag_rest" ]; do
    _bashtag_letter=${_bashtag_rest%"${_bashtag_rest#?}"} _bashtag_rest=${_bashtag_rest#?}
    for _bashtag_pair in aA bB cC dD eE fF gG hH iI jJ kK lL mM nN oO pP qQ rR sS tT uU vV wW xX yY zZ ''; do
      case $_bashtag_pair in *"$_bashtag_letter"*) break ;; esac
    done
    _bashtag_pair=${_bashtag_pair:-$_bashtag_letter$_bashtag_letter}
    _bashtag_lower=$_bashtag_lower${_bashtag_pair%?} _bashtag_upper=$_bashtag_upper${_bashtag_pair#?}
  done
}

# Below a link to a folder there are two ways up. The real one comes first, as for git and argc.
_bashtag_find_task_file() {
  _bashtag_task_file='' _bashtag_here=${PWD-}
  _bashtag_spell_own_name
  [ -d "$_bashtag_here" ] && command cd -P . 2>/dev/null || return
  _bashtag_search "$PWD"
  if [ "$PWD" != "$_bashtag_here" ]; then
    command cd "$_bashtag_here" || exit 1
    _bashtag_real=$_bashtag_task_file
    _bashtag_search "$PWD"
    [ -z "$_bashtag_real" ] || [ "${_bashtag_task_file%/*}/" -ef "${_bashtag_real%/*}/" ] || _bashtag_task_file=$_bashtag_real
  fi
  [ -n "$_bashtag_task_file" ]
}
