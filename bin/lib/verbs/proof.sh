# shellcheck shell=sh disable=SC2016,SC2154,SC3013
# --argc-proof check|print SCRIPT TASK, with the task's values on stdin: a short cut to "up to date" that starts no Node.
#
# A proof is one digest of the values, and of the names, inodes and exact times of all that Node looked at when it last
# found the task up to date. Any difference leaves the answer to Node. src/cli/fresh/proof.ts writes it, and only where
# find and sha256sum are GNU's; on other systems this file starts neither.

_bashtag_digest() {
  {
    command printf '%s\0' "$_bashtag_build" "${ARGC_PWD-}"
    command cat
    # A missing path is part of what was seen.
    LC_ALL=C command xargs -0 sh -c 'exec find -L "$@" -maxdepth 1 -type d -printf "%p/%m\0" \
      -o -printf "%p/%y %D %i %m %s %T@ %C@\0"' sh <"$_bashtag_proof.paths" 2>&1
  } | command sha256sum
}

case ${BASHTAG_NO_CACHE:-0}$_bashtag_cache in 0/*) ;; *) exit 1 ;; esac
_bashtag_proof=$_bashtag_cache/@tasks/proofs
[ -O "$_bashtag_cache" ] && [ -O "$_bashtag_proof" ] && [ -w "$_bashtag_proof" ] || exit 1
_bashtag_key=$({ command printf '%s\0' "$2" "$3" && command pwd -P; } | command sha256sum) || exit 1
_bashtag_proof=$_bashtag_proof/${_bashtag_key%% *}
[ -f "$_bashtag_proof.paths" ] || exit 1

if [ "$1" = print ]; then
  _bashtag_digest
else
  [ -s "$_bashtag_proof" ] && _bashtag_key=$(_bashtag_digest) && IFS='' command read -r _bashtag_line <"$_bashtag_proof" &&
    [ "$_bashtag_key" = "$_bashtag_line" ]
fi
exit
