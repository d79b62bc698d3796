# shellcheck shell=sh disable=SC2034,SC2154
# --eval and --eval-fn, when no cached matcher has answered. Whatever goes wrong, what this prints stops the caller.

_bashtag_print_quoted() {
  for _bashtag_word; do
    case $_bashtag_word in
      *\'*) printf '%s\n' "$_bashtag_word" | LC_ALL=C sed "s/'/'\\\\''/g; 1s/^/ '/; \$s/\$/'\\\\/" ;;
      *) printf " '%s'" "$_bashtag_word" ;;
    esac
  done
}

_bashtag_stop='builtin exit 1; exit 1'
case $_bashtag_verb/${2:+named} in eval-fn/* | eval-in/named) _bashtag_stop='builtin return 1 2>/dev/null || exit 1' ;; esac
trap 'printf "\n%s\n" "$_bashtag_stop"' EXIT

if [ "$_bashtag_verb" = eval-fn ]; then
  # shellcheck disable=SC2016
  printf '%s\n%s' 'case ${BASH_VERSION-} in "") echo "bashtag: error: --eval-fn needs bash" >&2; return 1 ;; esac' 'builtin source' &&
    _bashtag_print_quoted "$_bashtag_home/bin/lib/function.sh" && printf ' "${FUNCNAME[0]-}"' && _bashtag_print_quoted "$@" &&
    printf ' || %s\n%s\n' "$_bashtag_stop" 'builtin eval "$_bashtag_code"' || exit 1
  trap - EXIT
  exit 0
fi

_bashtag_script=${1-}
if [ -n "${_bashtag_tried-}" ]; then
  _bashtag_ready=1
elif [ -z "$_bashtag_in" ] && _bashtag_open && [ "$_bashtag_verb" = eval ] && _bashtag_print_match '' "$@"; then
  trap - EXIT
  exit 0
fi

# Status 3 is a fault in the script, and the code reports it.
_bashtag_code=$(_bashtag_exec_node "$_bashtag_verb" "$@")
case $?/${_bashtag_code:+code} in
  0/code) _bashtag_status=0 ;;
  3/code) _bashtag_status=1 ;;
  *)
    _bashtag_status=1
    _bashtag_code="builtin printf '%s\\n' 'bashtag: error: the parser failed, so the script stops here' >&2; $_bashtag_stop"
    ;;
esac
printf '%s\n' "$_bashtag_code" && trap - EXIT
exit "$_bashtag_status"
