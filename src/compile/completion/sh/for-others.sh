# shellcheck shell=sh disable=SC2034,SC2086,SC2154
# For Elvish, Nushell, PowerShell, tcsh and Xonsh, in argc's formats.

tab_load text
tab_load color

tab_quote_for_nushell() {
  tab_replace "$1" \\ \\\\ && tab_replace "$tab_text" \" \\\"
  tab_text=\"$tab_text\"
  tab_escape_controls '\\u{%02x}'
}

# Xonsh expands `$NAME` and `~` even in quotes, but not in the result of `@(...)`.
tab_quote_for_xonsh() {
  tab_replace "$1" \\ \\\\ && tab_replace "$tab_text" \' \\\'
  tab_text=\'$tab_text\'
  tab_escape_controls '\\x%02x'
  case $1 in *[\$~]*) tab_text="@($tab_text)" ;; esac
}

# PowerShell takes typographic quotes for quotes.
# shellcheck disable=SC1112
tab_quote_for_powershell() {
  tab_text=$1
  for tab_sign in \' '‘' '’' '‚' '‛'; do tab_replace "$tab_text" "$tab_sign" "$tab_sign$tab_sign"; done
  tab_text=\'$tab_text\'
}

# FORMAT: rewrites the control characters of tab_text.
tab_escape_controls() {
  while case $tab_text in *[[:cntrl:]]*) ;; *) false ;; esac do
    tab_left=${tab_text#"${tab_text%%[[:cntrl:]]*}"}
    # shellcheck disable=SC2059
    tab_text=${tab_text%"$tab_left"}$(printf "$1" "'${tab_left%"${tab_left#?}"}")${tab_left#?}
  done
}

# Sets tab_text to the value, bare if it may be. A typed `~/` does not expand in quotes, so it is spelled out.
tab_quote_value() {
  tab_text=$tab_value
  case $tab_word in \~*) case $tab_value in \~/*) tab_text=${tab_value#?} ;; esac ;; esac
  case $tab_shell in
    powershell) case $tab_text in *,*) tab_text=' ' ;; esac ;;
    xonsh) case $tab_text in and | or) tab_text=' ' ;; esac ;;
  esac
  case $tab_text in [=:,@%]* | *[!A-Za-z0-9_./+=:,@%-]*) ;; *) tab_text=$tab_value && return ;; esac
  tab_text=$tab_value
  case $tab_word in \~*) tab_expand_home "$tab_value" ;; esac
  "tab_quote_for_$tab_shell" "$tab_text"
}

# tcsh splits the answer at blanks, and expands braces and a leading tilde in it.
tab_print_for_tcsh() {
  case $tab_start$1 in \~* | *[[:space:][:cntrl:]\{]*) return ;; esac
  printf '%s\n' "$tab_start$1"
  tab_count=$((tab_count + 1)) tab_company=${2:+$tab_start$1...}
}

tab_print_row() {
  tab_show "$@"
  case $tab_label in *[![:print:]]*) tab_load screen && tab_disarm "$tab_label" && tab_label=$tab_text ;; esac
  if [ "$tab_shell" = elvish ]; then tab_text=$tab_value; else tab_quote_value; fi
  # A tab or a line break would end the field.
  case $tab_text in *[[:cntrl:]]*) return ;; esac
  tab_read_color "$3"
  set -- "$tab_text" "$((${#2} == 0))" "$tab_label" "$tab_about"
  case $tab_shell in
    nushell) printf "%s%$2s%s\\n" "$1" '' "${4:+$tab_tab}$4" ;;
    xonsh) printf '%s\t%s\t%s\t%s\n' "$@" ;;
    elvish) printf '%s\t%s\t%s\t%s\t%s\n' "$@" "$tab_style" ;;
    powershell) printf '%s\t%s\t%s\t%s\t%s\n' "$@" "$tab_code" ;;
  esac
}

tab_print() {
  [ -z "$tab_paths" ] || { tab_load paths && tab_list_paths; }
  [ "$tab_shell" = tcsh ] || { tab_each tab_print_row && return; }
  tab_count=0
  tab_each tab_print_for_tcsh
  # It puts a space after any sole candidate, so one that wants none gets company.
  [ "$tab_form" = words ] || [ "$tab_count" != 1 ] || [ -z "$tab_company" ] || printf '%s\n' "$tab_company"
}
