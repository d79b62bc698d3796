# shellcheck shell=bash
# SHELL COMMAND LINE...: finds a built script, and runs the completer in its comments. A hook has this text between
# single quotes, in fish too, so it holds none, and no two backslashes in a row.
tab_file=${2/#"~"/$HOME} tab_for=$1
[[ $tab_file == */* && -f $tab_file ]] || tab_file=$(type -P -- "${2##*/}") || exit
shift 2
set -- "$tab_for" --hook "$@"
eval "$(LC_ALL=C; while IFS= read -r line; do [[ $line != "#tab| "* ]] || printf "%s\n" "${line:6}"; done <"$tab_file")"
