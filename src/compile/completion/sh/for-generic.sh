# shellcheck shell=sh disable=SC2034,SC2086,SC2154
# For programs. Paths are left to the reader. A choice function may print these lines as its own, to complete another command.

# NAME VALUE [JOINS]
tab_print_steering() {
  printf '__argc_%s=%s%b\t/color:default\n' "$1" "$2" "${3:+\\0000}"
}

tab_print_row() {
  tab_show "$@"
  tab_joins=$2$tab_quote
  case $1 in *["$tab_tab$tab_newline"]*) return ;; esac
  printf '%s%b\t/color:%s%s\n' "$1" "${tab_joins:+\\0000}" "${3:-default}" "${tab_about:+$tab_tab}$tab_about"
}

tab_print() {
  tab_is_passed_on=''
  [ "${ARGC_COMPGEN-}" != 1 ] || [ "${ARGC_CWORD-$tab_end}" != "$tab_word" ] || tab_is_passed_on=1
  # The outer completion must learn where the word was split, and must not add the suffix a second time.
  [ -z "$tab_is_passed_on" ] || [ -z "$tab_head" ] || tab_prefix=$tab_start tab_filter=${tab_filter-$tab_stem}
  [ -z "${tab_prefix+set}" ] || tab_print_steering prefix "$tab_prefix"
  [ -z "${tab_filter+set}" ] || tab_print_steering filter "$tab_filter"
  [ -z "${tab_suffix+set}" ] || [ -n "$tab_is_passed_on" ] || tab_print_steering suffix "$tab_suffix" "$tab_suffix_joins"
  [ -z "${tab_cd+set}" ] || tab_print_steering cd "$tab_cd"
  [ -z "$tab_kind" ] || tab_print_steering value "$tab_kind"
  tab_each tab_print_row
  [ -z "${tab_suffix+set}" ] || [ -z "$tab_is_passed_on" ] || tab_print_steering suffix "$tab_suffix" "$tab_suffix_joins"
}
