# shellcheck shell=sh
# Words and variables that Node would not get as they are go to it in hexadecimal. They go as arguments, since bash
# before 5.1 needs room on a disk for a here-document.

# WORD...: also lists the variables to send in _bashtag_names.
_bashtag_needs_hex() {
  _bashtag_names=''
  unset IFS
  # Node loses bytes that are not UTF-8, and can read them again only from /proc.
  if [ -n "${BASHTAG_NO_PROC-}" ] || [ ! -r /proc/self/environ ]; then
    _bashtag_names=$(LC_ALL=C PATH=$PATH:/usr/bin:/bin command awk 'BEGIN {
      for (name in ENVIRON) if (name ~ /^[A-Za-z_][A-Za-z0-9_]*$/ && ENVIRON[name] ~ /[^\t\n -~]/) print name
    }')
    [ -z "$_bashtag_names" ] || return 0
    # A range would follow the locale in bash 3.2.
    case $* in *[!abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789\ _./=:,@+-]*) return 0 ;; esac
  fi
  # Node looks for --env-file and --experimental-config-file among all its arguments, even a script's.
  for _bashtag_word; do
    case $_bashtag_word in --*-file*) return 0 ;; esac
  done
  return 1
}

# VERB WORD...: their count, the words and each NAME=VALUE, with a NUL after each.
_bashtag_print_hex() {
  {
    command printf '%s\0' "$#" "$@"
    for _bashtag_name in $_bashtag_names; do
      eval "command printf '%s=%s\\0' $_bashtag_name \"\${$_bashtag_name-}\""
    done
  } | {
    PATH=$PATH:/usr/bin:/bin
    command od -An -v -tx1 | command tr -d ' \n' | command fold -w 4096
  }
}
