# shellcheck shell=bash disable=SC2154
# Lays help out. Only the running script knows whether it goes to a terminal. render/help.ts is its twin.

# WIDTH [ROLE HEAD BODY]...: a number for a role is a term, whose text goes below it on a narrower terminal.
_bashtag_print_help() {
  builtin local _bashtag_width="${1:-${TERM_WIDTH-}}" _bashtag_room=999999999 && builtin shift
  case $_bashtag_width in '' | 0* | *[!0123456789]* | ??????????*) _bashtag_width='' ;; esac
  if [[ -z $_bashtag_width && -t 1 ]]; then
    _bashtag_width=${_bashtag_columns:-$(builtin command stty size 2>/dev/null </dev/tty || builtin true)}
    for _bashtag_width in "${_bashtag_width#* }" "${COLUMNS-}" "$_bashtag_room"; do
      case $_bashtag_width in '' | 0* | *[!0123456789]* | ??????????*) ;; *) _bashtag_room=$_bashtag_width && builtin break ;; esac
    done
  elif [[ -z $_bashtag_width && -z ${_bashtag_is_measured-} ]] && ! _bashtag_has_color 1; then
    builtin printf '%.0s%s%s\n' "$@" && builtin return
  fi
  while (($#)); do
    if [[ $1 != [123456789]* ]] || ((_bashtag_room >= $1)); then
      _bashtag_print_line "$1" "$2" "$3"
    elif [[ -n $2 ]]; then
      _bashtag_print_line term "${2%"${2##*[! ]}"}" '' && { [[ -z $3 ]] || _bashtag_print_line plain '          ' "$3"; } && builtin echo
    fi
    builtin shift 3
  done
}

# ROLE HEAD BODY: paints the head, and wraps the body so that it hangs below its own start.
_bashtag_print_line() {
  builtin local _bashtag_style=%s%s _bashtag_rest="$3" _bashtag_indent="${#2}" _bashtag_used=0 _bashtag_word _bashtag_size
  #if wide
  # Outside ASCII, each word comes after a newline and its width, as in "4:word".
  if [[ $2 == $'\n'* ]]; then _bashtag_indent=${2%%:*} _bashtag_indent=${_bashtag_indent#?} && builtin set -- "$1" "${2#*:}"; fi
  #end
  if [[ -n $2 && $1 != plain ]] && _bashtag_has_color 1; then
    case $1 in heading) _bashtag_style='{{paint heading %s:}}%s' ;; faint) _bashtag_style='{{paint faint %s}}%s' ;; *) _bashtag_style='{{paint term %s}}%s' ;; esac
    [[ $1 != heading ]] || builtin set -- "$1" "${2%%:*}" '' "${2#*:}"
  fi
  # shellcheck disable=SC2059
  builtin printf "$_bashtag_style" "$2" "${4-}"
  while [[ -n $_bashtag_rest ]]; do
    #if wide
    if [[ $_bashtag_rest == $'\n'* ]]; then
      _bashtag_word=${_bashtag_rest#?} _bashtag_word=${_bashtag_word%%$'\n'*} _bashtag_rest=${_bashtag_rest#?"$_bashtag_word"}
      _bashtag_size=${_bashtag_word%%:*} _bashtag_word=${_bashtag_word#*:}
    else
      #end
      _bashtag_word=${_bashtag_rest:1} _bashtag_word=${_bashtag_rest:0:1}${_bashtag_word%% *} _bashtag_size=${#_bashtag_word} _bashtag_rest=${_bashtag_rest:_bashtag_size}
      #if wide
    fi
    #end
    if ((_bashtag_used && _bashtag_used + _bashtag_size > 20 && _bashtag_indent + _bashtag_used + _bashtag_size > ${_bashtag_width:-999999999})); then
      builtin printf '\n%*s' "$_bashtag_indent" '' && _bashtag_used=0
      [[ $_bashtag_word != ' '* ]] || _bashtag_word=${_bashtag_word# } _bashtag_size=$((_bashtag_size - 1))
    fi
    builtin printf %s "$_bashtag_word" && _bashtag_used=$((_bashtag_used + _bashtag_size))
  done
  builtin echo
}
