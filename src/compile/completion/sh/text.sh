# shellcheck shell=sh disable=SC2034,SC2086,SC2154
# Values to the text that a user would type for them.

# TEXT OLD NEW: sets tab_text.
tab_replace() {
  tab_text='' tab_left=$1
  while case $tab_left in *"$2"*) ;; *) false ;; esac do
    tab_text=$tab_text${tab_left%%"$2"*}$3 tab_left=${tab_left#*"$2"}
  done
  tab_text=$tab_text$tab_left
}

# TEXT QUOTE: sets tab_escaped, for where QUOTE is open. What a quote cannot hold is put outside it, `!` for history's sake.
tab_escape() {
  tab_escaped='' tab_left=$1
  while case $tab_left in *[!A-Za-z0-9_@%+=:,./-]*) ;; *) false ;; esac do
    tab_plain=${tab_left%%[!A-Za-z0-9_@%+=:,./-]*}
    tab_left=${tab_left#"$tab_plain"}
    tab_character=${tab_left%"${tab_left#?}"} tab_left=${tab_left#?}
    case $tab_character in
      [[:cntrl:]])
        tab_character=\\x$(printf %02x "'$tab_character")
        [ "$tab_shell" = fish ] || tab_character="$2\$'$tab_character'$2"
        ;;
      [[:print:]])
        case $2 in
          '') tab_character=\\$tab_character ;;
          \') [ "$tab_character" != \' ] || tab_character="'\\''" ;;
          *) case $tab_character in \$ | \` | \" | \\) tab_character=\\$tab_character ;; !) tab_character='"\!"' ;; esac ;;
        esac
        ;;
    esac
    tab_escaped=$tab_escaped$tab_plain$tab_character
  done
  tab_escaped=$tab_escaped$tab_left
}

# VALUE: sets tab_escaped to a whole word. zsh expands a leading `=`, and a typed `~/` is meant to be expanded.
tab_escape_word() {
  case $tab_raw in \~*) case $1 in \~/*) tab_escape "${1#?}" "$tab_quote" && tab_escaped=\~$tab_escaped && return ;; esac ;; esac
  tab_escape "$1" "$tab_quote"
  [ -n "$tab_quote" ] || case $1 in =*) tab_escaped=\\$tab_escaped ;; esac
}

# VALUE: what was typed stays, with its `~`, `$HOME` and quotes, and the rest of the value follows it in tab_escaped.
tab_continue() {
  [ -n "$tab_raw" ] || return 1
  case $1 in "$tab_word"*) ;; *) return 1 ;; esac
  [ "$tab_raw" != \~ ] || case $1 in \~/*) ;; *) return 1 ;; esac
  tab_escape "${1#"$tab_word"}" "$tab_quote"
  tab_escaped=$tab_raw$tab_escaped
}

# PATH: sets tab_text.
tab_expand_home() {
  case $1 in \~ | \~/*) tab_text=${HOME-\~}${1#?} ;; *) tab_text=$1 ;; esac
}

# TEXT: sets tab_text, with the backslash escapes read that `$'...'`, Python and Nushell share.
tab_unescape() {
  tab_text='' tab_left=$1
  while case $tab_left in *\\?*) ;; *) false ;; esac do
    tab_text=$tab_text${tab_left%%\\*} tab_left=${tab_left#*\\}
    case $tab_left in
      x[0-7][0-9A-Fa-f]*)
        tab_character=${tab_left%"${tab_left#???}"} tab_left=${tab_left#???}
        tab_character=0$(printf %03o "0$tab_character")
        ;;
      *) tab_character=${tab_left%"${tab_left#?}"} tab_left=${tab_left#?} ;;
    esac
    case $tab_character in [nrt] | 0???) tab_character=$(printf %b. "\\$tab_character") && tab_character=${tab_character%.} ;; esac
    tab_text=$tab_text$tab_character
  done
  tab_text=$tab_text$tab_left
}
