# shellcheck shell=bash disable=SC2016,SC2034,SC2154
# The state that reading files needs: the C locale, an IFS of its own, and no globbing.

# FUNCTION ARGUMENT...: calls it in that state. It answers in variables that start with _bashtag_loaded_.
# bash warns of a locale that is not installed each time that it returns to it.
_bashtag_file_bytewise() { _bashtag_file_enter_state "$@" 2>/dev/null; }

_bashtag_file_enter_state() {
  _bashtag_locale=''
  ! _bashtag_exported LC_ALL || _bashtag_locale=.$_bashtag_text
  #if printed
  # Behind `command`, dash's local would end at once.
  local IFS LC_ALL=C
  "$@"
  #end
  #if direct
  if ! builtin local IFS LC_ALL=C; then
    _bashtag_file_in_new_bash "$@"
  elif [[ $- == *f* ]]; then
    "$@"
  else
    builtin set -f
    "$@"
    builtin set +f
  fi
  #end
}

# NAME: like _bashtag_exported, but it sees the locale that the caller had.
_bashtag_file_exported() {
  case $1 in
    LC_ALL) _bashtag_text=${_bashtag_locale#.} && [ -n "$_bashtag_locale" ] ;;
    *) _bashtag_exported "$1" ;;
  esac
}

# FUNCTION ARGUMENT...: only a new process is rid of a read-only IFS or LC_ALL. With -p it reads no start-up file.
_bashtag_file_in_new_bash() {
  _bashtag_text=$(builtin declare -F | while builtin read -r _bashtag_line; do
    _bashtag_line=${_bashtag_line##* } _bashtag_part=${_bashtag_line#_bashtag_}
    [[ $_bashtag_line != _bashtag_* || ' file dotenv ini config ' != *" ${_bashtag_part%%_*} "* ]] || builtin declare -f "$_bashtag_line"
  done)
  if _bashtag_text=$("$BASH" -pfc "$_bashtag_text"$'\n''_bashtag_file_answer "$@"' bash "$_bashtag_locale" "$@"); then
    builtin eval "$_bashtag_text"
  else
    _bashtag_reject "{{needsNewBash}}"
  fi
}

# LOCALE FUNCTION ARGUMENT...: runs in the new bash, and prints its answers as ASCII code.
# The dot keeps a tilde, which %q leaves bare in bash 3.2, from being expanded.
_bashtag_file_answer() {
  LC_ALL=C _bashtag_locale=$1 _bashtag_newline=$'\n' _bashtag_tab=$'\t'
  # shellcheck disable=SC2317
  _bashtag_exported() { [[ -n ${!1+set} && $(declare -p "$1") == declare\ -x* ]] && _bashtag_text=${!1}; }
  # shellcheck disable=SC2317
  _bashtag_reject() { printf '_bashtag_reject %q\n' "$1"; }
  shift
  "$@"
  IFS=' '
  for _bashtag_part in ${!_bashtag_loaded_*}; do
    printf 'builtin set -- .%q; %s=${1:1}\n' "${!_bashtag_part}" "$_bashtag_part"
  done
}
