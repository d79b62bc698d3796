# shellcheck shell=sh disable=SC2034,SC2154,SC3044
# Config files to numbered entries, each with a kind, a name, a value and a place. match/config.ts is its twin.

# VARIABLE PATH: the path follows the value of the variable, if there is one. It fails if there is no such file.
_bashtag_config_read() {
  _bashtag_text=''
  [ -z "$1" ] || _bashtag_exported "$1" || builtin return 1
  builtin set -- "$_bashtag_text$2"
  [ -e "$1" ] && [ ! -d "$1" ] || builtin return 1
  #if direct
  # A second reading of a pipe would give nothing, or wait for ever.
  if [ -n "${_bashtag_config_is_reread-}" ] && [ -p "$1" ]; then
    _bashtag_reject "{{configUnreadable file=$1}}"
    builtin return 0
  fi
  #end
  _bashtag_file_bytewise _bashtag_config_file "$1" "$_bashtag_loaded_entries"
  builtin return 0
}

_bashtag_config_read_given() { _bashtag_config_read '' "$1" || _bashtag_reject "{{configUnreadable file=$1}}"; }

# PATH: it is looked for first where the user stood.
_bashtag_config_read_for_task() {
  case $1 in [!/]*) _bashtag_config_read ARGC_PWD "/$1" ;; *) builtin false ;; esac || _bashtag_config_read_given "$1"
}

# READER PATH: each task of a call is matched anew, and the file may be a pipe. So its entries are listed for the others.
_bashtag_config_read_once() {
  #if direct
  ! _bashtag_config_recall "$2" || builtin return 0
  #end
  _bashtag_config_row=$_bashtag_loaded_entries
  "$1" "$2"
  while [ "$_bashtag_config_row" -lt "$_bashtag_loaded_entries" ]; do
    _bashtag_config_row=$((_bashtag_config_row + 1))
    _bashtag_config_fetch "$_bashtag_config_row"
    for _bashtag_part in "$2" "$_bashtag_config_kind" "$_bashtag_config_name" "$_bashtag_config_value" "$_bashtag_config_place"; do
      _bashtag_push _bashtag_config_listed "$_bashtag_part"
    done
  done
}

# PATH: takes its entries from the call's first match. It fails if that did not read the file.
# shellcheck disable=SC3006,SC3043,SC3054
_bashtag_config_recall() {
  [ -n "${_bashtag_config_is_reread-}" ] || builtin return 1
  builtin local _bashtag_n=0 _bashtag_path='' _bashtag_row
  while ((_bashtag_n < ${#_bashtag_config_kept[@]})); do
    if [ "${_bashtag_config_kept[_bashtag_n]}" = "$1" ]; then
      _bashtag_row=${_bashtag_config_kept[_bashtag_n + 4]}
      _bashtag_path=${_bashtag_row%:*} _bashtag_row=${_bashtag_row##*:}
      _bashtag_config_keep "${_bashtag_config_kept[_bashtag_n + 1]}" "${_bashtag_config_kept[_bashtag_n + 2]}" "${_bashtag_config_kept[_bashtag_n + 3]}"
    fi
    _bashtag_n=$((_bashtag_n + 5))
  done
  [ -n "$_bashtag_path" ]
}

# FILE COUNT, of the entries so far.
_bashtag_config_file() {
  _bashtag_path=$1 _bashtag_loaded_entries=$2 _bashtag_open_quote='' _bashtag_row=0
  _bashtag_ini_start
  _bashtag_config_keep file '' ''
  _bashtag_file_each_line _bashtag_config_line "$1" || _bashtag_reject "{{configUnreadable file=$1}}"
}

_bashtag_config_line() {
  _bashtag_ini_line "$1"
  case $_bashtag_ini_kind in
    bad) _bashtag_reject "{{configLine place=$_bashtag_path:$_bashtag_row}}" ;;
    more) _bashtag_config_keep more '' "$_bashtag_ini_value" ;;
    key)
      [ -n "$_bashtag_ini_value$_bashtag_ini_quotes" ] || _bashtag_ini_kind=empty
      _bashtag_config_keep "$_bashtag_ini_kind" "$_bashtag_ini_key" "$_bashtag_ini_value"
      ;;
    heading)
      IFS=" $_bashtag_tab" _bashtag_text=''
      for _bashtag_part in ${_bashtag_ini_section%.}; do _bashtag_text=${_bashtag_text:+$_bashtag_text }$_bashtag_part; done
      _bashtag_config_keep heading "$_bashtag_text" ''
      ;;
  esac
}

# KIND NAME VALUE
_bashtag_config_keep() {
  _bashtag_loaded_entries=$((_bashtag_loaded_entries + 1))
  _bashtag_text=_bashtag_loaded_$_bashtag_loaded_entries
  builtin eval "${_bashtag_text}_kind=\$1 ${_bashtag_text}_name=\$2 ${_bashtag_text}_value=\$3 ${_bashtag_text}_place=\$_bashtag_path:\$_bashtag_row"
}
