# shellcheck shell=sh disable=SC2034,SC2086,SC2154
# For fish, which quotes what it inserts. A row is the text and its description.

# Its patterns know only the star.
tab_shell_can_list() {
  case $tab_patterns$tab_start in *[\[?\\"$tab_tab$tab_newline"]*) return 1 ;; esac
  case $tab_patterns in */*) return 1 ;; esac
}

tab_print_row() {
  tab_show "$@"
  # fish matches candidates against the word with its variables unexpanded.
  [ "$tab_unexpanded" = "$tab_word" ] || case $tab_value in "$tab_word"*) tab_value=$tab_unexpanded${tab_value#"$tab_word"} ;; esac
  case $tab_value in *[[:cntrl:]]*) return ;; esac
  printf '%s%s\n' "$tab_value" "${tab_about:+$tab_tab}$tab_about"
}

tab_print() {
  if tab_shell_lists_paths; then tab_load path-kind && tab_print_kind; elif [ "$tab_form" = hook ]; then printf 'values\n'; fi
  tab_each tab_print_row
}
