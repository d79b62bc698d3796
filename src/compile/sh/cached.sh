# shellcheck shell=sh disable=SC2034,SC2154,SC3013,SC3044
# What a cached matcher has besides: its further files, and the proof that it is still true.

# Each file is one compound command that ends by naming itself, so one that is cut short does nothing.
_bashtag_load() {
  _bashtag_chunk=
  [ -O "$_bashtag_kept/$1" ] && builtin . "$_bashtag_kept/$1" 2>/dev/null
  [ "$_bashtag_chunk" = "$1" ] || ! _bashtag_error=1 _bashtag_ready=
}

# FUNCTION ARGUMENT...: the chunk defines this anew, as a plain call.
_bashtag_rare() { _bashtag_load rare && "$@"; }

_bashtag_load_command() {
  [ "$1" = 0 ] || _bashtag_load "commands-$(($1 / __commandsPerChunk__))" ||
    builtin eval "_bashtag_command_$1() { builtin false; }"
}

# PATH NUMBER: whether a file or folder is as it was read. There is a stamp only for a time that can be trusted.
_bashtag_is_fresh() {
  if [ -e "$_bashtag_kept/$2.stamp" ]; then
    [ ! "$1" -nt "$_bashtag_kept/$2.stamp" ] && [ ! "$1" -ot "$_bashtag_kept/$2.stamp" ] && [ -r "$1" ]
  else
    _bashtag_load compare && _bashtag_compare "$1" "$_bashtag_kept/$2" 2>/dev/null
  fi
}

# WORD...: matches the script's words; for --eval-fn, the first word is the function's name.
_bashtag_try() {
  case ${ARGC_INNER_CALL-}:${1-} in /* | :___internal___ | :___parallel___) builtin return 1 ;; esac
  #if functions
  if [ "${_bashtag_in-}" = 1 ]; then
    case $_bashtag_functions in *"=$1 "*) ;; *) builtin return 1 ;; esac
    _bashtag_program="'$1'" _bashtag_text=${_bashtag_functions%%"=$1 "*}
    builtin shift
    _bashtag_match "${_bashtag_text##* }" "$@"
    builtin return
  fi
  #end
  [ "${_bashtag_in-}" != 1 ] || builtin return 1
  _bashtag_match 0 "$@"
}

_bashtag_quote_words() {
  _bashtag_reset _bashtag_words
  for _bashtag_word; do _bashtag_push _bashtag_words "$_bashtag_word"; done
  _bashtag_collect _bashtag_words
}

# VERB SCRIPT WORD...: prints the code, for --eval.
_bashtag_print_match() {
  builtin shift 2
  _bashtag_try "$@" || builtin return 1
  IFS=' '
  case $#$* in
    0) _bashtag_text='' ;;
    *\'*) _bashtag_rare _bashtag_quote_words "$@" || builtin return 1 ;;
    *)
      #if unquoted
      _bashtag_rare _bashtag_quote_words "$@" || builtin return 1
      #end
      #if quoted
      # The words are printed as they come: gathering them would be slow.
      builtin printf '%s\n%s=( %s' "$_bashtag_opening" "$_bashtag_args" "$_bashtag_program"
      builtin printf " '%s'" "$@"
      builtin printf ' )\n%s' "$_bashtag_exports$_bashtag_code"
      builtin return
      #end
      ;;
  esac
  _bashtag_code="$_bashtag_opening$_bashtag_newline$_bashtag_args=( $_bashtag_program$_bashtag_text )$_bashtag_newline$_bashtag_exports$_bashtag_code"
  #if unquoted
  # The caller splits what is printed into words, so it becomes one word of octal escapes.
  _bashtag_text=$(builtin printf %s "$_bashtag_code" | builtin command od -An -v -to1) || builtin return 1
  IFS=" $_bashtag_newline"
  # shellcheck disable=SC2086
  _bashtag_code="__evaluate__ \$'$(builtin printf '\\%s' $_bashtag_text)'"
  #end
  builtin printf %s "$_bashtag_code"
}

# WORD...: leaves the code in _bashtag_code, for the sourced launcher. Only bash calls it.
# shellcheck disable=SC2016,SC3043
_bashtag_match_sourced() {
  builtin local REPLY
  _bashtag_fixed_ifs=''
  builtin local IFS 2>/dev/null || _bashtag_fixed_ifs=1
  _bashtag_try "$@" || builtin return 1
  _bashtag_text='"$@"'
  #if functions
  # A function runs the code itself, where "$@" may be other words.
  builtin eval '_bashtag_argv=("${@:1+${_bashtag_in:-0}}")'
  _bashtag_text='${_bashtag_argv[@]+"${_bashtag_argv[@]}"}'
  #end
  #if dotenv
  builtin eval 'builtin unset -v "${!_bashtag_piped_@}"'
  #end
  _bashtag_code="$_bashtag_opening$_bashtag_newline$_bashtag_args=( $_bashtag_program $_bashtag_text )$_bashtag_newline$_bashtag_exports$_bashtag_code"
}
