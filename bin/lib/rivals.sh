# shellcheck shell=sh disable=SC2154,SC3013,SC3044
# The other files that the relative path $_bashtag_script may stand for. It never forks, and may run in the script's own bash.

# FUNCTION: calls it, until it succeeds, with each file that the path may have named before a cd. bash 3.2 as sh forgets
# OLDPWD, so the folders above this one are tried too.
_bashtag_any_rival() {
  for _bashtag_before in "${_bashtag_oldpwd-}" "${OLDPWD-}"; do
    [ -n "$_bashtag_before" ] && [ -f "$_bashtag_before/$_bashtag_script" ] && "$1" "$_bashtag_before/$_bashtag_script" &&
      builtin return 0
  done
  _bashtag_before=${PWD-}/ _bashtag_path_end=${_bashtag_script##*../}
  _bashtag_path_end=${_bashtag_path_end#./}
  while [ "$_bashtag_before" != "${_bashtag_before%/*}" ]; do
    _bashtag_before=${_bashtag_before%/*}
    [ -f "$_bashtag_before/$_bashtag_path_end" ] && "$1" "$_bashtag_before/$_bashtag_path_end" && builtin return 0
  done
  builtin return 1
}

_bashtag_is_other_file() { [ ! "$1" -ef "$_bashtag_script" ]; }
