# shellcheck shell=sh disable=SC2034,SC2086,SC2154
# How a built script's completer finds scripts: it is one, and leaves others to a bashtag that may be there.

case $tab_file in /*) ;; *) tab_file=$PWD/$tab_file ;; esac
tab_own_path=:/usr/bin:/bin

# PROGRAM WORD...
tab_of_command() {
  if [ "$tab_handovers" = 0 ]; then
    tab_of_script "$@"
    return 0
  fi
  tab_path=$(command -v -- "$1") && [ -f "$tab_path" ] && command -v bashtag >/dev/null && tab_has_tags "$tab_path" || return 1
  tab_load choices
  tab_read_output "$(ARGC_COMPGEN=1 ARGC_CWORD=$tab_word bashtag --argc-compgen generic '' "$@" "$tab_word" | tr '\000' '\002')"
}
