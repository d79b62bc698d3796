# shellcheck shell=bash disable=SC2034,SC2154
# What the script's bash has to say about config files.

# [MESSAGE WORD CANDIDATES]...: each candidate ends in a blank. A task's dependencies read the same files again.
_bashtag_warn_of_config() {
  builtin local _bashtag_hint _bashtag_keys _bashtag_left _bashtag_secret=''
  while (($# > 0)); do
    if [[ ${_bashtag_config_warned-} != *"<$1>"* ]]; then
      _bashtag_config_warned="${_bashtag_config_warned-}<$1>" _bashtag_keys=("$2") _bashtag_left=$3
      while [[ -n $_bashtag_left ]]; do _bashtag_keys+=("${_bashtag_left%% *}") _bashtag_left=${_bashtag_left#* }; done
      _bashtag_suggest "${_bashtag_keys[@]}"
      _bashtag_warn "$1${_bashtag_hint:+; $_bashtag_hint}"
    fi
    builtin shift 3
  done
}

# VALUE LABEL: sets _bashtag_named to the label, with the place of the value if a file gave it.
# _bashtag_config_places has a label, a value and a place for each entry. An entry may hold several values.
_bashtag_name_place() {
  builtin local _bashtag_refused="$1" _bashtag_of="$2" _bashtag_first='' _bashtag_holder='' _bashtag_exact=''
  builtin set -- ${_bashtag_config_places[@]+"${_bashtag_config_places[@]}"}
  while (($# > 2)); do
    if builtin test "x$1" = "x$_bashtag_of"; then
      _bashtag_first=${_bashtag_first:-$3}
      [[ $2 != *"$_bashtag_refused"* ]] || _bashtag_holder=${_bashtag_holder:-$3}
      [[ $2 != "$_bashtag_refused" ]] || _bashtag_exact=${_bashtag_exact:-$3}
    fi
    builtin shift 3
  done
  _bashtag_first=${_bashtag_exact:-${_bashtag_holder:-$_bashtag_first}} _bashtag_named=$_bashtag_of
  [[ -z $_bashtag_first ]] || _bashtag_named="{{placed label=$_bashtag_of place=$_bashtag_first}}"
}
