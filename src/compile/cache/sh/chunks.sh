# shellcheck shell=sh disable=SC2034,SC2154,SC3013,SC3044
# What every entry of the cache has: the way to its further files, and the proof that it is still true.

# Each file ends by naming itself, so one that is cut short is not used.
_bashtag_load() {
  _bashtag_chunk=
  [ -O "$_bashtag_kept/$1" ] && builtin . "$_bashtag_kept/$1" 2>/dev/null
  [ "$_bashtag_chunk" = "$1" ] || ! _bashtag_error=1 _bashtag_ready=
}

# PATH NUMBER: whether a file or folder is as it was read. There is a stamp only for a time that can be trusted.
_bashtag_is_fresh() {
  if [ -e "$_bashtag_kept/$2.stamp" ]; then
    [ ! "$1" -nt "$_bashtag_kept/$2.stamp" ] && [ ! "$1" -ot "$_bashtag_kept/$2.stamp" ] && [ -r "$1" ]
  else
    _bashtag_load compare && _bashtag_compare "$1" "$_bashtag_kept/$2" 2>/dev/null
  fi
}
