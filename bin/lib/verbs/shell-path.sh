# shellcheck shell=sh disable=SC1091,SC2154
# --shell-path

if [ "$#" != 0 ]; then
  command echo 'bashtag: error: --shell-path takes no argument' >&2
  exit 1
fi
. "$_bashtag_lib/shell.sh"
_bashtag_find_shell && command -v -- "$_bashtag_shell"
exit
