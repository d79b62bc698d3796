# shellcheck shell=sh disable=SC2034,SC2086,SC2154
# For zsh's `_describe`. For our hook a row is the text, whether a space follows it, and LABEL:DESCRIPTION. For argc's
# it is the text with its space, LABEL:DESCRIPTION, a pattern for the label, and a colour.

# A pattern of zsh can run code, so only plain ones are handed to it.
tab_shell_can_list() {
  case $tab_patterns in *[!A-Za-z0-9_.*?"$tab_end"-]*) return 1 ;; esac
  case $tab_start in *[[:cntrl:]]*) return 1 ;; esac
}

# TEXT: sets tab_text. `_describe` ends a value at a colon, and drops one level of backslashes.
tab_for_describe() {
  tab_replace "$1" \\ \\\\
  tab_replace "$tab_text" : '\:'
}

# Sets tab_inserted and tab_shown for a value that is not plain.
tab_quote_row() {
  tab_load text
  if [ "$tab_form" != words ] && tab_continue "$tab_value"; then
    # zsh keeps an opening quote apart from the word.
    tab_escaped=${tab_escaped#[\'\"]}
  else
    tab_escape_word "$tab_value"
  fi
  tab_for_describe "$tab_escaped" && tab_inserted=$tab_text
  case $tab_label in *[![:print:]]*) tab_load screen && tab_disarm "$tab_label" && tab_label=$tab_text ;; esac
  tab_for_describe "$tab_label" && tab_shown=$tab_text
}

tab_print_row() {
  tab_show "$@"
  tab_inserted=$tab_value tab_shown=$tab_label
  case $tab_value$tab_raw in =* | *[!A-Za-z0-9_@%+=,./-]*) tab_quote_row ;; esac
  case $tab_inserted in *[[:cntrl:]]*) return ;; esac
  tab_shown=$tab_shown${tab_about:+:}$tab_about
  if [ "$tab_form" != words ]; then
    printf '%s\t%s\t%s\n' "$tab_inserted" "$((${#2} == 0))" "$tab_shown"
    return
  fi
  [ -n "$2$tab_quote" ] || tab_inserted="$tab_inserted "
  tab_read_color "$3"
  tab_pattern=''
  while case $tab_label in *[!A-Za-z0-9_-]*) ;; *) false ;; esac do
    tab_pattern=$tab_pattern${tab_label%%[!A-Za-z0-9_-]*} tab_label=${tab_label#"${tab_label%%[!A-Za-z0-9_-]*}"}
    case $tab_label in [[:print:]]*) tab_pattern=$tab_pattern\? ;; *) tab_pattern=$tab_pattern${tab_label%"${tab_label#?}"} ;; esac
    tab_label=${tab_label#?}
  done
  printf '%s\t%s\t%s\t%s\n' "$tab_inserted" "$tab_shown" "$tab_pattern$tab_label" "$tab_code"
}

tab_print() {
  if tab_shell_lists_paths; then tab_load path-kind && tab_print_kind; elif [ "$tab_form" = hook ]; then printf 'values\n'; fi
  [ "$tab_form" != words ] || tab_load color
  tab_each tab_print_row
}
