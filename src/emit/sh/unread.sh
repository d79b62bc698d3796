# shellcheck shell=bash disable=SC2154 # the code around a run sets _bashtag_title

# WORD...: warns of the words, if there are any, that go to a function which never reads them.
_bashtag_warn_unread() {
  (($#)) || builtin return 0
  builtin local _bashtag_unread
  builtin printf -v _bashtag_unread " '%s'" "$@"
  _bashtag_warn "{{unreadWords command=$_bashtag_title words=$_bashtag_unread}}"
}
