# shellcheck shell=sh disable=SC2034,SC2141,SC2154,SC2221,SC2222,SC3013,SC3044
# How the launcher asks a cached matcher for the code that --eval prints.

# VERB SCRIPT WORD...: it fails, having printed nothing, if Node has to answer.
_bashtag_print_match() {
  builtin shift 2
  IFS=' '
  _bashtag_chooser='' _bashtag_code=__prelude__ _bashtag_code_parts='' _bashtag_argv='' _bashtag_argv_parts=''
  case ${1-} in
    #if choosers
    ___internal___)
      [ "$#" -gt 2 ] && [ -n "$2" ] && [ "${ARGC_COMPGEN-}" = 1 ] && _bashtag_load printed-choosing || builtin return 1
      _bashtag_chooser=$2
      builtin shift 3
      ;;
    #end
    ___internal___ | ___parallel___) builtin return 1 ;;
    *) [ -z "${ARGC_INNER_CALL-}" ] || builtin return 1 ;;
  esac
  if _bashtag_match 0 "$@" && [ -n "$_bashtag_ready" ]; then
    # A few words with no apostrophe or control character need no looking at, one by one.
    if [ "$#" -lt 50 ] && case $* in *[\'[:cntrl:]]*) builtin false ;; esac then
      for _bashtag_word; do _bashtag_argv="$_bashtag_argv '$_bashtag_word'"; done
    else
      # Bash 3.2 would copy all the words for each call of a function.
      for _bashtag_word; do builtin set -- && _bashtag_push _bashtag_argv "$_bashtag_word"; done
    fi
    #if graph
    [ "$_bashtag_ending" != run ] || _bashtag_load_graph
    #end
    "_bashtag_${_bashtag_ending}_$_bashtag_at"
  elif [ -n "$_bashtag_ready" ] && _bashtag_load printed-answers; then
    _bashtag_respond
  fi
  [ -n "$_bashtag_ready" ] || builtin return 1
  [ -z "$_bashtag_code_parts" ] || { _bashtag_collect _bashtag_code && _bashtag_code=$_bashtag_text; }
  #if unquoted
  # The caller splits what is printed into words, so it becomes one word of octal escapes.
  _bashtag_text=$(builtin printf %s "$_bashtag_code" | builtin command od -An -v -to1) || builtin return 1
  IFS=__blanks__
  # shellcheck disable=SC2086
  _bashtag_code="__evaluate__ \$'$(builtin printf '\\%s' $_bashtag_text)'"
  #end
  builtin printf '%s\n' "$_bashtag_code"
}

_bashtag_put_dotenv() { _bashtag_each_dotenv _bashtag_put_export; }

# NAME VALUE
_bashtag_put_export() {
  _bashtag_quote "$2"
  _bashtag_code=$_bashtag_code"; _bashtag_export $1 $_bashtag_quoted || builtin exit 1"
  [ "${#_bashtag_code}" -lt 1000 ] || _bashtag_rare _bashtag_put_aside _bashtag_code
}
