# shellcheck shell=sh disable=SC1090,SC2154
# --compgen SHELL SCRIPT WORD...: what a hook calls on TAB. The completer's source is in src/compile/completion.
# Node words the refusal of any other call.

case ${1-} in bash | zsh | fish | generic | elvish | nushell | powershell | tcsh | xonsh) ;; *) return 0 ;; esac
[ "$#" -gt 1 ] && [ -f "$_bashtag_home/dist/completion/main.sh" ] || return 0

tab_read_part() { . "$_bashtag_home/dist/completion/$1.sh"; }
tab_read_part main
tab_load locate
tab_main "$@"
exit 0
