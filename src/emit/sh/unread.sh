# shellcheck shell=bash

# COMMAND WORD...: warns of the words, if there are any, that go to a function which never reads them.
_bashtag_warn_unread() {
  (($# > 1)) || builtin return 0
  builtin local _bashtag_unread _bashtag_reader="$1"
  builtin shift
  builtin printf -v _bashtag_unread " '%s'" "$@"
  _bashtag_warn "{{unreadWords command=$_bashtag_reader words=$_bashtag_unread}}"
}
