# shellcheck shell=sh disable=SC2016,SC2154
# --eval-fn WORD...: prints code that has the calling shell source function.sh, with these words.

_bashtag_print_quoted() {
  for _bashtag_word; do
    case $_bashtag_word in
      *\'*) command printf '%s\n' "$_bashtag_word" | LC_ALL=C command sed "s/'/'\\\\''/g; 1s/^/ '/; \$s/\$/'\\\\/" ;;
      *) command printf " '%s'" "$_bashtag_word" ;;
    esac || return
  done
}

# Code that is cut short would be a syntax error, after which the function goes on. This is over in a moment.
trap '' HUP INT QUIT TERM
_bashtag_stop='builtin return 1 2>/dev/null || exit 1'
trap 'command printf "\n%s\n" "$_bashtag_stop"' EXIT
command printf '%s\n%s' 'case ${BASH_VERSION-} in "") echo "bashtag: error: --eval-fn needs bash" >&2; return 1 ;; esac' \
  'builtin source' && _bashtag_print_quoted "$_bashtag_lib/function.sh" && command printf ' "${FUNCNAME[0]-}"' &&
  _bashtag_print_quoted "$@" && command printf ' || %s\n%s\n' "$_bashtag_stop" 'builtin eval "$_bashtag_code"' || exit 1
trap - EXIT
exit 0
