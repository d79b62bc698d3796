# shellcheck shell=bash disable=SC2034,SC2154
# @use ini. Each call works in a subshell, so it may set any variable and option. A key's name is SECTION.KEY.

# TEXT: splits what follows a key's = into _bashtag_value, its _bashtag_quotes and a _bashtag_comment.
_bashtag_ini_split() {
  _bashtag_trim "$1"
  _bashtag_whole=$_bashtag_text _bashtag_quotes=${_bashtag_text:0:1}
  if [[ $_bashtag_whole == \"*\"* || $_bashtag_whole == \'*\'* ]]; then
    _bashtag_value=${_bashtag_whole:1}
    _bashtag_comment=${_bashtag_value#*"$_bashtag_quotes"} _bashtag_value=${_bashtag_value%%"$_bashtag_quotes"*}
    _bashtag_trim "$_bashtag_comment"
    [[ -n $_bashtag_text && $_bashtag_comment != [[:blank:]]* || $_bashtag_text == [!\#\;]* ]] || builtin return 0
  fi
  # A value may start with the mark, as #fff does.
  [[ $1 != [[:blank:]]* || "$_bashtag_whole " != [\#\;][[:blank:]]* ]] || _bashtag_whole=" $_bashtag_whole"
  _bashtag_trim "${_bashtag_whole%%[[:blank:]][\#\;]*}"
  _bashtag_value=$_bashtag_text _bashtag_quotes='' _bashtag_comment=${_bashtag_whole:${#_bashtag_text}}
}

# VALUE QUOTES COMMENT: sets _bashtag_written to the first spelling that reads back as VALUE.
_bashtag_ini_spell() {
  [[ $1 != *[$'\n\r']* ]] || builtin return 1
  for _bashtag_sign in "$2" \" \'; do
    _bashtag_written=$_bashtag_sign$1$_bashtag_sign$3
    _bashtag_ini_split " $_bashtag_written"
    [[ $_bashtag_value != "$1" ]] || builtin return 0
  done
  builtin return 1
}

# FILE: by line, _bashtag_key_names has each key's name, and _bashtag_sections the section of each key and heading, with its dot.
_bashtag_ini_read() {
  _bashtag_key_names=() _bashtag_sections=() _bashtag_section=''
  _bashtag_file_lines=() _bashtag_mark='' _bashtag_end=$'\n'
  # In a folder that cannot be searched, a file only seems to be missing.
  if [[ -z $1 || -e $1 || ($1 == ?*/* && -e ${1%/*} && ! -x ${1%/*}) ]]; then _bashtag_read_file "$1"; fi
  for ((_bashtag_row = 0; _bashtag_row < ${#_bashtag_file_lines[@]}; _bashtag_row++)); do
    _bashtag_trim "${_bashtag_file_lines[_bashtag_row]}"
    case $_bashtag_text in
      '' | [\#\;]*) builtin continue ;;
      \[*\]*)
        _bashtag_section=${_bashtag_text%%\]*}
        _bashtag_trim "${_bashtag_text#*\]}"
        [[ -z $_bashtag_text || $_bashtag_text == [\#\;]* ]] || _bashtag_quit_at_line "{{badIniLine}}"
        _bashtag_trim "${_bashtag_section:1}"
        _bashtag_section=$_bashtag_text.
        ;;
      *)
        # A lone word is a key with no value, as in my.cnf.
        [[ $_bashtag_text == *=* || $_bashtag_text != *[[:blank:]:]* ]] || _bashtag_quit_at_line "{{badIniLine}}"
        case ${_bashtag_text%%=*} in '' | \[* | *:[[:blank:]]*) _bashtag_quit_at_line "{{badIniLine}}" ;; esac
        _bashtag_trim "${_bashtag_text%%=*}"
        _bashtag_key_names[_bashtag_row]=$_bashtag_section$_bashtag_text
        ;;
    esac
    _bashtag_sections[_bashtag_row]=$_bashtag_section
  done
}

# NAME: sets _bashtag_found to the last line with that key, and splits its value.
_bashtag_ini_find() {
  _bashtag_found='' _bashtag_value='' _bashtag_quotes='' _bashtag_comment=''
  for _bashtag_row in "${!_bashtag_key_names[@]}"; do
    [[ ${_bashtag_key_names[_bashtag_row]} != "$1" ]] || _bashtag_found=$_bashtag_row
  done
  [[ -n $_bashtag_found ]] || builtin return 1
  [[ ${_bashtag_file_lines[_bashtag_found]} != *=* ]] || _bashtag_ini_split "${_bashtag_file_lines[_bashtag_found]#*=}"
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

_bashtag_ini_print() {
  builtin printf %s "$_bashtag_mark" && { ((${#_bashtag_file_lines[@]} == 0)) || builtin printf "%s$_bashtag_end" "${_bashtag_file_lines[@]}"; }
}

# FILE: replaces it by rename. A link is followed, and cp gives the new file the old one's mode.
_bashtag_ini_write() {
  case $1 in /*) _bashtag_path=$1 ;; *) _bashtag_path=./$1 ;; esac
  for ((_bashtag_row = 0; _bashtag_row < 40; _bashtag_row++)); do
    [[ -h $_bashtag_path ]] || builtin break
    _bashtag_text=$(builtin command readlink "$_bashtag_path") || builtin break
    case $_bashtag_text in /*) _bashtag_path=$_bashtag_text ;; *) _bashtag_path=${_bashtag_path%/*}/$_bashtag_text ;; esac
  done
  _bashtag_draft=${_bashtag_path%/*}/.ini.$$.$RANDOM$RANDOM
  builtin set -C
  [[ ! -e $_bashtag_path ]] || builtin umask 077
  [[ ! -h $_bashtag_path && (! -e $_bashtag_path || (-f $_bashtag_path && -w $_bashtag_path)) ]] &&
    builtin true 2>/dev/null >"$_bashtag_draft" &&
    builtin trap '[[ ! -e $_bashtag_draft ]] || builtin command rm -f "$_bashtag_draft"' EXIT &&
    { [[ ! -e $_bashtag_path ]] || builtin command cp -p "$_bashtag_path" "$_bashtag_draft"; } &&
    _bashtag_ini_print >|"$_bashtag_draft" &&
    builtin command mv -f "$_bashtag_draft" "$_bashtag_path" && builtin return 0
  _bashtag_complain "{{cannotWrite file=$1}}"
}

# FILE NAME [DEFAULT]
_bashtag_ini_get() {
  _bashtag_expect "$#" 2 3 'ini_get FILE KEY [DEFAULT]' || builtin return 2
  _bashtag_ini_read "$1"
  if _bashtag_ini_find "$2"; then
    builtin printf '%s\n' "$_bashtag_value"
  else
    (($# == 3)) && builtin printf '%s\n' "$3"
  fi
}

# FILE NAME VALUE
_bashtag_ini_set() {
  _bashtag_expect "$#" 3 3 'ini_set FILE KEY VALUE' || builtin return 2
  _bashtag_ini_read "$1"
  _bashtag_ini_find "$2"
  _bashtag_ini_spell "$3" "$_bashtag_quotes" "$_bashtag_comment" || _bashtag_complain "{{badIniValue name=$2}}" || builtin return 2
  if [[ -n $_bashtag_found ]]; then
    _bashtag_ini_copy_spacing "${_bashtag_file_lines[_bashtag_found]}"
    _bashtag_trim "${_bashtag_file_lines[_bashtag_found]%%=*}"
    _bashtag_file_lines[_bashtag_found]=$_bashtag_indent$_bashtag_text$_bashtag_equals$_bashtag_written
  else
    _bashtag_ini_add "$2" "$_bashtag_written"
  fi
  _bashtag_ini_write "$1"
}

# FILE NAME
_bashtag_ini_del() {
  _bashtag_expect "$#" 2 2 'ini_del FILE KEY' || builtin return 2
  _bashtag_ini_read "$1"
  _bashtag_ini_find "$2" || builtin return 0
  for _bashtag_row in "${!_bashtag_key_names[@]}"; do
    [[ ${_bashtag_key_names[_bashtag_row]} != "$2" ]] || builtin unset -v "_bashtag_file_lines[$_bashtag_row]"
  done
  _bashtag_ini_write "$1"
}

# FILE [SECTION]
_bashtag_ini_keys() {
  _bashtag_expect "$#" 1 2 'ini_keys FILE [SECTION]' || builtin return 2
  _bashtag_ini_read "$1"
  _bashtag_all=$'\n'
  for _bashtag_row in "${!_bashtag_key_names[@]}"; do
    (($# == 1)) || [[ ${_bashtag_sections[_bashtag_row]} == "${2:+$2.}" ]] || builtin continue
    _bashtag_text=${_bashtag_key_names[_bashtag_row]}$'\n'
    [[ $_bashtag_all == *$'\n'"$_bashtag_text"* ]] || _bashtag_all+=$_bashtag_text
  done
  builtin printf %s "${_bashtag_all:1}"
}

# FUNCTION ARGUMENT...
_bashtag_ini() {
  (
    _bashtag_calm_to_read
    "$@"
  )
}
