# shellcheck shell=sh disable=SC2034,SC2128,SC2154,SC2178,SC3030,SC3044
# What follows the last word. match/match.ts and match/settle.ts are its twins.

# ROOT WORD...: succeeds if a command is to run, and fails for help, a version or an error.
_bashtag_match() {
  #if reads-config
  # An error in the words is reported with no warnings, since no file has been read.
  _bashtag_config_start
  #end
  _bashtag_scan "$@" || :
  [ -z "$_bashtag_wants" ] || _bashtag_rare _bashtag_close
  #if defaults
  while [ -n "$_bashtag_default" ] && [ -z "$_bashtag_asks_help$_bashtag_topic$_bashtag_handover" ]; do
    _bashtag_into=$_bashtag_default
    _bashtag_descend
  done
  #end
  #if handover
  [ -z "$_bashtag_handover" ] || _bashtag_rare _bashtag_divide_words "$@"
  #end
  _bashtag_ending=run
  #if choosers
  # A choice function sees what an unfinished line gives, errors aside.
  if [ -n "$_bashtag_chooser" ]; then
    "_bashtag_settle_$_bashtag_at"
    _bashtag_ending=choose
    builtin return 0
  fi
  #end
  #if completions
  [ -z "$_bashtag_shell" ] || builtin return 1
  #end
  [ -z "$_bashtag_asks_help$_bashtag_version$_bashtag_error" ] || builtin return 1
  "_bashtag_settle_$_bashtag_at"
  [ -z "$_bashtag_missing" ] || _bashtag_rare _bashtag_reject "{{missing labels=${_bashtag_missing#??}}}"
  #if relations
  [ -z "$_bashtag_clash" ] || _bashtag_rare _bashtag_reject "$_bashtag_clash"
  #end
  [ -z "$_bashtag_asks_help$_bashtag_error" ]
}

# ROOT WORD...: the scan has stopped. What it read, less its last word, goes to _bashtag_before, and the rest to
# _bashtag_next if another task follows, else to _bashtag_others.
_bashtag_divide_words() {
  builtin shift
  _bashtag_left=$_bashtag_index
  #if direct
  _bashtag_before=() _bashtag_next=()
  #else
  _bashtag_before='' _bashtag_before_parts='' _bashtag_next='' _bashtag_next_parts=''
  #end
  for _bashtag_word; do
    # Bash 3.2 would copy all the words for each call of a function.
    builtin set --
    _bashtag_left=$((_bashtag_left - 1))
    if [ "$_bashtag_left" -gt 0 ]; then
      _bashtag_push _bashtag_before "$_bashtag_word"
    elif [ "$_bashtag_left" = 0 ]; then
      :
    elif [ "$_bashtag_handover" = next ]; then
      _bashtag_push _bashtag_next "$_bashtag_word"
    else
      _bashtag_other
    fi
  done
}

# NAME: the variable's value, in _bashtag_text. In the script's own shell, only an exported one counts.
_bashtag_exported() {
  builtin eval "_bashtag_text=\${$1+set}"
  [ -n "$_bashtag_text" ] || builtin return 1
  case ${BASH_VERSION:-${ZSH_VERSION+zsh}} in
    '') _bashtag_text=x ;;
    # zsh sets variables of its own, such as HOST.
    zsh) builtin eval "_bashtag_text=\${(t)$1}" ;;
    3.* | 4.[0123].*) _bashtag_text=$(builtin declare -p "$1") _bashtag_text=${_bashtag_text#* } _bashtag_text=${_bashtag_text%% *} ;;
    *) builtin eval "_bashtag_text=\${$1@a}" ;;
  esac
  case $_bashtag_text in *x*) builtin eval "_bashtag_text=\$$1" ;; *) builtin false ;; esac
}

# NAME: like _bashtag_exported, with the source in _bashtag_source.
_bashtag_bind() { _bashtag_source=environment && _bashtag_exported "$1"; }

_bashtag_bind_or_load() { _bashtag_bind "$1" || { _bashtag_source=dotenv && _bashtag_from_dotenv "$1"; }; }

# LABEL: turns _bashtag_text into a flag's count.
_bashtag_read_boolean() {
  case $_bashtag_text in
    true | 1) _bashtag_text=1 ;;
    false | 0) _bashtag_text=0 ;;
    *) _bashtag_rare _bashtag_reject "{{invalid value=$_bashtag_text label=$1}}" "{{expectedBoolean}}" && _bashtag_text=0 ;;
  esac
}

# NONE [GIVEN LABEL]...: at most one is given. NONE, unless it is empty, is the error for none.
_bashtag_relate() {
  _bashtag_text=$1 _bashtag_first=''
  while [ "$#" -gt 2 ]; do
    if [ -n "$2" ]; then
      [ -z "$_bashtag_first" ] || _bashtag_clash=${_bashtag_clash:-"{{conflict first=$_bashtag_first second=$3}}"}
      _bashtag_text='' _bashtag_first=$3
    fi
    builtin shift 2
  done
  _bashtag_clash=${_bashtag_clash:-$_bashtag_text}
}
