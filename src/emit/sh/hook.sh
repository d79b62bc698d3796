# shellcheck shell=bash disable=SC2034
# What `@meta completions` prints.

# SHELL: the hook is for the name by which the script was called, and for its `binname`.
_bashtag_print_hook() {
  builtin local _bashtag_names="${0##*/}" _bashtag_name=__binname__
  if [[ $_bashtag_names$_bashtag_name == *[![:alnum:]_.+@%:,-]* || $_bashtag_names == -* ]]; then
    builtin printf 'error: cannot complete a command named %q\n' "$_bashtag_names" >&2
    builtin exit 1
  fi
  [[ -z $_bashtag_name || $_bashtag_name == "$_bashtag_names" ]] || _bashtag_names+=" $_bashtag_name"
  __printHook__
}
