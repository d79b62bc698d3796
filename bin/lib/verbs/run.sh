# shellcheck shell=sh disable=SC1091,SC2154
# --run SCRIPT WORD...

. "$_bashtag_lib/run.sh"
_bashtag_run "$@"
