# shellcheck shell=sh disable=SC2034,SC2154,SC3044
# What every entry of the cache has: the way to its further files.

# Each file ends by naming itself, so one that is cut short is not used.
_bashtag_load() {
  _bashtag_chunk=
  [ -O "$_bashtag_kept/$1" ] && builtin . "$_bashtag_kept/$1" 2>/dev/null
  [ "$_bashtag_chunk" = "$1" ] || ! _bashtag_error=1 _bashtag_ready=
}
