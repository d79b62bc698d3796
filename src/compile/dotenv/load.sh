# shellcheck shell=sh disable=SC2016,SC2034,SC2154,SC3044
# What the matcher calls: reading the dotenv files, and handing their values on.

# [VARIABLE PATH]...: a path follows the value of its variable, if it has one.
_bashtag_load_dotenv() {
  #if direct
  # shellcheck disable=SC2086,SC3053,SC3056
  builtin unset -v "${!_bashtag_loaded_@}"
  #end
  _bashtag_file_bytewise _bashtag_dotenv_files "$@"
  builtin return 0
}

_bashtag_dotenv_files() {
  _bashtag_loaded_count=0
  while [ "$#" -gt 0 ]; do
    _bashtag_text=''
    if [ -z "$1" ] || _bashtag_file_exported "$1"; then _bashtag_dotenv_file "$_bashtag_text$2"; fi
    builtin shift 2
  done
}

_bashtag_dotenv_file() {
  _bashtag_path=$1 _bashtag_open_quote=''
  [ -e "$1" ] && [ ! -d "$1" ] || builtin return 0
  _bashtag_file_each_line _bashtag_dotenv_line "$1" || _bashtag_reject "{{dotenvUnreadable file=$1}}"
  [ -z "$_bashtag_open_quote" ] ||
    _bashtag_reject "{{dotenvUnclosed file=$1 line=$_bashtag_entry_row name=$_bashtag_entry_name}}"
}

# NAME: whether a file has set it, and its value in _bashtag_text.
_bashtag_from_dotenv() { ! _bashtag_dotenv_is_reserved "$1" && _bashtag_dotenv_value "$1"; }

# FUNCTION: calls it with each name and value, until it fails.
_bashtag_each_dotenv() {
  _bashtag_row=0
  while [ "$_bashtag_row" -lt "${_bashtag_loaded_count-0}" ]; do
    _bashtag_row=$((_bashtag_row + 1))
    builtin eval "_bashtag_entry_name=\$_bashtag_loaded_name_$_bashtag_row"
    builtin eval "$1 $_bashtag_entry_name \"\$_bashtag_loaded_value_$_bashtag_entry_name\"" || builtin return 1
  done
}

_bashtag_export_dotenv() { _bashtag_each_dotenv _bashtag_export; }
