# shellcheck shell=sh disable=SC2034,SC2154,SC3044
# Reads a command line word by word. match/scanner.ts is its twin.

# Whether the current command has the trait $1.
_bashtag_can() { case $_bashtag_traits in *"$1"*) ;; *) builtin false ;; esac; }

_bashtag_enter_default() { [ -n "$_bashtag_default" ] && [ -z "$_bashtag_topic" ] && _bashtag_enter "$_bashtag_default"; }

_bashtag_find_option() {
  "_bashtag_command_$_bashtag_at" "$1" || case $1 in
    -h | --help | -help) _bashtag_is 0 '' help ;;
    -V | --version | -version) _bashtag_is "$_bashtag_at" '' version && _bashtag_can version ;;
    *) builtin false ;;
  esac
}

_bashtag_is_negative() {
  _bashtag_text=${1#-}
  case $1 in *[eE]*)
    _bashtag_text=${1#*[eE]}
    case ${_bashtag_text#[-+]} in '' | *[!0123456789]*) builtin return 1 ;; esac
    _bashtag_text=${1%%[eE]*} _bashtag_text=${_bashtag_text#-}
    ;;
  esac
  case $_bashtag_text in '' | . | *[!0123456789.]* | *.*.*) builtin return 1 ;; esac
  #if numerals
  ! _bashtag_can " $1 "
  #end
}

# Whether $1 looks like an option. If so, _bashtag_name is the part before "=".
_bashtag_looks_like_option() {
  case $1 in
    ---* | ++*) builtin return 1 ;;
    -[0123456789.]*) ! _bashtag_is_negative "$1" || builtin return 1 ;;
    -?*) ;;
    #if plus
    +?*) _bashtag_can plus || builtin return 1 ;;
    #end
    *) builtin return 1 ;;
  esac
  case $1 in
    ?=*=*) _bashtag_name=${1#??} _bashtag_name=${1%%=*}=${_bashtag_name%%=*} ;;
    ??*=*) _bashtag_name=${1%%=*} ;;
    *) _bashtag_name=$1 ;;
  esac
  case $_bashtag_name in *[\ "$_bashtag_tab$_bashtag_newline"]*) builtin false ;; esac
}

_bashtag_read() {
  #if handover
  if [ -n "$_bashtag_handover" ]; then
    _bashtag_push _bashtag_others "$1"
    builtin return
  fi
  #end
  if [ -n "$_bashtag_ended" ]; then
    _bashtag_add_positional "$1"
  #if rest-options
  elif [ "${_bashtag_pending#*rest}" != "$_bashtag_pending" ]; then
    _bashtag_take "$1"
  #end
  #if lenient
  elif [ -n "$_bashtag_pending" ] && [ "$_bashtag_taken" = 0 ]; then
    _bashtag_take "$1"
  #end
  elif _bashtag_looks_like_option "$1"; then
    [ -z "$_bashtag_pending" ] || _bashtag_close
    #if commands
    _bashtag_find_command "$1" ||
      #end
      _bashtag_read_option "$1"
  elif [ -n "$_bashtag_pending" ]; then
    _bashtag_take "$1"
  else
    #if commands
    _bashtag_find_command "$1" ||
      #end
      _bashtag_read_plain "$1"
  fi
}

_bashtag_read_option() {
  if [ "$1" != -- ] && _bashtag_find_option "$_bashtag_name"; then
    _bashtag_use_named "$1"
  #if symbols
  elif _bashtag_read_symbol "$1"; then
    :
  #end
  #if maps
  elif [ "$1" != -- ] && "_bashtag_command_$_bashtag_at" prefix "$1"; then
    _bashtag_start
    _bashtag_take "${1#"$_bashtag_name"}"
    case $_bashtag_kind in *assigned*) _bashtag_close ;; esac
  #end
  #if bare
  elif [ "$1" != -- ] && _bashtag_can bare; then
    _bashtag_add_positional "$1"
  #end
  #if clusters
  elif _bashtag_read_cluster "$1"; then
    :
  #end
  #if abbreviations
  elif _bashtag_read_short_for_option "$1"; then
    :
  #end
  #if defaults
  elif _bashtag_enter_default; then
    _bashtag_read "$1"
  #end
  elif [ "$1" = -- ]; then
    _bashtag_ended=1 _bashtag_dashes=$_bashtag_count
  #if others
  elif _bashtag_can others; then
    _bashtag_push _bashtag_others "$1"
  #end
  else
    _bashtag_reject "{{unknownOption word=$_bashtag_name}}" option "$_bashtag_name"
  fi
}

# Uses the current option, which the word $1 names.
_bashtag_use_named() {
  if [ "$1" = "$_bashtag_name" ]; then
    _bashtag_use
  else
    _bashtag_text=${1#??}
    _bashtag_use "${_bashtag_text#*=}"
  fi
}

# [VALUE]: uses the current option.
_bashtag_use() {
  case $_bashtag_kind in
    help) _bashtag_wants_help=1 ;;
    version) _bashtag_version_of=${_bashtag_version_of:-$_bashtag_id} ;;
    *)
      _bashtag_start
      case $#/$_bashtag_kind in
        1/*flag*) _bashtag_reject "{{flagWithValue label=$_bashtag_label}}" ;;
        1/*)
          _bashtag_take "$1"
          _bashtag_close
          ;;
        #if assigned
        *assigned*) _bashtag_close ;;
        #end
      esac
      ;;
  esac
}

_bashtag_read_symbol() {
  "_bashtag_command_$_bashtag_at" symbol "$1" || builtin return 1
  _bashtag_start
  _bashtag_take "${1#?}" || :
}

_bashtag_read_plain() {
  if [ "$_bashtag_count" = 0 ]; then
    #if externals
    ! _bashtag_read_external "$1" || builtin return 0
    #end
    if [ "$1" = help ] && _bashtag_can topics; then
      _bashtag_wants_help=1 _bashtag_topic=1
      builtin return
    fi
    #if wildcards
    ! "_bashtag_command_$_bashtag_at" wildcard "$1" || builtin return 0
    #end
    #if abbreviations
    ! _bashtag_read_short_for_command "$1" || builtin return 0
    #end
  fi
  #if symbols
  ! _bashtag_read_symbol "$1" || builtin return 0
  #end
  #if commands or handover
  case $_bashtag_count/$_bashtag_topic/$_bashtag_traits in
    0/1/*commands*)
      _bashtag_wants_help='' _bashtag_error=''
      _bashtag_reject_command "$1"
      builtin return
      ;;
    #if defaults
    0//*default*)
      _bashtag_enter_default
      _bashtag_read "$1"
      builtin return
      ;;
    #end
    #if extensible
    0/*extensible*) case $1 in */*) ;; *)
      _bashtag_quote "$1"
      _bashtag_handover=extension _bashtag_target=$_bashtag_quoted
      builtin return
      ;;
    esac ;;
    #end
  esac
  #end
  _bashtag_add_positional "$1"
}

_bashtag_reject_command() {
  _bashtag_reject "{{unknownCommand word=$1}}" command "$1"
  _bashtag_count=$((_bashtag_count + 1))
}

_bashtag_add_positional() {
  #if commands or handover
  if _bashtag_can no-words; then
    _bashtag_reject_command "$1"
    builtin return
  fi
  #end
  #if others
  if _bashtag_can others && { [ -n "$_bashtag_dashes" ] || [ "$_bashtag_count" = "$_bashtag_room" ]; }; then
    _bashtag_push _bashtag_others "$1"
    builtin return
  fi
  #end
  _bashtag_push _bashtag_words "$1"
  _bashtag_count=$((_bashtag_count + 1)) _bashtag_quick=1
  #if rest-positionals
  [ "$_bashtag_count" != "$_bashtag_rest_at" ] || _bashtag_ended=1
  [ -z "$_bashtag_rest_at" ] || [ -n "$_bashtag_ended" ] || _bashtag_quick=0
  #end
  #if others
  ! _bashtag_can others || _bashtag_quick=0
  #end
}

# Right after a positional, a plain word can only be another one. That path has no calls: a glob may give thousands.
_bashtag_scan() {
  _bashtag_wants_help='' _bashtag_topic='' _bashtag_version_of=''
  _bashtag_quick=0 _bashtag_words_parts='' _bashtag_others='' _bashtag_others_parts='' _bashtag_before='' _bashtag_before_parts=''
  _bashtag_begin
  for _bashtag_word; do
    case $_bashtag_quick$_bashtag_word in
      0* | 1[-+@]* | *\'*)
        _bashtag_quick=0 _bashtag_index=$((_bashtag_index + 1))
        _bashtag_read "$_bashtag_word"
        #if externals
        [ -n "$_bashtag_handover" ] || _bashtag_push _bashtag_before "$_bashtag_word"
        #end
        ;;
      *)
        _bashtag_words="$_bashtag_words '$_bashtag_word'" _bashtag_count=$((_bashtag_count + 1))
        case $_bashtag_count in *[05]0) _bashtag_put_aside _bashtag_words ;; esac
        ;;
    esac
  done
  [ -z "$_bashtag_pending" ] || _bashtag_close
  #if defaults
  while [ -z "$_bashtag_wants_help$_bashtag_handover" ] && _bashtag_enter_default; do :; done
  #end
  #if commands
  if [ -z "$_bashtag_wants_help$_bashtag_version_of$_bashtag_error$_bashtag_handover" ] && _bashtag_can idle; then
    if [ "$_bashtag_place" = "$#" ]; then _bashtag_wants_help=1; fi
    _bashtag_reject "{{missingCommand command=$_bashtag_title}}" command ''
  fi
  #end
  [ -z "$_bashtag_wants_help$_bashtag_version_of$_bashtag_error" ] || builtin return 1
  builtin eval "for _bashtag_level in $_bashtag_chain; do _bashtag_write_typed; done"
  #if others or handover
  _bashtag_collect _bashtag_others
  _bashtag_other_words=$_bashtag_text
  #end
  _bashtag_collect _bashtag_words
  _bashtag_words=$_bashtag_text
}

# While the scan runs, the "typed" variable of a command lists what to write. This turns that list into the code.
_bashtag_write_typed() {
  builtin eval "_bashtag_text=\$_bashtag_typed_$_bashtag_level _bashtag_in_values="
  builtin eval "$_bashtag_text _bashtag_typed_$_bashtag_level=\$_bashtag_in_values"
}
