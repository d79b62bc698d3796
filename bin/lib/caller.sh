# shellcheck shell=sh disable=SC1091,SC2034,SC2154,SC3013,SC3044
# Succeeds if the relative path $_bashtag_script plainly names the calling script; else locate.sh has to find that.
# It never forks, and may run in the script's own bash.

# PID: sets _bashtag_pid to its parent.
_bashtag_read_parent() {
  while IFS=' 	' builtin read -r _bashtag_label _bashtag_pid; do
    [ "$_bashtag_label" != PPid: ] || builtin return 0
  done 2>/dev/null <"/proc/$1/status"
  builtin return 1
}

_bashtag_has_no_rival() {
  builtin . "$_bashtag_home/bin/lib/rivals.sh"
  ! _bashtag_any_rival _bashtag_is_other_file
}

if [ -n "$_bashtag_sourced" ] && [ -z "${OLDPWD+set}" ]; then
  # Any cd sets OLDPWD.
  builtin true
elif [ -n "${BASHTAG_NO_PROC-}" ] || [ ! -e /proc/self ]; then
  _bashtag_has_no_rival
elif [ -n "$_bashtag_sourced" ]; then
  # Descriptor 255 says nothing about a file that the script has sourced.
  [ "$_bashtag_script" != "$0" ] && _bashtag_has_no_rival
else
  # In bash 3.2, or with || in the line, our parent is a subshell, which has closed the script.
  [ ! -e "/proc/$PPID/fd/255" ] && _bashtag_read_parent "$PPID" && [ "$_bashtag_script" -ef "/proc/$_bashtag_pid/fd/255" ]
fi || ! _bashtag_ready=''
