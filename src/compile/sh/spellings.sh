# shellcheck shell=sh disable=SC2034,SC2154,SC3044
# The rarer ways to write an option or a command: clusters, abbreviations and sibling scripts.

# WORD ACTION: looks up each letter of a cluster, and calls ACTION with its name and any value. Fails on an unknown one.
_bashtag_walk_cluster() {
  _bashtag_letters=${1#-}
  while [ -n "$_bashtag_letters" ]; do
    _bashtag_tail=${_bashtag_letters#?}
    _bashtag_letter=-${_bashtag_letters%%"$_bashtag_tail"} _bashtag_letters=$_bashtag_tail
    [ -z "$_bashtag_pending" ] || _bashtag_close
    _bashtag_find_option "$_bashtag_letter" || builtin return 1
    case $_bashtag_kind/$_bashtag_min/${_bashtag_tail:+x} in
      *flag*/* | help/* | version/* | */) "$2" ;;
      *) case $_bashtag_min$_bashtag_tail in
        "$_bashtag_min"=*) _bashtag_letters='' && "$2" "${_bashtag_tail#=}" ;;
        0*) "$2" ;;
        *) _bashtag_letters='' && "$2" "$_bashtag_tail" open ;;
      esac ;;
    esac
  done
  :
}

# [VALUE [open]]: with "open", further values may follow in the next words.
_bashtag_use_letter() {
  case $#/$_bashtag_kind in
    2/*assigned*) _bashtag_use "$1" ;;
    2/*)
      _bashtag_start
      _bashtag_take "$1"
      ;;
    *) _bashtag_use "$@" ;;
  esac
}

_bashtag_read_cluster() {
  case $1 in -[!-]?*) ;; *) builtin return 1 ;; esac
  #if commands
  _bashtag_tail=${1#??}
  if _bashtag_find_command "${1%%"$_bashtag_tail"}"; then
    _bashtag_read "-$_bashtag_tail"
    builtin return 0
  fi
  #end
  _bashtag_walk_cluster "$1" : && _bashtag_walk_cluster "$1" _bashtag_use_letter
}

# TABLE WORD: of the "MEANING=NAME" entries whose name starts with WORD, counts the meanings and lists their names.
_bashtag_expand() {
  _bashtag_start_of=$2 _bashtag_meanings=' ' _bashtag_matches=0 _bashtag_names=''
  _bashtag_each _bashtag_consider "$_bashtag_tab" "$1"
  [ "$_bashtag_matches" -lt 2 ] || _bashtag_reject "{{ambiguous word=$2 candidates=$_bashtag_names}}"
  [ "$_bashtag_matches" != 0 ]
}

_bashtag_consider() {
  case ${1#*=} in "$_bashtag_start_of"*)
    case $_bashtag_meanings in *" ${1%%=*} "*) ;; *)
      _bashtag_meanings="$_bashtag_meanings${1%%=*} " _bashtag_matches=$((_bashtag_matches + 1))
      _bashtag_names=${_bashtag_names:+$_bashtag_names, }${1#*=} _bashtag_meaning=${1%%=*}
      ;;
    esac
    ;;
  esac
}

_bashtag_read_short_for_option() {
  case $1 in --?*) ;; *) builtin return 1 ;; esac
  _bashtag_expand "$_bashtag_long_names" "$_bashtag_name" || builtin return 1
  [ "$_bashtag_matches" != 1 ] || { _bashtag_find_option "$_bashtag_names" && _bashtag_use_named "$1"; } || :
}

_bashtag_read_short_for_command() {
  [ -n "$1" ] && _bashtag_expand "$_bashtag_command_names" "$1" || builtin return 1
  [ "$_bashtag_matches" != 1 ] || _bashtag_enter_named "$_bashtag_meaning"
}

_bashtag_read_external() {
  _bashtag_can externals || builtin return 1
  case $1 in '' | */*) builtin return 1 ;; esac
  case $_bashtag_script in */*) _bashtag_text=${_bashtag_script%/*} ;; *) _bashtag_text=. ;; esac
  _bashtag_text=$_bashtag_text/$_bashtag_sibling$1.sh
  [ -f "$_bashtag_text" ] || _bashtag_text=$_bashtag_folder/$_bashtag_sibling$1.sh
  [ -f "$_bashtag_text" ] || builtin return 1
  _bashtag_quote "$_bashtag_text"
  _bashtag_handover=external _bashtag_target=$_bashtag_quoted
  [ -z "$_bashtag_topic" ] || _bashtag_others="$_bashtag_others --help" _bashtag_wants_help=''
}
