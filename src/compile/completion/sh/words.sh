# shellcheck shell=sh disable=SC2034,SC2086,SC2154
# Words that a hook has split itself, as argc's hooks do. They have lost their backslashes but kept their quotes.

# TEXT: sets tab_word, and tab_quote if one is open. A quote counts at the start of the word or of its value; one
# elsewhere, as in `it's`, is text.
tab_unquote() {
  tab_load text
  tab_word=$1 tab_quote='' tab_is_raw='' tab_signs=\'\"
  case $tab_shell in
    nushell) tab_signs=$tab_signs\` ;;
    xonsh) case $1 in @\([\'\"]*\)) tab_word=${1#??} && tab_word=${tab_word%?} ;; esac ;;
  esac
  tab_before=${tab_word%%["$tab_signs"]*}
  tab_inside=${tab_word#"$tab_before"}
  [ "$tab_shell" != xonsh ] || case $tab_before in r | *=r) tab_before=${tab_before%r} tab_is_raw=1 ;; esac
  case $tab_before in '' | *=) [ -n "$tab_inside" ] || return 0 ;; *) return 0 ;; esac
  tab_sign=${tab_inside%"${tab_inside#?}"} tab_inside=${tab_inside#?} tab_after=''
  case $tab_inside in
    *"$tab_sign"*) tab_after=${tab_inside##*"$tab_sign"} tab_inside=${tab_inside%"$tab_sign"*} ;;
    *) tab_quote=$tab_sign ;;
  esac
  tab_text=$tab_inside
  case $tab_shell in
    powershell) tab_replace "$tab_inside" "$tab_sign$tab_sign" "$tab_sign" ;;
    xonsh) [ -n "$tab_is_raw" ] || tab_unescape "$tab_inside" ;;
    nushell) [ "$tab_sign" != \" ] || tab_unescape "$tab_inside" ;;
  esac
  tab_word=$tab_before$tab_text$tab_after
}

tab_is_redirection() {
  case ${1#"${1%%[!0-9]*}"} in [\<\>] | [\<\>][\<\>] | \&[\<\>] | \&[\<\>][\<\>]) ;; *) return 1 ;; esac
}

# PROGRAM WORD...: the last word is the cursor's.
tab_read_words() {
  [ "$#" -gt 1 ] || set -- "$@" ''
  tab_count=$#
  # Each word is taken from the front, and what it stands for is put at the end.
  while tab_raw=$1 tab_word=$1 tab_quote='' && shift && tab_count=$((tab_count - 1)) || :; do
    # Elvish hands over values.
    [ "$tab_shell" = elvish ] || case $tab_raw in *[\'\"\`]*) tab_unquote "$tab_raw" ;; esac
    [ "$tab_count" != 0 ] || break
    if [ "$tab_shell" != elvish ]; then
      case $tab_raw in *[\<\>]) tab_is_redirection "$tab_raw" && tab_redirects=1 && continue ;; esac
      [ -z "$tab_redirects" ] || { tab_redirects='' && continue; }
      [ -z "$tab_quote" ] || tab_word=$tab_raw
      case $tab_word in \~ | \~/*) tab_word=${HOME-\~}${tab_word#?} ;; esac
    fi
    set -- "$@" "$tab_word"
  done
  tab_unexpanded=$tab_word
  tab_answer "$@"
}
