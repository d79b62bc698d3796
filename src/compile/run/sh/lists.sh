# shellcheck shell=sh disable=SC2034,SC2154,SC3044
# Lists and printed code in a shell that has no arrays, in linear time.
#
# A list is a variable of quoted words. Appending to one long string is quadratic, so full parts are put aside, and
# NAME_parts names them.

# WORD: as one shell word, in _bashtag_quoted.
_bashtag_quote() { case $1 in *[\'[:cntrl:]]*) _bashtag_rare _bashtag_quote_odd "$1" ;; *) _bashtag_quoted="'$1'" ;; esac; }

# Between an array's parentheses, bash 3.2 reads the bytes 01 and 7f rightly only after a backslash.
_bashtag_quote_odd() {
  _bashtag_quote_apostrophes "$1."
  case $1 in *[[:cntrl:]]*) ;; *) builtin return 0 ;; esac
  case $1 in *[![:print:][:space:]]*) ;; *) builtin return 0 ;; esac
  _bashtag_quoted=$(
    _bashtag_field=$(builtin printf '\001\177')
    builtin printf '%s\n' "$_bashtag_quoted" | LC_ALL=C PATH=$PATH:/usr/bin:/bin builtin command sed "s/[$_bashtag_field]/'\\\\&'/g"
  ) || exit 1
}

# TEXT, with a dot after it: only zsh would give a field for a last apostrophe.
_bashtag_quote_apostrophes() {
  # idiom: allowed, since IFS is another before "$@" is read
  IFS=\' _bashtag_quoted=$1
  # shellcheck disable=SC2086
  builtin set -- $_bashtag_quoted
  # Before bash 4.4, an apostrophe in IFS splits even "$@".
  IFS=' ' _bashtag_quoted=''
  if [ "$#" -gt 50 ]; then
    _bashtag_quoted=$(builtin printf "\\\\''%s'" "$@") || exit 1
  else
    for _bashtag_field; do _bashtag_quoted="$_bashtag_quoted\\''$_bashtag_field'"; done
  fi
  _bashtag_quoted=${_bashtag_quoted#??} _bashtag_quoted=${_bashtag_quoted%??}\'
}

# LIST WORD
_bashtag_push() {
  #if direct
  builtin eval "$1+=(\"\$2\")"
  #else
  _bashtag_quote "$2"
  builtin eval "$1=\"\$$1 \$_bashtag_quoted\" _bashtag_length=\${#$1}"
  [ "$_bashtag_length" -lt 1000 ] || _bashtag_rare _bashtag_put_aside "$1"
  #end
}

_bashtag_put_aside() {
  _bashtag_parts=$((_bashtag_parts + 1))
  builtin eval "_bashtag_part$_bashtag_parts=\$$1 $1='' $1_parts=\$$1_parts\\\$_bashtag_part$_bashtag_parts"
}

# LIST: all its words, in _bashtag_text.
_bashtag_collect() { if [ "$_bashtag_parts" = 0 ]; then builtin eval "_bashtag_text=\$$1"; else _bashtag_rare _bashtag_collect_parts "$1"; fi; }

_bashtag_collect_parts() {
  builtin eval "_bashtag_text=\$$1_parts"
  builtin eval "_bashtag_text=$_bashtag_text\$$1"
}

# CODE WORD: adds both to the code.
_bashtag_put() { _bashtag_quote "$2" && _bashtag_code=$_bashtag_code$1$_bashtag_quoted; }

# CODE LIST
_bashtag_put_list() { _bashtag_collect "$2" && _bashtag_code=$_bashtag_code$1${_bashtag_text# }; }
