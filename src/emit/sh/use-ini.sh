# shellcheck shell=bash disable=SC2034,SC2154
# @use ini. Each call works in a subshell, so it may set any variable and option. A key's name is SECTION.KEY.

# VALUE QUOTES COMMENT: sets _bashtag_written to the first spelling that reads back as VALUE.
_bashtag_ini_spell() {
  [[ $1 != *[$'\n\r']* ]] || builtin return 1
  for _bashtag_sign in "$2" \" \'; do
    _bashtag_written=$_bashtag_sign$1$_bashtag_sign$3
    _bashtag_ini_split " $_bashtag_written"
    [[ $_bashtag_ini_value != "$1" ]] || builtin return 0
  done
  builtin return 1
}

# FILE: by line, _bashtag_key_names has each key's name, _bashtag_values each part of a value, and
# _bashtag_sections the section of each key and heading, with its dot.
_bashtag_ini_read() {
  _bashtag_key_names=() _bashtag_values=() _bashtag_sections=() _bashtag_has_indent=''
  _bashtag_file_lines=() _bashtag_mark='' _bashtag_end=$'\n'
  # In a folder that cannot be searched, a file only seems to be missing.
  if [[ -z $1 || -e $1 || ($1 == ?*/* && -e ${1%/*} && ! -x ${1%/*}) ]]; then _bashtag_read_file "$1"; fi
  _bashtag_ini_start
  _bashtag_row=-1 _bashtag_line_count=${#_bashtag_file_lines[@]}
  for _bashtag_item in "${_bashtag_file_lines[@]}"; do
    _bashtag_row=$((_bashtag_row + 1))
    _bashtag_ini_line "$_bashtag_item"
    case $_bashtag_ini_kind in
      idle) builtin continue ;;
      bad) _bashtag_quit_at_line "{{badIniLine}}" ;;
      key) _bashtag_key_names[_bashtag_row]=$_bashtag_ini_section$_bashtag_ini_key ;;
    esac
    _bashtag_has_indent=${_bashtag_has_indent:-$_bashtag_ini_indent}
    [[ $_bashtag_ini_kind == more ]] || _bashtag_sections[_bashtag_row]=$_bashtag_ini_section
    [[ $_bashtag_ini_kind == heading ]] || _bashtag_values[_bashtag_row]=$_bashtag_ini_value
  done
}

# NAME: sets _bashtag_matches to the lines with that key, and _bashtag_found to the last.
_bashtag_ini_find() {
  _bashtag_found='' _bashtag_matches=()
  for _bashtag_row in "${!_bashtag_key_names[@]}"; do
    [[ ${_bashtag_key_names[_bashtag_row]} != "$1" ]] || _bashtag_found=$_bashtag_row _bashtag_matches[_bashtag_row]=$_bashtag_row
  done
  [[ -n $_bashtag_found ]]
}

# LINE: sets _bashtag_more to the lines that continue the value of that line's key.
_bashtag_ini_find_more() {
  _bashtag_more=()
  for ((_bashtag_row = $1 + 1; _bashtag_row < _bashtag_line_count; _bashtag_row++)); do
    [[ -z ${_bashtag_sections[_bashtag_row]+set} ]] || builtin break
    [[ -z ${_bashtag_values[_bashtag_row]+set} ]] || _bashtag_more+=("$_bashtag_row")
  done
}

# LINE
_bashtag_ini_drop_more() {
  _bashtag_ini_find_more "$1"
  for _bashtag_row in "${_bashtag_more[@]}"; do builtin unset -v "_bashtag_file_lines[$_bashtag_row]"; done
}

# LINE: sets _bashtag_indent and _bashtag_equals to how that line is spaced.
_bashtag_ini_copy_spacing() {
  _bashtag_indent=${1%%[![:blank:]]*} _bashtag_equals=' = '
  [[ $1 == *=* ]] || builtin return 0
  _bashtag_before=${1%%=*} _bashtag_after_sign=${1#*=}
  _bashtag_equals=${_bashtag_before##*[![:blank:]]}=${_bashtag_after_sign%%[![:blank:]]*}
  [[ -n $_bashtag_after_sign || $_bashtag_equals == = ]] || _bashtag_equals+=' '
}

# NAME TEXT: a new key goes below the last one of its section. Of the sections that NAME may mean, the longest wins.
_bashtag_ini_add() {
  _bashtag_section='' _bashtag_found='' _bashtag_model='' _bashtag_heading=${#_bashtag_file_lines[@]}
  for _bashtag_row in "${!_bashtag_sections[@]}"; do
    _bashtag_text=${_bashtag_sections[_bashtag_row]}
    [[ -z ${_bashtag_key_names[_bashtag_row]} ]] || _bashtag_model=${_bashtag_file_lines[_bashtag_row]}
    [[ -z $_bashtag_text ]] || ((_bashtag_row > _bashtag_heading)) || _bashtag_heading=$_bashtag_row
    if [[ $1 == "$_bashtag_text"* && (-n $_bashtag_text || $1 != *.*) ]] && ((${#_bashtag_text} >= ${#_bashtag_section})); then
      _bashtag_section=$_bashtag_text _bashtag_found=$_bashtag_row
    fi
  done
  [[ -n $_bashtag_found || $1 != *.* ]] || _bashtag_section=${1%.*}.
  _bashtag_key=${1:${#_bashtag_section}}
  for _bashtag_item in "$_bashtag_key" ${_bashtag_section:+"${_bashtag_section%.}"}; do
    case $_bashtag_item in '' | [\#\;\[[:blank:]]* | *[[:blank:]] | *:[[:blank:]]* | *[=[:cntrl:]]*) _bashtag_key='' ;; esac
  done
  [[ -n $_bashtag_key && $_bashtag_section != *\]* ]] || _bashtag_complain "{{badIniKey name=$1}}" || builtin exit 2
  [[ -z $_bashtag_found || -z ${_bashtag_key_names[_bashtag_found]} ]] || _bashtag_model=${_bashtag_file_lines[_bashtag_found]}
  _bashtag_ini_copy_spacing "$_bashtag_model"
  _bashtag_text=$_bashtag_indent$_bashtag_key$_bashtag_equals$2
  if [[ -n $_bashtag_found ]]; then
    _bashtag_ini_find_more "$_bashtag_found"
    for _bashtag_row in "${_bashtag_more[@]}"; do _bashtag_found=$_bashtag_row; done
    _bashtag_file_lines[_bashtag_found]+=$_bashtag_end$_bashtag_text
  elif [[ -n $_bashtag_section ]]; then
    ((${#_bashtag_file_lines[@]} == 0)) || [[ -z ${_bashtag_file_lines[${#_bashtag_file_lines[@]} - 1]} ]] || _bashtag_file_lines+=('')
    _bashtag_file_lines+=("[${_bashtag_section%.}]" "$_bashtag_text")
  elif ((_bashtag_heading == ${#_bashtag_file_lines[@]})); then
    _bashtag_file_lines+=("$_bashtag_text")
  else
    # The comments right above the first heading stay with it.
    while ((_bashtag_heading > 0)) && [[ ${_bashtag_file_lines[_bashtag_heading - 1]} == [\#\;]* ]]; do ((_bashtag_heading--)); done
    _bashtag_file_lines[_bashtag_heading]=$_bashtag_text$_bashtag_end${_bashtag_file_lines[_bashtag_heading]}
  fi
}

# FILE NAME [DEFAULT]
_bashtag_ini_get() {
  _bashtag_expect "$#" 2 3 'ini_get FILE KEY [DEFAULT]' || builtin return 2
  _bashtag_ini_read "$1"
  if _bashtag_ini_find "$2"; then
    _bashtag_ini_find_more "$_bashtag_found"
    [[ -z ${_bashtag_values[_bashtag_found]} && ${#_bashtag_more[@]} != 0 ]] || builtin printf '%s\n' "${_bashtag_values[_bashtag_found]}"
    for _bashtag_row in "${_bashtag_more[@]}"; do builtin printf '%s\n' "${_bashtag_values[_bashtag_row]}"; done
  else
    (($# == 3)) && builtin printf '%s\n' "$3"
  fi
}

# FILE NAME VALUE
_bashtag_ini_set() {
  _bashtag_expect "$#" 3 3 'ini_set FILE KEY VALUE' || builtin return 2
  _bashtag_ini_lock "$1"
  _bashtag_ini_read "$1"
  _bashtag_count=${#_bashtag_key_names[@]} _bashtag_ini_quotes='' _bashtag_ini_comment=''
  ! _bashtag_ini_find "$2" || { _bashtag_ini_start && _bashtag_ini_line "${_bashtag_file_lines[_bashtag_found]}"; }
  _bashtag_ini_spell "$3" "$_bashtag_ini_quotes" "$_bashtag_ini_comment" || _bashtag_complain "{{badIniValue name=$2}}" || builtin return 2
  if [[ -n $_bashtag_found ]]; then
    _bashtag_ini_copy_spacing "${_bashtag_file_lines[_bashtag_found]}"
    _bashtag_file_lines[_bashtag_found]=$_bashtag_indent$_bashtag_ini_key$_bashtag_equals$_bashtag_written
    _bashtag_ini_drop_more "$_bashtag_found"
  else
    _bashtag_ini_add "$2" "$_bashtag_written"
    _bashtag_count=$((_bashtag_count + 1))
  fi
  _bashtag_ini_write "$1" "$_bashtag_count"
}

# FILE NAME: a file without that key need not be writable, so it is read before it is locked, and again after.
_bashtag_ini_del() {
  _bashtag_expect "$#" 2 2 'ini_del FILE KEY' || builtin return 2
  _bashtag_ini_read "$1"
  _bashtag_ini_find "$2" || builtin return 0
  _bashtag_ini_lock "$1"
  _bashtag_ini_read "$1"
  _bashtag_ini_find "$2" || builtin return 0
  for _bashtag_found in "${_bashtag_matches[@]}"; do
    builtin unset -v "_bashtag_file_lines[$_bashtag_found]"
    _bashtag_ini_drop_more "$_bashtag_found"
  done
  _bashtag_ini_write "$1" "$((${#_bashtag_key_names[@]} - ${#_bashtag_matches[@]}))"
}

# FILE [SECTION]: bash 3 has no associative arrays, so the names that were met are kept in variables named after them.
_bashtag_ini_keys() {
  _bashtag_expect "$#" 1 2 'ini_keys FILE [SECTION]' || builtin return 2
  _bashtag_ini_read "$1"
  for _bashtag_row in "${!_bashtag_key_names[@]}"; do
    (($# == 1)) || [[ ${_bashtag_sections[_bashtag_row]} == "${2:+$2.}" ]] || builtin continue
    _bashtag_item=${_bashtag_key_names[_bashtag_row]}
    builtin printf -v _bashtag_text %q "$_bashtag_item"
    _bashtag_text=_bashtagmet_${_bashtag_text//[!A-Za-z0-9]/_}
    [[ ${!_bashtag_text}$'\n' != *$'\n'"$_bashtag_item"$'\n'* ]] || builtin continue
    builtin printf -v "$_bashtag_text" '%s\n%s' "${!_bashtag_text}" "$_bashtag_item"
    builtin printf '%s\n' "$_bashtag_item"
  done
}

# FUNCTION ARGUMENT...
_bashtag_ini() { (_bashtag_run_apart "$@"); }
