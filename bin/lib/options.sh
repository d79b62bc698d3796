# shellcheck shell=sh disable=SC3028,SC3044,SC3045,SC3060
# Where sh is bash, an exported SHELLOPTS or BASHOPTS would hand the launcher's own options on. This stops that, and
# leaves what the user had exported, or nothing, in _bashtag_shellopts and _bashtag_bashopts.

if [ -n "${BASH_SOURCE-}" ]; then
  command compgen -e SHELLOPTS >/dev/null 2>&1 || _bashtag_shellopts=''
  command compgen -e BASHOPTS >/dev/null 2>&1 || _bashtag_bashopts=''
  export -n SHELLOPTS BASHOPTS
  # bash sets this for being called sh, and allexport has exported it.
  case $_bashtag_shellopts in allexport*) export -n POSIXLY_CORRECT ;; esac
  # bash adds these to the user's for being called sh.
  _bashtag_shellopts=${_bashtag_shellopts/:posix/} _bashtag_bashopts=${_bashtag_bashopts/:inherit_errexit/}
  _bashtag_bashopts=${_bashtag_bashopts/:shift_verbose/} _bashtag_bashopts=${_bashtag_bashopts/:expand_aliases/}
else
  _bashtag_shellopts='' _bashtag_bashopts=''
fi
