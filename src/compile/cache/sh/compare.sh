# shellcheck shell=sh disable=SC3013,SC3044
# For a file whose time proves nothing: it was too fresh when read, or has no fraction of a second.

# PATH BASE: compares contents. If they are the same and the time has come of age, it is trusted from now on.
_bashtag_compare() {
  [ ! -e "$2.young" ] || builtin printf . >|"$2.now"
  if [ -d "$1" ]; then
    LC_ALL=C builtin command ls -A -- "$1/" | builtin command cmp -s - "$2.copy" || builtin return 1
  else
    builtin command cmp -s -- "$1" "$2.copy" || builtin return 1
  fi
  if [ -e "$2.young" ] && [ "$2.now" -nt "$2.ripe" ] && [ ! "$1" -nt "$2.young" ] && [ ! "$1" -ot "$2.young" ]; then
    builtin command mv -f -- "$2.young" "$2.stamp" || :
  fi
}
