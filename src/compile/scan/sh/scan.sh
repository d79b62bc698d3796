# shellcheck shell=sh disable=SC2034,SC2128,SC2154,SC2178,SC3030,SC3044
# Drives the loops of the commands that the words lead through. match/scanner.ts is its twin.
#
# The matcher is POSIX sh, given that `builtin NAME` runs a builtin: bash has that, so that a script's own `set` or
# `shift` is not called, and elsewhere the launcher supplies it. It runs under `set -f`.

# FUNCTION ARGUMENT...: calls a function that few command lines need. A shell pays for each line that it reads, so a
# cached or built matcher has a version of this that reads those functions first.
_bashtag_rare() { "$@"; }

_bashtag_reset() {
  _bashtag_wants='' _bashtag_ended='' _bashtag_count=0 _bashtag_dashes='' _bashtag_place=0 _bashtag_used=' ' _bashtag_missing=''
  #if relations
  _bashtag_clash=''
  #end
  #if direct
  _bashtag_asks_help='' _bashtag_topic='' _bashtag_version='' _bashtag_error=() _bashtag_words=()
  #else
  _bashtag_asks_help='' _bashtag_topic='' _bashtag_version='' _bashtag_error='' _bashtag_words='' _bashtag_words_parts=''
  #end
  #if indexes
  _bashtag_index=0
  #end
  #if tracks
  _bashtag_valued=''
  #end
  #if counts
  _bashtag_stays_open='' _bashtag_shell=''
  #end
  #if others
  _bashtag_other_count=0 _bashtag_wrapping='' _bashtag_handover=''
  #if direct
  _bashtag_others=()
  #else
  _bashtag_others='' _bashtag_others_parts=''
  #end
  #end
}

# ROOT WORD...: reads the words. It does not stop at an error, since a later --help wins.
_bashtag_scan() {
  _bashtag_reset
  _bashtag_at=$1
  builtin shift
  #if commands
  _bashtag_into=$_bashtag_at
  _bashtag_descend "$@"
  #else
  "_bashtag_scan_$_bashtag_at" "$@"
  #end
}

# WORD...: a command's loop returns when it has set _bashtag_into, and _bashtag_again if that one should read the word too.
_bashtag_descend() {
  while [ -n "$_bashtag_into" ]; do
    _bashtag_at=$_bashtag_into _bashtag_into='' _bashtag_again='' _bashtag_default='' _bashtag_used=' ' _bashtag_from=$_bashtag_index
    #if chunks
    _bashtag_load_command "$_bashtag_at" || builtin return 0
    #end
    "_bashtag_scan_$_bashtag_at" "$@"
    [ -n "$_bashtag_into" ] || builtin return 0
    builtin shift "$((_bashtag_index - _bashtag_from))"
    #if defaults or clusters
    if [ -n "$_bashtag_again" ]; then
      _bashtag_index=$((_bashtag_index - 1))
      builtin set -- "$_bashtag_word" "$@"
    fi
    #end
  done
}

# WORD ROW...: a row reads " NUMBER=NAME NUMBER=NAME ". They are short, since cutting a long text is slow.
_bashtag_find_command() {
  case $1 in *[\ =]*) builtin return 1 ;; esac
  for _bashtag_row; do
    case $_bashtag_row in *"=$1 "*) _bashtag_into=${_bashtag_row%%"=$1 "*} _bashtag_into=${_bashtag_into##* } && builtin return 0 ;; esac
  done
  builtin return 1
}

# MESSAGE [NOTE [WORD CANDIDATE...]]: keeps the first error.
_bashtag_reject() {
  #if direct
  [ -n "$_bashtag_error" ] || _bashtag_error=("$_bashtag_title" "$@")
  #else
  [ -z "$_bashtag_error" ] || builtin return 0
  _bashtag_error=1 _bashtag_refusal='' _bashtag_refusal_parts=''
  for _bashtag_said in "$_bashtag_title" "$@"; do _bashtag_push _bashtag_refusal "$_bashtag_said"; done
  #end
}
