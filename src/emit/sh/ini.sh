# shellcheck shell=sh disable=SC2034,SC2154,SC3044
# The INI format, for both @use ini and @meta config. It is POSIX sh, and needs the C locale.

_bashtag_ini_start() { _bashtag_ini_section='' _bashtag_ini_depth=''; }

# LINE: sets _bashtag_ini_kind to idle, heading, key, more (of the value above) or bad. A heading sets
# _bashtag_ini_section, which ends in a dot. A key sets _bashtag_ini_key; it and more set _bashtag_ini_value.
_bashtag_ini_line() {
  _bashtag_file_trim "$1"
  _bashtag_ini_kind=bad _bashtag_ini_indent=${1%%[! "$_bashtag_tab"]*}
  case $_bashtag_text in '' | [\#\;]*) _bashtag_ini_kind=idle && builtin return ;; esac
  builtin set -- "$_bashtag_text"
  if [ -n "$_bashtag_ini_depth" ] && [ "${#_bashtag_ini_indent}" -gt "$_bashtag_ini_depth" ] &&
    { [ -n "$_bashtag_ini_is_open" ] || ! _bashtag_ini_stands_alone "$1"; }; then
    _bashtag_ini_kind=more _bashtag_ini_value=$1 _bashtag_ini_is_open=1
  else
    _bashtag_ini_depth=''
    case $1 in \[*\]*) _bashtag_ini_heading "$1" ;; *) _bashtag_ini_entry "$1" ;; esac
  fi
}

# TEXT: whether it is plainly a key or a heading. Below a key that has its value, that is only unevenly indented.
_bashtag_ini_stands_alone() {
  case $1 in \[*\]*) builtin return 0 ;; *=*) ;; *) builtin return 1 ;; esac
  case ${1%%=*} in *[!A-Za-z0-9_.\ "$_bashtag_tab"-]* | '' | -* | *\ -*) builtin return 1 ;; esac
  case ${1#*=} in =*) builtin false ;; esac
}

_bashtag_ini_heading() {
  _bashtag_file_trim "${1#*\]}"
  case $_bashtag_text in '' | [\#\;]*) ;; *) builtin return ;; esac
  _bashtag_text=${1%%\]*}
  _bashtag_file_trim "${_bashtag_text#?}"
  _bashtag_ini_kind=heading _bashtag_ini_section=$_bashtag_text.
}

# A lone word is a key with no value, as in my.cnf.
_bashtag_ini_entry() {
  case $1 in *=*) ;; *[\ "$_bashtag_tab":]*) builtin return ;; esac
  case ${1%%=*} in '' | \[* | *:[\ "$_bashtag_tab"]*) builtin return ;; esac
  _bashtag_file_trim "${1%%=*}"
  _bashtag_ini_kind=key _bashtag_ini_key=$_bashtag_text _bashtag_ini_value='' _bashtag_ini_quotes='' _bashtag_ini_comment=''
  case $1 in *=*) ;; *) builtin return ;; esac
  _bashtag_ini_split "${1#*=}"
  _bashtag_ini_depth=${#_bashtag_ini_indent} _bashtag_ini_is_open=''
  [ -n "$_bashtag_ini_value$_bashtag_ini_quotes" ] || _bashtag_ini_is_open=1
}

# TEXT: splits what follows a key's = into _bashtag_ini_value, its _bashtag_ini_quotes and a _bashtag_ini_comment.
_bashtag_ini_split() {
  _bashtag_file_trim "$1"
  builtin set -- "$1" "$_bashtag_text"
  case $2 in \"*\"*) _bashtag_ini_unquote \" "$2" ;; \'*\'*) _bashtag_ini_unquote \' "$2" ;; *) builtin false ;; esac &&
    builtin return
  # A value may start with the mark, as #fff does.
  case $1 in [\ "$_bashtag_tab"]*) case "$2 " in [\#\;][\ "$_bashtag_tab"]*) builtin set -- "$1" " $2" ;; esac ;; esac
  _bashtag_ini_value=$2 _bashtag_ini_quotes='' _bashtag_ini_comment=''
  case $2 in *[\ "$_bashtag_tab"][\#\;]*)
    _bashtag_file_trim "${2%%[ "$_bashtag_tab"][#;]*}"
    _bashtag_ini_value=$_bashtag_text _bashtag_ini_comment=${2#"$_bashtag_text"}
    ;;
  esac
}

# QUOTE TEXT: it fails if more than a comment follows the closing quote.
_bashtag_ini_unquote() {
  _bashtag_ini_quotes=$1 _bashtag_ini_value=${2#?}
  _bashtag_ini_comment=${_bashtag_ini_value#*"$1"} _bashtag_ini_value=${_bashtag_ini_value%%"$1"*}
  _bashtag_file_trim "$_bashtag_ini_comment"
  case $_bashtag_ini_comment in '') ;; [\#\;]*) builtin false ;; *) case $_bashtag_text in [\#\;]*) ;; *) builtin false ;; esac ;; esac
}
