# shellcheck shell=sh disable=SC2154,SC3013,SC3044
# Whether a file is as it was read. Its time proves nothing if it was too fresh then, or has no fraction of a second.

# PATH NUMBER: there is a stamp only for a time that can be trusted.
_bashtag_is_fresh() {
  if [ -e "$_bashtag_kept/$2.stamp" ]; then
    [ ! "$1" -nt "$_bashtag_kept/$2.stamp" ] && [ ! "$1" -ot "$_bashtag_kept/$2.stamp" ] && [ -r "$1" ]
  else
    _bashtag_compare "$1" "$_bashtag_kept/$2" 2>/dev/null
  fi
}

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
