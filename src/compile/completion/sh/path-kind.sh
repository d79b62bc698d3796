# shellcheck shell=sh disable=SC2034,SC2086,SC2154
# Which paths a notation, or the KIND of `__argc_value=KIND`, asks for.

# GLOB: adds its patterns to tab_patterns, since this shell knows no braces.
tab_expand_braces() {
  case $1 in
    *\*\*/*) tab_expand_braces "${1%%\*\*/*}{,*/}${1#*\*\*/}" && return ;;
    *\{*\}*) ;;
    *) tab_patterns=$tab_patterns$1$tab_end && return ;;
  esac
  # The innermost pair: what is before it, its choices, and what is after it.
  set -- "${1%%\}*}" "${1#*\}}"
  case $1 in *\{*) set -- "${1%\{*}" "${1##*\{}," "$2" ;; *) return ;; esac
  while [ -n "$2" ] && [ "${#tab_patterns}" -lt 4000 ]; do
    tab_expand_braces "$1${2%%,*}$3"
    set -- "$1" "${2#*,}" "$3"
  done
}

# KIND: sets tab_paths to `files`, `folders`, `endings`, `glob` or nothing. The last two come with tab_patterns.
tab_read_kind() {
  tab_paths='' tab_patterns='' tab_name=${1%%:*} tab_text=''
  case $1 in
    *[Ff][Ii][Ll][Ee]* | *[Pp][Aa][Tt][Hh]* | *[Aa][Rr][Gg]* | *[Aa][Nn][Yy]*) tab_paths=files ;;
    *[Dd][Ii][Rr]* | *[Ff][Oo][Ll][Dd][Ee][Rr]*) tab_paths=folders ;;
  esac
  case $1 in *:?*) tab_name=${tab_name%[?*+~]} ;; *) return 0 ;; esac
  case ${tab_name%[Ss]} in *[Ff][Ii][Ll][Ee] | *[Pp][Aa][Tt][Hh]) tab_text=${1#*:} ;; *) return 0 ;; esac
  case ${tab_text%[?*+~]} in
    '') ;;
    *[*\{]*) tab_paths=glob && tab_expand_braces "$tab_text" ;;
    *) tab_paths=endings && tab_expand_braces "*{${tab_text%[?*+~]}}" ;;
  esac
}

# The first line for zsh and fish: what to list, the start of the word to keep, and the patterns.
tab_print_kind() {
  IFS=$tab_end
  printf '%s\t%s' "$tab_paths" "$tab_start"
  [ -z "$tab_patterns" ] || printf '\t%s' ${tab_patterns%"$tab_end"}
  printf '\n'
  unset IFS
}
