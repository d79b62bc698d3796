# shellcheck shell=bash
# A question that holds the user's values.

# VALUE...: with a blank between them, whatever IFS is.
_bashtag_print_values() {
  builtin printf %s "${1-}"
  (($# < 2)) || { builtin shift && builtin printf ' %s' "$@"; }
}

# PART...: a value may hold control characters, with which it could rewrite the question on the screen.
_bashtag_confirm_with() {
  builtin local _bashtag_question
  builtin printf -v _bashtag_question %s "$@"
  _bashtag_confirm "$(builtin set +x && _bashtag_say '' "$_bashtag_question" 2>&1)"
}
